/** The parts of a study that can be run, and kept, apart. */
import {
  failedPoint,
  RowSolver,
  sweepJob,
  unsolvedRow,
  variedPoints,
  type Formulation,
  type Learned,
  type PlannedRow,
  type Platform,
  type Reporter,
  type SolvedRow,
  type Swept,
} from "@psec/core";
import type { CompareOptions, SolverOptions, SweepOptions } from "@psec/core/types";

export interface TaskKind<Options extends SolverOptions, Result> {
  /** What one task is, and several. */
  readonly noun: readonly [one: string, many: string];
  /** Nothing if the run was interrupted before it began. */
  run(platform: Platform, options: Options, reporter: Reporter): Promise<Result | undefined>;
  failed(options: Options, reason: string): Result;
  hasError(result: Result): boolean;
}

type Settings = Omit<CompareOptions, "models" | "data" | "relax" | "reformulate" | "best">;

/** A row of `compare`. */
export const ROW: TaskKind<Settings & { planned: PlannedRow }, SolvedRow> = {
  noun: ["row", "rows"],
  run: async (platform, options, reporter) =>
    (await new RowSolver(platform, options, reporter).solve(options.planned)).solved,
  failed: ({ planned }, reason) => unsolvedRow(planned, "error", reason),
  hasError: ({ row }) => row.status === "error",
};

/** The search for a data file's best solution. A text says why it failed. */
export const SEARCH: TaskKind<Settings & { formulation: Formulation }, Learned | string> = {
  noun: ["search", "searches"],
  run: (platform, options, reporter) =>
    new RowSolver(platform, options, reporter).search(options.formulation),
  failed: (_, reason) => reason,
  hasError: (result) => typeof result === "string",
};

/** A point of `sweep`. */
export const POINT: TaskKind<SweepOptions, Swept> = {
  noun: ["point", "points"],
  async run(...task) {
    const swept = await sweepJob(...task);
    return swept.points.length > 0 ? swept : undefined;
  },
  failed: ({ vary }, reason) => ({ points: [failedPoint(variedPoints(vary)[0], reason)] }),
  hasError: ({ points }) => points.some(({ status }) => status === "error"),
};

export function kindNamed(name: string): TaskKind<SolverOptions, unknown> | undefined {
  return [ROW, SEARCH, POINT].find(({ noun }) => noun[0] === name);
}
