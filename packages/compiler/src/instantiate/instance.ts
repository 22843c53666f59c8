import {
  DiagnosticError,
  type DataDeclaration,
  type Declaration,
  type Diagnostic,
  type Limits,
  type Model,
  type ParameterDeclaration,
  type SetDeclaration,
  type SetTerm,
  type SolvedDeclaration,
  type Span,
  type VariableDeclaration,
} from "@psec/dsl";
import type { MemberTable, TupleSet } from "@psec/problem";
import type { CommandStores } from "../commands/command-stores.js";
import { ByTuple } from "../data/by-tuple.js";
import type { Assigned, Data } from "../data/data.js";
import { attempt } from "../generate/fold.js";
import type { SuffixReader } from "../generate/stores.js";
import { RandomNumbers } from "../runtime/random.js";
import { Domain } from "./domain.js";
import { ParameterStore } from "./parameter-store.js";
import { RowLists, RowStore } from "./row-store.js";
import { SetStore } from "./set-store.js";
import { suffixReader, type Solution } from "./suffix-reader.js";
import { TermBuffer } from "./term-buffer.js";
import { VariableStore } from "./variable-store.js";
import { WholeColumns } from "./whole-columns.js";

/** A model with its data: the store of each declaration, opened when it is first needed. */
export class Instance implements CommandStores {
  readonly model: Model;
  readonly members: MemberTable;
  readonly terms: TermBuffer;
  /** Of all rows, unless the model is a script. Then each declaration has its own, and they are built when first needed. */
  readonly lists = new RowLists();
  readonly wholeColumns = new WholeColumns();
  readonly foldedSets = new Map<SetTerm, TupleSet | undefined>();
  /** What suffixes read. It is absent above `solve` in a model that is no script. */
  solution: Solution | undefined = undefined;
  /** Is told of each change to what `let` can set. */
  onChange: ((declaration: DataDeclaration) => void) | undefined = undefined;
  private readonly dataStores = new Map<
    DataDeclaration,
    SetStore | ParameterStore | DiagnosticError
  >();
  private readonly variableStores = new Map<VariableDeclaration, VariableStore>();
  private readonly rowStores = new Map<SolvedDeclaration, RowStore | DiagnosticError>();
  private randomNumbers: RandomNumbers | undefined = undefined;

  constructor(
    readonly data: Data,
    readonly limits: Limits,
    private seed: number,
    readonly warn: (warning: Diagnostic) => void = () => undefined,
  ) {
    this.model = data.model;
    this.members = data.members;
    this.terms = new TermBuffer(limits);
  }

  get random(): RandomNumbers {
    return (this.randomNumbers ??= new RandomNumbers(this.seed));
  }

  private open<Store extends SetStore | ParameterStore>(
    declaration: DataDeclaration,
    create: () => Store,
  ): Store {
    if (!this.dataStores.has(declaration)) {
      const failure = attempt(() => {
        const store = create();
        this.dataStores.set(declaration, store);
        store.load();
      });
      if (failure) this.dataStores.set(declaration, failure);
    }
    const store = this.dataStores.get(declaration);
    if (store instanceof DiagnosticError) throw store;
    return store as Store;
  }

  isOpen(declaration: Declaration): boolean {
    return declaration.kind === "set" || declaration.kind === "param"
      ? this.dataStores.has(declaration)
      : this.rowStores.has(declaration);
  }

  /** A binary for a logical constraint. */
  newChoice(): number {
    const column = this.terms.newColumn();
    this.wholeColumns.mark(column, "choice");
    return column;
  }

  reseed(seed: number): void {
    [this.seed, this.randomNumbers] = [seed, undefined];
  }

  /** Closes the stores and drops the folded sets that these tests pick, so that they are made again when next needed. */
  forget(
    isStale: (declaration: Declaration) => boolean,
    isStaleSet: (term: SetTerm) => boolean,
  ): void {
    for (const [declaration, store] of this.rowStores)
      if (store instanceof RowStore && isStale(declaration))
        this.terms.finishedNonzeros -= store.nonzeros;
    for (const stores of [this.dataStores, this.variableStores, this.rowStores] as Map<
      Declaration,
      unknown
    >[])
      for (const declaration of stores.keys()) if (isStale(declaration)) stores.delete(declaration);
    for (const term of this.foldedSets.keys()) if (isStaleSet(term)) this.foldedSets.delete(term);
    for (const store of this.variableStores.values()) store.forgetBounds();
  }

  /** Gives values to members of a param or a set, as `let` does. They must lie in its domain. */
  assign(
    declaration: DataDeclaration,
    entries: Iterable<readonly [Int32Array, number | TupleSet]>,
    span: Span,
  ): void {
    const all: Map<DataDeclaration, Assigned<number | TupleSet>> = declaration.kind === "set"
      ? this.data.assignedSets
      : this.data.assignedValues;
    const assigned = all.get(declaration) ?? {
      entries: new ByTuple(declaration.domain.indices.length),
      span,
    };
    all.set(declaration, Object.assign(assigned, { span }));
    for (const [key, value] of entries) {
      assigned.entries.set(key, value);
      const store = this.dataStores.get(declaration);
      if (!(
        store instanceof ParameterStore &&
        typeof value === "number" &&
        store.assign(key, value)
      ))
        this.dataStores.delete(declaration);
    }
    this.onChange?.(declaration);
  }

  domainOf(declaration: Declaration): Domain {
    const store =
      declaration.kind === "var"
        ? this.variable(declaration)
        : this.dataStores.get(declaration as DataDeclaration);
    return store && "domain" in store ? store.domain : new Domain(this, declaration);
  }

  set(declaration: SetDeclaration): SetStore {
    return this.open(declaration, () => new SetStore(this, declaration));
  }

  parameter(declaration: ParameterDeclaration): ParameterStore {
    return this.open(declaration, () => new ParameterStore(this, declaration));
  }

  variable(declaration: VariableDeclaration): VariableStore {
    let store = this.variableStores.get(declaration);
    if (store === undefined)
      this.variableStores.set(declaration, (store = new VariableStore(this, declaration)));
    return store;
  }

  definition(declaration: VariableDeclaration): RowStore["append"] {
    return this.row(declaration).append;
  }

  suffix(declaration: SolvedDeclaration, suffix: string): SuffixReader {
    return suffixReader(this, declaration, suffix);
  }

  /** The variables that something has referred to, in the order of declaration. */
  usedVariables(): VariableStore[] {
    return [...this.model.declarations.values()].flatMap((declaration) =>
      declaration.kind === "var" ? (this.variableStores.get(declaration) ?? []) : [],
    );
  }

  buildRows(declaration: SolvedDeclaration): void {
    const store = new RowStore(this, declaration, this.model.script ? new RowLists() : this.lists);
    const failure = attempt(() => store.build());
    this.rowStores.set(declaration, failure ?? store);
    if (failure) throw failure;
  }

  row(declaration: SolvedDeclaration): RowStore {
    if (this.model.script && !this.rowStores.has(declaration)) this.buildRows(declaration);
    const store = this.rowStores.get(declaration);
    if (store === undefined) throw new Error(`${declaration.name} is used before it is built`);
    if (store instanceof DiagnosticError) throw store;
    return store;
  }
}
