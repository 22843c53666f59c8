/** Why a model has no optimum, in the user's own names. */
import { spanText } from "@psec/dsl";
import {
  familyOf,
  findContradictions,
  labelOf,
  termsOfRow,
  type Axis,
  type Problem,
  type Rows,
} from "@psec/problem";
import {
  findConflict,
  findRunaways,
  INTERRUPTED_REASON,
  type ConflictPart,
  type Engine,
  type Stopping,
} from "@psec/solvers";
import type * as Api from "../public/types.js";
import { CutShort, orCutShort, Pacer } from "./pacer.js";
import { publicPlace } from "./reporter.js";

const MOST_SECONDS = 20;
const MOST_TERMS_SHOWN = 5;

function shown(value: number): string {
  return String(Number(value.toPrecision(10)));
}

function columnText(problem: Problem, column: number): string {
  const { columns, products, maxima, origins } = problem;
  if (familyOf(columns, column).span) return labelOf(problem, columns, column);
  const product = products.result.indexOf(column);
  if (product >= 0)
    return `${columnText(problem, products.left[product])} * ${columnText(problem, products.right[product])}`;
  const text = spanText(origins[maxima.origin[maxima.result.indexOf(column)]].span);
  // A minimum is held as the maximum of the negatives.
  return text.startsWith("min") ? `(-${text})` : text;
}

function limitsText({ lower, upper }: Axis, index: number, body: string): string {
  if (lower[index] === upper[index]) return `${body} = ${shown(lower[index])}`;
  if (upper[index] === Infinity) return `${body} >= ${shown(lower[index])}`;
  return `${lower[index] === -Infinity ? "" : `${shown(lower[index])} <= `}${body} <= ${shown(upper[index])}`;
}

function rowText(problem: Problem, rows: Rows, row: number): string {
  const terms = termsOfRow(rows, row);
  const parts = terms.slice(0, MOST_TERMS_SHOWN).map(([coefficient, column]) => {
    const size = Math.abs(coefficient) === 1 ? "" : `${shown(Math.abs(coefficient))} `;
    return `${coefficient < 0 ? "-" : "+"} ${size}${columnText(problem, column)}`;
  });
  const body =
    parts.join(" ").replace(/^\+ /, "").replace(/^- /, "-") +
    (terms.length > MOST_TERMS_SHOWN ? " + …" : "");
  return limitsText(rows, row, body || "0");
}

function placed(
  problem: Problem,
  axis: Axis,
  index: number,
): Pick<Api.ConflictItem, "name" | "file" | "line"> {
  const { file, line } = publicPlace(familyOf(axis, index).span);
  return { name: labelOf(problem, axis, index), file, line };
}

function conflictItem(problem: Problem, { kind, index }: ConflictPart): Api.ConflictItem {
  const { rows, columns, implications } = problem;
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
    text: `${item.name} ${kind === "lower" ? ">=" : "<="} ${shown(columns[kind][index])}`,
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
      pacer.windUp(() => parts.map((part) => conflictItem(problem, part))),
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

export async function explainUnbounded(
  linearized: Problem,
  engine: Engine,
  stopping: Stopping,
): Promise<Pick<Api.SolveResult, "runaways">> {
  const runaways = await findRunaways(engine, linearized, shortened(stopping));
  return {
    runaways: runaways.map(({ column, direction }) => ({
      ...placed(linearized, linearized.columns, column),
      direction,
    })),
  };
}
