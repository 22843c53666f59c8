import {
  AFFINE,
  completeBounds,
  factorsOf,
  firstArgument,
  lastArgument,
  MissingBounds,
  type Box,
  type ReformulatedProblem,
} from "@psec/problem";

/** The box over which products and powers are relaxed. Throws if a factor has no finite bounds. */
export function factorBox(problem: ReformulatedProblem): Box {
  const { terms } = problem;
  const box = completeBounds(problem, factorsOf(terms));
  const missing = new MissingBounds(problem, box, "relax");
  for (let at = 0; at < terms.count; at++) {
    const x = firstArgument(terms, at);
    const y = lastArgument(terms, at);
    if (
      terms.operator[at] === AFFINE ||
      box.lower[x] === box.upper[x] ||
      box.lower[y] === box.upper[y]
    )
      continue;
    missing.require(x, "both", terms.origin[at]);
    missing.require(y, "both", terms.origin[at]);
  }
  missing.throwAny();
  return box;
}
