import { labelOf, rowActivity, type Axis, type Problem } from "@psec/problem";
import type { Analysis } from "@psec/solvers";
import type * as Api from "../public/types.js";

/** A slack below this share of its row's limit is rounding. */
const NO_SLACK = 1e-11;

const NOTES = {
  integers:
    "the integers are fixed at their values, so these figures say nothing of a change that would move them",
  noRanges:
    "there are no ranges, which need a linear model and time to work them out; the duals hold near this point only",
  degenerate:
    "the optimum is degenerate, so a dual may hold in one direction only, and a range may be narrower than it need be",
};

function ownPlaces({ families }: Axis): number[] {
  return families.flatMap(({ span, isHidden, start, tuples }) =>
    span && !isHidden ? Array.from({ length: tuples.size }, (_, at) => start + at) : [],
  );
}

/** A row of a logical constraint that only picks its case says nothing to the user. */
function ownRows({ rows, columns }: Problem): number[] {
  const choices = columns.families.filter(({ isHidden }) => isHidden);
  const isChoice = (column: number): boolean =>
    choices.some(({ start, tuples }) => column >= start && column < start + tuples.size);
  return ownPlaces(rows).filter(
    (row) => !rows.columns.subarray(rows.starts[row], rows.starts[row + 1]).some(isChoice),
  );
}

function rangeOf(from: number, to: number): Api.Range {
  return [Number.isFinite(from) ? from + 0 : null, Number.isFinite(to) ? to + 0 : null];
}

function constraintOf(
  problem: Problem,
  row: number,
  { point, duals, ranges }: Analysis,
): Api.ConstraintSensitivity {
  const { rows } = problem;
  const [lower, upper, activity] = [
    rows.lower[row],
    rows.upper[row],
    rowActivity(rows, row, point.values),
  ];
  const limit = activity - lower <= upper - activity ? lower : upper;
  const slack = Math.abs(activity - limit);
  const room = ranges?.limits[row];
  const range = room
    ? rangeOf(limit + room[0], limit + room[1])
    : rangeOf(limit === upper ? activity : -Infinity, limit === lower ? activity : Infinity);
  return {
    name: labelOf(problem, rows, row),
    activity,
    limit,
    slack: slack <= NO_SLACK * Math.abs(limit) ? 0 : slack,
    dual: duals[row] + 0,
    ...(ranges && { range }),
  };
}

export function sensitivityOf(problem: Problem, analysis: Analysis): Api.Sensitivity {
  const { point, reducedCosts, ranges, hasFixedIntegers } = analysis;
  const variables = ownPlaces(problem.columns).map((column): Api.VariableSensitivity => {
    const [cost, room] = [problem.objective.coefficients[column], ranges?.costs[column]];
    const isRanged = room && problem.columns.isInteger[column] === 0;
    return {
      name: labelOf(problem, problem.columns, column),
      value: point.values[column],
      reducedCost: reducedCosts[column] + 0,
      cost,
      ...(isRanged && { range: rangeOf(cost + room[0], cost + room[1]) }),
    };
  });
  return {
    integersFixed: hasFixedIntegers,
    notes: [
      hasFixedIntegers && NOTES.integers,
      !ranges && NOTES.noRanges,
      ranges?.isDegenerate && NOTES.degenerate,
    ].filter((note) => typeof note === "string"),
    constraints: ownRows(problem).map((row) => constraintOf(problem, row, analysis)),
    variables,
  };
}

export interface SensitivitySheet {
  readonly name: string;
  readonly header: string[];
  readonly rows: (string | number)[][];
}

/** The two tables of a report, the same on the terminal and in a workbook. */
export function sensitivitySheets({ constraints, variables }: Api.Sensitivity): SensitivitySheet[] {
  const ends = (range: Api.Range | undefined): (string | number)[] =>
    range ? [range[0] ?? "-Infinity", range[1] ?? "Infinity"] : ["", ""];
  return [
    {
      name: "(constraints)",
      header: ["constraint", "activity", "limit", "slack", "dual", "limit from", "limit to"],
      rows: constraints.map(({ name, activity, limit, slack, dual, range }) => [
        name,
        activity,
        limit,
        slack,
        dual,
        ...ends(range),
      ]),
    },
    {
      name: "(variables)",
      header: ["variable", "value", "reduced cost", "cost", "cost from", "cost to"],
      rows: variables.map(({ name, value, reducedCost, cost, range }) => [
        name,
        value,
        reducedCost,
        cost,
        ...ends(range),
      ]),
    },
  ];
}
