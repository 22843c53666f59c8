/**
 * Node reserves 10 GB of address space for each WebAssembly memory, so under `ulimit -v` no solver loads.
 * A flag turns that off, but only as Node starts. So the command then runs in a second process.
 */
import type * as ChildProcess from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";
const PASSED_ON = ["SIGTERM", "SIGHUP", "SIGUSR2", "SIGALRM"] as const;
/** A terminal sends these to both processes. */
const FROM_TERMINAL = ["SIGINT", "SIGQUIT"] as const;

function readOwn(name: string): string {
  try {
    return readFileSync(`/proc/self/${name}`, "latin1");
  } catch {
    return "";
  }
}

export function needsRestart(): boolean {
  return (
    /^Max address space +\d/m.test(readOwn("limits")) &&
    ![...process.execArgv, process.env.NODE_OPTIONS].some((flags) => flags?.includes(FLAG)) &&
    process.allowedNodeEnvironmentFlags.has(FLAG)
  );
}

function isInForeground(): boolean {
  const [, , group, , , foreground] = readOwn("stat").split(") ").at(-1)?.split(" ") ?? [];
  return group === foreground;
}

/** The standard three, and any that an argument names, as `<(…)` does in a shell. */
function descriptors(): (number | "ignore")[] {
  const named = process.argv
    .map((argument) => /\/dev\/fd\/(\d+)$/.exec(argument))
    .flatMap((match) => (match && existsSync(match[0]) ? [Number(match[1])] : []));
  return Array.from({ length: Math.max(2, ...named) + 1 }, (_, at) =>
    at <= 2 || named.includes(at) ? at : "ignore",
  );
}

export function restart(): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few runs should pay to load it
  const { spawn } = require("node:child_process") as typeof ChildProcess;
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: descriptors(),
  });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  for (const signal of FROM_TERMINAL)
    process.on(signal, () => isInForeground() || child.kill(signal));
  child.on("error", ({ message }) => {
    process.stderr.write(`error[solver]: cannot start Node again with ${FLAG}: ${message}\n`);
    process.exit(1);
  });
  child.on("exit", (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exitCode = code ?? 1;
  });
}
