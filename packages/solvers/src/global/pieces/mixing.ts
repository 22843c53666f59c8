/**
 * x·(c + k·log x − Σ bⱼ·log yⱼ), the form of a free energy of mixing, is convex if all bⱼ > 0 and Σ bⱼ ≤ k:
 * it is c·x + Σ bⱼ·x·log(x/yⱼ) + (k − Σ bⱼ)·x·log x. With all signs turned, it is concave.
 */
import {
  AFFINE,
  argumentsOf,
  CURVES,
  firstArgument,
  PRODUCT,
  termsOfRow,
  type Box,
  type Cut,
} from "@psec/problem";
import type { Monomial } from "./monomial.js";
import { offZero, ROUNDING, type ConvexPiece, type Formulas } from "./piece.js";

/** constant + Σ weight·log column */
interface Logarithms {
  constant: number;
  readonly weights: Map<number, number>;
  readonly inner: number[];
}

function addLogarithm(
  formulas: Formulas,
  monomials: ReadonlyMap<number, Monomial>,
  sum: Logarithms,
  weight: number,
  column: number,
): void {
  const { terms, termOf } = formulas;
  const at = termOf[column];
  const parts =
    terms.operator[at] === AFFINE && terms.parameter[at] === 0 ? termsOfRow(terms, at) : [];
  if (parts.length === 1 && parts[0][0] > 0) {
    sum.constant += weight * Math.log(parts[0][0]);
    sum.inner.push(at);
    return addLogarithm(formulas, monomials, sum, weight, parts[0][1]);
  }
  const monomial = monomials.get(at);
  if (monomial) sum.inner.push(at, ...monomial.inner);
  for (const [x, exponent] of monomial?.exponents ?? [[column, 1]])
    sum.weights.set(x, (sum.weights.get(x) ?? 0) + weight * exponent);
}

function asLogarithms(
  formulas: Formulas,
  monomials: ReadonlyMap<number, Monomial>,
  column: number,
): Logarithms | undefined {
  const { terms, termOf, box } = formulas;
  const at = termOf[column];
  const isSum = terms.operator[at] === AFFINE;
  const sum: Logarithms = {
    constant: isSum ? terms.parameter[at] : 0,
    weights: new Map(),
    inner: isSum ? [at] : [],
  };
  for (const [weight, part] of isSum ? termsOfRow(terms, at) : [[1, column]]) {
    if (terms.operator[termOf[part]] !== CURVES.log) return undefined;
    sum.inner.push(termOf[part]);
    addLogarithm(formulas, monomials, sum, weight, firstArgument(terms, termOf[part]));
  }
  return [...sum.weights.keys()].every((x) => box.lower[x] >= 0) ? sum : undefined;
}

function pieceOf(
  w: number,
  x: number,
  { constant, weights, inner }: Logarithms,
): ConvexPiece | undefined {
  const curvature = Math.sign(weights.get(x) ?? 0);
  const total = [...weights.values()].reduce((a, b) => a + b, 0);
  const hasSigns = [...weights].every(([y, weight]) => y === x || curvature * weight <= 0);
  if (curvature === 0 || !hasSigns || curvature * total < 0) return undefined;
  function tangent(values: Float64Array, box: Box, cut: Cut): boolean {
    const own = offZero(values, box, x);
    let [slope, size] = [constant, Math.abs(constant)];
    cut.begin(curvature, -own * total * (1 + ROUNDING));
    cut.put(w, 1);
    for (const [y, weight] of weights) {
      const point = offZero(values, box, y);
      slope += weight * (Math.log(point) + Number(y === x));
      size += Math.abs(weight) * (Math.abs(Math.log(point)) + 1);
      if (y !== x) cut.put(y, (-weight * own) / point);
    }
    cut.put(x, curvature * ROUNDING * size - slope);
    return cut.coefficients.slice(0, cut.length).every(Number.isFinite);
  }
  return { curvature, inner, tangent };
}

export function mixingPiece(
  formulas: Formulas,
  monomials: ReadonlyMap<number, Monomial>,
  at: number,
): ConvexPiece | undefined {
  const { terms } = formulas;
  if (terms.operator[at] !== PRODUCT) return undefined;
  const [first, second] = argumentsOf(terms, at);
  for (const [x, f] of [
    [first, second],
    [second, first],
  ]) {
    const sum = asLogarithms(formulas, monomials, f);
    const piece = sum && pieceOf(terms.result[at], x, sum);
    if (piece) return piece;
  }
  return undefined;
}
