import type { Rows } from "@psec/problem";

/** A continuous problem to minimise. */
export interface LinearProgram {
  readonly rows: Omit<Rows, "families">;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly costs: Float64Array;
  /** For a caller that would rather have a failure than wait. */
  readonly mostIterations?: number;
  /** It is the session's last program with more rows, so a solver can go on from where it was. */
  readonly extendsLast?: boolean;
  /** Its rows and columns need no scaling by the solver. */
  readonly isScaled?: boolean;
  /** For a caller that will check a claim of infeasibility. */
  readonly wantsRay?: boolean;
}

/** A simplex basis: a status for each column and row. */
export interface Basis {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

export const [AT_LOWER, BASIC, AT_UPPER] = [0, 1, 2];

/** What a solver says of an LP. Nothing here is checked. */
export type LpOutcome =
  | {
      readonly status: "infeasible" | "unbounded" | "failed";
      readonly iterations: number;
      /** Multipliers under which the rows are said to contradict each other. */
      readonly ray?: Float64Array;
    }
  | {
      readonly status: "optimal";
      readonly iterations: number;
      readonly objective: number;
      readonly values: Float64Array;
      readonly duals: Float64Array;
      readonly basis?: Basis;
    };

/** One solver instance, kept for a long run of similar LPs. */
export interface LpSession {
  /** A time limit ends it as `failed`. */
  solve(program: LinearProgram, start?: Basis): LpOutcome;
  close(): void;
}

/** What setting up a solve costs, in iterations. */
const SETTING_UP = 30;

/** The work of one solve, in a measure that is the same on every run. */
export function workOf({ rows, costs }: LinearProgram, { iterations }: LpOutcome): number {
  return (iterations + SETTING_UP) * (rows.count + costs.length);
}
