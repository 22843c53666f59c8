/** Runs of the interior-point method for a search, each from a point whose integers are rounded and fixed. */
import {
  copyBox,
  Propagator,
  verify,
  type Box,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import { CLEAN, CLEAN_IN_SEARCH } from "../verdict/tolerances.js";
import { findLocalOptimum } from "./local-optimum.js";

const EFFORT = { tolerance: 1e-8, mostSteps: 150 };
/** This many multiplications take as long as one unit of an LP's work. */
const MULTIPLICATIONS_PER_UNIT = 6;
/** What a run costs whatever its size, in that unit. */
const OVERHEAD = 2e4;
/** A variable that propagation leaves less than this share of its size is fixed, as it has no interior. */
const PINNED = 1e-9;

export class LocalSolves {
  /** In the measure of simplex work, which is the same on every run. */
  work: number = 0;
  readonly integers: readonly number[];
  /** The last point that the method reached, with its multipliers by row. They are not checked. */
  last: { readonly values: Float64Array; readonly duals: Float64Array } | undefined = undefined;
  private readonly propagator: Propagator;
  /** How often each assignment of the integers has been tried. */
  private readonly tries = new Map<string, number>();

  constructor(
    private readonly problem: Problem,
    private readonly shouldStop: () => boolean,
  ) {
    const { isInteger } = problem.columns;
    this.integers = [...isInteger.keys()].filter((column) => isInteger[column] === 1);
    this.propagator = new Propagator(problem);
  }

  private keyOf(values: Float64Array): string {
    return this.integers.map((column) => Math.round(values[column])).join();
  }

  triesOf(values: Float64Array): number {
    return this.tries.get(this.keyOf(values)) ?? 0;
  }

  /** Fixes the integers one by one, the most nearly whole first, and the other way where propagation objects. */
  private rounded(values: Float64Array): Box | undefined {
    let box = copyBox(this.problem.columns);
    const distance = (column: number): number =>
      Math.abs(values[column] - Math.round(values[column]));
    const isWhole = (column: number): boolean => distance(column) < 1e-6;
    const fix = (into: Box, column: number, value: number): void =>
      void (into.lower[column] = into.upper[column] =
        Math.min(Math.max(value, into.lower[column]), into.upper[column]));
    for (const column of this.integers.filter(isWhole))
      fix(box, column, Math.round(values[column]));
    if (!this.propagator.propagate(box)) return undefined;
    for (const column of this.integers.toSorted((a, b) => distance(a) - distance(b))) {
      if (box.lower[column] === box.upper[column]) continue;
      const near = Math.round(values[column]);
      const fixed = [near, near + (values[column] < near ? -1 : 1)].reduce<Box | undefined>(
        (found, value) => {
          if (found) return found;
          const trial = copyBox(box);
          fix(trial, column, value);
          return this.propagator.propagate(trial, [column]) ? trial : undefined;
        },
        undefined,
      );
      this.work += box.lower.length;
      if (fixed === undefined) return undefined;
      box = fixed;
    }
    return box;
  }

  from(values: Float64Array, tolerance: number = EFFORT.tolerance): VerifiedPoint | undefined {
    const { problem, shouldStop } = this;
    this.tries.set(this.keyOf(values), this.triesOf(values) + 1);
    this.work += OVERHEAD;
    const implied = this.rounded(values);
    if (implied === undefined || shouldStop()) return undefined;
    const box = copyBox(problem.columns);
    const isResult = new Set(problem.terms.result);
    implied.lower.forEach((lower, column) => {
      const upper = implied.upper[column];
      if (isResult.has(column) && box.upper[column] - box.lower[column] === Infinity) return;
      if (!(upper - lower <= PINNED * Math.abs(lower) && upper - lower < Infinity)) return;
      const middle = Number(((lower + upper) / 2).toPrecision(13));
      box.lower[column] = box.upper[column] = Math.min(Math.max(middle, lower), upper);
    });
    const guess = values.map((value, column) =>
      Math.min(Math.max(value, implied.lower[column]), implied.upper[column]),
    );
    const direct = verify(problem, guess, CLEAN_IN_SEARCH);
    const { point, duals, work } = findLocalOptimum(problem, box, guess, {
      ...EFFORT,
      tolerance,
      shouldStop,
    });
    this.last = point && duals && { values: point.values, duals };
    this.work += work / MULTIPLICATIONS_PER_UNIT;
    return point && point.violation <= CLEAN && !(direct && direct.objective < point.objective)
      ? point
      : direct;
  }
}
