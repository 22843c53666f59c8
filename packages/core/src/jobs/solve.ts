import { parseRelaxation } from "@psec/compiler";
import { warning } from "@psec/dsl";
import { objectiveValue, sizeOf, verify, type Problem } from "@psec/problem";
import {
  reasonToStop,
  relativeGap,
  relaxModel,
  solveModel,
  solveRelaxation,
  type Progress,
  type Result,
} from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel } from "./build.js";
import { explainInfeasible, explainUnbounded } from "./explain.js";
import { namedValues } from "./named-values.js";
import { secondsSince, type Reporter } from "./reporter.js";
import { resultSaver } from "./save-result.js";
import { engineOf, stoppingOf } from "./settings.js";

/** A bound that is compared with others should not be blurred by the usual gap. */
export const GAP_OF_A_RELAXATION = 1e-6;

export function publicGap(value: number | undefined, bound: number | undefined): number | null {
  const gap = value === undefined || bound === undefined ? Infinity : relativeGap(value, bound);
  return Number.isFinite(gap) ? gap : null;
}

/** Passes a search's progress on, with the value of its best point that holds in the model. */
function progressOf(
  problem: Problem,
  options: Api.SolveOptions,
  start: number,
): ((progress: Progress) => void) | undefined {
  const { onProgress } = options;
  let objective: number | undefined;
  return (
    onProgress &&
    (({ values, bound, nodes = 0 }): void => {
      const point = values && options.relax === undefined ? verify(problem, values) : undefined;
      if (point) objective = objectiveValue(problem.objective, point.values);
      onProgress({
        objective: objective ?? null,
        bound: bound ?? null,
        gap: publicGap(objective, bound),
        nodes,
        seconds: secondsSince(start),
      });
    })
  );
}

/** The fields of a result that every solving command shares. */
function resultFields(
  problem: Problem,
  { status, point, bound, proof, reason }: Result,
): Omit<Api.SolveResult, "size" | "seconds"> {
  return {
    status,
    objective: point?.objective ?? null,
    bound: bound ?? null,
    gap: publicGap(point?.objective, bound),
    proof: proof ?? null,
    violation: point?.violation ?? null,
    variables: point ? namedValues(problem, problem.columns, point.values) : {},
    ...(reason && { reason }),
  };
}

export async function solveJob(
  platform: Platform,
  options: Api.SolveOptions,
  reporter: Reporter,
): Promise<Api.SolveResult> {
  const start = performance.now();
  const relaxation = options.relax === undefined ? undefined : parseRelaxation(options.relax);
  const engine = engineOf(platform, options);
  const stopping = stoppingOf({
    ...options,
    gap: options.gap ?? (relaxation && GAP_OF_A_RELAXATION),
  });
  const built = await build(openModel(platform.files, options, reporter), options, reporter);
  const { problem, model } = built;
  const save =
    options.output === undefined ? undefined : resultSaver(options.output, built, reporter);
  const hints = { onProgress: progressOf(problem, options, start) };

  let report: Omit<Api.SolveResult, "seconds">;
  if (relaxation) {
    const relaxed = await relaxModel(engine, problem, relaxation, stopping);
    const result = relaxed
      ? await solveRelaxation(engine, problem, relaxed, stopping, hints)
      : { status: "unknown" as const, reason: reasonToStop(stopping) };
    report = {
      ...resultFields(problem, result),
      size: relaxed ? { ...sizeOf(relaxed.relaxed), products: relaxed.products } : sizeOf(problem),
    };
  } else {
    const result = await solveModel(engine, problem, stopping, hints);
    const { point, duals, reducedCosts, linearized } = result;
    if (point) built.afterSolve({ values: point.values, duals, reducedCosts });
    report = {
      ...resultFields(problem, result),
      ...(duals && { duals: namedValues(problem, problem.rows, duals) }),
      ...(result.status === "unbounded" && (await explainUnbounded(linearized, engine, stopping))),
      size: sizeOf(linearized),
    };
  }
  if (report.status === "infeasible") {
    report = {
      ...report,
      ...(await explainInfeasible(problem, engine, stopping, reporter)),
    };
  }
  if (report.objective === null && model.afterSolve.length > 0) {
    reporter.warn(
      warning(
        "not-run",
        "there is no solution, so the statements below solve; are not run",
        model.afterSolve[0].span,
      ),
    );
  }
  await built.host.commit();
  const result = { ...report, seconds: secondsSince(start) };
  await save?.(result);
  return result;
}
