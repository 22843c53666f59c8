/**
 * Relaxes each product by McCormick's four planes, and each square by its secant and its tangents at
 * the ends and at 0. If a factor is fixed, the product is linear and needs no other bound.
 * Any other term gets all the planes of its envelope.
 */
import {
  Cut,
  firstArgument,
  isQuadratic,
  lastArgument,
  linearPart,
  operatorOf,
  ProblemEditor,
  withBox,
  type Box,
  type LinearProblem,
  type ReformulatedProblem,
  type Terms,
} from "@psec/problem";

/** Those are the first planes of their envelopes. */
const PLANES = 4;

/** @param cut scratch space */
export function addEnvelope(
  editor: ProblemEditor,
  terms: Terms,
  at: number,
  box: Box,
  cut: Cut,
): void {
  const { lower, upper } = box;
  const x = firstArgument(terms, at);
  const y = lastArgument(terms, at);
  const isPair = isQuadratic(terms, at);
  if (isPair && (lower[x] === upper[x] || lower[y] === upper[y])) {
    const [fixed, other] = lower[x] === upper[x] ? [x, y] : [y, x];
    return editor.equal(
      [
        [1, terms.result[at]],
        [-lower[fixed], other],
      ],
      0,
    );
  }
  const { envelope } = operatorOf(terms, at);
  for (let index = 0; index < (isPair ? PLANES : (envelope?.planeCount ?? 0)); index++)
    if (envelope?.plane(terms, at, index, box, cut)) editor.addCut(cut);
}

export function mccormick(problem: ReformulatedProblem, box: Box): LinearProblem {
  const { terms } = problem;
  const editor = new ProblemEditor(withBox(problem, box), "_envelope");
  const cut = new Cut();
  for (let at = 0; at < terms.count; at++) addEnvelope(editor, terms, at, box, cut);
  return linearPart(editor.finish());
}
