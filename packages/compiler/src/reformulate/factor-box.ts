import { fail, spanText } from "@psec/dsl";
import {
  AFFINE,
  CURVES,
  isPolynomial,
  numberText,
  operatorOf,
  PRODUCT,
  QUOTIENT,
  completeBounds,
  factorsOf,
  firstArgument,
  lastArgument,
  MissingBounds,
  type Box,
  type ReformulatedProblem,
} from "@psec/problem";

/** The box over which terms are relaxed. Throws if a factor has no finite bounds, or a term has a pole in it. */
export function factorBox(problem: ReformulatedProblem): Box {
  const { terms } = problem;
  const quotients = terms.result.filter((_, at) => terms.operator[at] === QUOTIENT);
  const box = completeBounds(problem, [...factorsOf(terms), ...quotients]);
  const missing = new MissingBounds(problem, box, "relax");
  for (let at = 0; at < terms.count; at++) {
    const x = firstArgument(terms, at);
    const y = lastArgument(terms, at);
    const isFixed =
      box.lower[y] === box.upper[y] ||
      (box.lower[x] === box.upper[x] && terms.operator[at] === PRODUCT);
    if (terms.operator[at] === AFFINE || isFixed) continue;
    const isBounded =
      [x, y].filter((column) => !missing.require(column, "both", terms.origin[at])).length === 0;
    if (isBounded && !isPolynomial(terms.operator[at])) confineToDomain(problem, box, at);
  }
  missing.throwAny();
  return box;
}

function confineToDomain(problem: ReformulatedProblem, box: Box, at: number): void {
  const { terms, origins } = problem;
  const [operator, y, w] = [operatorOf(terms, at), lastArgument(terms, at), terms.result[at]];
  const [least, most] = operator.domain?.(terms, at) ?? [-Infinity, Infinity];
  box.lower[y] = Math.max(box.lower[y], least);
  box.upper[y] = Math.min(box.upper[y], most);
  if (operator.pole?.(terms, at, box) !== undefined && !(box.upper[w] - box.lower[w] < Infinity)) {
    const { span } = origins[terms.origin[at]];
    const range = `from ${numberText(box.lower[y])} to ${numberText(box.upper[y])}`;
    fail("unbounded-factor", `cannot relax ${spanText(span).replace(/\s+/g, " ")}`, span, {
      notes: [
        `it jumps to infinity inside the range of its ${terms.operator[at] === CURVES.tan ? "argument" : "divisor"}, ${range}`,
      ],
      hint: "bound that to one side of the jump, or keep the term: solve without --relax, or compile with --relax none",
    });
  }
  const [bottom, top] = operator.range(terms, at, box);
  if (!(bottom < Infinity && top > -Infinity)) return;
  box.lower[w] = Math.max(box.lower[w], bottom);
  box.upper[w] = Math.min(box.upper[w], top);
}
