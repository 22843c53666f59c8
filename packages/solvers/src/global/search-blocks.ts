import {
  confineTerms,
  copyBox,
  verify,
  type Problem,
  type ReformulatedProblem,
} from "@psec/problem";
import type { Backend, Hints } from "../backends/backend.js";
import type { LpSession } from "../backends/lp-session.js";
import { reasonToStop, secondsLeft, type Stopping } from "../backends/stopping.js";
import { tidiedPoint } from "../linear/cleanest-point.js";
import { allowedDistance, isWithinGap } from "../verdict/gap.js";
import type { Proof, Result } from "../verdict/result.js";
import { NEAR_MISS, NEAR_ZERO, NEGLIGIBLE_GAP } from "../verdict/tolerances.js";
import { verdict, type Bound } from "../verdict/verdict.js";
import type { Block } from "./blocks.js";
import { OuterApproximation, type MilpSolver } from "./outer-approximation.js";
import { Search } from "./search.js";

const NODES_BETWEEN_REPORTS = 16;
/** Not all of the allowed gap is given to the nodes, so that rounding cannot keep it open. */
const SHARE_OF_GAP = 0.9;
/**
 * Around 0, no gap can be told from a small optimum in small units. So once it is closed, the search goes on
 * for this many nodes, or until the gap has shrunk by this much again.
 */
const PAST_ZERO = { nodes: 1000, shrinking: 1e-24 };

const UNCLOSED_REASON = "the search could not close the gap within the solver's tolerances";
const NO_BOUND_REASON =
  "no bound could be proved, as a variable has no bound or a term has a pole; the model may be unbounded";
/** The tree's work before the first MILP, and its growth from one to the next. */
const MILP_AFTER = { first: 5e6, growth: 3 };

/** What is known of everything outside the searched blocks. */
export interface Remainder {
  /** A whole point, whose columns in the blocks are yet to be filled. */
  readonly values: Float64Array;
  readonly value: number;
  readonly bound: Bound;
  readonly rounding: number;
}

/** The gap that is allowed around 0: a small share of the least that one part of the objective can vary by. */
function nearZeroOf(problem: Problem): number {
  const box = copyBox(problem.columns);
  confineTerms(problem.terms, box);
  const smallest = problem.objective.coefficients.reduce(
    (least, cost, column) =>
      Math.min(least, Math.abs(cost) * (box.upper[column] - box.lower[column]) || 1),
    1,
  );
  return NEAR_ZERO * smallest;
}

/** Searches the blocks of a minimisation in turn, always where the gap is widest. */
class BlockSearches {
  private readonly searches: Search[];
  /** For each search with integers: its MILPs, and the work of its tree after which the next is due. */
  private readonly milps = new Map<Search, { outer: OuterApproximation; due: number }>();
  private readonly values: Float64Array;
  private readonly nearZero: number;
  /** The node count at which the gap first closed around 0. */
  private zeroSince: number = Infinity;

  constructor(
    private readonly problem: ReformulatedProblem,
    private readonly blocks: readonly Block[],
    private readonly rest: Remainder,
    session: LpSession,
    private readonly stopping: Stopping,
    private readonly hints: Hints,
    solveMilp: MilpSolver | undefined,
  ) {
    this.values = rest.values.slice();
    this.nearZero = nearZeroOf(problem);
    const shouldStop = (): boolean => secondsLeft(stopping) === 0;
    this.searches = blocks.map(
      (block, at) =>
        new Search(block.problem, session, {
          shouldStop,
          onIncumbent: () => this.adopt(at),
          onBound: () => this.shareSlack(),
        }),
    );
    for (const search of this.searches) {
      if (solveMilp && search.seeker.solves.integers.length > 0 && stopping.mostNodes === undefined)
        this.milps.set(search, {
          outer: new OuterApproximation(search, solveMilp, stopping),
          due: MILP_AFTER.first,
        });
    }
  }

  private total(part: (search: Search) => number, rest: number = 0): number {
    return this.searches.reduce((total, search) => total + part(search), rest);
  }

  private get value(): number {
    return this.total((search) => search.value, this.rest.value);
  }

  private get bound(): number {
    if (this.searches.some((search) => this.boundOf(search) === Infinity)) return Infinity;
    return this.total((search) => this.boundOf(search), this.rest.bound.value);
  }

  /** A MILP's bound is dropped if a verified point beats it. */
  private boundOf(search: Search): number {
    const outer = this.milps.get(search)?.outer.bound?.value ?? -Infinity;
    const isRefuted = outer > search.value + NEGLIGIBLE_GAP * Math.abs(search.value);
    return Math.max(search.bound, isRefuted ? -Infinity : Math.min(outer, search.value));
  }

  private get proof(): Proof {
    const restsOnSolver = (search: Search): boolean =>
      this.boundOf(search) > search.bound &&
      this.milps.get(search)?.outer.bound?.proof === "solver";
    if (this.searches.some(restsOnSolver)) return "solver";
    return this.bound === Infinity ? "checked" : this.rest.bound.proof;
  }

  private async solveMilps(search: Search): Promise<void> {
    const milps = this.milps.get(search);
    if (milps === undefined) return;
    while ((await milps.outer.round()) && !this.isClosed()) this.report();
    milps.due = MILP_AFTER.growth * search.work;
    this.report();
  }

  private get nodes(): number {
    return this.total((search) => search.nodes);
  }

  private get rounding(): number {
    return this.total((search) => search.incumbent?.rounding ?? 0, this.rest.rounding);
  }

  /** The optimum lies between value and bound, so the gap is reckoned on whichever is nearer 0. */
  private shareSlack(): void {
    const { value, bound, rounding } = this;
    if (value === Infinity) return;
    const nearer =
      Math.sign(value) === Math.sign(bound) ? Math.min(Math.abs(value), Math.abs(bound)) : 0;
    const room = SHARE_OF_GAP * allowedDistance(nearer, this.stopping.gap) + rounding / 2;
    for (const search of this.searches) search.slack = room / this.searches.length;
  }

  private adopt(block: number): void {
    const found = this.searches[block].incumbent?.values ?? [];
    this.blocks[block].columns.forEach((column, at) => (this.values[column] = found[at]));
    this.shareSlack();
    if (this.value < Infinity) this.report(this.values.slice());
  }

  private report(values?: Float64Array): void {
    const { bound, nodes } = this;
    this.hints.onProgress?.({
      values,
      bound: Number.isFinite(bound) ? bound : undefined,
      proof: this.proof,
      nodes,
    });
  }

  private isClosed(): boolean {
    const { value, bound, rounding, nearZero, nodes } = this;
    const isWithin = (near: number): boolean =>
      isWithinGap(value, bound, this.stopping.gap, { rounding, nearZero: near });
    if (bound === Infinity || isWithin(nearZero * PAST_ZERO.shrinking)) return true;
    if (!isWithin(nearZero)) return false;
    this.zeroSince = Math.min(this.zeroSince, nodes);
    return nodes >= this.zeroSince + PAST_ZERO.nodes;
  }

  async run(): Promise<void> {
    const { stopping, searches } = this;
    const { start, guess, share } = this.hints;
    for (const [at, search] of searches.entries()) {
      const { problem, columns } = this.blocks[at];
      if (start)
        search.offer(
          verify(
            problem,
            Float64Array.from(columns, (column) => start[column]),
            NEAR_MISS,
          ),
        );
      if (secondsLeft(stopping) === 0) return;
      search.start(
        guess && Float64Array.from(columns, (column) => guess[column] ?? NaN),
        this.hints.isStrengthened,
      );
      if (this.bound === Infinity) return;
    }
    for (let steps = 0; !this.isClosed(); steps++) {
      if (share) searches[0].share(share);
      const open = searches.filter((search) => !search.isExhausted);
      if (open.length === 0) break;
      if (secondsLeft(stopping) === 0 || this.nodes >= (stopping.mostNodes ?? Infinity)) return;
      if (steps % NODES_BETWEEN_REPORTS === 0) {
        this.shareSlack();
        this.report();
      }
      const gapOf = (search: Search): number => search.value - this.boundOf(search);
      const widest = open.reduce((best, search) => (gapOf(search) > gapOf(best) ? search : best));
      if (widest.work >= (this.milps.get(widest)?.due ?? Infinity)) await this.solveMilps(widest);
      else widest.step();
    }
    for (const search of searches) search.polish();
  }

  result(): Result {
    const { problem, stopping, nearZero, bound } = this;
    const point = this.searches.every((search) => search.incumbent)
      ? tidiedPoint(problem, this.values)
      : undefined;
    const isCapped = this.nodes >= (stopping.mostNodes ?? Infinity);
    const claim = verdict({
      sense: "minimize",
      gap: stopping.gap,
      value: point?.objective,
      rounding: point?.rounding,
      nearZero,
      bound: { value: bound, proof: this.proof },
      reason:
        reasonToStop(stopping) ??
        (isCapped
          ? "the node limit was reached"
          : bound === -Infinity
            ? NO_BOUND_REASON
            : UNCLOSED_REASON),
    });
    return { ...claim, point, nearZero };
  }
}

/** Searches independent blocks of a minimisation to within the gap. */
export async function searchBlocks(
  backend: Backend,
  problem: ReformulatedProblem,
  blocks: readonly Block[],
  rest: Remainder,
  stopping: Stopping,
  hints: Hints,
  solveMilp?: MilpSolver,
): Promise<Result> {
  const session = await backend.open(stopping);
  try {
    const all = new BlockSearches(problem, blocks, rest, session, stopping, hints, solveMilp);
    await all.run();
    return all.result();
  } finally {
    session.close();
  }
}
