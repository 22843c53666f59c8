/** Turns draft columns into the problem's: only those in use, in the order of their declarations. */
import { didYouMean, fail, type Model, type ObjectiveDeclaration } from "@psec/dsl";
import {
  markArguments,
  numberedFamily,
  selectTerms,
  type Columns,
  type Family,
  type Implications,
  type Objective,
  type Problem,
  type Rows,
  type Terms,
} from "@psec/problem";
import { located } from "../runtime/fault.js";
import type { Instance } from "./instance.js";
import type { RowLists, RowStore } from "./row-store.js";
import type { VariableStore } from "./variable-store.js";

/** Long loops stand in functions of their own, as V8 drops a function's optimised code at each new one. */
function mark(columns: Int32Array, isUsed: Uint8Array): void {
  for (let at = 0; at < columns.length; at++) isUsed[columns[at]] = 1;
}

function renumber(drafts: Int32Array, final: Int32Array): void {
  for (let at = 0; at < drafts.length; at++) drafts[at] = final[drafts[at]];
}

function markUsed(
  instance: Instance,
  lists: readonly Rows[],
  premises: RowLists["premises"],
  terms: Terms,
): Uint8Array {
  const isUsed = new Uint8Array(instance.terms.columnCount);
  for (const { columns } of lists) mark(columns, isUsed);
  for (const { binary } of premises) isUsed[binary] = 1;
  markArguments(terms, isUsed);
  return isUsed;
}

function countUsed(drafts: Int32Array, isUsed: Uint8Array): number {
  let count = 0;
  for (let slot = 0; slot < drafts.length; slot++) count += isUsed[drafts[slot]];
  return count;
}

function numberUsed(drafts: Int32Array, isUsed: Uint8Array, final: Int32Array, next: number): void {
  for (let slot = 0; slot < drafts.length; slot++)
    if (isUsed[drafts[slot]] === 1) final[drafts[slot]] = next++;
}

function placeBounds(
  store: VariableStore,
  { start, tuples }: Family,
  { lower, upper }: Columns,
): void {
  const { bounds, hasUniformBounds } = store;
  const key = new Int32Array(tuples.dimension);
  const step = hasUniformBounds ? tuples.size : 1;
  for (let position = 0; position < tuples.size; position += step) {
    for (let at = 0; at < key.length; at++) key[at] = tuples.tuples[position * key.length + at];
    store.evaluateBounds(key);
    lower[start + position] = bounds[0];
    upper[start + position] = bounds[1];
  }
  if (!hasUniformBounds) return;
  lower.fill(bounds[0], start, start + tuples.size);
  upper.fill(bounds[1], start, start + tuples.size);
}

function placeVariable(
  store: VariableStore,
  start: number,
  isUsed: Uint8Array,
  final: Int32Array,
  columns: Columns,
): Family {
  const { declaration, domain } = store;
  const drafts = store.columns.subarray(0, domain.size);
  const count = countUsed(drafts, isUsed);
  const tuples = domain.select(drafts, isUsed, count);
  const family = { name: declaration.name, span: declaration.nameSpan, start, tuples };
  numberUsed(drafts, isUsed, final, start);
  placeBounds(store, family, columns);
  if (declaration.values !== "continuous") columns.isInteger.fill(1, start, start + count);
  return family;
}

function placeColumns(instance: Instance, isUsed: Uint8Array, final: Int32Array): Columns {
  let count = 0;
  for (let draft = 0; draft < isUsed.length; draft++) count += isUsed[draft];
  const families: Family[] = [];
  const [lower, upper] = [new Float64Array(count), new Float64Array(count)];
  const columns = { count, lower, upper, isInteger: new Uint8Array(count), families };
  let next = 0;
  for (const store of instance.usedVariables()) {
    families.push(placeVariable(store, next, isUsed, final, columns));
    next += families[families.length - 1].tuples.size;
  }
  const choices = instance.wholeColumns.choices(isUsed);
  if (choices.length > 0) {
    const { span } = instance.terms.origins[0];
    families.push({ ...numberedFamily("_choice", next, choices.length), span, isHidden: true });
    for (const values of [upper, columns.isInteger]) values.fill(1, next, next + choices.length);
    for (const draft of choices) final[draft] = next++;
  }
  if (next === count) return columns;
  families.push(numberedFamily("_term", next, count - next));
  lower.fill(-Infinity, next);
  upper.fill(Infinity, next);
  for (let draft = 0; draft < isUsed.length; draft++) {
    if (isUsed[draft] === 1 && final[draft] < 0) final[draft] = next++;
  }
  return columns;
}

/** For each column, its draft number. */
function draftsOf(final: Int32Array, count: number): Int32Array {
  const drafts = new Int32Array(count);
  for (let draft = 0; draft < final.length; draft++)
    if (final[draft] >= 0) drafts[final[draft]] = draft;
  return drafts;
}

function placeImplications({ premises }: RowLists, rows: Rows, final: Int32Array): Implications {
  const [row, binary, value, origin] = (["row", "binary", "value", "origin"] as const).map(
    (field) => Int32Array.from(premises, (premise) => premise[field]),
  );
  return {
    count: premises.length,
    rows,
    row,
    binary: binary.map((draft) => final[draft]),
    value,
    origin,
  };
}

/** What a problem is made of. Its lists are renumbered in place. */
export interface Gathered {
  readonly lists: RowLists;
  /** Each with its rows among those set aside. Of the objective's, the first is used. */
  readonly objective?: Pick<RowStore, "aside" | "constants"> & {
    readonly declaration: ObjectiveDeclaration;
  };
  readonly definitions: readonly Pick<RowStore, "aside" | "constants">[];
}

export function objectiveNamed({ declarations }: Model, name: string): ObjectiveDeclaration {
  const objectives = [...declarations.values()].filter(
    (declaration) => declaration.kind === "objective",
  );
  const names = objectives.map((objective) => objective.name);
  return (
    objectives.find((objective) => objective.name === name) ??
    fail("unknown-name", `the model has no objective ${name}`, undefined, {
      hint: didYouMean(name, names) ?? `its objectives are: ${names.join(", ") || "none"}`,
    })
  );
}

/** @param objectiveName the first objective is used if none is named */
export function allRows(instance: Instance, objectiveName?: string): Gathered {
  const { model, lists } = instance;
  const declaration =
    objectiveName === undefined
      ? model.steps
          .filter((step) => step.kind === "objective")
          .find((each) => instance.row(each).constants.length > 0)
      : objectiveNamed(model, objectiveName);
  const store = declaration && instance.row(declaration);
  if (store?.constants.length === 0)
    fail(
      "empty-set",
      `the domain of ${store.declaration.name} is empty`,
      store.declaration.domain.span,
    );
  return {
    lists,
    objective: store && { declaration, aside: store.aside, constants: store.constants },
    definitions: model.steps.flatMap((step) => (step.kind === "var" ? instance.row(step) : [])),
  };
}

function placeObjective({ objective }: Gathered, aside: Rows, columnCount: number): Objective {
  const coefficients = new Float64Array(columnCount);
  if (objective === undefined) return { sense: "minimize", coefficients, constant: 0 };
  const { declaration, constants, aside: family } = objective;
  for (let at = aside.starts[family.start]; at < aside.starts[family.start + 1]; at++) {
    coefficients[aside.columns[at]] = aside.coefficients[at];
  }
  return { name: declaration.name, sense: declaration.sense, coefficients, constant: constants[0] };
}

function placeStart(
  instance: Instance,
  final: Int32Array,
  columns: Columns,
): Float64Array | undefined {
  const stores = instance.usedVariables().filter((store) => store.hasStart);
  if (stores.length === 0) return undefined;
  const start = new Float64Array(
    columns.families.find(({ span }) => !span)?.start ?? columns.count,
  ).fill(NaN);
  for (const store of stores) {
    located(store.declaration.nameSpan, (site) =>
      store.columns.forEach((draft, slot) => {
        if (final[draft] >= 0) start[final[draft]] = store.startAt(slot, site);
      }),
    );
  }
  return start.map((value) => (Number.isFinite(value) ? value : NaN));
}

function placeDefinitions({ definitions: stores }: Gathered, aside: Rows): Rows | undefined {
  if (stores.length === 0) return undefined;
  const lower = new Float64Array(aside.count);
  for (const store of stores) lower.set(store.constants, store.aside.start);
  return { ...aside, lower, upper: lower, families: stores.map((store) => store.aside) };
}

export interface Assembled {
  readonly problem: Problem;
  /** The problem's column for each draft column, or −1. */
  readonly finalColumns: Int32Array;
}

export function assemble(instance: Instance, gathered: Gathered): Assembled {
  const { lists } = gathered;
  const [rows, aside] = [lists.kept.view(), lists.aside.view()];
  const table = instance.terms.table.view();
  const isUsed = markUsed(instance, [rows, aside], lists.premises, table);
  const finalColumns = new Int32Array(isUsed.length).fill(-1);
  const columns = placeColumns(instance, isUsed, finalColumns);
  for (const { columns: drafts } of [rows, aside]) renumber(drafts, finalColumns);
  const problem: Problem = {
    stage: "written",
    members: instance.members,
    columns,
    rows,
    objective: placeObjective(gathered, aside, columns.count),
    terms: selectTerms(table, (at) => isUsed[table.result[at]] === 1, finalColumns),
    implications: placeImplications(lists, aside, finalColumns),
    origins: instance.terms.origins,
    start: placeStart(instance, finalColumns, columns),
    definitions: placeDefinitions(gathered, aside),
    mentions: table.count > 0 ? draftsOf(finalColumns, columns.count) : undefined,
  };
  return { problem, finalColumns };
}
