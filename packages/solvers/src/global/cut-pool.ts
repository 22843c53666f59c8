/**
 * The inequalities that relax terms over a box: the planes of their envelopes, and RLT rows. Their
 * coefficients follow the box, and only the few that matter at a node go into its LP.
 */
import { findRowProducts, rowProductCut, type RowProduct } from "@psec/compiler";
import {
  argumentsOf,
  Cut,
  operatorOf,
  RowList,
  type Box,
  type ReformulatedProblem,
} from "@psec/problem";

/** A cut is added if it is missed by this share of what it varies by over the box. */
const LEAST_EXCESS = 1e-5;
const ROUNDING = 1e-14;

export class CutPool {
  readonly count: number;
  /** Products of equations, which hold over any box. */
  readonly equations: readonly RowProduct[];
  private readonly inequalities: readonly RowProduct[];
  /** For each plane, its term and its index in that term's envelope. The RLT rows follow the planes. */
  private readonly termOf: number[] = [];
  private readonly indexOf: number[] = [];
  private readonly cut = new Cut();

  constructor(
    private readonly problem: ReformulatedProblem,
    usesRlt: boolean,
  ) {
    const { terms } = problem;
    const found = usesRlt ? findRowProducts(problem, problem.columns) : [];
    this.equations = found.filter((product) => product.isEquation);
    this.inequalities = found.filter((product) => !product.isEquation);
    for (let at = 0; at < terms.count; at++) {
      for (let index = 0; index < (operatorOf(terms, at).envelope?.planeCount ?? 0); index++) {
        this.termOf.push(at);
        this.indexOf.push(index);
      }
    }
    this.count = this.termOf.length + 2 * this.inequalities.length;
  }

  /** The variables whose bounds a cut's coefficients depend on. */
  factorsOf(id: number): Iterable<number> {
    const rank = id - this.termOf.length;
    return rank < 0
      ? argumentsOf(this.problem.terms, this.termOf[id])
      : [this.inequalities[rank >> 1].multiplier];
  }

  private make(id: number, box: Box): boolean {
    const rank = id - this.termOf.length;
    if (rank >= 0) return rowProductCut(this.inequalities[rank >> 1], rank & 1, box, this.cut);
    const { terms } = this.problem;
    const at = this.termOf[id];
    return (
      operatorOf(terms, at).envelope?.plane(terms, at, this.indexOf[id], box, this.cut) ?? false
    );
  }

  isViolated(id: number, box: Box, units: Float64Array, values: Float64Array): boolean {
    if (!this.make(id, box)) return false;
    const { columns, coefficients, length, lower, upper } = this.cut;
    let activity = 0;
    let allowed = 0;
    for (let at = 0; at < length; at++) {
      const term = coefficients[at] * values[columns[at]];
      activity += term;
      allowed = Math.max(
        allowed,
        LEAST_EXCESS * Math.abs(coefficients[at]) * units[columns[at]],
        ROUNDING * Math.abs(term),
      );
    }
    return Math.max(lower - activity, activity - upper) > allowed;
  }

  append(id: number, box: Box, rows: RowList): void {
    if (this.make(id, box)) this.cut.appendTo(rows);
    else rows.endRow(-Infinity, Infinity);
  }
}
