import {
  DiagnosticError,
  type DataDeclaration,
  type Limits,
  type Model,
  type ParameterDeclaration,
  type SetDeclaration,
  type SetTerm,
  type SolvedDeclaration,
  type Suffix,
  type VariableDeclaration,
} from "@psec/dsl";
import { RowList, type MemberTable, type TupleSet } from "@psec/problem";
import type { CommandStores } from "../commands/command-stores.js";
import type { Data } from "../data/data.js";
import { attempt } from "../generate/fold.js";
import type { SuffixReader } from "../generate/stores.js";
import { RandomNumbers } from "../runtime/random.js";
import { ParameterStore } from "./parameter-store.js";
import { RowStore } from "./row-store.js";
import { SetStore } from "./set-store.js";
import { suffixReader, type Solved } from "./suffix-reader.js";
import { TermBuffer } from "./term-buffer.js";
import { VariableStore } from "./variable-store.js";

/** A model with its data: the store of each declaration, opened when it is first needed. */
export class Instance implements CommandStores {
  readonly model: Model;
  readonly members: MemberTable;
  readonly terms: TermBuffer;
  readonly rows = new RowList();
  readonly rowsAside = new RowList();
  /** For each implication: its row among those set aside, and the draft column of its binary. */
  readonly premises: { row: number; binary: number; value: number; origin: number }[] = [];
  readonly foldedSets = new Map<SetTerm, TupleSet | undefined>();
  /** Set once the problem is solved, for the statements below `solve`. */
  solved: Solved | undefined = undefined;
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
    private readonly seed: number,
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

  isOpen(declaration: DataDeclaration): boolean {
    return this.dataStores.has(declaration);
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

  suffix(declaration: SolvedDeclaration, suffix: Suffix): SuffixReader {
    return suffixReader(this, declaration, suffix);
  }

  /** The variables that something has referred to, in the order of declaration. */
  usedVariables(): VariableStore[] {
    return [...this.model.declarations.values()].flatMap((declaration) =>
      declaration.kind === "var" ? (this.variableStores.get(declaration) ?? []) : [],
    );
  }

  buildRows(declaration: SolvedDeclaration): void {
    const store = new RowStore(this, declaration);
    const failure = attempt(() => store.build());
    this.rowStores.set(declaration, failure ?? store);
    if (failure) throw failure;
  }

  row(declaration: SolvedDeclaration): RowStore {
    const store = this.rowStores.get(declaration);
    if (store === undefined) throw new Error(`${declaration.name} is used before it is built`);
    if (store instanceof DiagnosticError) throw store;
    return store;
  }
}
