// Runs the built command in scratch folders.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PSEC = join(ROOT, "dist/psec.cjs");
export const library = (path) => join(ROOT, "models", path);

export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The flags that lift a command's own time limit, so that a slow machine gets the same result. */
export function liftedLimit(command) {
  const hasOwnLimit = /^(?:compare|pooling solve|heat matches|schedule solve) /.test(command);
  return hasOwnLimit && !command.includes("--time-limit") ? ["--time-limit", "1e6"] : [];
}

/** A folder that holds these files, and is removed when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "psec-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const here = (command, ...args) => run(command, args, { cwd: folder });
  const psec = (...args) => here(process.execPath, PSEC, ...args, ...liftedLimit(args.join(" ")));
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), "utf8"),
    run: here,
    psec,
    json: (...args) => JSON.parse(psec(...args, "--json").stdout),
  };
}
