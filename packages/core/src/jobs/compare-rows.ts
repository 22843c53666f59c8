/** The solves of a comparison: a relaxation for each row, and a search for the best solution. */
import { parseRelaxation } from "@psec/compiler";
import { DiagnosticError } from "@psec/dsl";
import { sizeOf, type Problem, type VerifiedPoint } from "@psec/problem";
import {
  boundOf,
  reasonToStop,
  relaxModel,
  solveModel,
  solveRelaxation,
  type Engine,
  type Result,
  type Stopping,
} from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel, type Opened } from "./build.js";
import { emptyRow, type Learned, type SolvedRow } from "./compare-table.js";
import { inputName } from "./load-data.js";
import { variablesAt } from "./named-values.js";
import { CutShort, orCutShort, Pacer } from "./pacer.js";
import { secondsSince, withoutRepeats, type Reporter } from "./reporter.js";
import { reformulationOf, stoppingOf } from "./settings.js";
import { engineForMany } from "./side-by-side.js";
import { GAP_OF_A_RELAXATION } from "./solve-built.js";

const DEFAULT_SEARCH_SECONDS = 10;

export interface Formulation {
  readonly model: Api.Input;
  readonly data?: Api.DataInput;
  readonly reformulation?: Api.Reformulation;
}

export interface PlannedRow extends Formulation {
  readonly relaxation: string;
}

/** The rows of each data file. */
export function plannedRows(options: Api.CompareOptions): PlannedRow[][] {
  const reformulations = options.reformulate?.length
    ? options.reformulate.map((name) => reformulationOf(name))
    : [undefined];
  const relaxations = options.relax ?? [reformulations.length > 1 ? "lp" : "mccormick"];
  relaxations.forEach(parseRelaxation);
  return (options.data?.length ? options.data : [undefined]).map((data) =>
    options.models.flatMap((model) =>
      reformulations.flatMap((reformulation) =>
        relaxations.map((relaxation) => ({ model, data, reformulation, relaxation })),
      ),
    ),
  );
}

export function unsolvedRow(
  { model, data, reformulation, relaxation }: PlannedRow,
  status: "error" | "unknown",
  reason?: string,
): SolvedRow {
  const names = {
    data: data === undefined ? null : inputName(data),
    model: inputName(model),
    relaxation: parseRelaxation(relaxation).name,
    reformulation,
  };
  return emptyRow(names, status, reason);
}

function learnedFrom(problem: Problem, result: Result, point: VerifiedPoint | undefined): Learned {
  return {
    bound: boundOf(result, problem.objective.sense),
    found: point && { objective: point.objective, solution: variablesAt(problem, point.values) },
    nearZero: result.nearZero,
  };
}

export class RowSolver {
  readonly reporter: Reporter;
  private readonly engine: Engine;
  private readonly models = new Map<Api.Input, Opened | CutShort>();

  constructor(
    private readonly platform: Platform,
    private readonly options: Omit<Api.CompareOptions, "models">,
    reporter: Reporter,
  ) {
    this.engine = engineForMany(platform, options, options.data?.length || 1, true);
    this.reporter = withoutRepeats(reporter);
  }

  private pacer(stopping: Stopping): Pacer {
    return new Pacer(this.platform, this.reporter, { engine: this.engine, stopping });
  }

  /** Reads a model once, and throws its faults. */
  async open(model: Api.Input): Promise<Opened | CutShort> {
    const known = this.models.get(model);
    if (known) return known;
    const options = { ...this.options, model, data: [], reformulate: undefined };
    const opened = await orCutShort(
      this.pacer(stoppingOf(options)).run(() =>
        openModel(this.platform.files, options, this.reporter),
      ),
    );
    this.models.set(model, opened);
    return opened;
  }

  /** Throws `CutShort` at a limit. */
  private async build(
    { model, data, reformulation }: Formulation,
    stopping: Stopping,
  ): Promise<Problem> {
    const opened = await this.open(model);
    if (opened instanceof CutShort) throw opened;
    const pacer = this.pacer(stopping);
    const own = { model, data: data === undefined ? [] : [data], reformulate: reformulation };
    const { problem } = await build(opened, { ...this.options, ...own }, pacer);
    await pacer.pause();
    return problem;
  }

  private async relaxed(
    planned: PlannedRow,
    problem: Problem,
    stopping: Stopping,
  ): Promise<SolvedRow> {
    const { engine } = this;
    const { sense } = problem.objective;
    const relaxation = parseRelaxation(planned.relaxation);
    const relaxed = await relaxModel(engine, problem, relaxation, stopping);
    if (!relaxed) return unsolvedRow(planned, "unknown", reasonToStop(stopping));
    const result = await solveRelaxation(engine, problem, relaxed, stopping);
    const { status, bound = null, proof = null, reason } = result;
    const size = { ...sizeOf(relaxed.relaxed), products: relaxed.products };
    return {
      row: { ...unsolvedRow(planned, "unknown").row, status, bound, proof, reason, size },
      sense,
      ...learnedFrom(problem, result, result.feasiblePoint),
    };
  }

  /** A fault in one row is reported, and costs no other row its result. */
  async solve(planned: PlannedRow): Promise<{ solved: SolvedRow; problem?: Problem }> {
    const start = performance.now();
    const stopping = stoppingOf({ ...this.options, gap: this.options.gap ?? GAP_OF_A_RELAXATION });
    const timed = (solved: SolvedRow): SolvedRow => ({
      ...solved,
      row: { ...solved.row, seconds: secondsSince(start) },
    });
    try {
      const problem = await this.build(planned, stopping);
      return { solved: timed(await this.relaxed(planned, problem, stopping)), problem };
    } catch (failure) {
      if (failure instanceof CutShort)
        return { solved: timed(unsolvedRow(planned, "unknown", failure.message)) };
      if (!(failure instanceof DiagnosticError)) throw failure;
      for (const diagnostic of failure.diagnostics) this.reporter.warn(diagnostic);
      return { solved: timed(unsolvedRow(planned, "error")) };
    }
  }

  /** @param built the formulation's problem, if it is at hand */
  async search(formulation: Formulation, built?: Problem): Promise<Learned> {
    const { options } = this;
    const problem = built ?? (await orCutShort(this.build(formulation, stoppingOf(options))));
    if (problem instanceof CutShort) return {};
    const timeLimit = options.searchTime ?? options.timeLimit ?? DEFAULT_SEARCH_SECONDS;
    const result = await solveModel(this.engine, problem, stoppingOf({ ...options, timeLimit }));
    return learnedFrom(problem, result, result.point);
  }
}
