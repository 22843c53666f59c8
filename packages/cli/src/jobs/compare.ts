import { relax, sizeOf } from "@psec/compiler";
import { renderDiagnostic } from "@psec/dsl";
import { loadSolver, solveRelaxation } from "@psec/solvers";
import type * as Api from "../types.js";
import { build } from "./build.js";
import { inputName } from "./load-data.js";
import { secondsSince, type Reporter } from "./reporter.js";
import { relaxationOf, solverOf, stoppingOf } from "./settings.js";
import { publicGap } from "./solve.js";

/** Several models read the same data, and would each repeat its warnings. */
function withoutRepeats(reporter: Reporter): Reporter {
  const seen = new Set<string>();
  return {
    warn(warning): void {
      const text = renderDiagnostic(warning);
      if (!seen.has(text)) reporter.warn(warning);
      seen.add(text);
    },
    print: () => undefined,
  };
}

export async function compareJob(
  options: Api.CompareOptions,
  reporter: Reporter,
): Promise<Api.Comparison[]> {
  const relaxations = (options.relax ?? ["mccormick"]).map(relaxationOf);
  const solver = await loadSolver(solverOf(options));
  const quiet = withoutRepeats(reporter);
  const comparisons: Api.Comparison[] = [];
  for (const data of options.data?.length ? options.data : [undefined]) {
    const rows: Omit<Api.Comparison, "best" | "gap">[] = [];
    let best: number | undefined;
    for (const model of options.models) {
      for (const relaxation of relaxations) {
        const start = performance.now();
        const stopping = stoppingOf(options);
        const { problem } = await build(
          { ...options, model, data: data === undefined ? [] : [data] },
          quiet,
        );
        const relaxed = relax(problem);
        const {
          status,
          bound = null,
          feasiblePoint,
        } = solveRelaxation(solver, problem, relaxed, stopping);
        const better = problem.objective.sense === "minimize" ? Math.min : Math.max;
        if (feasiblePoint) best = better(feasiblePoint.objective, best ?? feasiblePoint.objective);
        rows.push({
          data: data === undefined ? null : inputName(data),
          model: inputName(model),
          relaxation,
          status,
          bound,
          size: { ...sizeOf(relaxed), products: problem.products.count },
          seconds: secondsSince(start),
        });
      }
    }
    comparisons.push(
      ...rows.map((row) => ({
        ...row,
        best: best ?? null,
        gap: publicGap(best, row.bound ?? undefined),
      })),
    );
  }
  return comparisons;
}
