/** Judges a point from elsewhere against the model as it was written. */
import { startingPoint } from "@psec/compiler";
import { fail, spanText } from "@psec/dsl";
import {
  columnViolation,
  familyOf,
  FEASIBILITY_TOLERANCE,
  labelOf,
  measure,
  objectiveValue,
  rowActivity,
  rowViolation,
  type Axis,
  type Problem,
  type Rows,
} from "@psec/problem";
import { cleanestPoint } from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel, type Opened } from "./build.js";
import { Pacer } from "./pacer.js";
import { publicPlace, type Reporter } from "./reporter.js";
import { savedValues, type Saved } from "./saved-start.js";
import { solverValues } from "./solver-solution.js";

const MOST_LISTED = 100;
/** Solvers take a value for whole within this many times the tolerance. */
const WHOLE = 10;

interface Miss extends Pick<Api.Violation, "kind"> {
  readonly axis: Axis;
  readonly index: number;
  readonly value: number;
  readonly limit: number;
  readonly violation: number;
}

function nearestLimit({ lower, upper }: Axis, index: number, value: number): number {
  return value < lower[index] || upper[index] === Infinity ? lower[index] : upper[index];
}

/** A bound of 0 has no size, so the largest value of the variable's declaration stands in, up to 1. */
function variableMisses({ columns }: Problem, given: Float64Array, tolerance: number): Miss[] {
  const misses: Miss[] = [];
  for (const { start, tuples } of columns.families.filter(
    ({ span, isHidden }) => span && !isHidden,
  )) {
    const own = given.subarray(start, start + tuples.size);
    const largest = own.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    own.forEach((value, at) => {
      const [index, whole] = [start + at, Math.round(value) + 0];
      const limit = Math.min(Math.max(value, columns.lower[index]), columns.upper[index]);
      const size = Math.abs(limit) || (largest > tolerance ? Math.min(1, largest) : 1);
      const violation = Math.abs(value - limit) / size;
      if (violation > tolerance)
        misses.push({ kind: "bounds", axis: columns, index, value, limit, violation });
      else if (columns.isInteger[index] === 1 && Math.abs(value - whole) > WHOLE * tolerance)
        misses.push({
          kind: "integer",
          axis: columns,
          index,
          value,
          limit: whole,
          violation: Math.abs(value - whole),
        });
    });
  }
  return misses;
}

/** At the point as it is once it lies within its bounds, with whole integers. */
function formulaMisses(problem: Problem, values: Float64Array, tolerance: number): Miss[] {
  const { rows, columns, implications, terms } = problem;
  const point = measure(problem, values);
  const misses: Miss[] = [];
  const judge = (axis: Rows, index: number, isInForce: boolean): void => {
    const violation = rowViolation(problem, axis, index, point);
    if (isInForce ? violation <= tolerance : !Number.isNaN(violation)) return;
    const value = rowActivity(axis, index, point.values);
    misses.push({
      kind: "constraint",
      axis,
      index,
      value,
      limit: nearestLimit(axis, index, value),
      violation,
    });
  };
  for (let row = 0; row < rows.count; row++) judge(rows, row, true);
  implications.row.forEach((row, at) =>
    judge(implications.rows, row, point.values[implications.binary[at]] === implications.value[at]),
  );
  for (const index of terms.result) {
    const [value, violation] = [point.values[index], columnViolation(problem, index, point)];
    if (!(violation <= tolerance))
      misses.push({
        kind: "bounds",
        axis: columns,
        index,
        value,
        limit: nearestLimit(columns, index, value),
        violation,
      });
  }
  return misses;
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

function described(
  problem: Problem,
  { kind, axis, index, value, limit, violation }: Miss,
): Api.Violation {
  const term = axis === problem.columns ? problem.terms.result.indexOf(index) : -1;
  const span =
    term < 0 ? familyOf(axis, index).span : problem.origins[problem.terms.origin[term]].span;
  const name =
    term < 0
      ? labelOf(problem, axis, index)
      : spanText(problem.origins[problem.terms.origin[term]].span);
  const { file, line } = publicPlace(span);
  return {
    kind,
    name,
    file,
    line,
    value: finite(value),
    limit: finite(limit),
    violation: finite(violation),
  };
}

/** Also gives the objective that a result of psec claims. */
async function pointIn(
  problem: Problem,
  opened: Opened,
  saved: Saved,
  pacer: Pacer,
): Promise<{ given: Float64Array; claimed?: unknown }> {
  const { reader } = opened;
  const isTable =
    typeof saved === "string" &&
    (reader.files.kindOf(saved) === "folder" || /\.(?:xlsx|csv)$/i.test(saved));
  const source =
    !isTable && (typeof saved === "string" || "text" in saved) ? reader.read(saved) : undefined;
  if (source && !/^\s*\{/.test(source.text) && !/\.csv$/i.test(source.name))
    return { given: solverValues(problem, source) };
  const { start, ignored } = await savedValues(problem, opened, saved, pacer);
  if (ignored.length > 0)
    fail("file", `the solution has ${ignored.join(", ")} for which this model has no variable`);
  // A result leaves out which case of a disjunction holds.
  const chosen = startingPoint({ ...problem, start });
  for (const { start: first, tuples } of problem.columns.families.filter(
    ({ isHidden }) => isHidden,
  ))
    start.set(chosen.subarray(first, first + tuples.size), first);
  const result: unknown = source && !/\.csv$/i.test(source.name) ? JSON.parse(source.text) : saved;
  return { given: start, claimed: (result as Partial<Api.SolveResult>).objective };
}

export async function verifyJob(
  platform: Platform,
  options: Api.VerifyOptions,
  reporter: Reporter,
): Promise<Api.VerifyResult> {
  const { tolerance = FEASIBILITY_TOLERANCE } = options;
  if (!(tolerance >= 0 && tolerance < 1))
    fail("usage", "the tolerance must be a number from 0 to below 1");
  const pacer = new Pacer(platform, reporter);
  const opened = openModel(platform.files, options, reporter);
  const { problem } = await build(opened, options, pacer);
  const { given, claimed } = await pointIn(problem, opened, options.solution, pacer);
  const whole = new Float64Array(problem.columns.count);
  whole.set(given.subarray(0, whole.length));
  const clean = cleanestPoint(problem, whole, tolerance);
  const values = clean?.values ?? measure(problem, whole).values;
  const misses = [
    ...variableMisses(problem, given, tolerance),
    ...formulaMisses(problem, values, tolerance),
  ];
  const worst = misses
    .sort((a, b) => (b.violation || Infinity) - (a.violation || Infinity) || 0)
    .slice(0, MOST_LISTED);
  const violations = worst.map((miss) => described(problem, miss));

  const objective = objectiveValue(problem.objective, values);
  const limit = typeof claimed === "number" ? claimed : objective;
  const isMisstated =
    misses.length === 0 &&
    !(Math.abs(objective - limit) <= tolerance * Math.abs(objective) + (clean?.rounding ?? 0));
  if (isMisstated) {
    const violation = finite(Math.abs(limit / objective - 1));
    violations.push({
      kind: "objective",
      name: problem.objective.name ?? "objective",
      file: null,
      line: null,
      value: finite(objective),
      limit: finite(limit),
      violation,
    });
  }
  const count = misses.length + Number(isMisstated);
  return { feasible: count === 0, objective: count === 0 ? objective : null, count, violations };
}
