/**
 * Replaces w = b·x, with b binary and L ≤ x ≤ U, exactly:
 *   L·b ≤ w ≤ U·b                     b = 0 forces w = 0
 *   x − U·(1−b) ≤ w ≤ x − L·(1−b)     b = 1 forces w = x
 */
import type { ProblemEditor } from "@psec/problem";

export function addBinaryProduct(
  editor: ProblemEditor,
  w: number,
  b: number,
  x: number,
  lower: number,
  upper: number,
): void {
  if (b === x)
    return editor.equal(
      [
        [1, w],
        [-1, b],
      ],
      0,
    );
  editor.atLeast(
    [
      [1, w],
      [-lower, b],
    ],
    0,
  );
  editor.atMost(
    [
      [1, w],
      [-upper, b],
    ],
    0,
  );
  editor.atLeast(
    [
      [1, w],
      [-1, x],
      [-upper, b],
    ],
    0 - upper,
  );
  editor.atMost(
    [
      [1, w],
      [-1, x],
      [-lower, b],
    ],
    0 - lower,
  );
}
