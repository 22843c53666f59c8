/** Checks options, and fills in their defaults. A fault here has the code `usage`. */
import { DEFAULT_LIMITS, didYouMean, fail, LIMIT_FLAGS, type Limits } from "@psec/dsl";
import {
  engineInThisThread,
  OUTSIDE_SOLVERS,
  outsideBackend,
  outsideEngine,
  programOf,
  sharedAmong,
  withSettings,
  type Backend,
  type Engine,
  type Stopping,
} from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";

export function oneOf<Choice extends string>(
  what: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  return (
    choices.find((choice) => choice === value) ??
    fail("usage", `there is no ${what} '${value}'`, undefined, {
      hint: didYouMean(value, choices) ?? `choose from: ${choices.join(", ")}`,
    })
  );
}

function atLeast(what: string, value: number, least: number): number {
  if (typeof value === "number" && value >= least) return value;
  return fail("usage", `${what} must be a number, at least ${least}`);
}

export function backendOf(
  { backends, programs }: Platform,
  { solver = backends[0].name }: { readonly solver?: string },
): Backend {
  const names = backends.map(({ name }) => name);
  if (programs && !names.includes(solver)) {
    const isPath = /[\\/]/.test(solver);
    if (!isPath && !programs.find(programOf(solver)))
      oneOf("solver", solver, [...names, ...OUTSIDE_SOLVERS]);
    return outsideBackend(solver, programs);
  }
  return backends[names.indexOf(oneOf("solver", solver, names))];
}

/** The time limit starts now. */
export function stoppingOf({
  timeLimit = Infinity,
  gap = 1e-4,
  signal,
}: Api.SolverOptions): Stopping {
  const deadline = performance.now() + 1000 * atLeast("the time limit", timeLimit, 0);
  return { deadline, gap: atLeast("the gap", gap, 0), signal };
}

export function limitsOf({ limits = {} }: Api.CommonOptions): Limits {
  const chosen = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(chosen) as (keyof Limits)[]) {
    chosen[name] = atLeast(LIMIT_FLAGS[name], limits[name] ?? chosen[name], 1);
  }
  return chosen;
}

export function seedOf({ seed = 1 }: Api.CommonOptions): number {
  return seed === (seed | 0) ? seed : fail("usage", "the seed must be a whole number below 2^31");
}

export function threadsOf({ threads = 1 }: Api.SolverOptions): number {
  return Number.isInteger(threads) && threads >= 1 && threads <= 256
    ? threads
    : fail("usage", "the number of threads must be from 1 to 256");
}

export async function checkSolverOptions(
  platform: Platform,
  options: Api.SolverOptions,
): Promise<void> {
  const backend = backendOf(platform, options);
  if (backend.outside || Object.keys(options.options ?? {}).length > 0)
    await backend.checkOptions(options.options ?? {});
}

export function reformulationOf(name: string = "big-m"): Api.Reformulation {
  return oneOf("reformulation", name, ["big-m", "hull"]);
}

/** Solves run in this thread unless something may have to stop them. */
export function engineOf(
  platform: Platform,
  options: Api.SolverOptions,
  hasLimit: boolean = options.timeLimit !== undefined,
): Engine {
  const chosen = backendOf(platform, options);
  const backend =
    options.options || options.onLog
      ? withSettings(chosen, { options: options.options ?? {}, onLog: options.onLog })
      : chosen;
  const embedded = backend.outside ? platform.backends[0] : backend;
  const engine =
    hasLimit || options.signal || threadsOf(options) > 1
      ? sharedAmong(platform.stoppableEngine(embedded, options.signal), threadsOf(options))
      : engineInThisThread(embedded);
  return backend.outside ? outsideEngine(engine, backend, options.signal) : engine;
}
