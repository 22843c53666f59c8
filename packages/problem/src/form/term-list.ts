import { FloatList, IntList, withCapacity } from "../collections/lists.js";
import type { Affine } from "./term-range.js";
import {
  AFFINE,
  MAXIMUM,
  POWER,
  PRODUCT,
  QUOTIENT,
  type CurveCode,
  type OperatorCode,
  type Terms,
} from "./terms.js";

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

function mixed(seed: number, value: number): number {
  number[0] = value + 0;
  const hash = Math.imul(Math.imul(seed, 0x9e3779b1) ^ halves[0] ^ halves[1], 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
}

/** Terms being appended. Each method gives the result's column, which equal terms share. */
export class TermList {
  private readonly operator = new IntList();
  private readonly result = new IntList();
  private readonly starts = new IntList();
  private readonly columns = new IntList();
  private readonly coefficients = new FloatList();
  private readonly parameter = new FloatList();
  private readonly origin = new IntList();
  /** By column: the place + 1 of the first term that has it for its greatest argument. Most terms are found here. */
  private firstUsers: Int32Array = new Int32Array(0);
  /** The other terms, by open addressing. A slot is a term's place + 1, or 0, and then its hash. */
  private slots: Int32Array = new Int32Array(128);
  private hashedCount: number = 0;

  constructor(private readonly newColumn: () => number) {
    this.starts.push(0);
  }

  affine({ terms, constant }: Affine, origin: number): number {
    for (let at = 0; at < terms.length; at++) this.addArgument(terms[at][1], terms[at][0]);
    return this.end(AFFINE, constant, origin);
  }

  product(first: number, second: number, origin: number): number {
    if (first === second) return this.power(first, 2, origin);
    this.addArgument(Math.min(first, second), 1);
    this.addArgument(Math.max(first, second), 1);
    return this.end(PRODUCT, 0, origin);
  }

  /** @param exponent a whole number, at least 2 */
  power(base: number, exponent: number, origin: number): number {
    this.addArgument(base, 1);
    return this.end(POWER, exponent, origin);
  }

  quotient(dividend: number, divisor: number, origin: number): number {
    this.addArgument(dividend, 1);
    this.addArgument(divisor, 1);
    return this.end(QUOTIENT, 0, origin);
  }

  /** @param exponent of a real power */
  curve(code: CurveCode, operand: number, origin: number, exponent: number = 0): number {
    this.addArgument(operand, 1);
    return this.end(code, exponent, origin);
  }

  maximum(operands: Iterable<number>, origin: number): number {
    for (const operand of new Set(operands)) this.addArgument(operand, 1);
    return this.end(MAXIMUM, 0, origin);
  }

  private addArgument(column: number, coefficient: number): void {
    this.columns.push(column);
    this.coefficients.push(coefficient);
  }

  /** Whether the arguments from `start` on are those of an earlier term. */
  private hasArgumentsOf(at: number, start: number, isOrdered: boolean): boolean {
    const columns = this.columns.items;
    const coefficients = this.coefficients.items;
    const from = this.starts.items[at];
    const to = this.starts.items[at + 1];
    if (to - from !== this.columns.length - start) return false;
    let weights: Map<number, number> | undefined;
    for (let own = from, other = start; own < to; own++, other++) {
      if (columns[own] === columns[other] && coefficients[own] === coefficients[other]) continue;
      if (isOrdered) return false;
      weights ??= new Map(
        Array.from(columns.subarray(from, to), (column, place) => [
          column,
          coefficients[from + place],
        ]),
      );
      if (weights.get(columns[other]) !== coefficients[other]) return false;
    }
    return true;
  }

  private isEqual(at: number, operator: OperatorCode, parameter: number, start: number): boolean {
    return (
      this.operator.items[at] === operator &&
      this.parameter.items[at] === parameter &&
      this.hasArgumentsOf(at, start, operator !== AFFINE && operator !== MAXIMUM)
    );
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(4 * old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] << 1) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }

  private findHashed(operator: OperatorCode, parameter: number, start: number): number {
    let hash = mixed(operator, parameter);
    for (let place = start; place < this.columns.length; place++)
      hash = (hash + mixed(this.columns.items[place], this.coefficients.items[place])) | 0;
    hash ^= hash >>> 16;
    if (4 * this.hashedCount >= this.slots.length) this.grow();
    const { slots } = this;
    let slot = (hash << 1) & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 2) & (slots.length - 1))
      if (slots[slot + 1] === hash && this.isEqual(slots[slot] - 1, operator, parameter, start))
        return slots[slot] - 1;
    this.hashedCount++;
    slots[slot + 1] = hash;
    return (slots[slot] = this.result.length + 1) - 1;
  }

  /** The place of the term whose arguments begin at `start`. A new one is entered at the next place. */
  private find(operator: OperatorCode, parameter: number, start: number): number {
    let greatest = 0;
    for (let place = start; place < this.columns.length; place++)
      greatest = Math.max(greatest, this.columns.items[place]);
    if (greatest >= this.firstUsers.length)
      this.firstUsers = withCapacity(this.firstUsers, greatest + 1);
    const first = (this.firstUsers[greatest] ||= this.result.length + 1) - 1;
    return first === this.result.length || this.isEqual(first, operator, parameter, start)
      ? first
      : this.findHashed(operator, parameter, start);
  }

  private end(operator: OperatorCode, parameter: number, origin: number): number {
    const count = this.result.length;
    const start = this.starts.items[count];
    const at = this.find(operator, parameter, start);
    if (at < count) {
      this.columns.length = this.coefficients.length = start;
      return this.result.items[at];
    }
    this.operator.push(operator);
    this.starts.push(this.columns.length);
    this.parameter.push(parameter);
    this.origin.push(origin);
    this.result.push(this.newColumn());
    return this.result.items[count];
  }

  view(): Terms {
    return {
      count: this.result.length,
      operator: new Uint8Array(this.operator.view()),
      result: this.result.view(),
      starts: this.starts.view(),
      columns: this.columns.view(),
      coefficients: this.coefficients.view(),
      parameter: this.parameter.view(),
      origin: this.origin.view(),
    };
  }
}
