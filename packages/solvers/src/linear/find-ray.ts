/**
 * A direction that improves the objective for ever, and leaves every row and bound satisfied. It meets
 * each limit with 0 in its place, which the verifier then judges like any point.
 */
import {
  ProblemEditor,
  withBox,
  withoutIntegrality,
  withoutObjective,
  type Axis,
  type Box,
  type LinearProblem,
  type VerifiedPoint,
} from "@psec/problem";
import { CLEAN_IN_SEARCH } from "../verdict/tolerances.js";
import { cleanestPoint } from "./cleanest-point.js";
import { refine, type Refining } from "./refine.js";

/** A gain smaller than this, relative to its own terms, may be the data's rounding. */
const LEAST_GAIN = 1e-11;

function coneOf(problem: LinearProblem): LinearProblem {
  const { rows, columns, objective } = problem;
  const zeroed = ({ lower, upper }: Axis, open: number): Box => ({
    lower: lower.map((limit) => (limit > -Infinity ? 0 : -open)),
    upper: upper.map((limit) => (limit < Infinity ? 0 : open)),
  });
  return withoutIntegrality({
    ...withBox(problem, zeroed(columns, 1)),
    rows: { ...rows, ...zeroed(rows, Infinity) },
    objective: { ...objective, constant: 0 },
  });
}

/** Whether a direction is a ray of a minimisation. */
export function checkedRay(
  problem: LinearProblem,
  direction: Float64Array,
): VerifiedPoint | undefined {
  const ray = cleanestPoint(
    coneOf(problem),
    direction.subarray(0, problem.columns.count),
    CLEAN_IN_SEARCH,
  );
  if (ray === undefined || ray.violation > CLEAN_IN_SEARCH) return undefined;
  const size = problem.objective.coefficients.reduce(
    (total, cost, column) => total + Math.abs(cost * ray.values[column]),
    0,
  );
  return ray.objective < -LEAST_GAIN * size ? ray : undefined;
}

/** Of the directions that gain half as much, the shortest moves no variable needlessly. */
function shortestProblem(cone: LinearProblem, gain: number): LinearProblem {
  const { columns, objective } = cone;
  const editor = new ProblemEditor(withoutObjective(cone), "_ray");
  editor.atLeast(
    Array.from(objective.coefficients, (cost, column) => [cost / gain, column]),
    0.5,
  );
  for (let column = 0; column < columns.count; column++) {
    if (columns.lower[column] === columns.upper[column]) continue;
    const size = editor.addColumn(0, 1, { cost: 1 });
    for (const sign of [1, -1])
      editor.atLeast(
        [
          [1, size],
          [sign, column],
        ],
        0,
      );
  }
  return editor.finish();
}

/** @param problem a scaled minimisation */
export async function findRay(
  refining: Refining,
  problem: LinearProblem,
): Promise<Float64Array | undefined> {
  const cone = coneOf(problem);
  const { lower, upper } = cone.columns;
  if (
    cone.objective.coefficients.every(
      (cost, column) => cost * (cost > 0 ? lower : upper)[column] === 0,
    )
  )
    return undefined;
  const found: VerifiedPoint[] = [];
  const offer = (values: Float64Array): boolean => {
    const ray = checkedRay(problem, values);
    return ray !== undefined && found.push(ray) > 0;
  };
  await refine(refining, cone, offer);
  if (found.length === 0) return undefined;
  const { values } = await refining.backend.solve(
    shortestProblem(cone, found[0].objective),
    refining.stopping,
  );
  if (values) offer(values);
  return found.at(-1)?.values;
}
