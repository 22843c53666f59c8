/** Solves what was built: once, or as often as its script asks. */
import {
  parseRelaxation,
  startingPoint,
  type Outcome,
  type Point,
  type Relaxation,
} from "@psec/compiler";
import { fail, warning } from "@psec/dsl";
import { objectiveValue, sizeOf, verify, type Problem } from "@psec/problem";
import {
  analyse,
  conflictingMultipliers,
  reasonToStop,
  relaxModel,
  solveModel,
  solveModelLocally,
  solveRelaxation,
  withTinyLpsAtOnce,
  type Engine,
  type Hints,
  type ModelResult,
  type Progress,
  type Stopping,
} from "@psec/solvers";
import type * as Api from "../public/types.js";
import type { Built } from "./build.js";
import { explainInfeasible, explainUnbounded } from "./explain.js";
import { namedValues } from "./named-values.js";
import { CutShort, orCutShort, type Pacer } from "./pacer.js";
import { secondsSince } from "./reporter.js";
import { publicGap, resultFields, type Report } from "./result-fields.js";
import { sensitivityOf } from "./sensitivity.js";
import { stoppingOf } from "./settings.js";

/** A bound that is compared with others should not be blurred by the usual gap. */
export const GAP_OF_A_RELAXATION = 1e-6;

const DUAL_SUFFIXES = ["dual", "rc", "lrc", "urc"];

export interface Solving {
  readonly options: Pick<
    Api.SolveOptions,
    "local" | "relax" | "sensitivity" | "solver" | "onProgress"
  >;
  readonly engine: Engine;
  readonly stopping: Stopping;
  readonly pacer: Pacer;
  /** When the run began. */
  readonly start: number;
}

export interface Solved {
  readonly report: Report;
  /** The last that was solved. */
  readonly problem: Problem;
  /** The model's statements were not cut short, so its files may be written. */
  readonly isFinished: boolean;
}

function relaxationOf({ relax, local, sensitivity }: Solving["options"]): Relaxation | undefined {
  if (relax !== undefined && (local || sensitivity))
    fail("usage", `choose one of ${local ? "--local" : "--sensitivity"} and --relax`);
  return relax === undefined ? undefined : parseRelaxation(relax);
}

/** The time limit starts now. */
export function stoppingFor(options: Solving["options"] & Api.SolverOptions): Stopping {
  const relaxation = relaxationOf(options);
  return stoppingOf({ ...options, gap: options.gap ?? (relaxation && GAP_OF_A_RELAXATION) });
}

/** Passes a search's progress on, with the value of its best point that holds in the model. */
function progressOf(
  problem: Problem,
  { options, start }: Solving,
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

async function relaxedReport(
  problem: Problem,
  relaxation: Relaxation,
  solving: Solving,
): Promise<Report> {
  const { engine, stopping } = solving;
  const relaxed = await relaxModel(engine, problem, relaxation, stopping);
  const result = relaxed
    ? await solveRelaxation(engine, problem, relaxed, stopping, {
        onProgress: progressOf(problem, solving),
      })
    : { status: "unknown" as const, reason: reasonToStop(stopping) };
  return {
    ...resultFields(problem, result),
    size: relaxed ? { ...sizeOf(relaxed.relaxed), products: relaxed.products } : sizeOf(problem),
  };
}

async function solveOnce(
  problem: Problem,
  solving: Solving,
  hints: Hints = {},
): Promise<ModelResult> {
  const { options, engine, stopping, pacer } = solving;
  await pacer.pause();
  const solver = options.local ? solveModelLocally : solveModel;
  const isSolverAskedFor = options.solver !== undefined || engine.backend.settings !== undefined;
  const result = await solver(
    isSolverAskedFor ? engine : withTinyLpsAtOnce(engine),
    problem,
    stopping,
    {
      ...hints,
      onProgress: progressOf(problem, solving),
    },
  );
  const { name, outside } = engine.backend;
  if (outside && !outside.solveFormulas && (options.local || result.size.products > 0))
    pacer.reporter.warn(
      warning(
        "not-run",
        `${name} takes only linear problems, so psec's own solver was used`,
        undefined,
        {
          hint: `--relax gives ${name} a relaxation; a solver such as scip or ipopt takes the model itself`,
        },
      ),
    );
  return result;
}

async function reportOf(
  problem: Problem,
  found: ModelResult,
  { options, engine, stopping, pacer }: Solving,
): Promise<[Report, Point | undefined]> {
  const analysis = options.sensitivity
    ? await analyse(engine, problem, found, stopping, true)
    : undefined;
  if (options.sensitivity && !analysis) {
    const why = found.point
      ? (reasonToStop(stopping) ?? "psec could not confirm any multipliers at this point")
      : "there is no solution";
    pacer.reporter.warn(warning("not-run", `there is no sensitivity report, as ${why}`));
  }
  const result = analysis
    ? {
        ...found,
        point: analysis.point,
        ...(found.duals && { duals: analysis.duals, reducedCosts: analysis.reducedCosts }),
      }
    : found;
  const { point, duals, reducedCosts, ray, size } = result;
  const report = {
    ...resultFields(problem, result),
    ...(duals && { duals: namedValues(problem, problem.rows, duals) }),
    ...(analysis && { sensitivity: sensitivityOf(problem, analysis) }),
    ...(ray && explainUnbounded(problem, ray)),
    size,
  };
  return [report, point && { values: point.values, duals, reducedCosts }];
}

/** Gives a script what it reads of a solve. A MILP's duals are those with its integers fixed. */
async function outcomeOf(
  problem: Problem,
  result: ModelResult,
  wanted: ReadonlySet<string>,
  { engine, stopping, pacer }: Solving,
): Promise<Outcome> {
  const status = result.status === "relaxed" ? "unknown" : result.status;
  const lacksDuals =
    result.point && !result.duals && DUAL_SUFFIXES.some((suffix) => wanted.has(suffix));
  const analysis = lacksDuals ? await analyse(engine, problem, result, stopping, false) : undefined;
  if (lacksDuals && !analysis && !reasonToStop(stopping))
    pacer.reporter.warn(
      warning(
        "no-duals",
        "psec could not confirm the multipliers of a solve, so the script reads them as 0",
      ),
    );
  const { point, duals, reducedCosts } = analysis ?? result;
  const ray =
    status === "infeasible" && wanted.has("dunbdd")
      ? (await conflictingMultipliers(engine, problem, stopping))?.own
      : result.ray;
  return { status, point: point && { ...point, duals, reducedCosts }, ray };
}

let seriesBegun = 0;

async function runScript(
  { problem: first, model }: Built,
  script: NonNullable<Built["script"]>,
  solving: Solving,
): Promise<Solved> {
  const seriesOf = new Map<object, number>();
  let request = { ...script.first, problem: first };
  for (let solves = 1; ; solves++) {
    const { problem, identity, accept } = request;
    const previous = seriesOf.has(identity) && problem.start ? startingPoint(problem) : undefined;
    const series = seriesOf.get(identity) ?? ++seriesBegun;
    seriesOf.set(identity, series);
    const result = await solveOnce(problem, solving, { previous, series });
    const outcome = await outcomeOf(problem, result, model.script?.suffixes ?? new Set(), solving);
    const next = await orCutShort(solving.pacer.windUp(() => accept(outcome)).then(script.next));
    if (next && !(next instanceof CutShort)) request = next;
    else {
      const [report] = await reportOf(problem, result, solving);
      return finished(
        { ...report, solves },
        problem,
        next && `the script was cut short, as ${next.message}`,
        solving,
      );
    }
  }
}

/** @param unfinished why the model's statements did not all run */
async function finished(
  report: Report,
  problem: Problem,
  unfinished: string | undefined,
  { engine, stopping, pacer }: Solving,
): Promise<Solved> {
  const explained =
    report.status === "infeasible"
      ? { ...report, ...(await explainInfeasible(problem, engine, stopping, pacer)) }
      : report;
  const reason = [explained.reason, unfinished].filter(Boolean).join("; ");
  return {
    report: reason ? { ...explained, reason } : explained,
    problem,
    isFinished: unfinished === undefined,
  };
}

/** Runs the statements below `solve`. Gives the reason if they were cut short. */
async function runAfterSolve(
  built: Built,
  point: Point | undefined,
  pacer: Pacer,
): Promise<string | undefined> {
  const first = built.model.afterSolve.at(0);
  const warn = (message: string): void =>
    pacer.reporter.warn(warning("not-run", message, first?.span));
  if (first && !point) warn("there is no solution, so the statements below solve; are not run");
  if (
    !first ||
    !point ||
    !((await orCutShort(pacer.windUp(() => built.afterSolve(point)))) instanceof CutShort)
  )
    return undefined;
  warn("the statements below solve; were cut short, so none of the model's files is written");
  return "the statements after solve were cut short";
}

/** With a relaxation, a script stops at its first solve. */
export async function solveBuilt(built: Built, solving: Solving): Promise<Solved> {
  const { problem } = built;
  const relaxation = relaxationOf(solving.options);
  if (built.script && !relaxation) return runScript(built, built.script, solving);
  await solving.pacer.pause();
  const [report, point] = relaxation
    ? [await relaxedReport(problem, relaxation, solving)]
    : await reportOf(problem, await solveOnce(problem, solving), solving);
  return finished(report, problem, await runAfterSolve(built, point, solving.pacer), solving);
}
