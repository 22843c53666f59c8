import { copyBox, type Box } from "../form/box.js";
import type { Problem } from "../form/problem.js";
import { Propagator } from "./propagator.js";

/** Propagation rounds a bound outward by up to about this much, relative to its size. */
const PADDING = 1e-14;
const TIDY_DIGITS = 11;

/** The round number that a bound was rounded outward from, if there is one. */
function tidied(bound: number): number {
  const round = Number(bound.toPrecision(TIDY_DIGITS));
  return Math.abs(round - bound) <= PADDING * Math.abs(bound) ? round : bound;
}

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
    if (box.lower[column] === -Infinity) box.lower[column] = tidied(implied.lower[column]);
    if (box.upper[column] === Infinity) box.upper[column] = tidied(implied.upper[column]);
  }
  return box;
}
