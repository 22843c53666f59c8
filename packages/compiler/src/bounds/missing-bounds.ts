import {
  describePlace,
  DiagnosticError,
  error,
  operandsOf,
  spanText,
  type Diagnostic,
  type Span,
  type Term,
} from "@psec/dsl";
import { familyOf, labelOf, type Problem } from "../problem/problem.js";
import type { Box } from "./box.js";

const MOST_REPORTED = 10;

function findVariable(term: Term, name: string): Span | undefined {
  if (term.kind === "variable") return term.declaration.name === name ? term.span : undefined;
  for (const operand of operandsOf(term)) {
    const span = operand.type === "formula" ? findVariable(operand, name) : undefined;
    if (span) return span;
  }
  return undefined;
}

/** Collects the bounds that a rewrite needs and does not have, and refuses it with one error a variable. */
export class MissingBounds {
  private readonly groups = new Map<string, { first: Diagnostic; columns: Set<number> }>();

  /** @param verb what cannot be done without the bounds, such as "relax" */
  constructor(
    private readonly problem: Problem,
    private readonly box: Box,
    private readonly verb: string,
  ) {}

  /** Returns whether the column has the bound, and notes it against a term of the model if not. */
  require(column: number, side: "lower" | "upper" | "both", origin: number): boolean {
    const lacksLower = side !== "upper" && this.box.lower[column] === -Infinity;
    const lacksUpper = side !== "lower" && this.box.upper[column] === Infinity;
    if (!lacksLower && !lacksUpper) return true;
    const { columns, origins } = this.problem;
    const family = familyOf(columns, column);
    const group = this.groups.get(family.name);
    if (group) {
      group.columns.add(column);
      return false;
    }
    const term = origins[origin];
    const lacks = lacksLower && lacksUpper ? "lower or upper" : lacksLower ? "lower" : "upper";
    const subject = family.span ? labelOf(this.problem, columns, column) : "a part of it";
    const first = error(
      "unbounded-factor",
      `cannot ${this.verb} ${spanText(term.span).replace(/\s+/g, " ")}`,
      findVariable(term, family.name) ?? term.span,
      {
        notes: [`${subject} has no ${lacks} bound, and no constraint implies one`],
        hint: family.span
          ? `bound it where it is declared, ${describePlace(family.span)}`
          : "bound its variables",
      },
    );
    this.groups.set(family.name, { first, columns: new Set([column]) });
    return false;
  }

  throwAny(): void {
    const { families } = this.problem.columns;
    const all = [...this.groups];
    // A column of ours is unbounded only because one of the user's is, so those speak first.
    const declared = all.filter(([name]) =>
      families.some((family) => family.name === name && family.span),
    );
    const errors = (declared.length > 0 ? declared : all).map(([, { first, columns }]) => {
      const more = columns.size > 1 ? ` (${columns.size - 1} more like it)` : "";
      return { ...first, notes: first.notes?.map((note) => note + more) };
    });
    if (errors.length > 0) throw new DiagnosticError(errors.slice(0, MOST_REPORTED));
  }
}
