/**
 * Starts the command's bundle from V8's cached bytecode, which saves most of the start-up time. The
 * build writes the cache. V8 ignores one from another version of itself, and compiles as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Bundle = (
  load: NodeJS.Require,
  path: string,
  importModule: (name: string) => Promise<unknown>,
) => void;

const bundle = join(__dirname, "command.cjs");
const cache = join(__dirname, "command.cache");
const script = new Script(
  `(function (require, __filename, importModule) {${readFileSync(bundle, "latin1")}\n})`,
  {
    filename: bundle,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  },
);
if (process.env.PSEC_WRITE_CACHE)
  process.on("exit", () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as Bundle)(require, bundle, (name) => import(name));
