import type { SolvedDeclaration, VariableDeclaration } from "@psec/dsl";
import { rowActivity } from "@psec/problem";
import type { SuffixReader } from "../generate/stores.js";
import { Fault, type Site } from "../runtime/fault.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";
import type { VariableStore } from "./variable-store.js";

/** The values that suffixes read: those of a model's one solve, or those that a script has come to. */
export interface Solution {
  readonly hasDuals: boolean;
  /** Nothing for a variable that has been given no value. */
  valueOf(store: VariableStore, slot: number, site: Site): number | undefined;
  /** The bounds that it was solved with, if they are kept. */
  boundsOf(store: VariableStore, slot: number): readonly [number, number] | undefined;
  /** `rc`, `lrc`, `urc`, or a suffix that only a script has. */
  ofVariable(suffix: string, store: VariableStore, slot: number, key: Int32Array): number;
  /** `dual`, or a suffix that only a script has. `row` is −1 for one that is set aside. */
  ofRow(suffix: string, declaration: SolvedDeclaration, row: number, key: Int32Array): number;
  /** By the columns that the rows are written in. */
  columnValues(): Float64Array;
}

/** MathProg's status codes, read off the point: 1 between the limits, 2 and 3 at them, 5 fixed. */
function statusOf(value: number, lower: number, upper: number): number {
  const isAt = (limit: number): boolean =>
    Math.abs(value - limit) <= 1e-9 * Math.max(1, Math.abs(value));
  if (lower === upper) return 5;
  return isAt(lower) ? 2 : isAt(upper) ? 3 : 1;
}

/** Those that follow from a value and its limits; nothing for any other. */
function derived(
  suffix: string,
  value: () => number,
  lower: number,
  upper: number,
): number | undefined {
  switch (suffix) {
    case "lb":
      return lower;
    case "ub":
      return upper;
    case "val":
    case "body":
      return value();
    case "lslack":
      return value() - lower;
    case "uslack":
      return upper - value();
    case "slack":
      return Math.min(value() - lower, upper - value());
    default:
      return undefined;
  }
}

function variableReader(
  instance: Instance,
  declaration: VariableDeclaration,
  suffix: string,
): SuffixReader {
  const store = instance.variable(declaration);
  const { solution } = instance;
  return (key, site) => {
    const slot = store.domain.slot(key, site);
    if (!solution && suffix === "val") return store.startAt(slot, site) || 0;
    const given = solution?.valueOf(store, slot, site);
    if (given !== undefined && suffix === "val") return given;
    const known = solution?.boundsOf(store, slot);
    if (!known) store.evaluateBounds(key);
    const [lower, upper] = known ?? store.bounds;
    // No row mentions it, so any value within its bounds is right.
    const value = (): number =>
      given ?? Math.min(Math.max(store.nearestStart(slot, site), lower), upper);
    if (suffix === "status")
      return solution?.hasDuals && given !== undefined ? statusOf(given, lower, upper) : 0;
    return (
      derived(suffix, value, lower, upper) ??
      solution?.ofVariable(suffix === "dual" ? "rc" : suffix, store, slot, key) ??
      0
    );
  };
}

function rowReader(
  instance: Instance,
  declaration: SolvedDeclaration,
  suffix: string,
): SuffixReader {
  const store = instance.row(declaration);
  const { kept, aside, constants, lists } = store;
  const { solution } = instance;
  const [keptRows, rowsAside] = [lists.kept.view(), lists.aside.view()];
  return (key, site) => {
    const isKept = !store.logic && kept.tuples.find(key) >= 0;
    const [family, rows] = isKept ? [kept, keptRows] : [aside, rowsAside];
    const position = family.tuples.find(key);
    if (position < 0)
      throw new Fault(site, new Domain(instance, declaration).outside(key).diagnostic);
    const row = family.start + position;
    const [lower, upper] = [rows.lower[row], rows.upper[row]];
    const value = (): number =>
      solution ? rowActivity(rows, row, solution.columnValues()) + (constants[position] ?? 0) : 0;
    if (suffix === "status") return solution?.hasDuals ? statusOf(value(), lower, upper) : 0;
    return (
      derived(suffix, value, lower, upper) ??
      solution?.ofRow(suffix, declaration, isKept ? row : -1, key) ??
      0
    );
  };
}

/** A function that gives a suffix, such as `.dual`, for any subscripts of a declaration. */
export function suffixReader(
  instance: Instance,
  declaration: SolvedDeclaration,
  suffix: string,
): SuffixReader {
  if (declaration.kind === "var" && !declaration.formula)
    return variableReader(instance, declaration, suffix);
  if (!instance.model.script || suffix === "status" || derived(suffix, () => 0, 0, 0) !== undefined)
    return rowReader(instance, declaration, suffix);
  // What a solve left is read without building the rows, whose data may have changed since.
  const domain = instance.domainOf(declaration);
  return (key, site) => {
    domain.slot(key, site);
    return instance.solution?.ofRow(suffix, declaration, -1, key) ?? 0;
  };
}
