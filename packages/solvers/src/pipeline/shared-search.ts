/**
 * One global search on several threads. The search is deterministic, so every thread grows the same
 * tree until it has enough open nodes. Each then keeps its own share of them, and from there on the
 * threads tell each other only the value of their best point.
 */
import type { ReformulatedProblem } from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import { splitIntoBlocks } from "../global/blocks.js";
import type { Result } from "../verdict/result.js";
import { boundOf, signOf, verdict } from "../verdict/verdict.js";
import type { Engine } from "./engine.js";

async function solveInShares(
  engine: Engine,
  count: number,
  problem: ReformulatedProblem,
  stopping: Stopping,
  hints: Hints,
): Promise<Result> {
  const { sense } = problem.objective;
  const sign = signOf(sense);
  const values = new Float64Array(new SharedArrayBuffer(8 * count)).fill(Infinity);
  const bounds = new Array<number>(count).fill(-Infinity);
  const nodes = new Array<number>(count).fill(0);
  const weakest = (): number | undefined => {
    const least = Math.min(...bounds);
    return Number.isFinite(least) ? sign * least : undefined;
  };
  const results = await Promise.all(
    bounds.map(async (_, index) => {
      const result = await engine.solve(problem, stopping, {
        ...hints,
        share: { index, values },
        onProgress(progress): void {
          if (progress.bound !== undefined) bounds[index] = sign * progress.bound;
          nodes[index] = progress.nodes ?? nodes[index];
          hints.onProgress?.({
            values: progress.values,
            bound: weakest(),
            proof: progress.proof,
            nodes: nodes.reduce((a, b) => a + b),
          });
        },
      });
      bounds[index] = sign * (boundOf(result, sense)?.value ?? -sign * Infinity);
      return result;
    }),
  );
  const unbounded = results.find(({ status }) => status === "unbounded");
  if (unbounded) return unbounded;
  const point = results
    .flatMap((result) => result.point ?? [])
    .sort((a, b) => sign * (a.objective - b.objective))
    .at(0);
  const { nearZero } = results[0];
  const claim = verdict({
    sense,
    gap: stopping.gap,
    value: point?.objective,
    rounding: point?.rounding,
    nearZero,
    bound: {
      value: sign * Math.min(...bounds),
      proof: results.some(({ proof }) => proof === "solver") ? "solver" : "checked",
    },
    reason: results.find(({ reason }) => reason)?.reason,
  });
  return { ...claim, point, nearZero };
}

/**
 * A problem of several independent blocks keeps one thread, as the bounds of shares of blocks do not add up.
 *
 * @param engine must run its solves side by side
 */
export function sharedAmong(engine: Engine, threads: number): Engine {
  return {
    ...engine,
    solve: (problem, stopping, hints = {}) =>
      threads > 1 && problem.terms.count > 0 && splitIntoBlocks(problem).nonlinear.length === 1
        ? solveInShares(engine, threads, problem, stopping, hints)
        : engine.solve(problem, stopping, hints),
  };
}
