import { Data, instantiate, readJson, type Host } from "@psec/compiler";
import {
  DEFAULT_LIMITS,
  DiagnosticError,
  hasErrors,
  loadModel,
  type IncludeResolver,
  type Model,
  type Source,
} from "@psec/dsl";
import type { Member, Problem } from "@psec/problem";

const NO_HOST: Host = {
  print: () => undefined,
  read: (name) => ({ name, text: "" }),
  write: () => undefined,
};
export const QUIET_OPTIONS = { limits: DEFAULT_LIMITS, seed: 1, host: NO_HOST };

/** Infinities are spelled out, since JSON would turn them into null, which means "not given". */
export function dataText(values: object): string {
  return JSON.stringify(
    values,
    (_, value: unknown) =>
      typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
    1,
  );
}

/** Compiles the shipped formulations, so that no algorithm builds their matrices again. */
export class Library {
  private readonly models = new Map<string, Model>();

  /** @param read gives a file of the library, such as `pooling/pq.pse` */
  constructor(
    private readonly read: (path: string) => Source,
    private readonly include: IncludeResolver,
  ) {}

  /** @param values in the layout of a JSON data file; what the model does not declare is left out */
  problem(path: string, values: object, objective?: string): Problem {
    let model = this.models.get(path);
    if (model === undefined) {
      const loaded = loadModel(this.read(path), this.include);
      if (hasErrors(loaded.diagnostics)) throw new DiagnosticError(loaded.diagnostics);
      this.models.set(path, (model = loaded.model));
    }
    const data = new Data(model);
    readJson({ name: "data", text: dataText(values) }, data, DEFAULT_LIMITS);
    return instantiate(data, { ...QUIET_OPTIONS, objective }).problem;
  }
}

/** A column of a variable, with its subscripts as numbers. */
export interface NumberedColumn {
  readonly column: number;
  readonly at: readonly number[];
}

/** The subscripts are ids, which are the members themselves where an algorithm passes positions for names. */
export function columnsOf({ columns }: Problem, name: string): NumberedColumn[] {
  const family = columns.families.find((candidate) => candidate.name === name);
  return Array.from({ length: family?.tuples.size ?? 0 }, (_, position) => ({
    column: (family?.start ?? 0) + position,
    at: Array.from(family?.tuples.tupleAt(position) ?? []),
  }));
}

/** The nonzero values of each of a model's variables. */
export type Variables = (name: string) => { subscripts: readonly Member[]; value: number }[];

export function variablesOf(problem: Problem, values: Float64Array): Variables {
  return (name) =>
    columnsOf(problem, name).flatMap(({ column, at }) =>
      values[column] === 0
        ? []
        : { subscripts: at.map((id) => problem.members.get(id)), value: values[column] },
    );
}

/** 0, 1, … for each item. */
export function positions(items: ArrayLike<unknown>): number[] {
  return Array.from(items, (_, at) => at);
}

/** Finds each member's position. */
export function positionIn(members: readonly Member[]): (member: Member) => number {
  const found = new Map(members.map((member, at) => [member, at]));
  return (member) => found.get(member) ?? -1;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Infinite if there are no values. */
export function minimum(values: Iterable<number>): number {
  let least = Infinity;
  for (const value of values) least = Math.min(least, value);
  return least;
}
