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
import type { Result } from "../verdict/result.js";
import { NEAR_MISS, NEAR_ZERO } from "../verdict/tolerances.js";
import { verdict, type Bound } from "../verdict/verdict.js";
import type { Block } from "./blocks.js";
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
  ) {
    this.values = rest.values.slice();
    this.nearZero = nearZeroOf(problem);
    const shouldStop = (): boolean => secondsLeft(stopping) === 0;
    this.searches = blocks.map(
      (block, at) =>
        new Search(block.problem, session, { shouldStop, onIncumbent: () => this.adopt(at) }),
    );
  }

  private total(part: (search: Search) => number, rest: number = 0): number {
    return this.searches.reduce((total, search) => total + part(search), rest);
  }

  private get value(): number {
    return this.total((search) => search.value, this.rest.value);
  }

  private get bound(): number {
    if (this.searches.some((search) => search.bound === Infinity)) return Infinity;
    return this.total((search) => search.bound, this.rest.bound.value);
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
      proof: this.rest.bound.proof,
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

  run(): void {
    const { stopping, searches } = this;
    const { start, share } = this.hints;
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
      search.start();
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
      open
        .reduce((widest, search) =>
          search.value - search.bound > widest.value - widest.bound ? search : widest,
        )
        .step();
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
      bound: { value: bound, proof: bound === Infinity ? "checked" : this.rest.bound.proof },
      reason: reasonToStop(stopping) ?? (isCapped ? "the node limit was reached" : UNCLOSED_REASON),
    });
    return { ...claim, point, nearZero };
  }
}

/** Searches independent blocks of a minimisation, whose factors all have finite bounds, to within the gap. */
export async function searchBlocks(
  backend: Backend,
  problem: ReformulatedProblem,
  blocks: readonly Block[],
  rest: Remainder,
  stopping: Stopping,
  hints: Hints,
): Promise<Result> {
  const session = await backend.open(stopping);
  try {
    const all = new BlockSearches(problem, blocks, rest, session, stopping, hints);
    all.run();
    return all.result();
  } finally {
    session.close();
  }
}
