import type { SolvedDeclaration, Suffix, VariableDeclaration } from "@psec/dsl";
import { rowActivity } from "@psec/problem";
import type { SuffixReader } from "../generate/stores.js";
import { Fault } from "../runtime/fault.js";
import type { Assembled } from "./assemble.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";

/** A verified point, by the problem's columns, with duals and reduced costs if it is an LP's. */
export interface Point {
  readonly values: Float64Array;
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
}

export interface Solved extends Assembled, Point {}

/** MathProg's status codes, read off the point: 1 between the limits, 2 and 3 at them, 5 fixed. */
function statusOf(value: number, lower: number, upper: number): number {
  const isAt = (limit: number): boolean =>
    Math.abs(value - limit) <= 1e-9 * Math.max(1, Math.abs(value));
  if (lower === upper) return 5;
  return isAt(lower) ? 2 : isAt(upper) ? 3 : 1;
}

function variableReader(
  instance: Instance,
  declaration: VariableDeclaration,
  suffix: Suffix,
): SuffixReader {
  const store = instance.variable(declaration);
  const { solved } = instance;
  const { bounds } = store;
  return (key, site) => {
    const slot = store.domain.slot(key, site);
    if (!solved && suffix === "val") return store.startAt(slot, site) || 0;
    const column = solved?.finalColumns[store.column(slot)] ?? -1;
    if (solved && column >= 0) {
      if (suffix === "val") return solved.values[column];
      bounds[0] = solved.problem.columns.lower[column];
      bounds[1] = solved.problem.columns.upper[column];
    } else store.evaluateBounds(key);
    switch (suffix) {
      case "lb":
        return bounds[0];
      case "ub":
        return bounds[1];
      case "val":
        // No row mentions it, so any value within its bounds is right.
        return Math.min(Math.max(store.nearestStart(slot, site), bounds[0]), bounds[1]);
      case "dual":
        return solved?.reducedCosts?.[column] ?? 0;
      case "status":
        return solved?.duals && column >= 0
          ? statusOf(solved.values[column], bounds[0], bounds[1])
          : 0;
    }
  };
}

function rowReader(
  instance: Instance,
  declaration: SolvedDeclaration,
  suffix: Suffix,
): SuffixReader {
  const { kept, aside, constants } = instance.row(declaration);
  const { solved } = instance;
  const [keptRows, rowsAside] = [instance.rows.view(), instance.rowsAside.view()];
  return (key, site) => {
    const isKept = kept.tuples.find(key) >= 0;
    const [family, rows] = isKept ? [kept, keptRows] : [aside, rowsAside];
    const position = family.tuples.find(key);
    if (position < 0)
      throw new Fault(site, new Domain(instance, declaration).outside(key).diagnostic);
    const row = family.start + position;
    if (suffix === "lb") return rows.lower[row];
    if (suffix === "ub" || solved === undefined) return rows.upper[row];
    if (suffix === "dual") return isKept ? (solved.duals?.[row] ?? 0) : 0;
    const activity = rowActivity(rows, row, solved.values);
    if (suffix === "val") return activity + (constants[position] ?? 0);
    return solved.duals ? statusOf(activity, rows.lower[row], rows.upper[row]) : 0;
  };
}

/** A function that gives a suffix, such as `.dual`, for any subscripts of a declaration. */
export function suffixReader(
  instance: Instance,
  declaration: SolvedDeclaration,
  suffix: Suffix,
): SuffixReader {
  return declaration.kind === "var" && !declaration.formula
    ? variableReader(instance, declaration, suffix)
    : rowReader(instance, declaration, suffix);
}
