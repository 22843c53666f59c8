import { withoutIntegrality } from "@psec/compiler";
import {
  NO_PRODUCTS,
  ownColumnCount,
  ProblemEditor,
  withoutObjective,
  type Problem,
} from "@psec/problem";
import type { Stopping } from "../backends/stopping.js";
import type { Engine } from "../pipeline/engine.js";
import { numericForm } from "../pipeline/solve-model.js";

export interface Runaway {
  readonly column: number;
  readonly direction: "up" | "down";
}

/**
 * The variables that move along a direction which improves the objective and leaves every row
 * satisfied for ever. Such a direction meets each limit with 0 in its place. Factors are bounded, so
 * no product changes along it.
 */
export async function findRunaways(
  engine: Engine,
  linearized: Problem,
  stopping: Stopping,
): Promise<Runaway[]> {
  const problem = numericForm(linearized);
  const { rows, columns, products, objective } = problem;
  const zeroed = (limits: Float64Array, open: number): Float64Array =>
    limits.map((limit) => (Number.isFinite(limit) ? 0 : open));
  const [lower, upper] = [zeroed(columns.lower, -1), zeroed(columns.upper, 1)];
  for (const result of products.result) lower[result] = upper[result] = 0;
  const cone = withoutIntegrality({
    ...problem,
    rows: { ...rows, lower: zeroed(rows.lower, -Infinity), upper: zeroed(rows.upper, Infinity) },
    columns: { ...columns, lower, upper },
    objective: { ...objective, constant: 0 },
    products: NO_PRODUCTS,
  });
  const best = (await engine.solve(cone, stopping)).point;
  if (best === undefined) return [];

  // Of the directions that gain as much, the shortest moves no variable needlessly.
  const editor = new ProblemEditor(withoutObjective(cone), "_ray");
  editor.equal(
    Array.from(objective.coefficients, (cost, column) => [cost, column]),
    best.objective,
  );
  for (let column = 0; column < columns.count; column++) {
    if (lower[column] === upper[column]) continue;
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
  const { values } = (await engine.solve(editor.finish(), stopping)).point ?? best;
  return Array.from(values.subarray(0, ownColumnCount(problem))).flatMap(
    (step, column): Runaway[] =>
      Math.abs(step) > 1e-9 ? [{ column, direction: step > 0 ? "up" : "down" }] : [],
  );
}
