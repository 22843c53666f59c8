/** Spatial branch and bound on one connected minimisation. Nothing here depends on the clock but stopping. */
import {
  copyBox,
  factorsOf,
  Propagator,
  verifyWithMargin,
  type Box,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import TinyQueue from "tinyqueue";
import type { Share } from "../backends/backend.js";
import type { LpSession } from "../backends/lp-session.js";
import { LocalSearch } from "../local/local-search.js";
import {
  findCandidates,
  Pseudocosts,
  splitScore,
  widestCandidate,
  type Candidate,
} from "./branching.js";
import { tightenByOptimisation } from "./obbt.js";
import { RelaxationLp, type WarmStart } from "./relaxation-lp.js";

/** A box whose LP has been solved. */
interface Node {
  readonly bound: number;
  readonly depth: number;
  /** The lower, then the upper bounds of the tracked columns. */
  readonly bounds: Float64Array;
  readonly candidates: readonly Candidate[];
  readonly warmStart?: WarmStart;
}

export interface SearchHooks {
  shouldStop(): boolean;
  onIncumbent(): void;
}

const NODES_IN_A_SHARE = 24;
const KEPT_CANDIDATES = 12;
/** Splits of a column that are tried out before its pseudocosts are trusted. */
const RELIABLE_AFTER = 2;
const MOST_TRIALS = 8;
/** The share of the tree's work that heuristics may add. */
const HEURISTIC_SHARE = 0.1;
const ROOT_TIGHTENING_WORK = 1e8;

export class Search {
  incumbent: VerifiedPoint | undefined = undefined;
  nodes: number = 0;
  /** The root's LP has no optimum, so the problem is unbounded if it is feasible. */
  isUnbounded: boolean = false;
  /** A node within this of the incumbent is not explored. */
  slack: number = 0;
  /** The value of a point that another thread has found. */
  private valueElsewhere: number = Infinity;
  private isShared: boolean = false;
  private readonly open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.depth - a.depth);
  /** The least bound among nodes that were closed without being beaten. */
  private closedBound: number = Infinity;
  /** The bound of the node being worked on. */
  private workingBound: number = -Infinity;
  private readonly root: Box;
  private readonly factors: readonly number[];
  /** The columns that are branched on: factors and integers. */
  private readonly tracked: readonly number[];
  private readonly lp: RelaxationLp;
  private readonly local: LocalSearch;
  private readonly propagator: Propagator;
  private readonly pseudocosts: Pseudocosts;
  private heuristicRuns: number = 0;
  private tighteningWork: number = 0;

  constructor(
    private readonly problem: Problem,
    session: LpSession,
    private readonly hooks: SearchHooks,
  ) {
    const { columns } = problem;
    this.root = copyBox(columns);
    this.factors = factorsOf(problem);
    const integers = [...columns.isInteger.keys()].filter(
      (column) => columns.isInteger[column] === 1,
    );
    this.tracked = [...new Set([...this.factors, ...integers])];
    this.lp = new RelaxationLp(problem, session);
    this.local = new LocalSearch(problem, session);
    this.propagator = new Propagator(problem);
    this.pseudocosts = new Pseudocosts(columns.count);
  }

  get value(): number {
    return Math.min(this.incumbent?.objective ?? Infinity, this.valueElsewhere);
  }

  get bound(): number {
    return Math.min(
      this.open.peek()?.bound ?? Infinity,
      this.closedBound,
      this.workingBound,
      this.value,
    );
  }

  get isExhausted(): boolean {
    return this.open.length === 0;
  }

  /** Once the tree is wide enough, leaves the other threads' nodes to them. From then on, trades values. */
  share({ index, values }: Share): void {
    if (!this.isShared) {
      if (this.open.length < NODES_IN_A_SHARE * values.length) return;
      const nodes = Array.from({ length: this.open.length }, () => this.open.pop());
      nodes.forEach((node, rank) => node && rank % values.length === index && this.open.push(node));
      this.isShared = true;
    }
    values[index] = this.incumbent?.objective ?? Infinity;
    this.valueElsewhere = Math.min(...values);
  }

  offer(point: VerifiedPoint | undefined): boolean {
    if (point === undefined || point.objective >= this.value - 1e-10 * Math.abs(point.objective))
      return false;
    this.incumbent = point;
    this.hooks.onIncumbent();
    return true;
  }

  private runHeuristics(values: Float64Array): void {
    const { local, hooks } = this;
    const run = this.heuristicRuns++;
    const found =
      run % 3 === 2
        ? local.descend(values, 0.2, hooks.shouldStop)
        : local.alternate(values, run % 3);
    this.offerImproved(found);
  }

  /** A new incumbent is taken on to a local optimum. */
  private offerImproved(point: VerifiedPoint | undefined): void {
    if (point && this.offer(point))
      this.offer(this.local.descend(point.values, 0.05, this.hooks.shouldStop));
  }

  /** The gap can close on a point just short of its local optimum, which small steps then reach. */
  polish(): void {
    for (const radius of [1e-2, 1e-3]) {
      if (this.incumbent && this.bound < this.value)
        this.offer(this.local.descend(this.incumbent.values, radius, this.hooks.shouldStop));
    }
  }

  /** No column can move so far from the LP's point that its reduced cost passes the incumbent. */
  private tightenByReducedCosts(
    box: Box,
    objective: number,
    values: Float64Array,
    costs: Float64Array,
  ): void {
    const room = this.value - objective + 1e-7 * Math.max(1, Math.abs(objective));
    for (const column of this.tracked) {
      if (Math.abs(costs[column]) < 1e-6) continue;
      const reach = room / Math.abs(costs[column]);
      const step = this.problem.columns.isInteger[column] === 1 ? Math.floor(reach + 1e-6) : reach;
      if (costs[column] > 0 && values[column] <= box.lower[column])
        box.upper[column] = Math.min(box.upper[column], box.lower[column] + step);
      if (costs[column] < 0 && values[column] >= box.upper[column])
        box.lower[column] = Math.max(box.lower[column], box.upper[column] - step);
    }
  }

  private pack({ lower, upper }: Box): Float64Array {
    const { tracked } = this;
    const bounds = new Float64Array(2 * tracked.length);
    tracked.forEach((column, at) => {
      bounds[at] = lower[column];
      bounds[tracked.length + at] = upper[column];
    });
    return bounds;
  }

  private unpack(bounds: Float64Array): Box {
    const box = copyBox(this.root);
    this.tracked.forEach((column, at) => {
      box.lower[column] = bounds[at];
      box.upper[column] = bounds[this.tracked.length + at];
    });
    return box;
  }

  /** Bounds a box inside its parent. Gives no node if the box holds no feasible point. */
  private evaluate(
    box: Box,
    parent: Omit<Node, "bounds" | "candidates">,
    changed: readonly number[],
  ): Node | undefined {
    const { problem, root } = this;
    if (!this.propagator.propagate(box, changed)) return undefined;
    const depth = parent.depth + 1;
    const outcome = this.lp.solve({
      box,
      warmStart: parent.warmStart,
      changed,
      enough: this.value - this.slack,
    });
    if (outcome.status === "infeasible") return undefined;
    if (outcome.status !== "optimal") {
      this.isUnbounded ||= outcome.status === "unbounded" && parent.bound === -Infinity;
      return {
        ...parent,
        depth,
        bounds: this.pack(box),
        candidates: widestCandidate(problem, root, box, this.tracked),
      };
    }
    const { objective, values, reducedCosts, warmStart } = outcome;
    const bound = Math.max(parent.bound, objective);
    if (bound >= this.value - this.slack)
      return { bound, depth, bounds: new Float64Array(0), candidates: [] };

    let candidates = findCandidates(problem, root, box, values);
    if (candidates.every(({ errors }) => Math.min(...errors) < 1e-5)) {
      this.offerImproved(this.local.fixSide(values, 0) ?? verifyWithMargin(problem, values));
      if (bound < this.value - this.slack && candidates.length === 0)
        this.offer(verifyWithMargin(problem, values));
    } else if (this.heuristicRuns < 3 || this.local.work < HEURISTIC_SHARE * this.lp.work) {
      if (parent.bound === -Infinity) this.workingBound = bound;
      do this.runHeuristics(values);
      while (this.heuristicRuns < 3 && !this.hooks.shouldStop());
    }
    if (this.value < Infinity && bound < this.value)
      this.tightenByReducedCosts(box, objective, values, reducedCosts);
    candidates = candidates.filter(
      ({ column, point }) => point >= box.lower[column] && point < box.upper[column],
    );
    if (candidates.length === 0) candidates = widestCandidate(problem, root, box, this.tracked);
    return {
      bound,
      depth,
      bounds: this.pack(box),
      candidates: this.ranked(candidates, bound).slice(0, KEPT_CANDIDATES),
      warmStart,
    };
  }

  private gainFloor(bound: number): number {
    return 1e-3 * (Number.isFinite(this.value - bound) ? this.value - bound : 1e-3);
  }

  private ranked(candidates: readonly Candidate[], bound: number): Candidate[] {
    const scored = candidates.map((candidate) => ({
      candidate,
      score: this.pseudocosts.estimate(candidate, 1e-6 * this.gainFloor(bound)),
    }));
    return scored.sort((a, b) => b.score - a.score).map(({ candidate }) => candidate);
  }

  private keep(node: Node | undefined): void {
    if (node === undefined) return;
    if (node.bound < this.value - this.slack && node.candidates.length > 0) this.open.push(node);
    else this.closedBound = Math.min(this.closedBound, node.bound);
  }

  /** Tightens a node's box by optimisation, and bounds it again. */
  private tightened(node: Node, work: number): Node | undefined {
    const box = this.unpack(node.bounds);
    const before = this.lp.work;
    const gained = tightenByOptimisation(this.lp, box, {
      columns: this.factors,
      ceiling: this.value + 1e-7 * Math.max(1, Math.abs(this.value)),
      warmStart: node.warmStart,
      shouldStop: () => this.lp.work > before + work || this.hooks.shouldStop(),
    });
    this.tighteningWork += this.lp.work - before;
    if (gained === undefined) return undefined;
    const changed = this.factors.filter(
      (column) =>
        box.lower[column] > this.root.lower[column] || box.upper[column] < this.root.upper[column],
    );
    return this.evaluate(box, node, changed);
  }

  /** Bounds the whole box, and tightens it for as long as that pays. */
  start(): void {
    let node = this.propagator.propagate(this.root)
      ? this.evaluate(copyBox(this.root), { bound: -Infinity, depth: 0 }, [])
      : undefined;
    while (
      node?.warmStart &&
      node.bound < this.value - this.slack &&
      this.tighteningWork < ROOT_TIGHTENING_WORK &&
      !this.hooks.shouldStop()
    ) {
      const before: number = (this.workingBound = node.bound);
      node = this.tightened(node, ROOT_TIGHTENING_WORK - this.tighteningWork);
      if (node && !(node.bound - before > 0.05 * (this.value - before))) break;
    }
    this.keep(node);
    this.workingBound = Infinity;
    this.nodes = 1;
  }

  private split(
    node: Node,
    candidate: Candidate,
  ): { children: (Node | undefined)[]; score: number } {
    const { column, point } = candidate;
    const children = [0, 1].map((side) => {
      const box = this.unpack(node.bounds);
      if (side === 0) box.upper[column] = point;
      else box.lower[column] = point + this.problem.columns.isInteger[column];
      return this.evaluate(box, node, [column]);
    });
    const most = Number.isFinite(this.value) ? this.value - node.bound : 0.1 * Math.abs(node.bound);
    const gains = children.map(
      (child) => Math.max(0, Math.min((child?.bound ?? Infinity) - node.bound, most)) || 0,
    );
    if (Number.isFinite(node.bound)) this.pseudocosts.record(candidate, gains);
    return { children, score: splitScore(gains[0], gains[1], this.gainFloor(node.bound)) };
  }

  /** Splits the node with the least bound. */
  step(): void {
    const node = this.open.pop();
    if (node === undefined || node.bound >= this.value - this.slack) return this.keep(node);
    this.workingBound = node.bound;
    const [first, ...others] = this.ranked(node.candidates, node.bound);
    const untried = others.filter(
      ({ column }) => this.pseudocosts.observations(column) < RELIABLE_AFTER,
    );
    let best = this.split(node, first);
    for (const candidate of untried.slice(0, MOST_TRIALS)) {
      if (this.hooks.shouldStop() || best.children.every((child) => !child?.candidates.length))
        break;
      const trial = this.split(node, candidate);
      if (trial.score > best.score) best = trial;
    }
    for (const child of best.children) this.keep(child);
    this.workingBound = Infinity;
    this.nodes += 2;
  }
}
