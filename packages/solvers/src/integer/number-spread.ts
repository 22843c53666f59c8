import type { Problem } from "@psec/problem";

/** How far a MILP solver can be trusted with a problem's numbers, as it is given them. */
export type Spread = "ordinary" | "wide" | "extreme";

/** Past the first, a number is worth a second look. Past the second, it is too near the solver's tolerances. */
const ROW_RATIO = { wide: 1e5, extreme: 1e7 };
const COST_RATIO = { wide: 1e6, extreme: 1e9 };
const LIMIT = { wide: 1e5, extreme: 1e9 };

function ratioIn(values: Float64Array, start: number, end: number): number {
  let [least, most] = [Infinity, 0];
  for (let at = start; at < end; at++) {
    if (values[at] === 0) continue;
    least = Math.min(least, Math.abs(values[at]));
    most = Math.max(most, Math.abs(values[at]));
  }
  return most / least;
}

export function spreadOf({ rows, columns, objective }: Problem): Spread {
  let rowRatio = 0;
  for (let row = 0; row < rows.count; row++)
    rowRatio = Math.max(
      rowRatio,
      ratioIn(rows.coefficients, rows.starts[row], rows.starts[row + 1]),
    );
  const costRatio = ratioIn(objective.coefficients, 0, columns.count);
  const largest = (limits: Float64Array): number =>
    limits.reduce(
      (most, limit) => (Number.isFinite(limit) ? Math.max(most, Math.abs(limit)) : most),
      0,
    );
  const [rowLimit, bound] = [rows, columns].map(({ lower, upper }) =>
    Math.max(largest(lower), largest(upper)),
  );
  const passes = (level: "wide" | "extreme"): boolean =>
    rowRatio > ROW_RATIO[level] || costRatio > COST_RATIO[level] || rowLimit > LIMIT[level];
  return passes("extreme") ? "extreme" : passes("wide") || bound > LIMIT.wide ? "wide" : "ordinary";
}
