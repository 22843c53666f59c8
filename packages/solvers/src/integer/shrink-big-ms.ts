/**
 * Cuts each big-M down to what the bounds can use, keeping every integer point. For a binary b and
 *   rest + a·b ≤ u,  with rest at most R:
 *   a < 0 and R < u − a    becomes   rest − (R − u)·b ≤ u          b = 1 restricts nothing either way
 *   a > 0 and R < u        becomes   rest + (R − u + a)·b ≤ R      b = 0 restricts nothing either way
 */
import { copyBox, Propagator, withBox, type LinearProblem } from "@psec/problem";

/** A coefficient is changed only if that takes at least this share off it. */
const WORTHWHILE = 0.5;
const ROUNDING = 1e-12;

/**
 * Bounds from propagation serve the big-Ms, and stay with the problem, as the new rows rely on them.
 * Gives nothing if there is no feasible point.
 *
 * @param ceiling points of this minimisation with a greater objective may be cut off
 */
export function shrinkBigMs(problem: LinearProblem, ceiling: number): LinearProblem | undefined {
  const { rows, columns } = problem;
  const box = copyBox(columns);
  const propagator = new Propagator(problem);
  propagator.ceiling = ceiling - problem.objective.constant;
  if (!propagator.propagate(box)) return undefined;
  const limits = copyBox(rows);
  const coefficients = rows.coefficients.slice();
  for (let row = 0; row < rows.count; row++) {
    if (rows.lower[row] > -Infinity === rows.upper[row] < Infinity) continue;
    const [sign, side] = rows.upper[row] < Infinity ? [1, limits.upper] : [-1, limits.lower];
    let largest = -1;
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      const column = rows.columns[at];
      const isBinary =
        columns.isInteger[column] === 1 && box.lower[column] >= 0 && box.upper[column] <= 1;
      if (isBinary && !(Math.abs(coefficients[largest]) >= Math.abs(coefficients[at])))
        largest = at;
    }
    if (largest < 0) continue;
    let [rest, size] = [0, 0];
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      const coefficient = sign * coefficients[at];
      const part =
        at === largest
          ? 0
          : coefficient * (coefficient > 0 ? box.upper : box.lower)[rows.columns[at]];
      rest += part;
      size += Math.abs(part);
    }
    const [a, limit] = [sign * coefficients[largest], sign * side[row]];
    // The limit that holds when the binary restricts the rest, and the most by which the rest can pass it.
    const tight = a < 0 ? limit : limit - a + Number.EPSILON * Math.abs(limit);
    const excess = rest - tight + ROUNDING * (size + Math.abs(tight));
    if (!(excess < WORTHWHILE * Math.abs(a))) continue;
    if (excess <= 0) side[row] = sign * Infinity;
    else {
      coefficients[largest] = sign * Math.sign(a) * excess;
      if (a > 0) side[row] = sign * (tight + excess);
    }
  }
  return { ...withBox(problem, box), rows: { ...rows, ...limits, coefficients } };
}
