import { createRequire } from "node:module";

/**
 * How much of a WebAssembly function runs before V8 optimises it: about 1,000 times the default. With that, a short solve
 * shares its cores with the compiler, takes twice as long, and then waits for it. A long one loses nothing.
 */
const TIERING_BUDGET = 2_000_000_000;

/** A cached script has no `import()` of its own. */
export async function importModule(name: string): Promise<unknown> {
  if (name !== "highs") return import(name);
  // Node's own cached bytecode is refused once a flag has changed, so this waits until it is needed.
  // V8 refuses bytecode that was cached under other flags than those at the start.
  if (!process.env.PSEC_WRITE_CACHE)
    process
      .getBuiltinModule("node:v8")
      .setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  return { default: createRequire(__filename)(name) as unknown };
}
