import type { SolvedDeclaration } from "@psec/dsl";
import { evaluateTerms } from "@psec/problem";
import { ByTuple } from "../data/by-tuple.js";
import type { Instance } from "../instantiate/instance.js";
import type { Solution } from "../instantiate/suffix-reader.js";
import type { VariableStore } from "../instantiate/variable-store.js";
import { located, type Site } from "../runtime/fault.js";

/** The values that a script has come to. A variable's is its starting value, which each solve and each `let` replaces. */
export class CurrentValues implements Solution {
  hasDuals: boolean = false;
  /** Before any solve, a variable without a value is 0, whatever its bounds. */
  isSolved: boolean = false;
  private readonly suffixes = new Map<string, Map<SolvedDeclaration, ByTuple<number>>>();
  private byColumn: Float64Array | undefined = undefined;

  constructor(private readonly instance: Instance) {}

  table(suffix: string, declaration: SolvedDeclaration): ByTuple<number> {
    const tables = this.suffixes.get(suffix) ?? new Map<SolvedDeclaration, ByTuple<number>>();
    const table = tables.get(declaration) ?? new ByTuple<number>(declaration.domain.indices.length);
    this.suffixes.set(suffix, tables.set(declaration, table));
    return table;
  }

  /** The declarations that have been given a suffix. */
  having(suffix: string): SolvedDeclaration[] {
    return [...(this.suffixes.get(suffix)?.keys() ?? [])];
  }

  noteChange(): void {
    this.byColumn = undefined;
  }

  valueOf(store: VariableStore, slot: number, site: Site): number | undefined {
    const value = store.startAt(slot, site);
    return Number.isNaN(value) ? (this.isSolved ? undefined : 0) : value;
  }

  boundsOf(): undefined {
    return undefined;
  }

  ofVariable(suffix: string, { declaration }: VariableStore, _: number, key: Int32Array): number {
    return this.ofRow(suffix, declaration, -1, key);
  }

  ofRow(suffix: string, declaration: SolvedDeclaration, _: number, key: Int32Array): number {
    return this.suffixes.get(suffix)?.get(declaration)?.get(key) ?? 0;
  }

  columnValues(): Float64Array {
    const { instance } = this;
    if (this.byColumn?.length === instance.terms.columnCount) return this.byColumn;
    const values = new Float64Array(instance.terms.columnCount);
    for (const store of instance.usedVariables()) {
      const read = instance.suffix(store.declaration, "val");
      const key = new Int32Array(store.domain.dimension);
      located(store.declaration.nameSpan, (site) =>
        store.columns.forEach(
          (column, slot) =>
            column > 0 && (values[column] = read(store.domain.tupleAt(slot, key), site)),
        ),
      );
    }
    evaluateTerms(instance.terms.table.view(), values);
    return (this.byColumn = values);
  }
}
