import { parseRelaxation, type Relaxation } from "@psec/compiler";
import { DiagnosticError, fail, warning } from "@psec/dsl";
import { sizeOf, type Problem, type VerifiedPoint } from "@psec/problem";
import {
  boundOf,
  isWithinGap,
  reasonToStop,
  relaxModel,
  solveModel,
  solveRelaxation,
  strongerBound,
  verdict,
  type Bound,
  type Engine,
  type Result,
} from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel, type Opened } from "./build.js";
import { inputName } from "./load-data.js";
import { variablesAt } from "./named-values.js";
import { CutShort, orCutShort, Pacer } from "./pacer.js";
import { secondsSince, withoutRepeats, type Reporter } from "./reporter.js";
import { publicGap } from "./result-fields.js";
import { checkSolverOptions, reformulationOf, stoppingOf } from "./settings.js";
import { engineForMany, inTurns } from "./side-by-side.js";
import { GAP_OF_A_RELAXATION } from "./solve-built.js";

const DEFAULT_SEARCH_SECONDS = 10;
/** Bounds closer than this, relatively, are equally strong, and the first row's model is searched. */
const TIE = 1e-7;
/** A best value that is given may be rounded, so a bound must pass it by this much to contradict it. */
const ROUNDING_OF_BEST = 1e-4;

/** The rows of one data file, and the best solution found for it. */
export interface ComparedData {
  readonly rows: readonly Api.Comparison[];
  /** That of the models' objective; absent if none could be built. */
  readonly sense?: "minimize" | "maximize";
  readonly solution?: Api.Values;
}

interface Row extends Pick<
  Api.Comparison,
  "data" | "model" | "relaxation" | "reformulation" | "size" | "seconds"
> {
  /** Absent after an error. */
  readonly result?: Result;
  readonly problem?: Problem;
}

/** Compares the formulations on one data file. */
class Comparer {
  private readonly rows: Row[] = [];
  private best: { problem: Problem; point: VerifiedPoint } | undefined = undefined;
  private sense: ComparedData["sense"] = undefined;
  /** The gap that the objective's units allow around 0, as far as any solve has told. */
  private nearZero: number = 0;

  constructor(
    private readonly platform: Platform,
    private readonly options: Api.CompareOptions,
    private readonly data: Api.DataInput | undefined,
    private readonly engine: Engine,
    private readonly reporter: Reporter,
  ) {}

  /** Makes smaller better. */
  private get sign(): number {
    return this.sense === "maximize" ? -1 : 1;
  }

  private learn(problem: Problem, point: VerifiedPoint | undefined, nearZero: number = 0): void {
    this.nearZero = Math.max(this.nearZero, nearZero);
    if (
      point &&
      (!this.best || this.sign * point.objective < this.sign * this.best.point.objective)
    )
      this.best = { problem, point };
  }

  /** A fault in one row is reported, and costs no other row its result. */
  async addRow(
    model: Api.Input,
    opened: Opened | CutShort,
    relaxation: Relaxation,
    reformulation: Api.Reformulation | undefined,
  ): Promise<void> {
    const { options, data, engine } = this;
    const start = performance.now();
    const stopping = stoppingOf({ ...options, gap: options.gap ?? GAP_OF_A_RELAXATION });
    const names = {
      data: data === undefined ? null : inputName(data),
      model: inputName(model),
      relaxation: relaxation.name,
      reformulation,
    };
    const add = (row: Partial<Row>): void =>
      void this.rows.push({ ...names, size: null, seconds: secondsSince(start), ...row });
    const pacer = new Pacer(this.platform, this.reporter, { engine, stopping });
    try {
      if (opened instanceof CutShort) throw opened;
      const { problem } = await build(
        opened,
        { ...options, model, data: data === undefined ? [] : [data], reformulate: reformulation },
        pacer,
      );
      if ((this.sense ??= problem.objective.sense) !== problem.objective.sense) {
        fail(
          "compare",
          `${names.model} would ${problem.objective.sense}, and the model before it ${this.sense}`,
          undefined,
          {
            hint: "compare takes formulations of one problem",
          },
        );
      }
      await pacer.pause();
      const relaxed = await relaxModel(engine, problem, relaxation, stopping);
      if (!relaxed) return add({ result: { status: "unknown", reason: reasonToStop(stopping) } });
      const result = await solveRelaxation(engine, problem, relaxed, stopping);
      this.learn(problem, result.feasiblePoint, result.nearZero);
      add({ result, problem, size: { ...sizeOf(relaxed.relaxed), products: relaxed.products } });
    } catch (failure) {
      if (failure instanceof CutShort)
        return add({ result: { status: "unknown", reason: failure.message } });
      if (!(failure instanceof DiagnosticError)) throw failure;
      for (const diagnostic of failure.diagnostics) this.reporter.warn(diagnostic);
      add({});
    }
  }

  private isOptimal(value: number | undefined, bound: Bound | undefined): boolean {
    const { sense, nearZero } = this;
    const { gap } = stoppingOf(this.options);
    return (
      sense !== undefined && verdict({ sense, gap, value, bound, nearZero }).status === "optimal"
    );
  }

  /** Searches with the strongest formulation. Returns the best bound that is then known. */
  private async search(): Promise<Bound | undefined> {
    const { options, sign, sense } = this;
    const strength = ({ result }: Row): number =>
      result?.bound === undefined ? -Infinity : sign * result.bound;
    const timeLimit = options.searchTime ?? options.timeLimit ?? DEFAULT_SEARCH_SECONDS;
    const stopping = stoppingOf({ ...options, timeLimit });
    const { result, problem } = this.rows.reduce((best, row) =>
      strength(row) > strength(best) + TIE * Math.abs(row.result?.bound ?? 0) ? row : best,
    );
    if (!sense || !result || !problem || result.status === "infeasible") return undefined;
    const bound = boundOf(result, sense);
    if (
      timeLimit === 0 ||
      options.best !== undefined ||
      this.isOptimal(this.best?.point.objective, bound)
    )
      return bound;
    const found = await solveModel(this.engine, problem, stopping);
    this.learn(problem, found.point, found.nearZero);
    return strongerBound(sense, bound, boundOf(found, sense));
  }

  /** From a row's bound to the best value. Null if that is as good as 0, and with a warning if the bound passes it. */
  private gapOf({ model, result }: Row, best: number | undefined): number | null {
    const { sign, nearZero } = this;
    const bound = result?.bound;
    if (best === undefined || bound === undefined) return null;
    if (sign * bound <= sign * best || isWithinGap(best, bound, ROUNDING_OF_BEST, { nearZero }))
      return best !== bound && Math.abs(best) <= nearZero ? null : publicGap(best, bound);
    const hint =
      this.options.best === undefined
        ? "the models do not describe the same problem"
        : "check the value of --best";
    const message = `the bound ${bound} of ${model} passes the best value ${best}`;
    this.reporter.warn(warning("compare", message, undefined, { hint }));
    return null;
  }

  async finish(): Promise<ComparedData> {
    const bound = await this.search();
    const { options, sense } = this;
    const best = options.best ?? this.best?.point.objective;
    const proved = this.isOptimal(best, bound);
    const rows = this.rows.map((row): Api.Comparison => {
      const { data, model, relaxation, reformulation, result, size, seconds } = row;
      return {
        data,
        model,
        relaxation,
        ...(reformulation && { reformulation }),
        status: result?.status ?? "error",
        bound: result?.bound ?? null,
        proof: result?.proof ?? null,
        ...(result?.reason && { reason: result.reason }),
        best: best ?? null,
        proved,
        gap: this.gapOf(row, best),
        size,
        seconds,
      };
    });
    const found = options.best === undefined ? this.best : undefined;
    return {
      rows,
      sense,
      solution: found && variablesAt(found.problem, found.point.values),
    };
  }
}

function variantsOf(options: Api.CompareOptions): {
  reformulations: (Api.Reformulation | undefined)[];
  relaxations: Relaxation[];
} {
  const reformulations = options.reformulate?.length
    ? options.reformulate.map((name) => reformulationOf(name))
    : [undefined];
  const relaxations = (options.relax ?? [reformulations.length > 1 ? "lp" : "mccormick"]).map(
    parseRelaxation,
  );
  return { reformulations, relaxations };
}

/** The rows of the one data file, if its work was lost. */
export function failedComparison(options: Api.CompareOptions, reason: string): ComparedData {
  const { reformulations, relaxations } = variantsOf(options);
  const data = options.data?.map(inputName).at(0) ?? null;
  const rows = options.models.flatMap((model) =>
    reformulations.flatMap((reformulation) =>
      relaxations.map(({ name }): Api.Comparison => ({
        ...{
          data,
          model: inputName(model),
          relaxation: name,
          ...(reformulation && { reformulation }),
        },
        ...{
          status: "error",
          bound: null,
          proof: null,
          reason,
          best: null,
          proved: false,
          gap: null,
          size: null,
          seconds: 0,
        },
      })),
    ),
  );
  return { rows };
}

/** Finds what would be wrong for every data file, and gives what compares on one. */
export async function prepareComparison(
  platform: Platform,
  options: Api.CompareOptions,
  reporter: Reporter,
): Promise<(data: Api.DataInput | undefined) => Promise<ComparedData>> {
  const { reformulations, relaxations } = variantsOf(options);
  const count = options.data?.length || 1;
  if (options.models.length === 0 || relaxations.length === 0)
    fail("usage", "compare needs at least one model and one relaxation");
  if (options.best !== undefined && (count > 1 || !Number.isFinite(options.best))) {
    fail("usage", "--best takes a finite number, and goes with one data file");
  }
  const engine = engineForMany(platform, options, count, true);
  await checkSolverOptions(platform, options);
  const quiet = withoutRepeats(reporter);
  const pacer = new Pacer(platform, quiet, { engine, stopping: stoppingOf(options) });
  const models: { model: Api.Input; opened: Opened | CutShort }[] = [];
  for (const model of options.models) {
    const opening = pacer.run(() =>
      openModel(platform.files, { ...options, model, data: [], reformulate: undefined }, quiet),
    );
    models.push({ model, opened: await orCutShort(opening) });
  }

  return async (data: Api.DataInput | undefined): Promise<ComparedData> => {
    const comparer = new Comparer(platform, options, data, engine, quiet);
    for (const { model, opened } of models)
      for (const reformulation of reformulations)
        for (const relaxation of relaxations)
          await comparer.addRow(model, opened, relaxation, reformulation);
    return comparer.finish();
  };
}

/** @param onDone is told how many data files are finished, and of how many */
export async function compareJob(
  platform: Platform,
  options: Api.CompareOptions,
  reporter: Reporter,
  onDone?: (done: number, total: number) => void,
): Promise<ComparedData[]> {
  const compareOn = await prepareComparison(platform, options, reporter);
  return inTurns(options.data?.length ? options.data : [undefined], options, compareOn, onDone);
}
