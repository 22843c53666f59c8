/** Runs a solver in a folder and a process group of its own, and leaves neither behind. */
import type { ChildProcess } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DiagnosticError, error } from "@psec/dsl";
import type { Ended, Invocation } from "@psec/solvers";
import { onFile } from "../files/file-error.js";
import { writeAll } from "../files/write-all.js";
import { cleanUp } from "../files/clean-up.js";

/** A solver may pass its deadline by the first, and is killed the second after it is asked to stop. */
const GRACE_MILLISECONDS = { deadline: 1500, stopping: 2000 };
const LONGEST_TIMER = 2 ** 31 - 1;
const KEPT = { firstLines: 100, lastLines: 400, lineLength: 2000 };

function signalGroup(child: ChildProcess | undefined, signal: NodeJS.Signals): void {
  if (child?.pid === undefined) return;
  try {
    process.kill(-child.pid, signal);
  } catch {
    // The group is gone, or this system has none.
    child.kill(signal);
  }
}

function writeInputs(folder: string, inputs: Invocation["inputs"]): void {
  for (const [name, content] of Object.entries(inputs))
    onFile("write", join(folder, name), () => {
      const descriptor = openSync(join(folder, name), "w");
      try {
        for (const chunk of typeof content === "string" ? [content] : content)
          writeAll(descriptor, chunk);
      } finally {
        closeSync(descriptor);
      }
    });
}

/** Gives what it has printed so far, less the middle of a long log. */
function listen(child: ChildProcess, onLine: Invocation["onLine"]): () => string {
  const lines: string[] = [];
  const keep = (line: string): void => {
    onLine?.(line);
    if (lines.push(line.slice(0, KEPT.lineLength)) > KEPT.firstLines + 2 * KEPT.lastLines)
      lines.splice(KEPT.firstLines, KEPT.lastLines);
  };
  for (const stream of [child.stdout, child.stderr]) {
    let rest = "";
    stream?.setEncoding("utf8").on("data", (text: string) => {
      const parts = (rest + text).split(/\r?\n/);
      rest = parts.pop()?.slice(-KEPT.lineLength) ?? "";
      parts.forEach(keep);
    });
    stream?.on("end", () => rest && keep(rest));
  }
  return () => lines.join("\n");
}

/** Gives how it failed, if it did. */
function ending(
  child: ChildProcess,
  { program, stopping: { deadline, signal } }: Invocation,
  onAbort: () => void,
): Promise<string | undefined> {
  const timers: NodeJS.Timeout[] = [];
  const stop = (): void => {
    signalGroup(child, "SIGINT");
    timers.push(setTimeout(() => signalGroup(child, "SIGKILL"), GRACE_MILLISECONDS.stopping));
  };
  const abort = (): void => {
    onAbort();
    stop();
  };
  const wait = deadline + GRACE_MILLISECONDS.deadline - performance.now();
  if (wait < LONGEST_TIMER) timers.push(setTimeout(stop, Math.max(0, wait)));
  signal?.addEventListener("abort", abort);
  return new Promise<string | undefined>((resolve, reject) => {
    child.on("error", ({ message }) =>
      reject(
        new DiagnosticError([
          error("solver", `cannot run ${program}`, undefined, { notes: [message] }),
        ]),
      ),
    );
    // What it started may outlive it, and hold its output open.
    child.on("exit", () => {
      signalGroup(child, "SIGKILL");
      timers.push(
        setTimeout(
          () => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()),
          GRACE_MILLISECONDS.stopping,
        ),
      );
    });
    child.on("close", (code, cause) =>
      resolve(
        cause ? `was ended by ${cause}` : code === 0 ? undefined : `failed with code ${code}`,
      ),
    );
  }).finally(() => {
    timers.forEach(clearTimeout);
    signal?.removeEventListener("abort", abort);
  });
}

export async function runProgram(invocation: Invocation): Promise<Ended> {
  const { program, args, inputs, outputs, stopping, onLine } = invocation;
  // Most runs need neither module, and each is slow to load.
  const [{ spawn }, { tmpdir }] = [
    process.getBuiltinModule("node:child_process"),
    process.getBuiltinModule("node:os"),
  ];
  const folder = onFile("write", tmpdir(), () => mkdtempSync(join(tmpdir(), "psec-solver-")));
  let running: ChildProcess | undefined;
  const guard = cleanUp(() => {
    signalGroup(running, "SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  try {
    if (!stopping.signal) guard.coverCtrlC();
    writeInputs(folder, inputs);
    running = spawn(program, args, {
      cwd: folder,
      detached: process.platform !== "win32",
      stdio: ["ignore", "pipe", "pipe"],
    });
    const log = listen(running, onLine);
    const failure = await ending(running, invocation, guard.coverCtrlC);
    running = undefined;
    const read = (path: string): Uint8Array | undefined =>
      existsSync(path) ? onFile("read", path, () => readFileSync(path)) : undefined;
    return { failure, log: log(), outputs: outputs.map((name) => read(join(folder, name))) };
  } finally {
    guard.finish();
  }
}
