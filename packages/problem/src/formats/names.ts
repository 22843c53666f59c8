/**
 * Names that HiGHS, glpsol and CBC all read, such as `flow(north,3)`. They stay distinct because
 * each declaration and each member gets a distinct spelling, and no spelling holds ( , or ).
 */
import type { Member } from "../collections/members.js";
import type { Axis, Family, Problem } from "../form/problem.js";
import { ByteBuffer, textTable, type TextTable } from "./byte-buffer.js";

/** CBC takes 100 characters, and a ranged row adds a suffix. */
const LONGEST_NAME = 96;
const LONGEST_PART = 48;

/** Words of the LP and MPS formats. */
const KEYWORD =
  /^(?:min|max|minimi[sz]e|maximi[sz]e|minimum|maximum|subject|such|st|to|that|bounds?|free|gen|generals?|int|integers?|bin|binary|binaries|semis?|sos|end|name|rows|columns|rhs|ranges|endata|objsense|marker|quadobj|[qc]section|qc?matrix|bnd|rng)$/i;
/** Starts that a reader would take for a number, or for the exponent of the one before. */
const NUMBER_LIKE = /^(?:inf|nan|e(?:$|[\de]))/i;

function cleaned(text: string): string {
  if (text.length <= LONGEST_PART && /^[\w.]+$/.test(text)) return text;
  const plain = text.slice(0, LONGEST_PART).normalize("NFD").replace(/\p{M}/gu, "");
  return (
    plain
      .replace(/[^\w.-]/gu, "_")
      .replaceAll("-", "~")
      .slice(0, LONGEST_PART) || "_"
  );
}

/** Numbers the repeats of a spelling: `a_b`, `a_b#2`. Those that needed no change come first. */
function distinct<Original>(
  originals: readonly Original[],
  spell: (original: Original) => string,
  isTaken: (spelling: string) => boolean = () => false,
): string[] {
  const spellings = originals.map(spell);
  const uses = new Map<string, number>();
  const unchanged = spellings.map((spelling, at) => spelling === originals[at]);
  for (const round of [true, false]) {
    spellings.forEach((spelling, at) => {
      if (unchanged[at] !== round) return;
      const use = (uses.get(spelling) ?? Number(isTaken(spelling))) + 1;
      uses.set(spelling, use);
      if (use > 1) spellings[at] = `${spelling}#${use}`;
    });
  }
  return spellings;
}

function spellDeclaration(name: string): string {
  return (KEYWORD.test(name) || NUMBER_LIKE.test(name) ? "_" : "") + cleaned(name);
}

function spellMembers(values: readonly Member[]): TextTable {
  // A whole number is its own id and is not in the table, but it keeps its spelling.
  const isWhole = (spelling: string): boolean => /^(?:0|[1-9]\d{0,9})$/.test(spelling);
  return textTable(distinct(values, (member) => cleaned(String(member)), isWhole));
}

/** Most names differ from the one before only in the last subscript, and copy the rest from it. */
function nameFamily(
  { start, tuples: { tuples, dimension, size } }: Family,
  name: string,
  members: TextTable,
  buffer: ByteBuffer,
  starts: Int32Array,
): void {
  const longest = 64 * (dimension + 2);
  const stem = new ByteBuffer(longest);
  const writeMember = (into: ByteBuffer, id: number): void =>
    id >= 0 ? into.natural(id) : into.entry(members, ~id);
  for (let position = 0, at = 0; position < size; position++, at += dimension) {
    const last = at + dimension - 1;
    let isNew = position === 0;
    for (let place = at; place < last && !isNew; place++)
      isNew = tuples[place] !== tuples[place - dimension];
    if (isNew) {
      stem.length = 0;
      stem.text(name);
      for (let place = at; place <= last; place++) {
        stem.byte(place === at ? 0x28 : 0x2c);
        if (place < last) writeMember(stem, tuples[place]);
      }
    }
    buffer.reserve(longest);
    const nameStart = buffer.length;
    buffer.copy(stem.view, 0, stem.length);
    if (dimension > 0) {
      writeMember(buffer, tuples[last]);
      if (buffer.length - nameStart >= LONGEST_NAME) {
        buffer.length = nameStart + name.length;
        buffer.text(`(#${position + 1}`);
      }
      buffer.byte(0x29);
    }
    starts[start + position + 1] = buffer.length;
  }
}

function nameAxis(axis: Axis, familyNames: readonly string[], members: TextTable): TextTable {
  // Room that is never written costs no memory.
  const buffer = new ByteBuffer(Math.min(LONGEST_NAME * axis.count, 2 ** 30));
  const starts = new Int32Array(axis.count + 1);
  axis.families.forEach((family, at) =>
    nameFamily(family, familyNames[at], members, buffer, starts),
  );
  return { view: buffer.view, starts };
}

export interface Names {
  readonly objective: string;
  readonly rows: TextTable;
  readonly columns: TextTable;
}

export function nameProblem({ members, objective, rows, columns }: Problem): Names {
  const spelledMembers = spellMembers(members.values);
  const declared = [...rows.families, ...columns.families].map((family) => family.name);
  const spelled = distinct([...declared, objective.name ?? "_objective"], spellDeclaration);
  return {
    objective: spelled[declared.length],
    rows: nameAxis(rows, spelled.slice(0, rows.families.length), spelledMembers),
    columns: nameAxis(columns, spelled.slice(rows.families.length, -1), spelledMembers),
  };
}
