import type { Problem } from "@psec/problem";
import { relativeGap, type Result } from "@psec/solvers";
import type * as Api from "../public/types.js";
import { variablesAt } from "./named-values.js";

export type Report = Omit<Api.SolveResult, "seconds">;

export function publicGap(value: number | undefined, bound: number | undefined): number | null {
  const gap = value === undefined || bound === undefined ? Infinity : relativeGap(value, bound);
  return Number.isFinite(gap) ? gap : null;
}

/** The fields of a result that every solving command shares. */
export function resultFields(
  problem: Problem | undefined,
  { status, point, bound, proof, reason }: Result,
): Omit<Api.SolveResult, "size" | "seconds"> {
  return {
    status,
    objective: point?.objective ?? null,
    bound: bound ?? null,
    // Around 0 no relative gap means anything.
    gap:
      status === "optimal" && (point?.objective ?? 0) * (bound ?? 0) <= 0
        ? 0
        : publicGap(point?.objective, bound),
    proof: proof ?? null,
    violation: point?.violation ?? null,
    variables: problem && point ? variablesAt(problem, point.values) : {},
    ...(reason && { reason }),
  };
}

/** For work that ended before it had a problem. */
export function emptyReport(reason: string): Report {
  return {
    ...resultFields(undefined, { status: "unknown", reason }),
    size: { rows: 0, columns: 0, nonzeros: 0, integers: 0, products: 0 },
  };
}
