/** A plain set that no data gives is taken from the index columns of tables declared over it. */
import {
  fail,
  type DataDeclaration,
  type SetDeclaration,
  type SetTerm,
  type Span,
} from "@psec/dsl";
import { TupleSet, type Member } from "@psec/problem";
import type { Data } from "../data.js";
import { plainSet } from "./axes.js";
import type { KnownMembers } from "./spare-columns.js";

/** The subscripts that a table had for a param, or the members that it had for a set. */
export interface IndexColumns {
  readonly declaration: DataDeclaration;
  /** Member ids, record after record. */
  readonly tuples: Int32Array;
}

/** A set, and where its members lie in a record. */
type Use = { readonly set: SetDeclaration; readonly from: number };

function usesOf(term: SetTerm, from: number): Use[] {
  if (term.kind !== "cross") {
    const set = plainSet(term);
    return set ? [{ set, from }] : [];
  }
  return term.operands.flatMap((operand) =>
    usesOf(operand, (from += operand.dimension) - operand.dimension),
  );
}

function uses(declaration: DataDeclaration): Use[] {
  let from = 0;
  const inDomain = declaration.domain.entries.flatMap(({ components, set }) => {
    const bound = components.filter(({ kind }) => kind === "index").length;
    from += bound;
    return bound === components.length ? usesOf(set, from - bound) : [];
  });
  if (declaration.kind === "param") return inDomain;
  return [...inDomain, ...declaration.supersets.flatMap((superset) => usesOf(superset, from))];
}

function isOpen(data: Data, set: SetDeclaration): boolean {
  const { definition } = set;
  const isEmptyByDefault =
    definition?.role === "default" &&
    definition.value.kind === "literal" &&
    definition.value.tuples.length === 0;
  return !data.sets.has(set) && (definition === undefined || isEmptyByDefault);
}

function collect(set: SetDeclaration, tables: readonly IndexColumns[]): TupleSet | undefined {
  let members: TupleSet | undefined;
  for (const { declaration, tuples } of tables) {
    const width =
      declaration.domain.indices.length + (declaration.kind === "set" ? declaration.dimension : 0);
    for (const { from } of uses(declaration).filter((use) => use.set === set)) {
      members ??= new TupleSet(set.dimension);
      for (let offset = from; offset < tuples.length; offset += width) members.add(tuples, offset);
    }
  }
  return members;
}

/** The members that the data gives a set or, if it gives none, that index columns have for it. */
export function knownMembers(
  data: Data,
  set: SetDeclaration,
  tables: readonly IndexColumns[],
): KnownMembers {
  const given = data.sets.get(set)?.at(0)?.members.ids.view();
  const mentioned = given ? undefined : collect(set, tables);
  const ids = given ?? mentioned?.tuples.subarray(0, mentioned.size) ?? [];
  return { texts: Array.from(ids, (id) => data.members.text(id)), isWhole: given !== undefined };
}

/** The strings among some members, grouped by their lower-case form. */
export function spellingsByCase(members: readonly Member[]): Map<string, Set<string>> {
  const spellings = new Map<string, Set<string>>();
  for (const member of members) {
    if (typeof member !== "string") continue;
    const lowered = member.toLowerCase();
    spellings.set(lowered, (spellings.get(lowered) ?? new Set<string>()).add(member));
  }
  return spellings;
}

/** With no list to check them against, slips would become members. */
function refuseSlips(
  set: SetDeclaration,
  members: readonly Member[],
  footers: ReadonlyMap<string, Span>,
): void {
  const hint = `correct the table or, if it is right, list the members in a table named ${set.name}`;
  for (const spellings of spellingsByCase(members).values()) {
    const [first, second] = spellings;
    if (footers.has(first)) {
      fail(
        "ambiguous-table",
        `'${first}' may be a note or a total, or a member of ${set.name}`,
        footers.get(first),
        { hint },
      );
    }
    if (second !== undefined && set.dimension === 1) {
      fail(
        "ambiguous-table",
        `'${first}' and '${second}' may be one member of ${set.name}, or two`,
        set.nameSpan,
        { hint },
      );
    }
  }
}

/** @param footers cells that may be notes or totals, and not members */
export function deriveSets(
  data: Data,
  given: readonly IndexColumns[],
  footers: ReadonlyMap<string, Span>,
): void {
  const tables = [...given];
  // Later sets first, since a derived set of arcs can give the nodes that it lies within.
  for (const set of [...data.model.declarations.values()].reverse()) {
    if (set.kind !== "set" || set.domain.indices.length > 0 || !isOpen(data, set)) continue;
    const ofKind = (kind: string): IndexColumns[] =>
      tables.filter((table) => table.declaration.kind === kind);
    const members = collect(set, ofKind("param")) ?? collect(set, ofKind("set"));
    if (members === undefined) continue;
    const ids = members.tuples.subarray(0, members.size * set.dimension);
    refuseSlips(
      set,
      Array.from(ids, (id) => data.members.get(id)),
      footers,
    );
    tables.push({ declaration: set, tuples: ids });

    // The members come from several files, so messages show them in a listing of their own.
    const texts = Array.from(
      ids,
      (id, at) => data.members.literal(id) + ((at + 1) % set.dimension === 0 ? "\n" : " "),
    );
    const source = { name: `${set.name}, as taken from index columns`, text: texts.join("") };
    const block = data.addSet(set, { source, start: 0, end: 0 }, false);
    let offset = 0;
    ids.forEach((id, at) =>
      block.members.push(id, (offset += texts[at].length) - texts[at].length),
    );
  }
}
