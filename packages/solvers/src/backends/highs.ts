import { isLinear, type LinearProblem } from "@psec/problem";
import type { Highs, Model, ModelData } from "highs";
import type { Backend, Hints, Outcome, Progress } from "./backend.js";
import { EarlierBases } from "./earlier-bases.js";
import { EmbeddedRuntime } from "./embedded-runtime.js";
import { highsModel } from "./highs-model.js";
import { CAREFUL_OPTIONS, setHighsOptions } from "./highs-options.js";
import { openHighsSession } from "./highs-session.js";
import type { LpSession } from "./lp-session.js";
import { quickSession } from "./quick-session.js";
import { secondsLeft, type Stopping } from "./stopping.js";

/** HiGHS takes a bound from here on for infinite, unless it is told otherwise. */
const HUGE = 1e20;

/** Moving on to a vertex can take many times longer. Without a vertex, undoing presolve spoils the duals. */
const INTERIOR_OPTIONS = { solver: "ipm", run_crossover: "off", presolve: "off" };

const BRIEF_OPTIONS = {
  mip_allow_restart: false,
  mip_pscost_minreliable: 1,
  mip_detect_symmetry: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};

/** Most small MILPs end within this many nodes of a plain search, in a fraction of the time that the full one takes. */
const FIRST_TRY = { nonzeros: 10_000, nodes: 500, secondsLeft: 10 };
const FIRST_TRY_OPTIONS = {
  ...BRIEF_OPTIONS,
  mip_detect_symmetry: true,
  mip_pool_soft_limit: 10,
  mip_allow_cut_separation_at_nodes: false,
  mip_max_nodes: FIRST_TRY.nodes,
};

const earlierBases = new EarlierBases();
/** Takes what HiGHS prints during the present solve. */
let logLine: ((line: string) => void) | undefined;

function modelData(highs: Highs, { rows, columns, objective }: LinearProblem): ModelData {
  return {
    ...highsModel({ ...columns, rows, costs: objective.coefficients }),
    sense: highs.constants.objectiveSense[objective.sense],
    offset: objective.constant,
    integrality: columns.isInteger.includes(1) ? Int32Array.from(columns.isInteger) : undefined,
  };
}

function statusOf(highs: Highs, model: Model): Outcome["status"] {
  const codes = highs.constants.modelStatus;
  switch (model.getModelStatus()) {
    case codes.optimal:
      return "optimal";
    case codes.infeasible:
      return "infeasible";
    case codes.unbounded:
    case codes.unboundedOrInfeasible:
      return "no-optimum";
    case codes.timeLimit:
    case codes.iterationLimit:
    case codes.solutionLimit:
    case codes.interrupted:
      return "stopped";
    default:
      return "failed";
  }
}

function watch(highs: Highs, model: Model, onProgress: (progress: Progress) => void): void {
  const { mipImprovingSolution, mipInterrupt } = highs.constants.callbackType;
  model.raw.setCallback(({ type, data }) => {
    const bound = Number.isFinite(data.mip_dual_bound) ? data.mip_dual_bound : undefined;
    const values = type === mipImprovingSolution ? data.mip_solution?.slice() : undefined;
    onProgress({ values, bound, proof: "solver", nodes: Number(data.mip_node_count ?? 0) });
    return undefined;
  });
  for (const type of [mipImprovingSolution, mipInterrupt]) model.raw.startCallback(type);
}

function suitsInteriorPoint(
  { columns }: LinearProblem,
  { prefersInteriorPoint, isCareful }: Hints,
): boolean {
  return prefersInteriorPoint === true && !isCareful && !columns.isInteger.includes(1);
}

function run(
  highs: Highs,
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints,
  infinity: number,
): Outcome {
  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      mip_rel_gap: stopping.gap,
      mip_abs_gap: 1e-9,
      small_matrix_value: 1e-12,
      infinite_bound: infinity,
    });
    if (suitsInteriorPoint(problem, hints)) model.options.set(INTERIOR_OPTIONS);
    if (hints.isBrief) model.options.set(BRIEF_OPTIONS);
    if (hints.isCareful) model.options.set(CAREFUL_OPTIONS);
    const { options = {}, onLog } = hints.settings ?? {};
    setHighsOptions(model, options);
    logLine = onLog;
    if (onLog) model.options.set("output_flag", true);
    model.passModel(modelData(highs, problem));
    if (stopping.deadline < Infinity)
      model.options.set(
        "time_limit",
        Math.min(secondsLeft(stopping), Number(model.options.get("time_limit"))),
      );
    if (stopping.mostNodes !== undefined) model.options.set("mip_max_nodes", stopping.mostNodes);
    const start = hints.start ?? hints.previous;
    const { series } = hints;
    const basis =
      series === undefined
        ? undefined
        : earlierBases.fitting(series, problem.rows.count, problem.columns.count);
    if (basis) model.raw.setBasis({ colStatus: basis.columns, rowStatus: basis.rows });
    else if (start?.length === problem.columns.count) model.setSolution({ colValue: start });
    if (hints.onProgress && problem.columns.isInteger.includes(1))
      watch(highs, model, hints.onProgress);
    // The raw call reports a numerical failure as a status; the plain one would throw.
    model.raw.run();
    const status = statusOf(highs, model);
    if (status !== "optimal" && status !== "stopped") return { status };
    const hasPoint =
      model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    const solution = hasPoint || status === "optimal" ? model.getSolution() : undefined;
    if (!problem.columns.isInteger.includes(1)) {
      if (series !== undefined && status === "optimal" && model.info.get("basis_validity")) {
        const { colStatus, rowStatus } = model.getBasis();
        earlierBases.keep(series, { columns: colStatus, rows: rowStatus });
      }
      return {
        status,
        values: solution?.colValue,
        duals: status === "optimal" ? solution?.rowDual : undefined,
      };
    }
    // Stopped before the search began, HiGHS leaves the bound at 0 and the node count at −1.
    const hasSearched = Number(model.info.get("mip_node_count")) >= 0;
    const bound = hasSearched ? Number(model.info.get("mip_dual_bound")) : NaN;
    return {
      status,
      values: solution?.colValue,
      bound: Number.isFinite(bound) ? bound : undefined,
    };
  } finally {
    logLine = undefined;
    model.dispose();
  }
}

/** A small MILP gets a short search first. If that does not end, the full one starts from its best point. */
function runInStages(
  highs: Highs,
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints,
): Outcome {
  const { rows, columns } = problem;
  const isPlain =
    !hints.settings && !hints.isBrief && !hints.isCareful && stopping.mostNodes === undefined;
  const isSmall = rows.starts[rows.count] <= FIRST_TRY.nonzeros && columns.isInteger.includes(1);
  if (!isPlain || !isSmall || secondsLeft(stopping) < FIRST_TRY.secondsLeft)
    return run(highs, problem, stopping, hints, HUGE);
  const first = run(
    highs,
    problem,
    stopping,
    { ...hints, settings: { options: FIRST_TRY_OPTIONS } },
    HUGE,
  );
  if (first.status === "optimal" || (first.status === "stopped" && secondsLeft(stopping) === 0))
    return first;
  const full = run(
    highs,
    problem,
    stopping,
    { ...hints, start: first.values ?? hints.start },
    HUGE,
  );
  return full.status === "stopped"
    ? { ...full, values: full.values ?? first.values, bound: full.bound ?? first.bound }
    : full;
}

function hasHugeLimit({ rows, columns }: LinearProblem): boolean {
  const isHuge = (limit: number): boolean => Math.abs(limit) >= HUGE && Number.isFinite(limit);
  return [rows, columns].some(({ lower, upper }) => lower.some(isHuge) || upper.some(isHuge));
}

const runtime = new EmbeddedRuntime("HiGHS", async () => {
  const { default: load } = await import("highs");
  return load({ print: (line: string) => logLine?.(line), printErr: () => undefined });
});

export const HIGHS_BACKEND: Backend = {
  name: "highs",
  accepts: isLinear,
  readsObjectiveSense: true,
  async solve(problem: LinearProblem, stopping: Stopping, hints: Hints = {}): Promise<Outcome> {
    const highs = await runtime.get();
    return runtime.guard(() => {
      const outcome = runInStages(highs, problem, stopping, hints);
      const mayBeBounded = outcome.status === "no-optimum" && hasHugeLimit(problem);
      return mayBeBounded ? run(highs, problem, stopping, hints, Number.MAX_VALUE) : outcome;
    });
  },
  async checkOptions(options): Promise<void> {
    const model = (await runtime.get()).createModel();
    try {
      setHighsOptions(model, options);
    } finally {
      model.dispose();
    }
  },
  async open(stopping: Stopping): Promise<LpSession> {
    const session = openHighsSession(await runtime.get(), stopping);
    return quickSession({
      solve: (program, start) => runtime.guard(() => session.solve(program, start)),
      close: () => runtime.guard(session.close),
    });
  },
};
