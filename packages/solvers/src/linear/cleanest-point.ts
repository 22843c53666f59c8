/**
 * A solver leaves traces such as 1e-15 where it means 0. A row of nothing but traces is missed by all
 * of its size, so a point is also tried with its traces dropped.
 */
import { verify, type Problem, type VerifiedPoint } from "@psec/problem";

/** What counts as a trace at each try, relative to a column's unit. */
const TRACES = [1e-12, 0, 1e-9, 1e-7];

/**
 * The first version of a point whose violation is at most `clean`, else the best one that is feasible.
 * @param units by column; 1 if absent
 */
export function cleanestPoint(
  problem: Problem,
  values: Float64Array,
  clean: number,
  units?: Float64Array,
): VerifiedPoint | undefined {
  let best: VerifiedPoint | undefined;
  const tried = new Set<number>();
  for (const trace of TRACES) {
    let dropped = 0;
    const version = values.map((value, column) => {
      if (value === 0 || !(Math.abs(value) < trace * (units?.[column] ?? 1))) return value;
      dropped++;
      return 0;
    });
    if (tried.has(dropped)) continue;
    tried.add(dropped);
    const point = verify(problem, version);
    if (point && point.violation <= clean) return point;
    if (point && !(best && best.violation <= point.violation)) best = point;
  }
  return best;
}

const TIDY_DIGITS = 12;

/** A search ends on the edge of a box that was rounded outward, as in 2.0000000000001. If 2 holds as well, it is preferred. */
export function tidiedPoint(problem: Problem, values: Float64Array): VerifiedPoint | undefined {
  const point = verify(problem, values);
  if (point === undefined) return undefined;
  const tidy = verify(
    problem,
    values.map((value) => Number(value.toPrecision(TIDY_DIGITS))),
    point.violation,
  );
  return tidy && Math.abs(tidy.objective - point.objective) <= point.rounding ? tidy : point;
}
