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

/** Most names differ from the family's last one only in the last subscript, and copy the rest from it. */
class FamilyNames {
  readonly end: number;
  private readonly start: number;
  private readonly tuples: Int32Array;
  private readonly dimension: number;
  /** The last name, up to its last subscript. */
  private readonly stem: ByteBuffer;
  /** Where each subscript starts in the stem. */
  private readonly offsets: Int32Array;
  /** Where the stem's subscripts are in `tuples`. */
  private stemAt: number = 0;

  constructor(
    { start, tuples: { tuples, dimension, size } }: Family,
    private readonly name: string,
    private readonly members: TextTable,
  ) {
    [this.start, this.end, this.tuples, this.dimension] = [start, start + size, tuples, dimension];
    this.stem = new ByteBuffer(64 * (dimension + 1));
    this.stem.text(dimension === 0 ? name : `${name}(`);
    this.offsets = new Int32Array(dimension).fill(this.stem.length);
    if (size > 0 && dimension > 1) this.renewStem(0, 0);
  }

  private renewStem(at: number, from: number): void {
    const { stem, offsets, tuples } = this;
    stem.length = offsets[from];
    for (let place = from; place < this.dimension - 1; place++) {
      const id = tuples[at + place];
      if (id >= 0) stem.natural(id);
      else stem.entry(this.members, ~id);
      stem.byte(0x2c);
      offsets[place + 1] = stem.length;
    }
    this.stemAt = at;
  }

  write(into: ByteBuffer, index: number): void {
    const { tuples, dimension, stem, stemAt } = this;
    const at = (index - this.start) * dimension;
    let same = 0;
    while (same < dimension - 1 && tuples[at + same] === tuples[stemAt + same]) same++;
    if (same < dimension - 1) this.renewStem(at, same);
    const nameStart = into.length;
    into.copy(stem.view, 0, Math.min(stem.length, LONGEST_NAME));
    if (dimension === 0) return;
    const id = tuples[at + dimension - 1];
    if (id >= 0) into.natural(id);
    else into.entry(this.members, ~id);
    if (into.length - nameStart >= LONGEST_NAME) {
      into.length = nameStart + this.name.length;
      into.text(`(#${index - this.start + 1}`);
    }
    into.byte(0x29);
  }
}

const BLOCK_BITS = 8;

/** Names are spelled each time that they are written, which is quicker than keeping millions in memory. */
export class AxisNames {
  private readonly families: FamilyNames[];
  /** For each block of indices, the family of its first. */
  private readonly firstFamilies: Int32Array;
  private readonly scratch = new ByteBuffer(4 * LONGEST_NAME);

  constructor({ families, count }: Axis, names: readonly string[], members: TextTable) {
    this.families = families.map((family, at) => new FamilyNames(family, names[at], members));
    this.firstFamilies = new Int32Array((count >> BLOCK_BITS) + 1);
    for (let at = families.length - 1; at >= 0; at--) {
      const end = this.families[at].end + (1 << BLOCK_BITS) - 1;
      this.firstFamilies.fill(at, families[at].start >> BLOCK_BITS, end >> BLOCK_BITS);
    }
  }

  write(into: ByteBuffer, index: number): void {
    const { families } = this;
    let at = this.firstFamilies[index >> BLOCK_BITS];
    while (index >= families[at].end) at++;
    families[at].write(into, index);
  }

  spell(index: number): string {
    this.scratch.length = 0;
    this.write(this.scratch, index);
    let name = "";
    for (let at = 0; at < this.scratch.length; at++)
      name += String.fromCharCode(this.scratch.view.getUint8(at));
    return name;
  }
}

export interface Names {
  readonly objective: string;
  readonly rows: AxisNames;
  readonly columns: AxisNames;
}

export function nameProblem({ members, objective, rows, columns }: Problem): Names {
  const spelledMembers = spellMembers(members.values);
  const declared = [...rows.families, ...columns.families].map((family) => family.name);
  const spelled = distinct([...declared, objective.name ?? "_objective"], spellDeclaration);
  return {
    objective: spelled[declared.length],
    rows: new AxisNames(rows, spelled.slice(0, rows.families.length), spelledMembers),
    columns: new AxisNames(columns, spelled.slice(rows.families.length, -1), spelledMembers),
  };
}
