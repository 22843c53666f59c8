import { withCapacity } from "../collections/lists.js";

/** Short texts laid end to end. Text i runs from `starts[i]` up to `starts[i + 1]`. */
export interface TextTable {
  readonly view: DataView;
  readonly starts: Int32Array;
}

/** Copies run eight bytes at a time, and so up to seven past their end. */
const OVERRUN = 8;
const CACHED_NUMBERS = 1 << 16;
const NUMBER_WIDTH = 32;

const cachedValues = new Float64Array(CACHED_NUMBERS);
const cachedLengths = new Uint8Array(CACHED_NUMBERS);
const cachedTexts = new DataView(new ArrayBuffer(CACHED_NUMBERS * NUMBER_WIDTH));
let cachedCount = 0;
/** The two digits of 0 to 99, as a little-endian word. */
const PAIRS = Int32Array.from(
  { length: 100 },
  (_, pair) => 0x3030 + ((pair / 10) | 0) + ((pair % 10) << 8),
);
const asFloat = new Float64Array(1);
const asInts = new Int32Array(asFloat.buffer);

function fourDigits(value: number): number {
  const high = (value / 100) | 0;
  return PAIRS[high] | (PAIRS[value - 100 * high] << 16);
}

/** ASCII text under construction. Appending does not check for room: call `reserve` first. */
export class ByteBuffer {
  bytes: Uint8Array;
  view: DataView;
  length: number = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity + OVERRUN);
    this.view = new DataView(this.bytes.buffer);
  }

  reserve(room: number): void {
    if (this.length + room + OVERRUN <= this.bytes.length) return;
    this.bytes = withCapacity(this.bytes, this.length + room + OVERRUN);
    this.view = new DataView(this.bytes.buffer);
  }

  byte(code: number): void {
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) bytes[length + at] = text.charCodeAt(at);
    this.length = length + text.length;
  }

  /** ASCII bytes never spell a NaN, so moving them as doubles keeps them as they are. */
  copy(from: DataView, start: number, count: number): void {
    const { view, length } = this;
    for (let at = 0; at < count; at += 8)
      view.setFloat64(length + at, from.getFloat64(start + at, true), true);
    this.length = length + count;
  }

  entry({ view, starts }: TextTable, index: number): void {
    this.copy(view, starts[index], starts[index + 1] - starts[index]);
  }

  /** A whole number from 0 to 2³¹−1. */
  natural(value: number): void {
    if (value >= 10_000) return this.longNatural(value);
    const zeros = Number(value < 10) + Number(value < 100) + Number(value < 1000);
    this.view.setInt32(this.length, fourDigits(value) >> (8 * zeros), true);
    this.length += 4 - zeros;
  }

  private longNatural(value: number): void {
    const high = (value / 10_000) | 0;
    this.natural(high);
    this.view.setInt32(this.length, fourDigits(value - 10_000 * high), true);
    this.length += 4;
  }

  /** The shortest text that reads back as exactly this finite number. */
  number(value: number): void {
    if (value < 0) {
      this.byte(0x2d);
      value = -value;
    }
    if ((value | 0) === value) this.natural(value | 0);
    else this.fraction(value);
  }

  /** No two decimals of up to 15 digits are the same double, so one that reads back is the shortest. */
  private fraction(value: number): void {
    const scaled = Math.floor(value * 10_000 + 0.5);
    if (value >= 2 ** 31 || scaled / 10_000 !== value) return this.longNumber(value);
    const whole = value | 0;
    this.natural(whole);
    this.byte(0x2e);
    const digits = fourDigits((scaled - 10_000 * whole) | 0);
    this.view.setInt32(this.length, digits, true);
    this.length += 4 - (Math.clz32(digits ^ 0x30303030) >> 3);
  }

  private longNumber(value: number): void {
    asFloat[0] = value;
    let slot = Math.imul(asInts[0] ^ Math.imul(asInts[1], 0x85ebca6b), 0x9e3779b1) >>> 16;
    while (cachedValues[slot] !== value && cachedValues[slot] !== 0)
      slot = (slot + 1) % CACHED_NUMBERS;
    if (cachedValues[slot] === 0) {
      if (++cachedCount > CACHED_NUMBERS / 2) {
        cachedValues.fill(0);
        cachedCount = 0;
      }
      const text = String(value);
      for (let at = 0; at < text.length; at++)
        cachedTexts.setUint8(slot * NUMBER_WIDTH + at, text.charCodeAt(at));
      cachedValues[slot] = value;
      cachedLengths[slot] = text.length;
    }
    this.copy(cachedTexts, slot * NUMBER_WIDTH, cachedLengths[slot]);
  }
}

export function textTable(texts: readonly string[]): TextTable {
  const buffer = new ByteBuffer(texts.reduce((total, text) => total + text.length, 0));
  const starts = new Int32Array(texts.length + 1);
  texts.forEach((text, at) => {
    buffer.text(text);
    starts[at + 1] = buffer.length;
  });
  return { view: buffer.view, starts };
}
