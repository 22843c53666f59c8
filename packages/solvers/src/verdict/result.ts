import type { ProblemSize, VerifiedPoint } from "@psec/problem";

export type Status = "optimal" | "feasible" | "relaxed" | "infeasible" | "unbounded" | "unknown";

/** What a claim rests on: psec's own check, or the word of a MILP solver or an installed global one. */
export type Proof = "checked" | "solver";

/** All that may be said of a problem, apart from its point. */
export interface Claim {
  readonly status: Status;
  /** No feasible point is better than this. */
  readonly bound?: number;
  /** Of the bound, or of `infeasible` or `unbounded`. */
  readonly proof?: Proof;
  /** Why the status is no stronger. */
  readonly reason?: string;
}

export interface Result extends Claim {
  /** Verified against the problem that was asked about. */
  readonly point?: VerifiedPoint;
  /** The solver's own point, which need not hold. It is only for heuristics to start from. */
  readonly estimate?: Float64Array;
  /** Of an LP, those that prove the bound. Of a local optimum, those that meet its conditions. */
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
  /** If unbounded: a checked direction, by column. */
  readonly ray?: Float64Array;
  /** The gap that this problem's units allow around 0. */
  readonly nearZero?: number;
}

export interface ModelResult extends Result {
  /** After exact rewriting. */
  readonly size: ProblemSize;
}
