import { parseRelaxation, type Relaxation } from "@psec/compiler";
import { DiagnosticError, fail, renderDiagnostic, warning } from "@psec/dsl";
import { sizeOf, type Problem, type VerifiedPoint } from "@psec/problem";
import { isWithinGap, relaxModel, solveModel, solveRelaxation, type Engine } from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel, type Opened } from "./build.js";
import { inputName } from "./load-data.js";
import { namedValues } from "./named-values.js";
import { secondsSince, type Reporter } from "./reporter.js";
import { engineOf, stoppingOf, threadsOf } from "./settings.js";
import { GAP_OF_A_RELAXATION, publicGap } from "./solve.js";

const DEFAULT_SEARCH_SECONDS = 10;

/** The rows of one data file, and the best solution found for it. */
export interface ComparedData {
  readonly rows: readonly Api.Comparison[];
  /** That of the models' objective; absent if none could be built. */
  readonly sense?: "minimize" | "maximize";
  readonly solution?: Api.Values;
}

type Row = Omit<Api.Comparison, "best" | "gap" | "proved"> & { readonly problem?: Problem };

/** Several models read the same data, and would each repeat its messages. */
function withoutRepeats(reporter: Reporter): Reporter {
  const seen = new Set<string>();
  return {
    warn(diagnostic): void {
      const text = renderDiagnostic(diagnostic);
      if (!seen.has(text)) reporter.warn(diagnostic);
      seen.add(text);
    },
    print: () => undefined,
  };
}

/** Compares the formulations on one data file. */
class Comparer {
  private readonly rows: Row[] = [];
  private best: { problem: Problem; point: VerifiedPoint } | undefined = undefined;
  private sense: ComparedData["sense"] = undefined;

  constructor(
    private readonly options: Api.CompareOptions,
    private readonly data: Api.DataInput | undefined,
    private readonly engine: Engine,
    private readonly reporter: Reporter,
  ) {}

  /** Makes smaller better. */
  private get sign(): number {
    return this.sense === "maximize" ? -1 : 1;
  }

  private offer(problem: Problem, point: VerifiedPoint | undefined): void {
    if (
      point &&
      (!this.best || this.sign * point.objective < this.sign * this.best.point.objective)
    )
      this.best = { problem, point };
  }

  /** A fault in one row is reported, and costs no other row its result. */
  async addRow(model: Api.Input, opened: Opened, relaxation: Relaxation): Promise<void> {
    const { options, data, engine } = this;
    const start = performance.now();
    const stopping = stoppingOf({ ...options, gap: options.gap ?? GAP_OF_A_RELAXATION });
    const names = {
      data: data === undefined ? null : inputName(data),
      model: inputName(model),
      relaxation: relaxation.name,
    };
    try {
      const { problem } = await build(
        opened,
        { ...options, model, data: data === undefined ? [] : [data] },
        this.reporter,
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
      const relaxed = await relaxModel(engine, problem, relaxation, stopping);
      if (!relaxed)
        return void this.rows.push({
          ...names,
          status: "unknown",
          bound: null,
          size: null,
          seconds: secondsSince(start),
        });
      const {
        status,
        bound = null,
        feasiblePoint,
      } = await solveRelaxation(engine, problem, relaxed, stopping);
      this.offer(problem, feasiblePoint);
      const size = { ...sizeOf(relaxed.relaxed), products: relaxed.products };
      this.rows.push({ ...names, status, bound, size, seconds: secondsSince(start), problem });
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      for (const diagnostic of failure.diagnostics) this.reporter.warn(diagnostic);
      this.rows.push({
        ...names,
        status: "error",
        bound: null,
        size: null,
        seconds: secondsSince(start),
      });
    }
  }

  /** Searches with the strongest formulation. Returns the best bound that is then known. */
  private async search(): Promise<number | undefined> {
    const { options, sign } = this;
    const strength = (row: Row): number => (row.bound === null ? -Infinity : sign * row.bound);
    const strongest = this.rows.reduce((best, row) =>
      strength(row) > strength(best) + 1e-7 * Math.abs(row.bound ?? 0) ? row : best,
    );
    const bound = strongest.bound ?? undefined;
    const timeLimit = options.searchTime ?? options.timeLimit ?? DEFAULT_SEARCH_SECONDS;
    const stopping = stoppingOf({ ...options, timeLimit });
    const isSettled =
      this.best &&
      bound !== undefined &&
      isWithinGap(this.best.point.objective, bound, stopping.gap);
    if (
      isSettled ||
      timeLimit === 0 ||
      options.best !== undefined ||
      !strongest.problem ||
      strongest.status === "infeasible"
    )
      return bound;
    const result = await solveModel(this.engine, strongest.problem, stopping);
    this.offer(strongest.problem, result.point);
    return result.bound === undefined
      ? bound
      : sign * Math.max(sign * result.bound, strength(strongest));
  }

  async finish(): Promise<ComparedData> {
    const provedBound = await this.search();
    const { options, sign, sense } = this;
    const best = options.best ?? this.best?.point.objective;
    const proved =
      best !== undefined &&
      provedBound !== undefined &&
      isWithinGap(best, provedBound, stoppingOf(options).gap, { nearZero: 1e-6 });
    const rows = this.rows.map(
      ({ data, model, relaxation, status, bound, size, seconds }): Api.Comparison => {
        const isPast =
          best !== undefined &&
          bound !== null &&
          sign * bound > sign * best &&
          !isWithinGap(best, bound, 1e-4);
        if (isPast) {
          const hint =
            options.best === undefined
              ? "the models do not describe the same problem"
              : "check the value of --best";
          this.reporter.warn(
            warning(
              "compare",
              `the bound ${bound} of ${model} passes the best value ${best}`,
              undefined,
              { hint },
            ),
          );
        }
        const gap = isPast ? null : publicGap(best, bound ?? undefined);
        return {
          data,
          model,
          relaxation,
          status,
          bound,
          best: best ?? null,
          proved,
          gap,
          size,
          seconds,
        };
      },
    );
    const found = options.best === undefined ? this.best : undefined;
    return {
      rows,
      sense,
      solution: found && namedValues(found.problem, found.problem.columns, found.point.values),
    };
  }
}

/** @param onDone is told how many data files are finished, and of how many */
export async function compareJob(
  platform: Platform,
  options: Api.CompareOptions,
  reporter: Reporter,
  onDone?: (done: number, total: number) => void,
): Promise<ComparedData[]> {
  const relaxations = (options.relax ?? ["mccormick"]).map(parseRelaxation);
  const instances = options.data?.length ? options.data : [undefined];
  if (options.models.length === 0 || relaxations.length === 0)
    fail("usage", "compare needs at least one model and one relaxation");
  if (options.best !== undefined && (instances.length > 1 || !Number.isFinite(options.best))) {
    fail("usage", "--best takes a finite number, and goes with one data file");
  }
  const threads = Math.min(threadsOf(options), instances.length);
  const engine = engineOf(
    platform,
    {
      ...options,
      threads: threadsOf(options) > threads ? Math.floor(threadsOf(options) / threads) : 1,
    },
    true,
  );
  const quiet = withoutRepeats(reporter);
  const models = options.models.map((model) => ({
    model,
    opened: openModel(platform.files, { ...options, model }, quiet),
  }));

  const compared: ComparedData[] = [];
  const queue = instances.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, data] of queue) {
      if (options.signal?.aborted) return;
      onDone?.(done, instances.length);
      const comparer = new Comparer(options, data, engine, quiet);
      for (const { model, opened } of models)
        for (const relaxation of relaxations) await comparer.addRow(model, opened, relaxation);
      compared[at] = await comparer.finish();
      done++;
    }
  };
  await Promise.all(Array.from({ length: threads }, work));
  return compared.flat();
}
