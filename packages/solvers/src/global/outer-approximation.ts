/**
 * Hands the relaxation, with its integers, to the MILP solver, whose cuts and presolve our tree lacks. Each
 * assignment that it finds gets a local solve, whose point gives further tangents (Duran and Grossmann, 1986).
 * On a convex problem that closes the gap. On any other it gives a bound, and then serves to find points.
 */
import { DiagnosticError } from "@psec/dsl";
import { ProblemEditor, type LinearProblem, type LinearTerm } from "@psec/problem";
import type { Hints } from "../backends/backend.js";
import { secondsLeft, type Stopping } from "../backends/stopping.js";
import type { Result } from "../verdict/result.js";
import { boundOf, strongerBound, type Bound } from "../verdict/verdict.js";
import type { Search } from "./search.js";
import type { Tangent } from "./tangents.js";

export type MilpSolver = (
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints,
) => Promise<Result>;

/** The nodes of the first MILP, and their growth after one that did not end. */
const NODES = { first: 100, growth: 5 };
/** While the gap is more than this share of the value, the solver's costly heuristics are worth their time. */
const WIDE_GAP = 0.25;
/** Of the points that one MILP finds, the last few get a local solve. */
const MOST_POINTS = 4;
/** A MILP need only be solved to this share of the gap that is left, or of the gap that is allowed. */
const GAP_SHARE = { left: 0.05, allowed: 0.5, most: 1e-2 };
/** A round is worth repeating if it closes this share of the gap. */
const WORTHWHILE = 0.2;
const MOST_IDLE_ROUNDS = 3;

export class OuterApproximation {
  /** For the whole problem, or else the incumbent is optimal. */
  bound: Bound | undefined = undefined;
  private readonly tangents: Tangent[] = [];
  /** Assignments of the binaries that have been tried. */
  private readonly tried: Float64Array[] = [];
  private mostNodes: number = NODES.first;
  private idleRounds: number = 0;
  private isBounding: boolean = true;

  constructor(
    private readonly search: Search,
    private readonly solveMilp: MilpSolver,
    private readonly stopping: Stopping,
  ) {}

  private get gap(): number {
    return this.search.value - Math.max(this.search.bound, this.bound?.value ?? -Infinity);
  }

  /** For finding points only, each assignment that was tried is cut off. */
  private withoutTried(problem: LinearProblem): LinearProblem {
    const { lower, upper, isInteger } = problem.columns;
    const binaries = [...lower.keys()].filter(
      (at) => isInteger[at] === 1 && lower[at] === 0 && upper[at] === 1,
    );
    const editor = new ProblemEditor(problem, "_tried");
    for (const values of binaries.length > 0 ? this.tried : []) {
      const flips = binaries.map((column): LinearTerm => [values[column] > 0.5 ? -1 : 1, column]);
      editor.atLeast(flips, 1 - flips.filter(([sign]) => sign < 0).length);
    }
    return editor.finish();
  }

  private learnFrom(values: Float64Array, isLast: boolean): void {
    const { search } = this;
    const isNew = search.seeker.solves.triesOf(values) === 0;
    const point = isNew || isLast ? search.seeker.solveFrom(values) : undefined;
    this.tried.push(values);
    if (point && isNew) this.tangents.push(...search.tangentsAt(point.values, false));
    if (!point || isLast) this.tangents.push(...search.tangentsAt(values, true));
  }

  /** Solves one MILP. Returns whether another is worth solving at once. */
  async round(): Promise<boolean> {
    const { search, stopping, isBounding } = this;
    const relaxed = search.integerRelaxation(this.tangents);
    if (relaxed === undefined) return false;
    const [before, points] = [this.gap, [] as Float64Array[]];
    const wanted = Math.min(
      GAP_SHARE.most,
      (GAP_SHARE.left * before) / Math.abs(search.value) || Infinity,
    );
    const allowed = (GAP_SHARE.allowed * search.slack) / Math.abs(search.value) || 0;
    let result: Result;
    try {
      result = await this.solveMilp(
        isBounding ? relaxed : this.withoutTried(relaxed),
        { deadline: stopping.deadline, gap: Math.max(wanted, allowed), mostNodes: this.mostNodes },
        {
          isBrief: this.mostNodes === NODES.first || before / Math.abs(search.value) < WIDE_GAP,
          start: isBounding ? search.incumbent?.values : undefined,
          onProgress: ({ values }) => void (values && points.push(values)),
        },
      );
    } catch (failure) {
      if (failure instanceof DiagnosticError) return false;
      throw failure;
    }
    if (isBounding) this.bound = strongerBound("minimize", this.bound, boundOf(result, "minimize"));
    if (result.estimate) this.learnFrom(result.estimate, true);
    for (const values of points.slice(-MOST_POINTS)) this.learnFrom(values, false);
    const isFinished = result.status !== "feasible" && result.status !== "unknown";
    if (secondsLeft(stopping) === 0 || !(this.gap > search.slack)) return false;
    const gained = this.gap < before * (search.convexity.isConvex ? 1 - 1e-3 : 1 - WORTHWHILE);
    if (search.convexity.isConvex) {
      if (!isFinished) this.mostNodes *= NODES.growth;
      this.idleRounds = gained || !isFinished || !search.incumbent ? 0 : this.idleRounds + 1;
      return isFinished && this.idleRounds < MOST_IDLE_ROUNDS && result.estimate !== undefined;
    }
    if (!gained && isFinished) this.isBounding = false;
    if (!isFinished) this.mostNodes *= 2;
    return (
      result.estimate !== undefined &&
      (gained || (!search.incumbent && ++this.idleRounds % MOST_IDLE_ROUNDS > 0))
    );
  }
}
