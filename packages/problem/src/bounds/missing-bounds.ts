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
import type { Box } from "../form/box.js";
import type { LinearTerm } from "../form/problem-editor.js";
import { familyOf, labelOf, type Problem } from "../form/problem.js";
import { argumentsOf, termsByColumn } from "../form/terms.js";

const MOST_REPORTED = 10;

function findVariable(terms: readonly Term[], name: string): Span | undefined {
  for (const term of terms) {
    if (term.kind === "variable" && term.declaration.name === name) return term.span;
    const span = term.type === "formula" ? findVariable(operandsOf(term), name) : undefined;
    if (span) return span;
  }
  return undefined;
}

/** Collects the bounds that a rewrite needs and does not have, and refuses it with one error a variable. */
export class MissingBounds {
  private readonly groups = new Map<string, { first: Diagnostic; columns: Set<number> }>();

  private termByResult: Int32Array | undefined = undefined;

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
    // A column of ours lacks a bound only because a variable inside its term does.
    const inner = family.span ? [] : this.columnsInside(column);
    if (inner.length > 0 && !inner.every((part) => this.require(part, "both", origin)))
      return false;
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
      findVariable(term.formulas, family.name) ?? term.span,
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

  /** Returns whether a sum of terms has a greatest value. */
  requireGreatest(terms: readonly LinearTerm[], origin: number): boolean {
    return (
      terms.filter(
        ([coefficient, column]) =>
          !this.require(column, coefficient > 0 ? "upper" : "lower", origin),
      ).length === 0
    );
  }

  private columnsInside(column: number): number[] {
    const { terms, columns } = this.problem;
    const at = (this.termByResult ??= termsByColumn(terms, columns.count))[column] ?? -1;
    return at < 0 ? [] : [...argumentsOf(terms, at)];
  }

  throwAny(): void {
    const errors = [...this.groups.values()].map(({ first, columns }) => {
      const more = columns.size > 1 ? ` (${columns.size - 1} more like it)` : "";
      return { ...first, notes: first.notes?.map((note) => note + more) };
    });
    if (errors.length > 0) throw new DiagnosticError(errors.slice(0, MOST_REPORTED));
  }
}
