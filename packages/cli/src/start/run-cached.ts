/**
 * Starts a bundle from V8's cached bytecode, which saves most of the start-up time. V8 checks only the
 * source's length and its own version, which different builds of Node share, and crashes on a mismatch.
 * So the cache begins with the exact runtime and the whole source, and is used only if both are the same.
 */
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";
import { importModule } from "./import-module.js";

type Bundle = (
  load: NodeJS.Require,
  path: string,
  importModule: (name: string) => Promise<unknown>,
) => void;

function keyOf(source: Buffer): Buffer[] {
  const { version, versions, platform, arch, execPath } = process;
  const build = statSync(execPath, { throwIfNoEntry: false })?.size;
  return [Buffer.from(`${[version, versions.v8, platform, arch, build, source.length]}\n`), source];
}

function bytecodeIn(cache: string, key: readonly Buffer[]): Buffer | undefined {
  let rest = existsSync(cache) ? readFileSync(cache) : undefined;
  for (const part of key)
    rest = rest?.subarray(0, part.length).equals(part) ? rest.subarray(part.length) : undefined;
  return rest;
}

/**
 * The build writes the cache, by setting PSEC_WRITE_CACHE.
 * @param stem of the `.cjs` file, which is one function expression, and of its `.cache`
 */
export function runCached(stem: string): void {
  const [bundle, cache] = [`${stem}.cjs`, `${stem}.cache`];
  const source = readFileSync(bundle);
  const key = keyOf(source);
  const script = new Script(source.toString("latin1"), {
    filename: bundle,
    cachedData: bytecodeIn(cache, key),
  });
  if (process.env.PSEC_WRITE_CACHE && !existsSync(cache))
    process.on("exit", () =>
      writeFileSync(cache, Buffer.concat([...key, script.createCachedData()])),
    );
  (script.runInThisContext() as Bundle)(require, bundle, importModule);
}
