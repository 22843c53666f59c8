import { verify, type Problem, type VerifiedPoint } from "@psec/problem";
import type { Progress } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import type { Result } from "../verdict/result.js";
import { NEAR_MISS } from "../verdict/tolerances.js";
import { signOf, verdict, type Bound } from "../verdict/verdict.js";

/** Follows a solve that may be cut short, so that what it last reported can stand as its result. */
export class LatestFindings {
  private point: VerifiedPoint | undefined = undefined;
  private bound: Bound | undefined = undefined;

  constructor(private readonly problem: Problem) {}

  /** Returns the progress with its point verified. */
  note(progress: Progress): Progress {
    const { values, bound, proof } = progress;
    const sign = signOf(this.problem.objective.sense);
    const point = values && verify(this.problem, values, NEAR_MISS);
    if (point && !(this.point && sign * this.point.objective < sign * point.objective))
      this.point = point;
    if (bound !== undefined && proof) this.bound = { value: bound, proof };
    return { ...progress, values: values && this.point?.values };
  }

  result({ gap }: Stopping, reason: string): Result {
    const { point, bound } = this;
    const { sense } = this.problem.objective;
    return {
      ...verdict({ sense, gap, value: point?.objective, rounding: point?.rounding, bound, reason }),
      point,
    };
  }
}
