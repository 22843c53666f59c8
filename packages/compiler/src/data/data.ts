/** Data as it was read: records with their places, not yet checked against any domain. */
import {
  didYouMean,
  fail,
  type DataDeclaration,
  type Model,
  type ParameterDeclaration,
  type Source,
  type Span,
} from "@psec/dsl";
import {
  FloatList,
  IntList,
  MemberTable,
  parseNumber,
  type Member,
  type TupleSet,
} from "@psec/problem";
import type { ByTuple } from "./by-tuple.js";

/** The word, number or quoted string that starts at an offset. */
export function tokenSpan(source: Source, start: number): Span {
  const token = /"(?:[^"\\\r\n]|\\.){0,200}"|'[^'\r\n]{0,200}'|[^\s,;:()[\]{}]{1,200}/y;
  token.lastIndex = start;
  return { source, start, end: start + (token.exec(source.text)?.[0].length ?? 1) };
}

/** Member ids, each with the offset at which it is written. */
export class PlacedMembers {
  readonly ids = new IntList();
  readonly offsets = new IntList();

  push(id: number, offset: number): void {
    this.ids.push(id);
    this.offsets.push(offset);
  }

  /** Appends the first `count` members of another list. */
  pushFrom(other: PlacedMembers, count: number = other.ids.length): void {
    for (let at = 0; at < count; at++) this.push(other.ids.items[at], other.offsets.items[at]);
  }

  truncate(length: number): void {
    this.ids.length = this.offsets.length = length;
  }
}

/** What one statement, key or table gives to one declaration. */
interface Block {
  /** Where the block names its declaration. */
  readonly span: Span;
  /** The subscripts, record after record. */
  readonly keys: PlacedMembers;
  /** Subscripts are text, so "3" may mean the number 3. */
  readonly hasTextKeys: boolean;
  /** It may give again what an earlier block gave. */
  readonly isUpdate?: boolean;
}

/** One whole set. */
export interface SetBlock extends Block {
  readonly members: PlacedMembers;
}

export interface ParameterBlock extends Block {
  /** Numbers, or member ids for a symbolic param. */
  readonly values: FloatList;
  readonly valueOffsets: IntList;
  fallback?: { readonly value: number; readonly span: Span };
}

export interface Assigned<Value> {
  readonly entries: ByTuple<Value>;
  /** Of the last statement that gave one. */
  span: Span;
}

/** Fortran's 1d3 is a number only where one is needed, and elsewhere a member's name. */
function textToNumber(text: string): number {
  return /^[+-]?Infinity$/.test(text)
    ? Number(text)
    : parseNumber(text.trim().replace(/d(?=[+-]?\d+$)/i, "e"));
}

export class Data {
  readonly sets = new Map<DataDeclaration, SetBlock[]>();
  readonly parameters = new Map<DataDeclaration, ParameterBlock[]>();
  /** Values that replace whatever the model or the files say, a block for each. */
  readonly overrides = new Map<DataDeclaration, ParameterBlock[]>();
  /** What `let` has given, which replaces all else. */
  readonly assignedValues = new Map<DataDeclaration, Assigned<number>>();
  readonly assignedSets = new Map<DataDeclaration, Assigned<TupleSet>>();

  /** Those whose values the next data may give again, after `update data`. */
  readonly updatable = new Set<DataDeclaration>();

  /** Indexed sets given as a table, in which an empty set has no row. */
  readonly emptyWhereNotGiven = new Set<DataDeclaration>();

  constructor(
    readonly model: Model,
    readonly members: MemberTable = new MemberTable(),
  ) {}

  /** Another with the same records, to which more can be added. */
  copy(): Data {
    const copy = new Data(this.model, this.members);
    for (const [declaration, blocks] of this.sets) copy.sets.set(declaration, [...blocks]);
    for (const kind of ["parameters", "overrides"] as const)
      for (const [declaration, blocks] of this[kind]) copy[kind].set(declaration, [...blocks]);
    for (const declaration of this.emptyWhereNotGiven) copy.emptyWhereNotGiven.add(declaration);
    return copy;
  }

  /** Takes away all that the files and `let` have given to a declaration. */
  clear(declaration: DataDeclaration): void {
    for (const given of [this.sets, this.parameters, this.assignedValues, this.assignedSets])
      given.delete(declaration);
  }

  /** The declaration that data under this name is for; none if the model has no such name. */
  target(name: string, span: Span): DataDeclaration | undefined {
    const declaration = this.model.declarations.get(name);
    if (declaration === undefined) return undefined;
    const related = [{ span: declaration.nameSpan, message: "declared here" }];
    if (declaration.kind === "var" && !declaration.formula) return declaration.start;
    if (declaration.kind !== "set" && declaration.kind !== "param") {
      const kind = declaration.kind === "var" ? "defined variable" : declaration.kind;
      fail("not-data", `${name} is a ${kind}, so it takes no data`, span, { related });
    }
    if (declaration.definition?.role === ":=") {
      const hint = "declare it with default in place of := to let data replace it";
      fail("not-data", `${name} is computed by the model, so it takes no data`, span, {
        related,
        hint,
      });
    }
    return declaration;
  }

  /** The names of the sets and params that take data. */
  names(): string[] {
    return [...this.model.declarations.values()].flatMap((declaration) => {
      const isData = declaration.kind === "set" || declaration.kind === "param";
      return isData && declaration.definition?.role !== ":=" ? [declaration.name] : [];
    });
  }

  suggest(name: string): string | undefined {
    return didYouMean(name, this.names());
  }

  addSet(declaration: DataDeclaration, span: Span, hasTextKeys: boolean): SetBlock {
    const block = {
      span,
      hasTextKeys,
      keys: new PlacedMembers(),
      members: new PlacedMembers(),
      isUpdate: this.updatable.has(declaration),
    };
    if (!this.sets.get(declaration)?.push(block)) this.sets.set(declaration, [block]);
    return block;
  }

  addParameter(declaration: DataDeclaration, span: Span, hasTextKeys: boolean): ParameterBlock {
    const block = {
      ...emptyParameterBlock(span, hasTextKeys),
      isUpdate: this.updatable.has(declaration),
    };
    if (!this.parameters.get(declaration)?.push(block)) this.parameters.set(declaration, [block]);
    return block;
  }

  /** A value in the form that a param stores. */
  encode(
    { name, values, nameSpan }: ParameterDeclaration,
    value: Member,
    source: Source,
    offset: number,
  ): number {
    if (values === "symbolic") return this.members.of(value);
    const number = typeof value === "number" ? value : textToNumber(value);
    if (!Number.isNaN(number)) return number;
    return fail("type", `${name} needs a number, not '${value}'`, tokenSpan(source, offset), {
      related: [{ span: nameSpan, message: "declared here" }],
    });
  }

  /** Appends one record to a block: the subscripts in `key`, and their value. */
  addValue(
    declaration: ParameterDeclaration,
    block: ParameterBlock,
    key: PlacedMembers,
    value: Member,
    offset: number,
  ): void {
    addRecord(block, key, this.encode(declaration, value, block.span.source, offset), offset);
  }
}

/** `addValue`, for a value that is encoded. */
export function addRecord(
  block: ParameterBlock,
  key: PlacedMembers,
  value: number,
  offset: number,
): void {
  block.values.push(value);
  block.valueOffsets.push(offset);
  block.keys.pushFrom(key);
}

export function emptyParameterBlock(span: Span, hasTextKeys: boolean): ParameterBlock {
  const [keys, values, valueOffsets] = [new PlacedMembers(), new FloatList(), new IntList()];
  return { span, hasTextKeys, keys, values, valueOffsets };
}
