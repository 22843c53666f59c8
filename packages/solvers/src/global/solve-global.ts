import { isContradictory, verify, withoutObjective, type Problem } from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import type { LpSession } from "../backends/lp-session.js";
import { TIME_LIMIT_REASON, type Stopping } from "../backends/stopping.js";
import { solveLinear } from "../linear/solve-linear.js";
import { scaleFor } from "../linear/solve-scaled.js";
import { isWithinGap } from "../verdict/gap.js";
import type { Result } from "../verdict/result.js";
import { splitIntoBlocks, type Block } from "./blocks.js";
import { Search } from "./search.js";

const NODES_BETWEEN_REPORTS = 16;

/** Searches the blocks of a minimisation in turn, always where the gap is widest. */
class BlockSearches {
  readonly searches: Search[];
  readonly values: Float64Array;

  constructor(
    columnCount: number,
    private readonly blocks: readonly Block[],
    /** The value and the bound of all that is outside these blocks. */
    private readonly rest: { value: number; bound: number },
    session: LpSession,
    private readonly stopping: Stopping,
    private readonly hints: Hints,
  ) {
    this.values = new Float64Array(columnCount);
    const shouldStop = (): boolean => performance.now() >= stopping.deadline;
    this.searches = blocks.map(
      ({ problem }, at) =>
        new Search(problem, session, { shouldStop, onIncumbent: () => this.adopt(at) }),
    );
  }

  get value(): number {
    return this.searches.reduce((total, search) => total + search.value, this.rest.value);
  }

  get bound(): number {
    return this.searches.reduce((total, search) => total + search.bound, this.rest.bound);
  }

  get nodes(): number {
    return this.searches.reduce((total, search) => total + search.nodes, 0);
  }

  private adopt(block: number): void {
    const found = this.searches[block].incumbent?.values ?? [];
    this.blocks[block].columns.forEach((column, at) => (this.values[column] = found[at]));
    const { value } = this;
    if (value === Infinity) return;
    // A later incumbent may be nearer 0, where the same gap leaves less room, so not all is used.
    const room =
      value * this.bound > 0
        ? this.stopping.gap * Math.min(Math.abs(value), Math.abs(this.bound))
        : 0;
    for (const search of this.searches)
      search.slack = Math.max(0.9 * room, 1e-7) / this.searches.length;
    this.report(this.values.slice());
  }

  private report(values?: Float64Array): void {
    const { bound, nodes } = this;
    this.hints.onProgress?.({
      values,
      bound: Number.isFinite(bound) ? bound : undefined,
      proof: "solver",
      nodes,
    });
  }

  private get isDecided(): boolean {
    return this.searches.some(
      (search) => search.isUnbounded || (search.isExhausted && search.bound === Infinity),
    );
  }

  /** Returns false if a limit stopped it. */
  run(): boolean {
    const { deadline, gap, mostNodes = Infinity } = this.stopping;
    const { start, share } = this.hints;
    for (const [at, search] of this.searches.entries()) {
      const { problem, columns } = this.blocks[at];
      if (start)
        search.offer(
          verify(
            problem,
            Float64Array.from(columns, (column) => start[column]),
          ),
        );
      if (performance.now() >= deadline) return false;
      search.start();
      if (this.isDecided) return true;
    }
    for (
      let steps = 0;
      !this.isDecided && !isWithinGap(this.value, this.bound, gap, { nearZero: 1e-6 });
      steps++
    ) {
      if (share) this.searches[0].share(share);
      const open = this.searches.filter((search) => !search.isExhausted);
      if (open.length === 0) break;
      if (performance.now() >= deadline || this.nodes >= mostNodes) return false;
      if (steps % NODES_BETWEEN_REPORTS === 0) this.report();
      open
        .reduce((widest, search) =>
          search.value - search.bound > widest.value - widest.bound ? search : widest,
        )
        .step();
    }
    const isInTime = performance.now() < deadline;
    for (const search of this.searches) search.polish();
    return isInTime;
  }
}

async function minimise(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  const { nonlinear, linear } = splitIntoBlocks(problem);
  const rest = await solveLinear(solver, linear.problem, { deadline: stopping.deadline, gap: 0 });
  if (rest.status !== "unbounded" && rest.point === undefined)
    return { status: rest.status, reason: rest.reason };
  if (rest.point) {
    const session = await solver.open(stopping);
    const { constant } = problem.objective;
    const outside = {
      value: constant + rest.point.objective,
      bound: constant + (rest.bound ?? -Infinity),
    };
    const all = new BlockSearches(
      problem.columns.count,
      nonlinear,
      outside,
      session,
      stopping,
      hints,
    );
    linear.columns.forEach((column, at) => (all.values[column] = rest.point?.values[at] ?? 0));
    let isFinished: boolean;
    try {
      isFinished = all.run();
    } finally {
      session.close();
    }
    if (all.searches.some((search) => search.bound === Infinity)) return { status: "infeasible" };
    if (!all.searches.some((search) => search.isUnbounded)) {
      const point = all.searches.every((search) => search.incumbent)
        ? verify(problem, all.values)
        : undefined;
      const bound = Number.isFinite(all.bound) ? all.bound : undefined;
      if (point && isWithinGap(point.objective, all.bound, stopping.gap, { nearZero: 1e-6 }))
        return { status: "optimal", point, bound };
      const reason = isFinished
        ? "the search could not close the gap within the solver's tolerances"
        : TIME_LIMIT_REASON;
      return { status: point ? "feasible" : "unknown", point, bound, reason };
    }
  }
  // Factors are bounded, so a direction that improves the relaxation for ever improves any feasible point.
  if (problem.objective.coefficients.every((cost) => cost === 0)) return { status: "infeasible" };
  const { point, status, reason } = await minimise(solver, withoutObjective(problem), stopping);
  return point ? { status: "unbounded" } : { status, reason };
}

/** Solves a linearized problem whose factors all have finite bounds, to within the gap. */
export async function solveGlobal(
  solver: Backend,
  problem: Problem,
  stopping: Stopping,
  hints: Hints = {},
): Promise<Result> {
  if (isContradictory(problem)) return { status: "infeasible" };
  const { objective } = problem;
  const scale =
    (objective.sense === "minimize" ? 1 : -1) *
    scaleFor(objective.coefficients, 0, objective.coefficients.length);
  const coefficients = objective.coefficients.map((cost) => cost * scale + 0);
  const unscaled = (bound: number | undefined): number | undefined => bound && bound / scale;
  const { onProgress } = hints;
  const result = await minimise(
    solver,
    {
      ...problem,
      objective: { sense: "minimize", coefficients, constant: objective.constant * scale },
    },
    stopping,
    {
      ...hints,
      onProgress:
        onProgress && ((progress) => onProgress({ ...progress, bound: unscaled(progress.bound) })),
    },
  );
  return {
    ...result,
    proof: "solver",
    bound: unscaled(result.bound),
    point: result.point && { ...result.point, objective: result.point.objective / scale + 0 },
  };
}
