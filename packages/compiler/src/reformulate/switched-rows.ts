/**
 * Where no bound gives a big-M, "b = 1 implies e ≤ 0" is kept exactly as  b·e ≤ 0.  That is no linear row, but
 * becomes one as soon as a search has fixed b.
 */
import { difference, TermList, type Affine, type ProblemEditor } from "@psec/problem";

export class SwitchedRows {
  readonly table: TermList;

  constructor(private readonly editor: ProblemEditor) {
    this.table = new TermList(() => editor.addColumn(-Infinity, Infinity));
  }

  add(binary: number, value: number, excess: Affine, origin: number): void {
    const sum = this.table.affine(excess, origin);
    const product = this.table.product(binary, sum, origin);
    this.editor.atMost(
      value === 1
        ? [[1, product]]
        : [
            [1, sum],
            [-1, product],
          ],
      0,
    );
  }

  /** Says that w is at most one of the operands. */
  addMaximum(w: number, operands: readonly Affine[], origin: number): void {
    const choices = operands.map(() => this.editor.addColumn(0, 1, { isInteger: true }));
    this.editor.equal(
      choices.map((choice) => [1, choice]),
      1,
    );
    operands.forEach((operand, at) =>
      this.add(choices[at], 1, difference({ terms: [[1, w]], constant: 0 }, operand), origin),
    );
  }
}
