import type { SolvedDeclaration, Span } from "@psec/dsl";
import type { Axis, Problem } from "@psec/problem";
import type { Instance } from "../instantiate/instance.js";
import { costSuffixes, type Point } from "../instantiate/point-solution.js";
import type { CurrentValues } from "./current-values.js";
import type { Selection } from "./selection.js";

export interface Outcome {
  readonly status: "optimal" | "feasible" | "infeasible" | "unbounded" | "unknown";
  readonly point?: Point & { readonly objective: number };
  /** If it is unbounded: a direction, by column. If infeasible: multipliers under which the rows conflict. */
  readonly ray?: Float64Array;
}

interface Receiver {
  readonly instance: Instance;
  readonly values: CurrentValues;
  readonly selection: Selection;
  /** The suffixes that the script reads. */
  readonly wanted: ReadonlySet<string>;
}

function* membersOf(
  { model }: Instance,
  { families }: Axis,
  kind: "var" | "constraint",
): Generator<[SolvedDeclaration, [Int32Array, number][]]> {
  for (const { name, start, tuples } of families) {
    const declaration = model.declarations.get(name);
    if (declaration?.kind === kind && declaration.domain.indices.length === tuples.dimension)
      yield [
        declaration,
        Array.from({ length: tuples.size }, (_, position) => [
          tuples.tupleAt(position),
          start + position,
        ]),
      ];
  }
}

/** Without a point, the variables keep their values, and the problem's duals are 0. */
export function storeOutcome(
  { instance, values, selection, wanted }: Receiver,
  problem: Problem,
  { status, point, ray }: Outcome,
  span: Span,
): void {
  const digits = selection.options.get("solution_round") ?? Infinity;
  const rounded = (value: number): number =>
    digits < 100 ? Math.round(value * 10 ** digits) / 10 ** digits + 0 : value;
  values.hasDuals = point?.duals !== undefined;
  values.isSolved ||= point !== undefined;
  for (const [declaration, members] of membersOf(instance, problem.columns, "var")) {
    const free = members.filter(([key]) => selection.of(declaration, key) === "in");
    if (point && declaration.kind === "var")
      instance.assign(
        declaration.start,
        free.map(([key, column]) => [key, rounded(point.values[column])]),
        span,
      );
    for (const suffix of ["rc", "lrc", "urc", "unbdd"].filter(
      (each) => wanted.has(each) || (each === "rc" && wanted.has("dual")),
    )) {
      const table = values.table(suffix, declaration);
      for (const [key, column] of members) {
        const costs = costSuffixes(point?.reducedCosts?.[column] ?? 0, problem.objective.sense);
        table.set(key, costs[suffix] ?? (status === "unbounded" ? (ray?.[column] ?? 0) : 0));
      }
    }
  }
  for (const [suffix, given] of [
    ["dual", point?.duals],
    ["dunbdd", status === "infeasible" ? ray : undefined],
  ] as const) {
    for (const [declaration, members] of wanted.has(suffix)
      ? membersOf(instance, problem.rows, "constraint")
      : []) {
      const table = values.table(suffix, declaration);
      // A row that had variables at an earlier solve may have none now.
      table.forEach((key) => selection.of(declaration, key) === "in" && table.set(key, 0));
      for (const [key, row] of members) table.set(key, given?.[row] ?? 0);
    }
  }
}
