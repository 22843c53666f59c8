/** Π xᵢ^aᵢ, for x ≥ 0, is concave if all aᵢ > 0 and Σ aᵢ ≤ 1. It is convex if all aᵢ < 0, or all but one and Σ aᵢ ≥ 1. */
import { argumentsOf, CURVES, POWER, PRODUCT, QUOTIENT, type Box, type Cut } from "@psec/problem";
import { offZero, ROUNDING, type ConvexPiece, type Formulas } from "./piece.js";

const MOST_INNER_TERMS = 128;

export interface Monomial {
  readonly exponents: Map<number, number>;
  readonly inner: number[];
}

/** By term: each product, quotient and power, in the columns that are none of these. */
export function findMonomials({ terms, termOf, box }: Formulas): Map<number, Monomial> {
  const monomials = new Map<number, Monomial>();
  for (let at = 0; at < terms.count; at++) {
    const code = terms.operator[at];
    const isPower = code === POWER || code === CURVES.realPower;
    if (!isPower && code !== PRODUCT && code !== QUOTIENT) continue;
    const monomial: Monomial = { exponents: new Map(), inner: [] };
    argumentsOf(terms, at).forEach((column, rank) => {
      const power = isPower ? terms.parameter[at] : code === QUOTIENT && rank === 1 ? -1 : 1;
      const part = monomials.get(termOf[column]);
      // (x²)^0.5 is not x, where x may be negative.
      const opens =
        part &&
        (Number.isInteger(power) || [...part.exponents.keys()].every((x) => box.lower[x] >= 0));
      for (const [x, a] of opens ? part.exponents : [[column, 1]])
        monomial.exponents.set(x, (monomial.exponents.get(x) ?? 0) + power * a);
      if (opens) monomial.inner.push(termOf[column], ...part.inner);
    });
    for (const [x, a] of monomial.exponents) if (a === 0) monomial.exponents.delete(x);
    if (monomial.inner.length <= MOST_INNER_TERMS) monomials.set(at, monomial);
  }
  return monomials;
}

export function monomialPiece(
  w: number,
  { exponents, inner }: Monomial,
  { lower }: Box,
): ConvexPiece | undefined {
  if (inner.length === 0 || exponents.size === 0) return undefined;
  const all = [...exponents.values()];
  const [total, positives] = [
    all.reduce((a, b) => a + b, 0),
    all.filter((each) => each > 0).length,
  ];
  const isConcave = positives === all.length && total <= 1 + ROUNDING / 10;
  const isConvex = positives === 0 || (positives === 1 && total >= 1);
  // As in x²/y, an even power of a convex monomial may take either sign.
  const hasSigns = [...exponents].every(
    ([x, a]) => lower[x] >= 0 || (!isConcave && a > 0 && a % 2 === 0),
  );
  if (!hasSigns || (!isConcave && !isConvex)) return undefined;
  const curvature = isConcave ? -1 : 1;
  function tangent(values: Float64Array, box: Box, cut: Cut): boolean {
    const point = Array.from(exponents.keys(), (x) =>
      lower[x] < 0 ? values[x] : offZero(values, box, x),
    );
    const value = point.reduce((product, x, at) => product * x ** all[at], 1);
    cut.begin(curvature, value * (1 - total - curvature * ROUNDING * all.length));
    cut.put(w, 1);
    [...exponents].forEach(([x, a], at) => cut.put(x, (-a * value) / point[at]));
    return value > 0 && cut.coefficients.slice(0, cut.length).every(Number.isFinite);
  }
  return { curvature, inner, tangent };
}
