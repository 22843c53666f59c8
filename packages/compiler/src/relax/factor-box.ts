import { completeBounds, MissingBounds, type Box, type Problem } from "@psec/problem";

/** The box over which products are relaxed. Throws if a factor has no finite bounds. */
export function factorBox(problem: Problem): Box {
  const { left, right, origin, count } = problem.products;
  const box = completeBounds(problem, new Set([...left, ...right]));
  const missing = new MissingBounds(problem, box, "relax");
  const isFixed = (column: number): boolean => box.lower[column] === box.upper[column];
  for (let product = 0; product < count; product++) {
    const factors = [left[product], right[product]];
    if (factors.some(isFixed)) continue;
    for (const factor of factors) missing.require(factor, "both", origin[product]);
  }
  missing.throwAny();
  return box;
}
