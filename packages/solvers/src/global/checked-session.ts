/** Turns what a session says of a framed LP into what psec has checked. */
import type { Box } from "@psec/problem";
import { elasticProgram } from "../backends/linear-program.js";
import {
  workOf,
  type Basis,
  type LinearProgram,
  type LpOutcome,
  type LpSession,
} from "../backends/lp-session.js";
import type { DualBound } from "../linear/dual-bound.js";
import { FramedProgram, type Frame } from "../linear/framed-program.js";

/** The solver's value and the checked bound may differ by this share of the largest framed cost's worth. */
const LARGEST_LOSS = 1e-6;

export type FramedOutcome =
  | { readonly status: "infeasible" | "failed" }
  | {
      readonly status: "solved";
      readonly values: Float64Array;
      /** What the solver's point is worth. It is no bound. */
      readonly value: number;
      readonly basis?: Basis;
      /** Works out the checked bound. */
      bound(): DualBound;
    };

export class CheckedSession {
  /** Simplex work so far, in a measure that is the same on every run. */
  work: number = 0;

  private last: FramedProgram | undefined = undefined;

  constructor(private readonly session: LpSession) {}

  private run(program: LinearProgram, start?: Basis): LpOutcome {
    const outcome = this.session.solve(program, start);
    this.work += workOf(program, outcome);
    return outcome;
  }

  private isInfeasible(framed: FramedProgram, ray: Float64Array | undefined): boolean {
    if (ray && framed.isRefutedBy(ray)) return true;
    const elastic = this.run(elasticProgram(framed.program));
    return elastic.status === "optimal" && framed.isRefutedBy(elastic.duals);
  }

  /** Gives `infeasible` only with a proof. */
  solve(program: LinearProgram, frame: Frame, start?: Basis, costUnit?: number): FramedOutcome {
    const framed = (this.last = new FramedProgram(
      program,
      frame,
      costUnit,
      program.extendsLast ? this.last : undefined,
    ));
    const outcome = this.run({ ...framed.program, wantsRay: true }, start);
    if (outcome.status !== "optimal")
      return { status: this.isInfeasible(framed, outcome.ray) ? "infeasible" : "failed" };
    const values = framed.point(outcome.values);
    const value = program.costs.reduce((total, cost, column) => total + cost * values[column], 0);
    const bound = (): DualBound =>
      framed.bound(outcome.duals, values, value - LARGEST_LOSS * Math.abs(value));
    return { status: "solved", values, value, basis: outcome.basis, bound };
  }
}

/**
 * Beside a huge cost, a solver overlooks small ones. This gives the objective's unit at which it would
 * see the largest that it overlooked, if that loses more than `allowed`.
 */
export function overlookedCost(
  { lower, upper }: Box,
  { units }: Frame,
  values: Float64Array,
  { reducedCosts }: DualBound,
  allowed: number,
): number | undefined {
  let [worst, unit] = [allowed, 0];
  for (let column = 0; column < values.length; column++) {
    const cost = reducedCosts[column];
    const loss = cost * (values[column] - (cost > 0 ? lower : upper)[column]);
    if (loss > worst) [worst, unit] = [loss, Math.abs(cost) * units[column]];
  }
  return unit > 0 ? unit : undefined;
}
