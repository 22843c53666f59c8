/**
 * Replaces w = n·x, with n an integer from a to A, exactly, through the binary digits of n − a:
 *   n = a + Σ 2ᵏ·bₖ          one set of digits for each integer, shared by its products
 *   w = a·x + Σ 2ᵏ·(bₖ·x)    each bₖ·x a product with a binary
 */
import type { Box, LinearTerm, ProblemEditor } from "@psec/problem";
import { addBinaryProduct } from "./binary-product.js";

/** Past twelve digits, a solver's tolerance on the top one is worth a noticeable part of a unit. */
export const WIDEST_INTEGER = 4095;

export class IntegerProducts {
  private readonly digitsByColumn = new Map<number, LinearTerm[]>();

  constructor(
    private readonly editor: ProblemEditor,
    private readonly box: Box,
  ) {}

  /** The digits of an integer, each with its weight. */
  private digits(n: number): LinearTerm[] {
    let digits = this.digitsByColumn.get(n);
    if (digits === undefined) {
      const { lower, upper } = this.box;
      digits = [];
      for (let weight = 1; weight <= upper[n] - lower[n]; weight *= 2) {
        digits.push([weight, this.editor.addColumn(0, 1, { isInteger: true })]);
      }
      this.editor.equal([[-1, n], ...digits], 0 - lower[n]);
      this.digitsByColumn.set(n, digits);
    }
    return digits;
  }

  add(w: number, n: number, x: number): void {
    const { editor } = this;
    const { lower, upper } = this.box;
    const parts = this.digits(n).map(([weight, digit]): LinearTerm => {
      const part = editor.addColumn(Math.min(0, lower[x]), Math.max(0, upper[x]));
      addBinaryProduct(editor, part, digit, x, lower[x], upper[x]);
      return [weight, part];
    });
    editor.equal([[-1, w], [lower[n], x], ...parts], 0);
  }
}
