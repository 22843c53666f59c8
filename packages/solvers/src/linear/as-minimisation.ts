import { negateObjective, type Problem, type Stage } from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import type { Result } from "../verdict/result.js";

/** Lets a method that only minimises solve a problem of either sense. */
export async function asMinimisation<At extends Stage>(
  problem: Problem<At>,
  hints: Hints,
  minimise: (problem: Problem<At>, hints: Hints) => Promise<Result>,
): Promise<Result> {
  if (problem.objective.sense === "minimize") return minimise(problem, hints);
  const negated = (value: number | undefined): number | undefined => value && -value;
  const { onProgress } = hints;
  const result = await minimise(negateObjective(problem), {
    ...hints,
    onProgress:
      onProgress && ((progress) => onProgress({ ...progress, bound: negated(progress.bound) })),
  });
  const { point, bound } = result;
  return {
    ...result,
    bound: negated(bound),
    duals: result.duals?.map((dual) => 0 - dual),
    reducedCosts: result.reducedCosts?.map((cost) => 0 - cost),
    point: point && { ...point, objective: 0 - point.objective },
  };
}
