/**
 * y·f(x/y), for y > 0, bends as f does. It is what the hull of a disjunction is written with. Each tangent of f,
 *   f(q) ≥ c + Σ gᵢ·qᵢ,   gives   y·f(x/y) ≥ c·y + Σ gᵢ·xᵢ
 * Here f is a sum of the quotients, and of curves of such sums.
 */
import {
  AFFINE,
  argumentsOf,
  Cut,
  firstArgument,
  isCurve,
  codeOf,
  lastArgument,
  operatorOf,
  POWER,
  PRODUCT,
  QUOTIENT,
  termsOfRow,
  type Box,
} from "@psec/problem";
import { ROUNDING, type ConvexPiece, type Formulas } from "./piece.js";

/** The curvature of f, which is 0 if it is linear and NaN if it has none. Lists f's terms in `inner`. */
function curvatureIn(formulas: Formulas, column: number, y: number, inner: number[]): number {
  const { terms, termOf, box } = formulas;
  const at = termOf[column];
  if (at < 0) return NaN;
  inner.push(at);
  const code = codeOf(terms, at);
  if (code === QUOTIENT) return lastArgument(terms, at) === y ? 0 : NaN;
  if (code === POWER || isCurve(code)) {
    const isOfLinear = curvatureIn(formulas, firstArgument(terms, at), y, inner) === 0;
    return (isOfLinear && operatorOf(terms, at).curvature(terms, at, box)) || NaN;
  }
  let curvature = code === AFFINE ? 0 : NaN;
  for (const [weight, part] of termsOfRow(terms, at)) {
    if (Number.isNaN(curvature)) break;
    const bend = Math.sign(weight) * curvatureIn(formulas, part, y, inner);
    curvature = bend * curvature >= 0 ? curvature || bend : NaN;
  }
  return curvature;
}

function tangentOf(
  { terms, termOf }: Formulas,
  w: number,
  f: number,
  y: number,
  curvature: number,
): ConvexPiece["tangent"] {
  const line = new Cut();
  return (values: Float64Array, box: Box, cut: Cut): boolean => {
    const slopes = new Map<number, number>();
    let size = 0;
    const add = (column: number, slope: number): void => {
      slopes.set(column, (slopes.get(column) ?? 0) + slope);
      if (column === y) size += Math.abs(slope);
    };
    const valueOf = (column: number): number => {
      const at = termOf[column];
      if (terms.operator[at] === QUOTIENT) return values[firstArgument(terms, at)] / values[y];
      return termsOfRow(terms, at).reduce(
        (total, [weight, part]) => total + weight * valueOf(part),
        terms.parameter[at],
      );
    };
    function linearise(column: number, weight: number): void {
      const at = termOf[column];
      const x = firstArgument(terms, at);
      if (terms.operator[at] === QUOTIENT) return add(x, weight);
      if (terms.operator[at] === AFFINE) {
        add(y, weight * terms.parameter[at]);
        return termsOfRow(terms, at).forEach(([own, part]) => linearise(part, weight * own));
      }
      const [side, touch] = [curvature * Math.sign(weight), valueOf(x)];
      if (!operatorOf(terms, at).envelope?.tangent?.(terms, at, side, [touch, touch], box, line))
        return add(y, NaN);
      add(y, weight * (side > 0 ? line.lower : line.upper));
      if (line.length > 1) linearise(x, -weight * line.coefficients[1]);
    }
    linearise(f, 1);
    add(y, -curvature * ROUNDING * size);
    cut.begin(curvature, 0);
    cut.put(w, 1);
    for (const [column, slope] of slopes) cut.put(column, -slope);
    return [...slopes.values()].every(Number.isFinite);
  };
}

export function perspectivePiece(formulas: Formulas, at: number): ConvexPiece | undefined {
  const { terms, box } = formulas;
  if (terms.operator[at] !== PRODUCT) return undefined;
  const [first, second] = argumentsOf(terms, at);
  for (const [y, f] of [
    [first, second],
    [second, first],
  ]) {
    const inner: number[] = [];
    const curvature = box.lower[y] > 0 ? curvatureIn(formulas, f, y, inner) : 0;
    if (curvature)
      return { curvature, inner, tangent: tangentOf(formulas, terms.result[at], f, y, curvature) };
  }
  return undefined;
}
