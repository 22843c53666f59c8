/**
 * log(c + Σ kᵢ·exp uᵢ) is convex if c ≥ 0 and all kᵢ > 0. For any shares p that add up to 1, it is at least
 *   p₀·log(c/p₀) + Σ pᵢ·(uᵢ + log(kᵢ/pᵢ))
 */
import { AFFINE, CURVES, firstArgument, termsOfRow, type Box, type Cut } from "@psec/problem";
import { ROUNDING, type ConvexPiece, type Formulas } from "./piece.js";

export function logSumExpPiece({ terms, termOf }: Formulas, at: number): ConvexPiece | undefined {
  const sum = termOf[firstArgument(terms, at)];
  if (
    terms.operator[at] !== CURVES.log ||
    terms.operator[sum] !== AFFINE ||
    terms.parameter[sum] < 0
  )
    return undefined;
  const parts = termsOfRow(terms, sum).map(([weight, column]) => ({
    weight,
    power: termOf[column],
  }));
  if (!parts.every(({ weight, power }) => weight > 0 && terms.operator[power] === CURVES.exp))
    return undefined;
  const exponents = parts.map(({ power }) => firstArgument(terms, power));
  const offsets = [...parts.map(({ weight }) => weight), terms.parameter[sum]].map(Math.log);
  function tangent(values: Float64Array, _: Box, cut: Cut): boolean {
    const logarithms = offsets.map((offset, rank) => offset + (values[exponents[rank]] ?? 0));
    const largest = logarithms.reduce((a, b) => Math.max(a, b));
    const sizes = logarithms.map((each) => Math.exp(each - largest));
    const total = sizes.reduce((a, b) => a + b);
    const shares = sizes.map((size) => size / total);
    const limit = shares.reduce((all, share, rank) => {
      const part = share === 0 ? 0 : share * (offsets[rank] - Math.log(share));
      return all + part - ROUNDING * (Math.abs(part) + share);
    }, 0);
    cut.begin(1, limit);
    cut.put(terms.result[at], 1);
    exponents.forEach((column, rank) => cut.put(column, -shares[rank]));
    return Number.isFinite(limit);
  }
  return { curvature: 1, inner: [sum, ...parts.map(({ power }) => power)], tangent };
}
