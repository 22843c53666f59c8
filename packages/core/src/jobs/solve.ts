import { parseRelaxation, type Point } from "@psec/compiler";
import { fail, warning } from "@psec/dsl";
import { objectiveValue, sizeOf, verify, type Problem } from "@psec/problem";
import {
  reasonToStop,
  relativeGap,
  relaxModel,
  solveModel,
  solveModelLocally,
  solveRelaxation,
  type Progress,
  type Result,
} from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel, type Built } from "./build.js";
import { explainInfeasible, explainUnbounded } from "./explain.js";
import { namedValues, variablesAt } from "./named-values.js";
import { CutShort, orCutShort, Pacer } from "./pacer.js";
import { secondsSince, type Reporter } from "./reporter.js";
import { resultSaver } from "./save-result.js";
import { withSavedStart } from "./saved-start.js";
import { engineOf, stoppingOf } from "./settings.js";

/** A bound that is compared with others should not be blurred by the usual gap. */
export const GAP_OF_A_RELAXATION = 1e-6;

const NOT_BUILT: Api.Size = { rows: 0, columns: 0, nonzeros: 0, integers: 0, products: 0 };

type Report = Omit<Api.SolveResult, "seconds">;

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
  problem: Problem | undefined,
  { status, point, bound, proof, reason }: Result,
): Omit<Api.SolveResult, "size" | "seconds"> {
  return {
    status,
    objective: point?.objective ?? null,
    bound: bound ?? null,
    // Around 0 no relative gap means anything.
    gap:
      status === "optimal" && (point?.objective ?? 0) * (bound ?? 0) <= 0
        ? 0
        : publicGap(point?.objective, bound),
    proof: proof ?? null,
    violation: point?.violation ?? null,
    variables: problem && point ? variablesAt(problem, point.values) : {},
    ...(reason && { reason }),
  };
}

/** Runs the statements below `solve`, and commits the model's files. Gives the reason if they were cut short. */
async function finishModel(
  built: Built,
  point: Point | undefined,
  pacer: Pacer,
): Promise<string | undefined> {
  const first = built.model.afterSolve.at(0);
  const warn = (message: string): void =>
    pacer.reporter.warn(warning("not-run", message, first?.span));
  if (first && !point) warn("there is no solution, so the statements below solve; are not run");
  if (
    first &&
    point &&
    (await orCutShort(pacer.windUp(() => built.afterSolve(point)))) instanceof CutShort
  ) {
    warn("the statements below solve; were cut short, so none of the model's files is written");
    return "the statements after solve were cut short";
  }
  await built.host.commit();
  return undefined;
}

/** @param onResult is given the result before it is saved, so that a failure to save does not lose it */
export async function solveJob(
  platform: Platform,
  options: Api.SolveOptions,
  reporter: Reporter,
  onResult?: (result: Api.SolveResult) => void,
): Promise<Api.SolveResult> {
  const start = performance.now();
  const relaxation = options.relax === undefined ? undefined : parseRelaxation(options.relax);
  if (options.local && relaxation) fail("usage", "choose one of --local and --relax");
  const engine = engineOf(platform, options);
  const stopping = stoppingOf({
    ...options,
    gap: options.gap ?? (relaxation && GAP_OF_A_RELAXATION),
  });
  const pacer = new Pacer(platform, reporter, { engine, stopping });
  const built = await orCutShort(
    pacer
      .run(() => openModel(platform.files, options, reporter))
      .then(async (opened) => {
        const made = await build(opened, options, pacer);
        if (options.start === undefined) return made;
        return {
          ...made,
          problem: await withSavedStart(made.problem, opened, options.start, pacer),
        };
      }),
  );
  const save =
    options.output === undefined
      ? undefined
      : resultSaver(options.output, options, built instanceof CutShort ? undefined : built, pacer);
  const finish = async (report: Report): Promise<Api.SolveResult> => {
    const result = { ...report, seconds: secondsSince(start) };
    onResult?.(result);
    await save?.(result);
    return result;
  };
  if (built instanceof CutShort)
    return finish({
      ...resultFields(undefined, { status: "unknown", reason: built.message }),
      size: NOT_BUILT,
    });

  const { problem } = built;
  const hints = { onProgress: progressOf(problem, options, start) };
  let report: Report;
  let solution: Point | undefined;
  await pacer.pause();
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
    const result = await (options.local ? solveModelLocally : solveModel)(
      engine,
      problem,
      stopping,
      hints,
    );
    const { point, duals, reducedCosts, ray, size } = result;
    solution = point && { values: point.values, duals, reducedCosts };
    report = {
      ...resultFields(problem, result),
      ...(duals && { duals: namedValues(problem, problem.rows, duals) }),
      ...(ray && explainUnbounded(problem, ray)),
      size,
    };
  }
  if (report.status === "infeasible")
    report = { ...report, ...(await explainInfeasible(problem, engine, stopping, pacer)) };
  const unfinished = await finishModel(built, solution, pacer);
  return finish(
    unfinished
      ? { ...report, reason: [report.reason, unfinished].filter(Boolean).join("; ") }
      : report,
  );
}
