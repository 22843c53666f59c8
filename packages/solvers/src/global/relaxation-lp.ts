import { withSumsAsRows } from "@psec/compiler";
import {
  appendRow,
  confineTerms,
  copyBox,
  linearPart,
  mergeTerms,
  withBox,
  type LinearProblem,
  RowList,
  termsOfRow,
  type Box,
  type LinearTerm,
  type ReformulatedProblem,
} from "@psec/problem";
import { BASIC, type Basis, type LpSession } from "../backends/lp-session.js";
import { BoxFrames } from "../linear/box-frames.js";
import type { DualBound } from "../linear/dual-bound.js";
import { CheckedSession, overlookedCost } from "./checked-session.js";
import { Convexity } from "./convexity.js";
import { CutPool } from "./cut-pool.js";
import { appendTamed } from "./tamed-row.js";
import { cutsOff, Tangents, type Tangent } from "./tangents.js";

/** A cut of the pool, by its number, or a tangent. */
type Active = number | Tangent;

/** Where an LP ended: the statuses of its columns and own rows, then of the cuts that were tight. */
export interface WarmStart {
  readonly statuses: Uint8Array;
  readonly cuts: readonly Active[];
}

export type Relaxed =
  | { readonly status: "infeasible" | "failed" }
  | {
      readonly status: "solved";
      /** Checked, over `box`. */
      readonly bound: DualBound;
      /** The request's, with each term's result confined to its range. */
      readonly box: Box;
      readonly units: Float64Array;
      readonly values: Float64Array;
      readonly warmStart: WarmStart;
    };

export interface Request {
  readonly box: Box;
  readonly warmStart?: WarmStart;
  /** Columns whose bounds differ from those of the warm start. Their cuts are likely to be needed. */
  readonly changed?: readonly number[];
  /** Any bound at or above this will do, so cuts are no longer added once it is reached. */
  readonly enough?: number;
  /** Minimise these in place of the objective, which is then held to at most `ceiling`. */
  readonly costs?: Float64Array;
  readonly ceiling?: number;
  /** The most rounds in which tangents are added. */
  readonly tangentRounds?: number;
}

const MOST_ROUNDS = 50;
/** No more tangents are made once a round gains less than this share of what the bound still lacks. */
const LEAST_GAIN = 0.02;
/** An LP is solved again if overlooked costs take more than this share off its bound. */
const LARGEST_LOSS = 1e-7;

function signature(terms: readonly LinearTerm[]): string {
  const sorted = terms.toSorted((a, b) => a[1] - b[1]);
  return sorted.map(([coefficient, column]) => `${coefficient / sorted[0][0]} ${column}`).join();
}

function isBounded({ lower, upper }: Box): boolean {
  return lower.every((least, column) => upper[column] - least < Infinity);
}

/** The linear relaxation of a minimisation with terms, over any box. */
export class RelaxationLp {
  /** A point near which the optimum is expected. */
  reference: Float64Array | undefined = undefined;
  /** Tangents that hold in every box that is still asked about. They join an LP whose point they cut off. */
  anchors: readonly Tangent[] = [];
  readonly frames: BoxFrames;
  readonly convexity: Convexity;
  readonly tangents: Tangents;
  private readonly session: CheckedSession;
  private readonly pool: CutPool;
  private readonly rows = new RowList();
  /** The problem's rows, its sums and the RLT equations. The objective, as a row, comes next. */
  private readonly ownRows: number;
  private readonly cutsByColumn = new Map<number, number[]>();
  private readonly isActive: Uint8Array;

  constructor(
    readonly problem: ReformulatedProblem,
    session: LpSession,
    usesRlt: boolean = true,
  ) {
    const { rows } = withSumsAsRows(problem);
    this.session = new CheckedSession(session);
    this.frames = new BoxFrames(problem);
    this.convexity = new Convexity(problem);
    this.tangents = new Tangents(problem, this.convexity);
    this.pool = new CutPool({ ...problem, rows }, usesRlt);
    const equations = new Set<string>();
    for (let row = 0; row < rows.count; row++) {
      const terms = termsOfRow(rows, row);
      if (rows.lower[row] === 0 && rows.upper[row] === 0) equations.add(signature(terms));
      appendRow(this.rows, rows.lower[row], terms, rows.upper[row]);
    }
    for (const { multiplied } of this.pool.equations) {
      if (!equations.has(signature(mergeTerms(multiplied)))) appendRow(this.rows, 0, multiplied, 0);
    }
    this.ownRows = this.rows.count;
    this.isActive = new Uint8Array(this.pool.count);
    for (let cut = 0; cut < this.pool.count; cut++) {
      for (const column of this.pool.factorsOf(cut)) {
        if (!this.cutsByColumn.get(column)?.push(cut)) this.cutsByColumn.set(column, [cut]);
      }
    }
  }

  get work(): number {
    return this.session.work;
  }

  private append(cut: Active, box: Box, rows: RowList): void {
    if (typeof cut === "number") return this.pool.append(cut, box, rows);
    cut.columns.forEach((column, at) => rows.addTerm(column, cut.coefficients[at]));
    rows.mergeRow(cut.lower, cut.upper);
  }

  /** The relaxation over a box as a problem of its own, with its integers and every cut of the pool. */
  asProblem(box: Box, more: Iterable<Active>): LinearProblem {
    const { rows } = this;
    rows.truncate(this.ownRows);
    const all = new Set<Active>([...this.isActive.keys(), ...this.anchors, ...more]);
    for (const cut of all) this.append(cut, box, rows);
    const view = rows.view();
    const kept = new RowList();
    for (let row = 0; row < view.count; row++) {
      if (row < this.ownRows)
        appendRow(kept, view.lower[row], termsOfRow(view, row), view.upper[row]);
      else appendTamed(kept, view, row, box);
    }
    return withBox({ ...linearPart(this.problem), rows: kept.view() }, box);
  }

  private addCeiling(ceiling: number): void {
    if (ceiling < Infinity) {
      this.problem.objective.coefficients.forEach(
        (cost, column) => cost !== 0 && this.rows.addTerm(column, cost),
      );
    }
    this.rows.endRow(-Infinity, ceiling);
  }

  private basisFrom(columns: ArrayLike<number>, rows: ArrayLike<number>): Basis {
    const statuses = new Int32Array(this.rows.count).fill(BASIC);
    statuses.set(rows);
    return { columns: new Int32Array(columns), rows: statuses };
  }

  private warmStartFrom(basis: Basis | undefined, cuts: readonly Active[]): WarmStart {
    if (basis === undefined) return { statuses: new Uint8Array(0), cuts };
    const firstCut = this.ownRows + 1;
    const tight = cuts.filter((_, at) => basis.rows[firstCut + at] !== BASIC);
    const statuses = new Uint8Array(basis.columns.length + firstCut + tight.length);
    statuses.set(basis.columns);
    for (let row = 0, next = basis.columns.length; row < basis.rows.length; row++) {
      if (row < firstCut || basis.rows[row] !== BASIC) statuses[next++] = basis.rows[row];
    }
    return { statuses, cuts: tight };
  }

  solve({
    box: given,
    warmStart,
    changed = [],
    enough = Infinity,
    costs,
    ceiling = Infinity,
    tangentRounds = 1,
  }: Request): Relaxed {
    const { pool, rows, isActive } = this;
    const columnCount = this.problem.columns.count;
    const box = copyBox(given);
    // This keeps the LP bounded before any envelope is in it.
    confineTerms(this.problem.terms, box);
    const cuts: Active[] = [];
    const tangents = new Set<Tangent>();
    const activate = (cut: Active): void => {
      if (typeof cut === "number" ? isActive[cut] === 1 : tangents.has(cut)) return;
      if (typeof cut === "number") isActive[cut] = 1;
      else tangents.add(cut);
      cuts.push(cut);
      this.append(cut, box, rows);
    };
    isActive.fill(0);
    rows.truncate(this.ownRows);
    this.addCeiling(ceiling);
    warmStart?.cuts.forEach(activate);
    for (const column of changed) this.cutsByColumn.get(column)?.forEach(activate);
    if (warmStart === undefined) {
      for (let cut = 0; cut < pool.count; cut++) activate(cut);
      this.anchors.forEach(activate);
    }

    const frame = this.frames.frameOf(box, this.reference);
    let costUnit: number | undefined;
    let extendsLast = false;
    let [roundsLeft, lastValue] = [tangentRounds, -Infinity];
    const { statuses } = warmStart ?? {};
    let start = statuses?.length
      ? this.basisFrom(statuses.subarray(0, columnCount), statuses.subarray(columnCount))
      : undefined;
    for (let round = 1; ; round++) {
      const program = {
        ...box,
        costs: costs ?? this.problem.objective.coefficients,
        rows: rows.view(),
        extendsLast,
      };
      const outcome = this.session.solve(program, frame, start, costUnit);
      // Without the cuts that the warm start lacks, an LP over an open box may have no optimum.
      if (outcome.status === "failed" && round === 1 && warmStart && !costs && !isBounded(box))
        return this.solve({ box: given, enough, tangentRounds });
      if (outcome.status !== "solved") return outcome;
      const { value, values, basis } = outcome;
      const before = cuts.length;
      const isLast = round >= MOST_ROUNDS;
      let bound = value >= enough ? outcome.bound() : undefined;
      const isDone = isLast || (bound !== undefined && bound.value >= enough);
      for (let cut = 0; cut < pool.count && !isDone; cut++) {
        if (isActive[cut] === 0 && pool.isViolated(cut, box, frame.units, values)) activate(cut);
      }
      for (const anchor of isDone ? [] : this.anchors)
        if (cutsOff(anchor, values, frame.units)) activate(anchor);
      const lack = enough < Infinity ? enough - value : Math.abs(value);
      if (!isDone && roundsLeft-- > 0 && (value - lastValue >= LEAST_GAIN * lack || roundsLeft > 2))
        this.tangents.at(values, box, frame.units).forEach(activate);
      lastValue = value;
      if (cuts.length === before) {
        bound ??= outcome.bound();
        const allowed = LARGEST_LOSS * Math.abs(value) + bound.error;
        const finer =
          isDone || costUnit ? undefined : overlookedCost(box, frame, values, bound, allowed);
        if (finer === undefined)
          return {
            status: "solved",
            bound,
            box,
            units: frame.units,
            values,
            warmStart: this.warmStartFrom(basis, cuts),
          };
        costUnit = finer;
      }
      extendsLast = cuts.length > before;
      start = basis && this.basisFrom(basis.columns, basis.rows);
    }
  }
}
