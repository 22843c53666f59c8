/** Spatial branch and bound on one connected minimisation. Nothing here depends on the clock but stopping. */
import {
  confineTerms,
  copyBox,
  factorsOf,
  Propagator,
  verify,
  type Box,
  type LinearProblem,
  type ReformulatedProblem,
  type VerifiedPoint,
} from "@psec/problem";
import TinyQueue from "tinyqueue";
import type { Share } from "../backends/backend.js";
import type { LpSession } from "../backends/lp-session.js";
import { boxBound, type DualBound } from "../linear/dual-bound.js";
import { BOUND_ROUNDING, CLEAN_IN_SEARCH, LEAST_GAP } from "../verdict/tolerances.js";
import {
  findCandidates,
  Pseudocosts,
  splitScore,
  widestCandidate,
  type Candidate,
} from "./branching.js";
import type { Convexity } from "./convexity.js";
import { multiplierBound } from "./multiplier-bound.js";
import { tightenByOptimisation } from "./obbt.js";
import { PointSeeker } from "./point-seeker.js";
import { RelaxationLp, type WarmStart } from "./relaxation-lp.js";
import type { Tangent } from "./tangents.js";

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
  /** The root has a bound, on which the slack depends. */
  onBound(): void;
}

const NODES_IN_A_SHARE = 24;
const KEPT_CANDIDATES = 12;
/** Splits of a column that are tried out before its pseudocosts are trusted. */
const RELIABLE_AFTER = 2;
const MOST_TRIALS = 8;
const ROOT_TIGHTENING_WORK = 1e8;
/** The root is tightened again if that closed this share of its gap. */
const WORTHWHILE_TIGHTENING = 0.05;
/** A point must gain this share of its value to replace the incumbent. */
const LEAST_GAIN = 1e-10;
/** A node's point is nearly true if no error in it is worth this share of its gap. */
const NEARLY_TRUE = 1e-6;
/** Gains below these shares of a node's gap are all alike, as measured and as estimated. */
const GAIN_FLOOR = { measured: 1e-3, estimated: 1e-9 };
/** Without an incumbent, a node's gap is taken for this share of its bound. */
const ASSUMED_GAP = 0.1;
/** Nodes whose LP gives no lead are split blindly, until there have been this many, and this share of all. */
const MOST_BLIND = { count: 2000, share: 0.3 };
const MOST_HOPELESS_NODES = 1000;
const TANGENT_ROUNDS = { root: 12, node: 2 };
/** A plunge goes on while its node lies within this share of the gap from the least bound. */
const PLUNGE_SHARE = 0.25;

export class Search {
  incumbent: VerifiedPoint | undefined = undefined;
  nodes: number = 0;
  /** A node within this of the incumbent is not explored. */
  slack: number = 0;
  readonly seeker: PointSeeker;
  readonly convexity: Convexity;
  /** The value of a point that another thread has found. */
  private valueElsewhere: number = Infinity;
  private isShared: boolean = false;
  private readonly open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.depth - a.depth);
  /** The least bound among nodes that were closed without being beaten. */
  private closedBound: number = Infinity;
  /** The bound of the node being worked on. */
  private workingBound: number = -Infinity;
  /** Holds every point that is as good as the incumbent. */
  private readonly root: Box;
  private readonly factors: readonly number[];
  /** The columns that are branched on: factors and integers. */
  private readonly tracked: readonly number[];
  private readonly lp: RelaxationLp;
  private readonly propagator: Propagator;
  private readonly pseudocosts: Pseudocosts;
  /** The root, once it is tightened. */
  private first: Node | undefined = undefined;
  /** The child that a plunge goes on with. It is open too, but not in the queue. */
  private next: Node | undefined = undefined;
  private tighteningWork: number = 0;
  private blindSplits: number = 0;

  constructor(
    private readonly problem: ReformulatedProblem,
    session: LpSession,
    private readonly hooks: SearchHooks,
  ) {
    const { columns } = problem;
    this.root = copyBox(columns);
    this.factors = factorsOf(problem.terms);
    const integers = [...columns.isInteger.keys()].filter(
      (column) => columns.isInteger[column] === 1,
    );
    this.tracked = [...new Set([...this.factors, ...integers])];
    this.lp = new RelaxationLp(problem, session);
    this.convexity = this.lp.convexity;
    this.seeker = new PointSeeker(
      problem,
      this,
      session,
      this.lp.frames,
      hooks.shouldStop,
      this.convexity.isConvex,
    );
    this.propagator = new Propagator(problem);
    this.pseudocosts = new Pseudocosts(columns.count);
  }

  get value(): number {
    return Math.min(this.incumbent?.objective ?? Infinity, this.valueElsewhere);
  }

  get bound(): number {
    return Math.min(
      this.open.peek()?.bound ?? Infinity,
      this.next?.bound ?? Infinity,
      this.closedBound,
      this.workingBound,
      this.value,
    );
  }

  get isExhausted(): boolean {
    // Once a node without a bound is given up, more nodes can only find points.
    const isHopeless = this.closedBound === -Infinity && this.nodes > MOST_HOPELESS_NODES;
    return (this.open.length === 0 && this.next === undefined) || isHopeless;
  }

  /** In a measure that is the same on every run. */
  get work(): number {
    return this.lp.work + this.seeker.solves.work;
  }

  /** Once the tree is wide enough, leaves the other threads' nodes to them. From then on, trades values. */
  share({ index, values }: Share): void {
    if (!this.isShared) {
      if (this.open.length < NODES_IN_A_SHARE * values.length) return;
      this.keep(this.next);
      this.next = undefined;
      const nodes = Array.from({ length: this.open.length }, () => this.open.pop());
      nodes.forEach((node, rank) => node && rank % values.length === index && this.open.push(node));
      this.isShared = true;
    }
    values[index] = this.incumbent?.objective ?? Infinity;
    this.valueElsewhere = Math.min(...values);
  }

  offer(point: VerifiedPoint | undefined): boolean {
    if (
      point === undefined ||
      point.objective >= this.value - LEAST_GAIN * Math.abs(point.objective)
    )
      return false;
    this.incumbent = point;
    this.lp.reference = point.values;
    this.propagator.ceiling = point.objective + point.rounding;
    const root = copyBox(this.root);
    if (this.propagator.propagate(root, [])) Object.assign(this.root, root);
    this.lp.anchors = this.tangentsAt(point.values, false);
    this.hooks.onIncumbent();
    return true;
  }

  polish(): void {
    if (this.value - this.bound > LEAST_GAP * Math.abs(this.value)) this.seeker.polish(this.root);
  }

  /** Those that hold wherever a better point may lie. If `mustCut`, only those that cut this point off. */
  tangentsAt(values: Float64Array, mustCut: boolean): Tangent[] {
    return this.lp.tangents.at(
      values,
      this.root,
      mustCut ? new Float64Array(values.length) : undefined,
    );
  }

  /** The relaxation of the root as a MILP, with these tangents too. */
  integerRelaxation(tangents: readonly Tangent[]): LinearProblem | undefined {
    const { first } = this;
    return (
      first &&
      this.lp.asProblem(this.unpack(first.bounds), [...(first.warmStart?.cuts ?? []), ...tangents])
    );
  }

  /** No column can move so far from its bound that its reduced cost passes the incumbent. */
  private tightenByReducedCosts(
    box: Box,
    over: Box,
    { value, reducedCosts, sizes }: DualBound,
  ): void {
    const room = this.propagator.ceiling - value;
    for (const column of this.tracked) {
      const cost = reducedCosts[column];
      const reach = room / (Math.abs(cost) - 2 * BOUND_ROUNDING * sizes[column]);
      if (!(reach >= 0 && reach < Infinity)) continue;
      const from = cost > 0 ? over.lower[column] : over.upper[column];
      const padded = reach + BOUND_ROUNDING * (reach + Math.abs(from));
      const step = this.problem.columns.isInteger[column] === 1 ? Math.floor(padded) : padded;
      if (cost > 0)
        box.upper[column] = Math.max(box.lower[column], Math.min(box.upper[column], from + step));
      else
        box.lower[column] = Math.min(box.upper[column], Math.max(box.lower[column], from - step));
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
      const [least, most] = [bounds[at], bounds[this.tracked.length + at]];
      // Where the root has since moved past the node, the node keeps its nearest edge.
      box.lower[column] = Math.min(Math.max(least, box.lower[column]), most);
      box.upper[column] = Math.max(Math.min(most, box.upper[column]), least);
    });
    confineTerms(this.problem.terms, box);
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
      tangentRounds: parent.depth === 0 || !this.first ? TANGENT_ROUNDS.root : TANGENT_ROUNDS.node,
    });
    if (outcome.status === "infeasible") return undefined;
    if (outcome.status !== "solved") return this.unsolved(box, { ...parent, depth });
    const { values, warmStart } = outcome;
    const bound = Math.max(parent.bound, outcome.bound.value);
    if (bound >= this.value - this.slack)
      return { bound, depth, bounds: new Float64Array(0), candidates: [] };

    const gap = this.gapOf(bound);
    let candidates = findCandidates(problem, this.convexity, root, {
      box: outcome.box,
      values,
      prices: outcome.bound.sizes,
      gap,
    });
    if (depth === 1) {
      this.workingBound = bound;
      this.hooks.onBound();
    }
    this.seeker.atNode(
      root,
      outcome.box,
      values,
      this.lp.work,
      candidates.every(({ errors }) => Math.min(...errors) < NEARLY_TRUE * gap),
    );
    if (bound < this.value) this.tightenByReducedCosts(box, outcome.box, outcome.bound);
    candidates = candidates.filter(
      ({ column, point }) => point >= box.lower[column] && point < box.upper[column],
    );
    if (candidates.length === 0 && bound < this.value - this.slack)
      candidates = this.blindSplit(box, values);
    return {
      bound,
      depth,
      bounds: this.pack(box),
      candidates: this.ranked(candidates, bound).slice(0, KEPT_CANDIDATES),
      warmStart,
    };
  }

  /** A node whose LP failed still has the bound of its box, and may be so small that its corner is a point. */
  private unsolved(box: Box, parent: Omit<Node, "bounds" | "candidates">): Node {
    const { terms, objective } = this.problem;
    confineTerms(terms, box);
    for (const corner of [box.lower, box.upper])
      this.offer(verify(this.problem, corner, CLEAN_IN_SEARCH));
    const bound = Math.max(parent.bound, boxBound(box, objective.coefficients));
    const candidates = bound < this.value - this.slack ? this.blindSplit(box) : [];
    return { ...parent, bound, bounds: this.pack(box), candidates };
  }

  private blindSplit(box: Box, values?: Float64Array): Candidate[] {
    if (this.blindSplits++ > MOST_BLIND.count + MOST_BLIND.share * this.nodes) return [];
    return widestCandidate(this.problem, this.root, box, this.tracked, values);
  }

  /** What a bound lacks to close its node, or a guess at that. */
  private gapOf(bound: number): number {
    const gap = this.value < Infinity ? this.value - bound : ASSUMED_GAP * Math.abs(bound);
    return gap > 0 && gap < Infinity ? gap : 1;
  }

  private ranked(candidates: readonly Candidate[], bound: number): Candidate[] {
    const scored = candidates.map((candidate) => ({
      candidate,
      score: this.pseudocosts.estimate(candidate, GAIN_FLOOR.estimated * this.gapOf(bound)),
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
      ceiling: this.propagator.ceiling,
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

  /** No LP is solved if the multipliers of a local optimum close the root. */
  private rootNode(): Node | undefined {
    const { last } = this.seeker.solves;
    if (last && this.convexity.isConvex) {
      this.workingBound = multiplierBound(
        this.problem,
        this.lp.tangents,
        this.root,
        last.values,
        last.duals,
      );
      this.hooks.onBound();
    }
    const { workingBound: bound, value } = this;
    return bound >= value - Math.max(this.slack, (LEAST_GAP / 2) * Math.abs(value))
      ? { bound, depth: 1, bounds: new Float64Array(0), candidates: [] }
      : this.evaluate(copyBox(this.root), { bound, depth: 0 }, []);
  }

  /**
   * Bounds the whole box, and tightens it for as long as that pays.
   * @param guess the user's starting values, with NaN for none
   */
  start(guess?: Float64Array, branchesAtOnce: boolean = false): void {
    const isPossible = this.propagator.propagate(this.root);
    if (isPossible) this.seeker.begin(this.root, guess);
    let node = isPossible ? this.rootNode() : undefined;
    const isOpen = (): boolean => node !== undefined && node.bound < this.value - this.slack;
    if (isOpen() && !this.convexity.isConvex && !branchesAtOnce) this.seeker.scatter(this.root);
    const mostWork =
      branchesAtOnce || (this.convexity.isConvex && this.seeker.solves.integers.length > 0)
        ? 0
        : ROOT_TIGHTENING_WORK;
    while (node && isOpen() && this.tighteningWork < mostWork && !this.hooks.shouldStop()) {
      const before: number = (this.workingBound = node.bound);
      const [wide, blindSplits]: [Node, number] = [node, this.blindSplits];
      node = this.tightened(node, mostWork - this.tighteningWork);
      // A box can be so thin that its LP fails, and those of all its parts. The wider one is then of more use.
      if (this.blindSplits > blindSplits && wide.candidates.some(({ errors }) => errors[0] > 0))
        node = wide;
      if (node && !(node.bound - before > WORTHWHILE_TIGHTENING * this.gapOf(before))) break;
    }
    if (isOpen()) this.first = node;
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
    const most = this.gapOf(node.bound);
    const gains = children.map(
      (child) => Math.max(0, Math.min((child?.bound ?? Infinity) - node.bound, most)) || 0,
    );
    if (Number.isFinite(node.bound)) this.pseudocosts.record(candidate, gains, most);
    return { children, score: splitScore(gains[0], gains[1], GAIN_FLOOR.measured * most) };
  }

  /** Keeps the children of a split on an integer, and goes on with the better one while it is promising. */
  private plunge(children: readonly (Node | undefined)[]): void {
    const [better, other] = children.toSorted(
      (a, b) => (a?.bound ?? Infinity) - (b?.bound ?? Infinity) || 0,
    );
    const least = Math.min(this.open.peek()?.bound ?? Infinity, better?.bound ?? Infinity);
    const limit =
      this.value < Infinity ? least + PLUNGE_SHARE * (this.value - this.slack - least) : Infinity;
    if (better && better.candidates.length > 0 && better.bound < limit) this.next = better;
    else this.keep(better);
    this.keep(other);
  }

  /** Splits the node with the least bound, or the next one of a plunge. */
  step(): void {
    const node = this.next ?? this.open.pop();
    this.next = undefined;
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
    if (this.problem.columns.isInteger[first.column] === 1) this.plunge(best.children);
    else for (const child of best.children) this.keep(child);
    this.workingBound = Infinity;
    this.nodes += 2;
  }
}
