import { copyBox, type Box } from "../form/box.js";
import type { Problem } from "../form/problem.js";
import { Propagator } from "./propagator.js";

/**
 * The declared bounds, with those that `needed` columns lack taken from propagation.
 * A declared bound is never tightened, and one that nothing implies stays infinite.
 */
export function completeBounds(problem: Problem, needed: Iterable<number>): Box {
  const box = copyBox(problem.columns);
  const open = [...needed].filter(
    (column) => box.lower[column] === -Infinity || box.upper[column] === Infinity,
  );
  if (open.length === 0) return box;
  const implied = copyBox(box);
  new Propagator(problem).propagate(implied);
  for (const column of open) {
    if (box.lower[column] === -Infinity) box.lower[column] = implied.lower[column];
    if (box.upper[column] === Infinity) box.upper[column] = implied.upper[column];
  }
  return box;
}
