import type { DataDeclaration, ParameterDeclaration, SetDeclaration } from "@psec/dsl";
import type { IntList } from "@psec/problem";
import type { Data } from "../data/data.js";
import type { StoredSets, StoredValues, Stores } from "../generate/stores.js";

/** What statements need beyond what expressions do. `given` holds the slots that the data gave, in its order. */
export interface CommandStores extends Stores {
  readonly data: Data;
  /** Whether anything has used it yet. */
  isOpen(declaration: DataDeclaration): boolean;
  set(declaration: SetDeclaration): StoredSets & { readonly given: Map<number, unknown> };
  parameter(declaration: ParameterDeclaration): StoredValues & { readonly given: IntList };
}
