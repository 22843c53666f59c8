/** What generated code reads and calls. `instantiate/` provides it. */
import type {
  Limits,
  ParameterDeclaration,
  SetDeclaration,
  SetTerm,
  SolvedDeclaration,
  VariableDeclaration,
} from "@psec/dsl";
import type { MemberTable, TupleSet } from "@psec/problem";
import type { Site } from "../runtime/fault.js";
import type { RandomNumbers } from "../runtime/random.js";
import type { FormulaSink } from "./formula-sink.js";

/** Numbers the tuples of a declaration's domain. */
export interface Slots {
  /** Present if the domain is a full product of these sets, so that arithmetic gives a slot. */
  readonly axes: readonly TupleSet[] | undefined;
  slot(key: Int32Array, site: Site): number;
  tupleAt(slot: number, key: Int32Array): Int32Array;
}

export interface StoredSets {
  readonly domain: Slots;
  resolve(slot: number, site: Site): TupleSet;
  known(key: Int32Array): TupleSet;
}

export interface StoredValues {
  readonly domain: Slots;
  readonly values: Float64Array;
  readonly isKnown: Uint8Array;
  readonly isComplete: boolean;
  resolve(slot: number, site: Site): number;
  valueAt(key: Int32Array, site: Site): number;
  known(key: Int32Array): number;
}

export interface StoredColumns {
  readonly domain: Slots;
  /** By slot; 0 where there is none yet. */
  readonly columns: Int32Array;
  column(slot: number): number;
}

export type SuffixReader = (key: Int32Array, site: Site) => number;

export interface Stores {
  readonly limits: Limits;
  readonly members: MemberTable;
  readonly random: RandomNumbers;
  readonly terms: FormulaSink;
  readonly foldedSets: Map<SetTerm, TupleSet | undefined>;
  set(declaration: SetDeclaration): StoredSets;
  parameter(declaration: ParameterDeclaration): StoredValues;
  variable(declaration: VariableDeclaration): StoredColumns;
  /** Gives what appends a defined variable's formula, times a scale, to the row being built. */
  definition(
    declaration: VariableDeclaration,
  ): (key: Int32Array, scale: number, site: Site) => void;
  /** Gives a suffix, such as `.dual`, for any subscripts of a declaration. */
  suffix(declaration: SolvedDeclaration, suffix: string): SuffixReader;
}
