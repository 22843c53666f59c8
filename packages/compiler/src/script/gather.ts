/** Makes the problem that a script's `solve` asks for, from the rows that each declaration has built. */
import { fail, type SolvedDeclaration, type Span } from "@psec/dsl";
import {
  appendRow,
  labelOf,
  TupleSet,
  type Affine,
  type Family,
  type Problem,
  type RowList,
} from "@psec/problem";
import { assemble, type Gathered } from "../instantiate/assemble.js";
import { ClaimWriter } from "../instantiate/claim-writer.js";
import type { Instance } from "../instantiate/instance.js";
import { RowLists, type RowStore } from "../instantiate/row-store.js";
import { located } from "../runtime/fault.js";
import type { CurrentValues } from "./current-values.js";
import type { Selection } from "./selection.js";

/** A value that a solve gave may lie this far outside a bound, relative to its size, and still be fixed. */
const NEAR_BOUND = 1e-9;

/** Copies some rows of a family. Gives the new family, and for each old position that was copied its new row. */
function copied(
  from: RowList,
  family: Family,
  into: RowList,
  isWanted: (key: Int32Array, position: number) => boolean,
): [Family, Map<number, number>] {
  const { lower, upper } = from.view();
  const copy = { ...family, start: into.count, tuples: new TupleSet(family.tuples.dimension) };
  const rows = new Map<number, number>();
  for (let position = 0; position < family.tuples.size; position++) {
    const key = family.tuples.tupleAt(position);
    if (!isWanted(key, position)) continue;
    rows.set(position, into.count);
    from.forEachTerm(position, (column, coefficient) => into.addTerm(column, coefficient));
    into.endRow(lower[position], upper[position]);
    copy.tuples.append(key);
  }
  into.families.push(copy);
  return [copy, rows];
}

function addConstraint(
  lists: RowLists,
  { lists: own, kept, aside }: RowStore,
  isIn: (key: Int32Array) => boolean,
): void {
  copied(own.kept, kept, lists.kept, isIn);
  const [, rows] = copied(own.aside, aside, lists.aside, isIn);
  for (const premise of own.premises) {
    const row = rows.get(premise.row);
    if (row !== undefined) lists.premises.push({ ...premise, row });
  }
}

function addFormulas(
  lists: RowLists,
  { lists: own, aside, constants }: RowStore,
  isWanted: Parameters<typeof copied>[3],
): Gathered["definitions"][number] {
  const [family, rows] = copied(own.aside, aside, lists.aside, isWanted);
  return { aside: family, constants: Array.from(rows.keys(), (position) => constants[position]) };
}

/** As in AMPL, variables with one `.sosno` form a set in the order of their `.ref`: an SOS1 if it is positive, else an SOS2. */
function addOrderedSets(
  instance: Instance,
  values: CurrentValues,
  lists: RowLists,
  span: Span,
): void {
  const sets = new Map<number, { place: number; item: Affine }[]>();
  for (const declaration of values.having("sosno")) {
    if (declaration.kind !== "var" || declaration.formula) continue;
    const store = instance.variable(declaration);
    values.table("sosno", declaration).forEach((key, number) => {
      const slot = store.domain.find(key);
      if (number === 0 || slot < 0) return;
      const entry = {
        place: values.ofVariable("ref", store, slot, key),
        item: { terms: [[1, store.column(slot)] as const], constant: 0 },
      };
      if (!sets.get(number)?.push(entry)) sets.set(number, [entry]);
    });
  }
  if (sets.size === 0) return;
  const [kept, aside] = [lists.kept, lists.aside].map((list) => {
    const family = { name: "_sos", span, start: list.count, tuples: new TupleSet(1) };
    list.families.push(family);
    return family.tuples;
  });
  const origin = instance.terms.originOf({ span, formulas: [] });
  const writer = new ClaimWriter({
    wholeColumns: instance.wholeColumns,
    newChoice: () => instance.newChoice(),
    addRow(lower, terms, upper, guard): void {
      if (guard) lists.premises.push({ ...guard, row: lists.aside.count, origin });
      appendRow(guard ? lists.aside : lists.kept, lower, terms, upper);
      const tuples = guard ? aside : kept;
      tuples.append(Int32Array.of(tuples.size + 1));
    },
    noteMargin: () => undefined,
    refuse: (message) => fail("type", message, span),
  });
  for (const [number, entries] of sets)
    writer.write({
      kind: "sos",
      width: number > 0 ? 1 : 2,
      items: entries.sort((a, b) => a.place - b.place).map(({ item }) => item),
    });
}

function gathered(
  instance: Instance,
  declarations: readonly SolvedDeclaration[],
  selection: Selection,
): Gathered {
  const lists = new RowLists();
  let objective: Gathered["objective"];
  for (const declaration of declarations.filter((each) => selection.mayHave(each))) {
    const isIn = (key: Int32Array): boolean => selection.of(declaration, key) === "in";
    if (declaration.kind === "objective" && !objective) {
      const store = instance.row(declaration);
      const first = store.constants.findIndex((_, position) =>
        isIn(store.aside.tuples.tupleAt(position)),
      );
      if (first >= 0)
        objective = {
          declaration,
          ...addFormulas(lists, store, (_, position) => position === first),
        };
    }
    const constraint = declaration.kind === "var" ? declaration.requirement : declaration;
    if (constraint?.kind === "constraint") addConstraint(lists, instance.row(constraint), isIn);
  }
  const defined = declarations.filter(
    (each) =>
      each.kind === "var" && each.formula && (selection.mayHave(each) || instance.isOpen(each)),
  );
  return {
    lists,
    objective,
    definitions: defined.map((each) => addFormulas(lists, instance.row(each), () => true)),
  };
}

/** Fixes the variables that the problem does not have, and relaxes those that the script asks for. A premise stays binary. */
function settleColumns(
  instance: Instance,
  problem: Problem,
  selection: Selection,
  values: CurrentValues,
): void {
  const { lower, upper, isInteger, families } = problem.columns;
  const premises = new Set(problem.implications.binary);
  for (const { name, start, tuples, span } of families) {
    const declaration = instance.model.declarations.get(name);
    if (declaration?.kind !== "var" || !span) continue;
    const read = instance.suffix(declaration, "val");
    for (let column = start; column < start + tuples.size; column++) {
      const key = tuples.tupleAt(column - start);
      const standing = selection.of(declaration, key);
      if (
        !premises.has(column) &&
        (selection.options.get("relax_integrality") ||
          values.ofRow("relax", declaration, -1, key) > 0)
      )
        isInteger[column] = 0;
      if (standing === "in") continue;
      const value = located(span, (site) => read(key, site));
      if (!Number.isFinite(value))
        fail(
          "infinite-bound",
          `${labelOf(problem, problem.columns, column)} cannot be held at ${value}`,
          span,
        );
      const room = standing === "out" ? Infinity : NEAR_BOUND * Math.abs(value);
      const [least, most] =
        standing === "fixed" && isInteger[column] === 1
          ? [Math.ceil(value - room), Math.floor(value + room)]
          : [value, value];
      lower[column] = lower[column] > least + room ? lower[column] : least;
      upper[column] = upper[column] < most - room ? upper[column] : most;
      if (!premises.has(column)) isInteger[column] = 0;
    }
  }
}

/** @param span of the statement that asks for it */
export function gatherProblem(
  instance: Instance,
  declarations: readonly SolvedDeclaration[],
  selection: Selection,
  values: CurrentValues,
  span: Span,
): Problem {
  const rows = gathered(instance, declarations, selection);
  addOrderedSets(instance, values, rows.lists, span);
  const { problem } = assemble(instance, rows);
  settleColumns(instance, problem, selection, values);
  return selection.options.get("reset_initial_guesses")
    ? { ...problem, start: undefined }
    : problem;
}
