/** What it takes to speak to one kind of installed solver. */
import {
  linearProblem,
  numberedFamily,
  placesWhere,
  renumber,
  withoutNames,
  writeMps,
  type LinearProblem,
  type Problem,
  type ReformulatedProblem,
  type Stage,
} from "@psec/problem";
import type { Hints, Outcome } from "../backends/backend.js";
import type { Stopping } from "../backends/stopping.js";
import type { Ended, Invocation } from "./programs.js";

/** What a solution file may have lost of a value. */
const PRINTED = { absolute: 1e-13, relative: 5e-15 };
const LARGEST_DENOMINATOR = 1000;

export interface Call extends Pick<Invocation, "args" | "inputs" | "outputs"> {
  /** Nothing if the files hold no answer. */
  read(ended: Ended): Outcome | undefined;
}

export interface Task<Kind extends ReformulatedProblem> {
  readonly problem: Kind;
  readonly hasIntegers: boolean;
  readonly stopping: Stopping;
  readonly hints: Hints;
  /** The user's, as text. */
  readonly options: readonly (readonly [name: string, value: string])[];
}

export interface Driver {
  readonly takes: string;
  readonly isGlobal: boolean;
  readonly readsObjectiveSense: boolean;
  /** Options with which it would answer another question, or put its answer elsewhere. */
  readonly refused?: RegExp;
  /** A line of its log that says that it lacks an option, or does not take a value. */
  readonly complaint: RegExp;
  /** The problem is a minimisation with no constant. */
  linear(task: Task<LinearProblem>): Call;
  readonly formulas?: (task: Task<ReformulatedProblem>) => Call;
}

export function textOf(bytes: Uint8Array | undefined): string {
  return new TextDecoder().decode(bytes);
}

/** The last number that a pattern finds in a log, lowered by what printing so many digits may have added. */
export function lowerBoundIn(log: string, pattern: RegExp, digits: number): number | undefined {
  const value = Number([...log.matchAll(pattern)].at(-1)?.[1]);
  return Math.abs(value) < 1e20 ? value - Math.abs(value) * 10 ** (1 - digits) : undefined;
}

/** A simple fraction, such as 1/3, gets back the digits that printing it has lost. */
function unrounded(value: number): number {
  const allowed = PRINTED.absolute + PRINTED.relative * Math.abs(value);
  if (Math.abs(value) < 1 / LARGEST_DENOMINATOR) return value;
  let [before, denominator, rest] = [0, 1, Math.abs(value) % 1];
  while (denominator <= LARGEST_DENOMINATOR) {
    const fraction = Math.round(value * denominator) / denominator;
    if (Math.abs(fraction - value) <= allowed) return fraction;
    [before, denominator, rest] = [
      denominator,
      before + Math.floor(1 / rest) * denominator,
      (1 / rest) % 1,
    ];
  }
  return value;
}

/** Its rows are r(1), r(2), … and its columns c(1), c(2), … */
export function numbered<At extends Stage>(problem: Problem<At>): Problem<At> {
  const { rows, columns, objective, start } = problem;
  return {
    ...withoutNames(problem),
    start,
    objective: { ...objective, name: "o" },
    rows: { ...rows, families: [numberedFamily("r", 0, rows.count)] },
    columns: { ...columns, families: [numberedFamily("c", 0, columns.count)] },
  };
}

/** A driver's call on an MPS file, which cannot hold a row with no limit. The file may add a row and a column at its end. */
export function onMps(task: Task<LinearProblem>, call: (task: Task<LinearProblem>) => Call): Call {
  const { rows, columns, objective } = task.problem;
  const kept = placesWhere(
    rows.count,
    (row) => rows.lower[row] > -Infinity || rows.upper[row] < Infinity,
  );
  const whole = numbered(linearProblem(rows, columns, objective));
  const problem =
    kept.length === rows.count
      ? whole
      : numbered(renumber(whole, { rows: kept, columns: [...columns.lower.keys()] }));
  const own = call({ ...task, problem });
  return {
    ...own,
    inputs: { ...own.inputs, "problem.mps": writeMps(problem, []) },
    read(ended): Outcome | undefined {
      const outcome = own.read(ended);
      const { values, duals: given } = outcome ?? {};
      if (
        !outcome ||
        (values && values.length < columns.count) ||
        (given && given.length < kept.length)
      )
        return undefined;
      const duals = given && new Float64Array(rows.count);
      if (duals) kept.forEach((row, at) => (duals[row] = given[at]));
      return { ...outcome, values: values?.slice(0, columns.count).map(unrounded), duals };
    },
  };
}
