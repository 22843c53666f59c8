/** Why a model has no optimum, in the user's own names. */
import { spanText } from "@psec/dsl";
import {
  columnText,
  familyOf,
  findContradictions,
  labelOf,
  MOST_TERMS_SHOWN,
  numberText,
  ownColumnCount,
  placesWhere,
  sumText,
  termsOfRow,
  type Axis,
  type Problem,
  type Rows,
} from "@psec/problem";
import {
  findConflict,
  INTERRUPTED_REASON,
  type ConflictPart,
  type Engine,
  type Stopping,
} from "@psec/solvers";
import type * as Api from "../public/types.js";
import { CutShort, orCutShort, Pacer } from "./pacer.js";
import { publicPlace } from "./reporter.js";

const MOST_SECONDS = 20;

function limitsText({ lower, upper }: Axis, index: number, body: string): string {
  if (lower[index] === upper[index]) return `${body} = ${numberText(lower[index])}`;
  if (upper[index] === Infinity) return `${body} >= ${numberText(lower[index])}`;
  return `${lower[index] === -Infinity ? "" : `${numberText(lower[index])} <= `}${body} <= ${numberText(upper[index])}`;
}

function rowText(problem: Problem, rows: Rows, row: number): string {
  const parts = termsOfRow(rows, row).map(([coefficient, column], at): [number, string] => [
    coefficient,
    at < MOST_TERMS_SHOWN ? columnText(problem, column) : "",
  ]);
  return limitsText(rows, row, sumText(parts));
}

function placed(
  problem: Problem,
  axis: Axis,
  index: number,
): Pick<Api.ConflictItem, "name" | "file" | "line"> {
  const { file, line } = publicPlace(familyOf(axis, index).span);
  return { name: labelOf(problem, axis, index), file, line };
}

/** The rows that tie a disjunction's cases together are left out, and its cases are shown as they were written. */
function conflictItem(
  problem: Problem,
  { kind, index }: ConflictPart,
): Api.ConflictItem | Api.ConflictItem[] {
  const { rows, columns, implications } = problem;
  const isChoice = (column: number): boolean => familyOf(columns, column).isHidden === true;
  if (kind === "row" && termsOfRow(rows, index).some(([, column]) => isChoice(column))) return [];
  if (kind === "implication" && isChoice(implications.binary[index])) {
    const text = spanText(problem.origins[implications.origin[index]].span).replace(/\s+/g, " ");
    return {
      kind: "constraint",
      ...placed(problem, implications.rows, implications.row[index]),
      text,
    };
  }
  if (kind === "row")
    return {
      kind: "constraint",
      ...placed(problem, rows, index),
      text: rowText(problem, rows, index),
    };
  if (kind === "implication") {
    const row = implications.row[index];
    const premise = `${columnText(problem, implications.binary[index])} = ${implications.value[index]}`;
    return {
      kind: "constraint",
      ...placed(problem, implications.rows, row),
      text: `${premise} ==> ${rowText(problem, implications.rows, row)}`,
    };
  }
  const item = placed(problem, columns, index);
  return {
    kind: "bounds",
    ...item,
    text: `${item.name} ${kind === "lower" ? ">=" : "<="} ${numberText(columns[kind][index])}`,
  };
}

function shortened(stopping: Stopping): Stopping {
  return {
    ...stopping,
    deadline: Math.min(stopping.deadline, performance.now() + 1000 * MOST_SECONDS),
  };
}

export async function explainInfeasible(
  problem: Problem,
  engine: Engine,
  stopping: Stopping,
  pacer: Pacer,
): Promise<Pick<Api.SolveResult, "conflict" | "reason">> {
  const unfinished = (): string =>
    `${stopping.signal?.aborted ? INTERRUPTED_REASON : "time ran out"} before the conflict was narrowed down`;
  const listed = async (parts: readonly ConflictPart[]): ReturnType<typeof explainInfeasible> => {
    const conflict = await orCutShort(
      pacer.windUp(() => [
        ...new Map(
          parts
            .flatMap((part) => conflictItem(problem, part))
            .map((item) => [`${item.name} ${item.text}`, item]),
        ).values(),
      ]),
    );
    return conflict instanceof CutShort ? { conflict: [], reason: unfinished() } : { conflict };
  };
  const contradictions = findContradictions(problem);
  if (contradictions.length > 0) {
    for (const { diagnostic } of contradictions) pacer.reporter.warn(diagnostic);
    const parts = contradictions.flatMap(({ kind, index }): ConflictPart[] =>
      (kind === "constraint" ? (["row"] as const) : (["lower", "upper"] as const)).map((side) => ({
        kind: side,
        index,
      })),
    );
    return listed(parts);
  }
  const { parts, isComplete } = await findConflict(engine, problem, shortened(stopping));
  return { ...(await listed(parts)), ...(!isComplete && { reason: unfinished() }) };
}

/** @param ray a checked direction, whose first columns are the model's variables */
export function explainUnbounded(
  problem: Problem,
  ray: Float64Array,
): Pick<Api.SolveResult, "runaways"> {
  const moving = placesWhere(ownColumnCount(problem), (column) => ray[column] !== 0);
  return {
    runaways: Array.from(moving, (column) => ({
      ...placed(problem, problem.columns, column),
      direction: ray[column] > 0 ? "up" : "down",
    })),
  };
}
