/** The parts of a study that can be run, and kept, apart: a data file of `compare`, or a point of `sweep`. */
import {
  compareJob,
  failedComparison,
  failedPoint,
  prepareComparison,
  prepareSweep,
  sweepJob,
  variedPoints,
  type ComparedData,
  type Platform,
  type Reporter,
  type Swept,
} from "@psec/core";
import type { CompareOptions, SolverOptions, SweepOptions } from "@psec/core/types";

export interface StudyKind<Options extends SolverOptions, Result> {
  readonly name: string;
  /** Throws for what would fail in every task. */
  check(platform: Platform, options: Options, reporter: Reporter): Promise<unknown>;
  /** The options of each task. */
  split(options: Options): Options[];
  /** Nothing if the run was interrupted before it began. */
  run(platform: Platform, options: Options, reporter: Reporter): Promise<Result | undefined>;
  failed(options: Options, reason: string): Result;
  hasError(result: Result): boolean;
}

export const COMPARISON: StudyKind<CompareOptions, ComparedData> = {
  name: "compare",
  check: prepareComparison,
  split: (options) =>
    options.data?.length ? options.data.map((data) => ({ ...options, data: [data] })) : [options],
  run: async (...task) => (await compareJob(...task)).at(0),
  failed: failedComparison,
  hasError: ({ rows }) => rows.some(({ status }) => status === "error"),
};

export const SWEEP: StudyKind<SweepOptions, Swept> = {
  name: "sweep",
  check: prepareSweep,
  split: (options) =>
    variedPoints(options.vary).map((point) => ({
      ...options,
      vary: Object.fromEntries(Object.entries(point).map(([name, value]) => [name, [value]])),
    })),
  async run(...task) {
    const swept = await sweepJob(...task);
    return swept.points.length > 0 ? swept : undefined;
  },
  failed: ({ vary }, reason) => ({ points: [failedPoint(variedPoints(vary)[0], reason)] }),
  hasError: ({ points }) => points.some(({ status }) => status === "error"),
};
