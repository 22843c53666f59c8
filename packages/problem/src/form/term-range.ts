import type { Box } from "./box.js";
import { mergeTerms, type LinearTerm } from "./problem-editor.js";

/** A sum of terms and a constant. Each column stands once. */
export interface Affine {
  readonly terms: readonly LinearTerm[];
  readonly constant: number;
}

export function negatedTerms(terms: readonly LinearTerm[]): LinearTerm[] {
  return terms.map(([coefficient, column]) => [-coefficient, column]);
}

export function difference(first: Affine, second: Affine): Affine {
  const terms = mergeTerms([...first.terms, ...negatedTerms(second.terms)]);
  return { terms, constant: first.constant - second.constant };
}

/** The greatest value over a box; infinite if a bound that it needs is missing. */
export function greatest({ lower, upper }: Box, { terms, constant }: Affine): number {
  return terms.reduce(
    (total, [coefficient, column]) =>
      total + coefficient * (coefficient > 0 ? upper : lower)[column],
    constant,
  );
}
