import { FloatList, IntList } from "../collections/lists.js";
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
  private readonly hashes = new IntList();
  /** Open addressing; each slot holds a term's place + 1, or 0. */
  private slots: Int32Array = new Int32Array(64);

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

  /** Whether the arguments from `start` on are those of an earlier term, in any order. */
  private hasArgumentsOf(at: number, start: number): boolean {
    const columns = this.columns.items;
    const coefficients = this.coefficients.items;
    const from = this.starts.items[at];
    const to = this.starts.items[at + 1];
    if (to - from !== this.columns.length - start) return false;
    let weights: Map<number, number> | undefined;
    for (let own = from, other = start; own < to; own++, other++) {
      if (columns[own] === columns[other] && coefficients[own] === coefficients[other]) continue;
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

  private grow(): void {
    const slots = (this.slots = new Int32Array(4 * this.slots.length));
    for (let at = 0; at < this.hashes.length; at++) {
      let slot = this.hashes.items[at] & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = at + 1;
    }
  }

  private end(operator: OperatorCode, parameter: number, origin: number): number {
    const count = this.result.length;
    const start = this.starts.items[count];
    let hash = mixed(operator, parameter);
    for (let place = start; place < this.columns.length; place++)
      hash = (hash + mixed(this.columns.items[place], this.coefficients.items[place])) | 0;
    hash ^= hash >>> 16;
    if (2 * count >= this.slots.length) this.grow();
    const { slots } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const at = slots[slot] - 1;
      if (this.hashes.items[at] !== hash || this.operator.items[at] !== operator) continue;
      if (this.parameter.items[at] !== parameter || !this.hasArgumentsOf(at, start)) continue;
      if (
        operator === QUOTIENT &&
        this.columns.items[this.starts.items[at]] !== this.columns.items[start]
      )
        continue;
      this.columns.length = this.coefficients.length = start;
      return this.result.items[at];
    }
    slots[slot] = count + 1;
    this.hashes.push(hash);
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
