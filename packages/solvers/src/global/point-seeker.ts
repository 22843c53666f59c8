/** Decides which heuristic a node's point is worth, within a share of the tree's own work. */
import {
  AFFINE,
  isQuadratic,
  verify,
  type Box,
  type ReformulatedProblem,
  type VerifiedPoint,
} from "@psec/problem";
import type { LpSession } from "../backends/lp-session.js";
import type { BoxFrames } from "../linear/box-frames.js";
import { LocalSearch } from "../local/local-search.js";
import { LocalSolves } from "../local/local-solves.js";
import { CLEAN_IN_SEARCH, INTEGRALITY } from "../verdict/tolerances.js";

/** The share of the tree's work that successive LPs may add, and local solves with and without an incumbent. */
const SHARE = { successive: 0.1, local: 0.15, localWithout: 0.6 };
/** The radii of descents: from a node's point, from a new incumbent, and at the end. */
const RADIUS = { node: 0.2, incumbent: 0.05, last: [1e-2, 1e-3] };
/** The work that scattered starts may take at the root, and their number. */
const SCATTER = { work: 3e6, most: 12, reach: 10 };
/** The work that a new assignment of the integers may take beyond the share. */
const ALLOWANCE = 2e6;
/** Where successive LPs serve too, local solves get this part of their share. */
const BESIDE_SUCCESSIVE = 0.3;
/** The local solver's tolerance where its multipliers may prove the optimum. */
const FOR_A_PROOF = 1e-12;

/** What the heuristics need of their search. */
export interface Seeking {
  readonly incumbent: VerifiedPoint | undefined;
  /** Returns whether the point is the new incumbent. */
  offer(point: VerifiedPoint | undefined): boolean;
}

export class PointSeeker {
  readonly solves: LocalSolves;
  /** Successive LPs, which suit products of two columns. */
  private readonly successive: LocalSearch | undefined;
  private runs: number = 0;

  constructor(
    private readonly problem: ReformulatedProblem,
    private readonly search: Seeking,
    session: LpSession,
    frames: BoxFrames,
    private readonly shouldStop: () => boolean,
    private readonly isConvex: boolean,
  ) {
    const { terms } = problem;
    const suitsLps =
      terms.count === 0 ||
      (!isConvex && terms.operator.every((code, at) => code === AFFINE || isQuadratic(terms, at)));
    this.successive = suitsLps ? new LocalSearch(problem, session, frames) : undefined;
    this.solves = new LocalSolves(problem, shouldStop);
  }

  /** A local solve from this point. Gives its result, whether or not that is the new incumbent. */
  solveFrom(values: Float64Array, tolerance?: number): VerifiedPoint | undefined {
    const point = this.solves.from(values, tolerance);
    this.search.offer(point);
    return point;
  }

  /** Before any LP: from the user's start, or from the middle of the box if there is no other way to a point. */
  begin(root: Box, guess: Float64Array | undefined): void {
    const isOpen = root.lower.some((lower, column) => root.upper[column] - lower === Infinity);
    if (guess)
      this.search.offer(verify(this.problem, this.startFrom(root, guess), CLEAN_IN_SEARCH));
    if (
      guess ||
      (this.problem.terms.count > 0 &&
        this.solves.integers.length === 0 &&
        (isOpen || !this.successive))
    )
      this.solveFrom(this.startFrom(root, guess), this.isConvex ? FOR_A_PROOF : undefined);
  }

  private startFrom({ lower, upper }: Box, guess?: Float64Array): Float64Array {
    return lower.map((least, column) => {
      const given = guess?.[column] ?? NaN;
      const middle =
        upper[column] - least <= 100 * Math.max(1, Math.abs(least))
          ? (least + upper[column]) / 2
          : 0;
      return Math.min(Math.max(Number.isNaN(given) ? middle : given, least), upper[column]);
    });
  }

  /** Local solves from points spread over the box, with the incumbent's integers. */
  scatter({ lower, upper }: Box): void {
    const { solves, search } = this;
    const { isInteger } = this.problem.columns;
    if (this.problem.terms.count === 0 || (solves.integers.length > 0 && !search.incumbent)) return;
    const end = solves.work + SCATTER.work;
    for (let run = 1; run <= SCATTER.most && solves.work < end && !this.shouldStop(); run++) {
      const start = lower.map((least, column) => {
        const center = Math.min(
          Math.max(search.incumbent?.values[column] ?? 0, least),
          upper[column],
        );
        if (isInteger[column] === 1) return center;
        const reach =
          run % 2 === 0 && upper[column] - least < Infinity
            ? Infinity
            : SCATTER.reach * Math.max(1, Math.abs(center));
        const [from, to] = [
          Math.max(least, center - reach),
          Math.min(upper[column], center + reach),
        ];
        // Multiples of irrational numbers spread evenly, and are the same on every run.
        return from + ((run * Math.sqrt(2 + column * Math.PI) + 0.5) % 1) * (to - from);
      });
      this.solveFrom(start);
    }
  }

  private runSuccessive(local: LocalSearch, values: Float64Array): void {
    const run = this.runs++;
    this.offerImproved(
      local,
      run % 3 === 2
        ? local.descend(values, RADIUS.node, this.shouldStop)
        : (local.alternate(values, run % 3) ??
            (this.search.incumbent ? undefined : local.restore(values, RADIUS.incumbent))),
    );
  }

  /** A new incumbent is taken on to a local optimum. */
  private offerImproved(local: LocalSearch, point: VerifiedPoint | undefined): void {
    if (point && this.search.offer(point))
      this.search.offer(local.descend(point.values, RADIUS.incumbent, this.shouldStop));
  }

  private isLocalSolveDue(values: Float64Array, treeWork: number, isNearlyTrue: boolean): boolean {
    const { solves, search } = this;
    if (this.problem.terms.count === 0) return false;
    const share = search.incumbent
      ? SHARE.local * (this.successive ? BESIDE_SUCCESSIVE : 1)
      : SHARE.localWithout;
    const isWhole = solves.integers.every(
      (column) => Math.abs(values[column] - Math.round(values[column])) <= INTEGRALITY,
    );
    const tries = solves.triesOf(values);
    if (isWhole && (isNearlyTrue || tries === 0) && (!this.successive || !search.incumbent))
      return solves.work < ALLOWANCE + treeWork;
    return solves.work <= share * treeWork * (isWhole ? 1 : 0.5) && (isWhole || tries === 0);
  }

  /** @param isNearlyTrue no error in the node's point is worth much */
  atNode(root: Box, box: Box, values: Float64Array, treeWork: number, isNearlyTrue: boolean): void {
    const local = this.successive;
    const direct = verify(this.problem, values, CLEAN_IN_SEARCH);
    if (local && (isNearlyTrue || this.runs < 3 || local.work < SHARE.successive * treeWork)) {
      local.focus(root, box);
      if (isNearlyTrue)
        this.offerImproved(
          local,
          local.fixSide(values, 0) ??
            local.exactly(values) ??
            local.restore(values, RADIUS.incumbent),
        );
      else {
        do this.runSuccessive(local, values);
        while (this.runs < 3 && !this.shouldStop());
      }
    }
    if (this.isLocalSolveDue(values, treeWork, isNearlyTrue)) this.solveFrom(values);
    if (this.search.offer(direct) && !local && this.solves.work < ALLOWANCE + treeWork)
      this.solveFrom(values);
  }

  /** The gap can close on a point just short of its local optimum, which is then reached. */
  polish(root: Box): void {
    const { search, successive: local } = this;
    local?.focus(root, root);
    for (const radius of local ? RADIUS.last : [])
      if (search.incumbent)
        search.offer(local?.descend(search.incumbent.values, radius, this.shouldStop));
    if (!local && search.incumbent) this.solveFrom(search.incumbent.values);
  }
}
