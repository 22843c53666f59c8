/**
 * Relaxes w = x·y, with a ≤ x ≤ A and b ≤ y ≤ B, by its convex hull over that box:
 *   w ≥ b·x + a·y − a·b     from (x − a)(y − b) ≥ 0
 *   w ≥ B·x + A·y − A·B     from (A − x)(B − y) ≥ 0
 *   w ≤ B·x + a·y − a·B     from (x − a)(B − y) ≥ 0
 *   w ≤ b·x + A·y − A·b     from (A − x)(y − b) ≥ 0
 * For a square, the first two are the tangents at the ends and the last two are one secant.
 * Its tangent at 0 is added. If a factor is fixed, the product is linear and needs no other bound.
 */
import { NO_PRODUCTS, ProblemEditor, type Box, type Problem } from "@psec/problem";

export function addEnvelope(
  editor: ProblemEditor,
  { lower, upper }: Box,
  w: number,
  x: number,
  y: number,
): void {
  if (lower[x] === upper[x]) return editor.addPlane(0, w, 0, x, -lower[x], y, 0);
  if (lower[y] === upper[y]) return editor.addPlane(0, w, -lower[y], x, 0, y, 0);
  const above = (atX: number, atY: number): void =>
    editor.addPlane(0 - atX * atY, w, -atY, x, -atX, y, Infinity);
  const below = (atX: number, atY: number): void =>
    editor.addPlane(-Infinity, w, -atY, x, -atX, y, 0 - atX * atY);
  above(lower[x], lower[y]);
  above(upper[x], upper[y]);
  below(lower[x], upper[y]);
  if (x !== y) below(upper[x], lower[y]);
  else if (lower[x] < 0 && upper[x] > 0) above(0, 0);
}

export function mccormick(problem: Problem, box: Box): Problem {
  const { result, left, right, count } = problem.products;
  const editor = new ProblemEditor(
    { ...problem, columns: { ...problem.columns, ...box } },
    "_envelope",
  );
  for (let product = 0; product < count; product++) {
    addEnvelope(editor, box, result[product], left[product], right[product]);
  }
  return { ...editor.finish(), products: NO_PRODUCTS };
}
