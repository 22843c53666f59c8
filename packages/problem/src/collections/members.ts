import { formatGeneral } from "./format-number.js";
import { MemberIndex } from "./member-index.js";

export type Member = number | string;

/** A Map is quickest, but holds only 2²⁴ entries, and takes much of the limited heap. */
const LARGEST_MAP = 2 ** 21;

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The finite number that a text spells, or NaN. */
export function parseNumber(text: string): number {
  const value = NUMBER.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/**
 * Gives every member an integer id. A whole number from 0 to 2³¹−1 is its own id, so index
 * arithmetic needs no table. Any other member has the id ~k, for its place k in `values`.
 */
export class MemberTable {
  readonly values: Member[] = [];
  private readonly ids = new Map<Member, number>();
  /** For members that come once the map is full. */
  private readonly overflow = new MemberIndex(this.values);
  private readonly twins: (number | undefined)[] = [];

  ofNumber(value: number): number {
    const whole = value | 0;
    return whole === value && whole >= 0 ? whole : this.intern(value);
  }

  of(member: Member): number {
    return typeof member === "number" ? this.ofNumber(member) : this.intern(member);
  }

  /** Whether some data has already used this string as a member. */
  has(text: string): boolean {
    return this.ids.has(text) || this.overflow.find(text) >= 0;
  }

  private intern(member: Member): number {
    let id = this.ids.get(member);
    if (id !== undefined) return id;
    if (this.ids.size === LARGEST_MAP) return ~this.overflow.add(member);
    id = ~this.values.length;
    this.values.push(member);
    this.ids.set(member, id);
    return id;
  }

  /** The id of the number that a string spells, such as 3 for "3"; else the id itself. */
  numericTwin(id: number): number {
    const member = this.get(id);
    if (typeof member === "number") return id;
    let twin = this.twins[~id];
    if (twin === undefined) {
      const value = parseNumber(member);
      this.twins[~id] = twin = Number.isNaN(value) ? id : this.ofNumber(value);
    }
    return twin;
  }

  get(id: number): Member {
    return id >= 0 ? id : this.values[~id];
  }

  /** The member as a string, as `&` makes it. */
  text(id: number): string {
    const member = this.get(id);
    return typeof member === "string" ? member : formatGeneral(member);
  }

  /** Orders members: numbers by value, then strings by their characters. */
  compare(first: number, second: number): number {
    if (first >= 0 && second >= 0) return first - second;
    const [a, b] = [this.get(first), this.get(second)];
    if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** Orders a number against a member. */
  compareNumber(value: number, id: number): number {
    const member = this.get(id);
    return typeof member === "string" || value < member ? -1 : value > member ? 1 : 0;
  }

  /** The member as it would be written in a model: `3` or `'north'`. */
  literal(id: number): string {
    const member = this.get(id);
    return typeof member === "string" ? `'${member.replaceAll("'", "''")}'` : String(member);
  }

  /** `'a'` or `('a',3)`. */
  tupleLiteral(tuple: ArrayLike<number>): string {
    const inner = Array.from(tuple, (id) => this.literal(id)).join(",");
    return tuple.length === 1 ? inner : `(${inner})`;
  }

  /** `flow['a',3]`, or just the name of a scalar. */
  subscripted(name: string, tuple: ArrayLike<number>): string {
    if (tuple.length === 0) return name;
    return `${name}[${Array.from(tuple, (id) => this.literal(id)).join(",")}]`;
  }
}
