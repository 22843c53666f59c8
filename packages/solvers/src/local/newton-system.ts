/**
 * The linear system of a step, with W a Hessian, Σ a diagonal and J the Jacobian:
 *   ⎡ W + Σ + δ·I    Jᵀ  ⎤ ⎡ dx ⎤
 *   ⎣      J       −γ·I ⎦ ⎣ dy ⎦
 * The step goes downhill if there are as many negative pivots as constraints. δ is raised until there are.
 */
import { Ldl } from "../sparse/ldl.js";
import type { StandardForm } from "./standard-form.js";

/** Both diagonals always have this much, as the factorisation cannot pivot. */
export const LEAST_REGULARISATION = 1e-10;
/** Wächter and Biegler's rule for δ. */
const SHIFT = { first: 1e-4, least: 1e-12, most: 1e30, down: 1 / 3, up: 8, firstUp: 100 };
/** A solution with a greater relative residual is solved again, with more regularisation. */
const LARGEST_RESIDUAL = 1e-5;
const LARGEST_DUAL_REGULARISATION = 1e-6;

export class NewtonSystem {
  /** The caller sets W and Σ. */
  readonly hessian: Float64Array;
  readonly diagonal: Float64Array;
  /** The δ of the last step. */
  shift: number = 0;
  work: number = 0;
  private lastShift: number = 0;
  private readonly values: Float64Array;
  private readonly ldl: Ldl;

  constructor(private readonly form: StandardForm) {
    const { size, constraintCount, jacobianRows, jacobianColumns, lower, upper } = form;
    const { hessianRows, hessianColumns } = form.derivatives;
    const count = size + constraintCount;
    const firstOfJacobian = count + hessianRows.length;
    const [rows, columns] = [0, 1].map(() => new Int32Array(firstOfJacobian + jacobianRows.length));
    for (let at = 0; at < count; at++) rows[at] = columns[at] = at;
    rows.set(hessianRows, count);
    columns.set(hessianColumns, count);
    rows.set(
      jacobianRows.map((row) => size + row),
      firstOfJacobian,
    );
    columns.set(jacobianColumns, firstOfJacobian);
    const hasNoDiagonal = new Uint8Array(count).fill(1);
    for (let at = 0; at < size; at++)
      if (lower[at] > -Infinity || upper[at] < Infinity) hasNoDiagonal[at] = 0;
    hessianRows.forEach((row, at) => row === hessianColumns[at] && (hasNoDiagonal[row] = 0));
    this.ldl = new Ldl(count, rows, columns, hasNoDiagonal);
    this.values = new Float64Array(rows.length);
    this.hessian = this.values.subarray(count, firstOfJacobian);
    this.diagonal = new Float64Array(size);
  }

  /** Returns whether the pivots have the right signs. */
  factorise(shift: number, dualShift: number): boolean {
    const { values, diagonal, form } = this;
    const { size, constraintCount, jacobian } = form;
    for (let at = 0; at < size; at++) values[at] = diagonal[at] + shift + LEAST_REGULARISATION;
    values.fill(-dualShift, size, size + constraintCount);
    values.set(jacobian, values.length - jacobian.length);
    this.work += this.ldl.work + 10 * values.length;
    return this.ldl.factorise(values) === constraintCount;
  }

  /** With the last factorisation, in place. Returns whether the solution is accurate. */
  solve(vector: Float64Array): boolean {
    return this.ldl.solve(vector) <= LARGEST_RESIDUAL;
  }

  /** Factorises with as little δ as will do, and solves. Gives nothing if none does. */
  step(
    side: Float64Array,
    leastDualShift: number = LEAST_REGULARISATION,
  ): Float64Array | undefined {
    const { lastShift } = this;
    let dualShift = leastDualShift;
    for (let shift = 0; shift < SHIFT.most;) {
      const step = side.slice();
      const isDownhill = this.factorise(shift, dualShift);
      if (isDownhill && this.solve(step)) {
        this.shift = shift;
        this.lastShift = shift || lastShift;
        return step;
      }
      if (isDownhill || shift > 1)
        dualShift = Math.max(dualShift, Math.min(100 * dualShift, LARGEST_DUAL_REGULARISATION));
      if (shift > 0) shift *= lastShift === 0 ? SHIFT.firstUp : SHIFT.up;
      else if (isDownhill) shift = 100 * LEAST_REGULARISATION;
      else shift = lastShift === 0 ? SHIFT.first : Math.max(SHIFT.least, SHIFT.down * lastShift);
    }
    return undefined;
  }
}
