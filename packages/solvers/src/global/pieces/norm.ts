/** √(c + Σ kᵢ·xᵢ²) is convex if c ≥ 0 and all kᵢ > 0. */
import {
  AFFINE,
  CURVES,
  firstArgument,
  POWER,
  termsOfRow,
  type Box,
  type Cut,
} from "@psec/problem";
import { ROUNDING, type ConvexPiece, type Formulas } from "./piece.js";

export function normPiece({ terms, termOf }: Formulas, at: number): ConvexPiece | undefined {
  const sum = termOf[firstArgument(terms, at)];
  const isRoot = terms.operator[at] === CURVES.realPower && terms.parameter[at] === 0.5;
  if (!isRoot || terms.operator[sum] !== AFFINE || terms.parameter[sum] < 0) return undefined;
  const parts = termsOfRow(terms, sum).map(([weight, column]) => ({
    weight,
    square: termOf[column],
  }));
  const isSquare = (square: number): boolean =>
    terms.operator[square] === POWER && terms.parameter[square] === 2;
  if (!parts.every(({ weight, square }) => weight > 0 && isSquare(square))) return undefined;
  const constant = terms.parameter[sum];
  function tangent(values: Float64Array, _: Box, cut: Cut): boolean {
    const baseOf = (square: number): number => values[firstArgument(terms, square)];
    const norm =
      (1 + ROUNDING) *
      Math.sqrt(
        parts.reduce((total, { weight, square }) => total + weight * baseOf(square) ** 2, constant),
      );
    cut.begin(1, constant / norm);
    cut.put(terms.result[at], 1);
    for (const { weight, square } of parts)
      cut.put(firstArgument(terms, square), (-weight * baseOf(square)) / norm);
    return norm > 0 && norm < Infinity;
  }
  return { curvature: 1, inner: [sum, ...parts.map(({ square }) => square)], tangent };
}
