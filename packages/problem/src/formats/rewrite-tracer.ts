/**
 * Finds what in the model a row or column was added for. The rewrites keep no record, but the model's
 * variables keep their columns, and what was added for a term or an implication has just its variables.
 */
import type { Span } from "@psec/dsl";
import {
  familyOf,
  labelOf,
  ownColumnCount,
  type Problem,
  type SparseRows,
} from "../form/problem.js";
import { AFFINE } from "../form/terms.js";

/** What a row or column of a file comes from. */
export interface Source {
  readonly span: Span | undefined;
  readonly isAdded: boolean;
  name(): string;
}

/** An added column is followed to no more variables than this. */
const MOST_VARIABLES = 8;
const MOST_NAMED = 3;

function merged(lists: readonly (readonly number[])[]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

function columnsOf({ starts, columns }: SparseRows, row: number): number[] {
  return Array.from(columns.subarray(starts[row], starts[row + 1]));
}

export class RewriteTracer {
  private readonly own: number;
  /** For each added column, the variables that share an added row with it. */
  private readonly neighbours = new Map<number, number[]>();
  /** By a list of variables: the term or implication that has just those, or null if several places do. */
  private readonly causes = new Map<string, { span: Span; implication?: number } | null>();

  constructor(
    private readonly model: Problem,
    private readonly file: Problem,
  ) {
    this.own = ownColumnCount(file);
    this.findNeighbours();
    this.findCauses();
  }

  private findNeighbours(): void {
    const { own, neighbours } = this;
    const { rows } = this.file;
    const firstAdded = rows.families.find(({ span }) => !span)?.start ?? rows.count;
    for (let row = firstAdded; row < rows.count; row++) {
      const columns = columnsOf(rows, row);
      const variables = columns.filter((column) => column < own).slice(0, MOST_VARIABLES);
      for (const column of columns.filter((column) => column >= own)) {
        neighbours.set(
          column,
          merged([neighbours.get(column) ?? [], variables]).slice(0, MOST_VARIABLES),
        );
      }
    }
  }

  private findCauses(): void {
    const { terms, implications, origins } = this.model;
    const inTerm = new Map<number, number[]>();
    const variablesOf = (columns: number[]): number[] =>
      merged(columns.map((column) => inTerm.get(column) ?? [column]));
    const record = (variables: number[], span: Span, implication?: number): void => {
      const key = variables.join();
      const earlier = this.causes.get(key);
      if (earlier === undefined) this.causes.set(key, { span, implication });
      else if (earlier?.span !== span) this.causes.set(key, null);
    };
    for (let at = 0; at < terms.count; at++) {
      const variables = variablesOf(columnsOf(terms, at)).slice(0, MOST_VARIABLES);
      inTerm.set(terms.result[at], variables);
      if (terms.operator[at] !== AFFINE) record(variables, origins[terms.origin[at]].span);
    }
    for (let at = 0; at < implications.count; at++) {
      const row = implications.row[at];
      const { span = origins[implications.origin[at]].span } = familyOf(implications.rows, row);
      record(
        variablesOf([...columnsOf(implications.rows, row), implications.binary[at]]),
        span,
        row,
      );
    }
  }

  private variablesText(variables: readonly number[]): string {
    const { file } = this;
    if (variables.length === 0) return "a nonlinear term";
    const labels = variables
      .slice(0, MOST_NAMED)
      .map((column) => labelOf(file, file.columns, column));
    return `a term in ${labels.join(", ")}${variables.length > MOST_NAMED ? ", …" : ""}`;
  }

  private sourceOf(noun: string, columns: readonly number[]): Source {
    const { model, file } = this;
    const variables = merged(
      columns.map((column) => (column < this.own ? [column] : (this.neighbours.get(column) ?? []))),
    );
    const { span, implication } = this.causes.get(variables.join()) ?? {};
    const purpose = (): string =>
      implication === undefined
        ? this.variablesText(variables)
        : labelOf(model, model.implications.rows, implication);
    return {
      span: span ?? (variables.length > 0 ? familyOf(file.columns, variables[0]).span : undefined),
      isAdded: true,
      name: () => `a ${noun} that psec added for ${purpose()}`,
    };
  }

  ofRow(row: number): Source {
    return this.sourceOf("row", columnsOf(this.file.rows, row));
  }

  ofColumn(column: number): Source {
    return this.sourceOf("column", [column]);
  }

  /** What an added column stands for. */
  termText(column: number): string {
    return this.variablesText(this.neighbours.get(column) ?? []);
  }
}
