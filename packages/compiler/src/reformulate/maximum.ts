/**
 * Replaces w = max(e₁, …, eₙ) exactly. abs(e) is max(e, −e), and a minimum is a negated maximum.
 *   w ≥ eₖ                  for every k; this is all that is needed where a larger w never helps
 *   w ≤ eₖ + Mₖ·(1 − zₖ)    Mₖ is the most by which another argument can pass eₖ
 *   Σ zₖ = 1                zₖ binary
 * An argument that can never pass some other one needs no binary.
 */
import {
  difference,
  greatest,
  negatedTerms,
  type Affine,
  type Box,
  type LinearTerm,
  type MissingBounds,
  type ProblemEditor,
} from "@psec/problem";

/** Up to this many arguments are compared pair by pair, which lets shared terms cancel. */
const MOST_PAIRWISE = 40;

export function addMaximumFromBelow(
  editor: ProblemEditor,
  w: number,
  operands: readonly Affine[],
): void {
  for (const { terms, constant } of operands)
    editor.atLeast([[1, w], ...negatedTerms(terms)], constant);
}

/** For each argument that can be the largest, the amounts by which others may pass it. */
function contenders(box: Box, w: number, operands: readonly Affine[]): [Affine, Affine[]][] {
  if (operands.length > MOST_PAIRWISE) {
    const ceiling: Affine = { terms: [[1, w]], constant: 0 };
    return operands.map((operand) => [operand, [difference(ceiling, operand)]]);
  }
  const live = new Set(operands);
  for (const operand of operands) {
    const isPassed = [...live].some(
      (other) => other !== operand && greatest(box, difference(operand, other)) <= 0,
    );
    if (isPassed) live.delete(operand);
  }
  return [...live].map((operand) => [
    operand,
    [...live].map((other) => difference(other, operand)),
  ]);
}

export function addMaximumFromAbove(
  editor: ProblemEditor,
  box: Box,
  w: number,
  operands: readonly Affine[],
  missing: MissingBounds,
  origin: number,
): void {
  const candidates = contenders(box, w, operands);
  if (operands.length > MOST_PAIRWISE)
    for (const { terms } of operands) missing.requireGreatest(terms, origin);
  if (
    !candidates.every(([, leads]) =>
      leads.every((lead) => missing.requireGreatest(lead.terms, origin)),
    )
  )
    return;
  const choices = candidates
    .slice(1)
    .map((): LinearTerm => [1, editor.addColumn(0, 1, { isInteger: true })]);
  // The first argument is chosen when no other is, so it has no binary of its own.
  if (choices.length > 1) editor.atMost(choices, 1);
  candidates.forEach(([{ terms, constant }, leads], at) => {
    const bigM = Math.max(...leads.map((lead) => greatest(box, lead)));
    const excess: LinearTerm[] = [[1, w], ...negatedTerms(terms)];
    if (at === 0)
      editor.atMost(
        [...excess, ...choices.map(([, choice]): LinearTerm => [-bigM, choice])],
        constant,
      );
    else editor.atMost([...excess, [bigM, choices[at - 1][1]]], constant + bigM);
  });
}
