import type {
  DataDeclaration,
  Declaration,
  ParameterDeclaration,
  SetDeclaration,
  Span,
} from "@psec/dsl";
import type { IntList, TupleSet } from "@psec/problem";
import type { Data } from "../data/data.js";
import type { Slots, StoredSets, StoredValues, Stores } from "../generate/stores.js";

export type Assignment = readonly [key: Int32Array, value: number | TupleSet];

/** What statements need beyond what expressions do. `given` holds the slots that the data gave, in its order. */
export interface CommandStores extends Stores {
  readonly data: Data;
  /** Whether anything has used it yet. */
  isOpen(declaration: DataDeclaration): boolean;
  domainOf(declaration: Declaration): Slots;
  /** Gives values to members of a param or a set, as `let` does. */
  assign(declaration: DataDeclaration, entries: Iterable<Assignment>, span: Span): void;
  set(declaration: SetDeclaration): StoredSets & { readonly given: Map<number, unknown> };
  parameter(declaration: ParameterDeclaration): StoredValues & { readonly given: IntList };
}
