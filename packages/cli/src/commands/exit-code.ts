import type { Status } from "@psec/core/types";

export const ExitCode = { success: 0, badInput: 1, badUsage: 2, noOptimum: 3, noPoint: 4 } as const;

export const STATUS_EXIT_CODES: Readonly<Record<Status, number>> = {
  optimal: ExitCode.success,
  feasible: ExitCode.success,
  relaxed: ExitCode.success,
  infeasible: ExitCode.noOptimum,
  unbounded: ExitCode.noOptimum,
  unknown: ExitCode.noPoint,
};
