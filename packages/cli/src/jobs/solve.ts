import { findContradictions, relax, sizeOf, type Problem } from "@psec/compiler";
import { counted, fail, warning } from "@psec/dsl";
import { loadSolver, relativeGap, solveLinear, solveRelaxation, type Result } from "@psec/solvers";
import type * as Api from "../types.js";
import { build } from "./build.js";
import { namedValues } from "./named-values.js";
import { publicPlace, secondsSince, type Reporter } from "./reporter.js";
import { resultSaver } from "./save-result.js";
import { relaxationOf, solverOf, stoppingOf } from "./settings.js";

export function publicGap(value: number | undefined, bound: number | undefined): number | null {
  const gap = value === undefined || bound === undefined ? Infinity : relativeGap(value, bound);
  return Number.isFinite(gap) ? gap : null;
}

function conflictOf(problem: Problem, reporter: Reporter): Api.ConflictItem[] {
  return findContradictions(problem).map(({ kind, name, diagnostic }) => {
    reporter.warn(diagnostic);
    const { file, line } = publicPlace(diagnostic.span);
    return { kind, name, file, line };
  });
}

export async function solveJob(
  options: Api.SolveOptions,
  reporter: Reporter,
): Promise<Api.SolveResult> {
  const start = performance.now();
  const [solverName, stopping] = [solverOf(options), stoppingOf(options)];
  const relaxation = options.relax === undefined ? undefined : relaxationOf(options.relax);
  const built = await build(options, reporter);
  const save =
    options.output === undefined ? undefined : resultSaver(options.output, built, reporter);
  const { problem, model } = built;
  const products = problem.products.count;
  if (products > 0 && relaxation === undefined) {
    fail(
      "usage",
      `this model has ${counted(products, "product")} of variables, and there is no global search yet`,
      problem.origins[0].span,
      {
        hint: "add --relax mccormick to get a bound on its optimum",
      },
    );
  }

  const solver = await loadSolver(solverName);
  const solved = relax(problem);
  const result: Result = relaxation
    ? solveRelaxation(solver, problem, solved, stopping)
    : solveLinear(solver, problem, stopping);
  const { status, point, bound, duals, reason } = result;
  if (point) built.afterSolve({ values: point.values, duals });
  else if (model.afterSolve.length > 0) {
    reporter.warn(
      warning(
        "not-run",
        "there is no solution, so the statements below solve; are not run",
        model.afterSolve[0].span,
      ),
    );
  }
  await built.host.commit();
  const report: Api.SolveResult = {
    status,
    objective: point?.objective ?? null,
    bound: bound ?? null,
    gap: publicGap(point?.objective, bound),
    violation: point?.violation ?? null,
    variables: point ? namedValues(problem, problem.columns, point.values) : {},
    ...(duals && { duals: namedValues(problem, problem.rows, duals) }),
    ...(status === "infeasible" && { conflict: conflictOf(problem, reporter) }),
    ...(reason && { reason }),
    size: { ...sizeOf(solved), products },
    seconds: secondsSince(start),
  };
  await save?.(report);
  return report;
}
