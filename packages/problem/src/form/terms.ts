/** The table of a problem's nonlinear formulas, kept as they were written. */
import { joined, placesWhere } from "../collections/lists.js";

/** The codes of the operators. Each has its mathematics in `operators/`. */
export const AFFINE = 0;
export const PRODUCT = 1;
export const POWER = 2;
export const MAXIMUM = 3;
export const QUOTIENT = 4;
/** The functions of one argument, apart from whole powers. */
export const CURVES = {
  realPower: 5,
  exp: 6,
  log: 7,
  entropy: 8,
  sin: 9,
  cos: 10,
  tan: 11,
  atan: 12,
  tanh: 13,
  asin: 14,
} as const;
export type CurveCode = (typeof CURVES)[keyof typeof CURVES];
export type OperatorCode =
  typeof AFFINE | typeof PRODUCT | typeof POWER | typeof MAXIMUM | typeof QUOTIENT | CurveCode;

export function isCurve(code: OperatorCode): code is CurveCode {
  return code >= CURVES.realPower;
}

/** A sum, a product or a whole power. */
export function isPolynomial(code: number): boolean {
  return code === AFFINE || code === PRODUCT || code === POWER;
}

/**
 * Column `result[t]` equals an operator applied to the columns from `starts[t]` up to `starts[t + 1]`.
 * Rows stay linear by using the result. An argument may be the result of an earlier term.
 */
export interface Terms {
  readonly count: number;
  readonly operator: Uint8Array;
  readonly result: Int32Array;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  /** The weight of each argument of an affine term; 1 for the other operators. */
  readonly coefficients: Float64Array;
  /** An affine term's constant, or a power's exponent. */
  readonly parameter: Float64Array;
  /** Where each was first written, as a place in the problem's `origins`. */
  readonly origin: Int32Array;
}

export const NO_TERMS: Terms = {
  count: 0,
  operator: new Uint8Array(0),
  result: new Int32Array(0),
  starts: Int32Array.of(0),
  columns: new Int32Array(0),
  coefficients: new Float64Array(0),
  parameter: new Float64Array(0),
  origin: new Int32Array(0),
};

export function codeOf(terms: Terms, at: number): OperatorCode {
  return terms.operator[at] as OperatorCode;
}

export function argumentsOf({ starts, columns }: Terms, at: number): Int32Array {
  return columns.subarray(starts[at], starts[at + 1]);
}

export function firstArgument({ starts, columns }: Terms, at: number): number {
  return columns[starts[at]];
}

/** A square's is also its first, so that it can be read as a product. */
export function lastArgument({ starts, columns }: Terms, at: number): number {
  return columns[starts[at + 1] - 1];
}

/** For each column, the term whose result it is, or −1. */
export function termsByColumn({ result, count }: Terms, columnCount: number): Int32Array {
  const termOf = new Int32Array(columnCount).fill(-1);
  for (let at = 0; at < count; at++) termOf[result[at]] = at;
  return termOf;
}

/** The columns that are an argument of a term that is not affine, in rising order. */
export function factorsOf(terms: Terms): number[] {
  const factors = new Set<number>();
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] === AFFINE) continue;
    for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++)
      factors.add(terms.columns[place]);
  }
  return [...factors].sort((a, b) => a - b);
}

/** Also marks every column that a marked result is made from. */
export function markArguments(
  { count, result, starts, columns }: Terms,
  isMarked: Uint8Array,
): void {
  for (let at = count - 1; at >= 0; at--) {
    if (isMarked[result[at]] === 0) continue;
    for (let place = starts[at]; place < starts[at + 1]; place++) isMarked[columns[place]] = 1;
  }
}

function keptTerms(terms: Terms, kept: Int32Array): Terms {
  const starts = new Int32Array(kept.length + 1);
  kept.forEach(
    (at, rank) => (starts[rank + 1] = starts[rank] + terms.starts[at + 1] - terms.starts[at]),
  );
  const selected = {
    count: kept.length,
    operator: new Uint8Array(kept.length),
    result: new Int32Array(kept.length),
    starts,
    columns: new Int32Array(starts[kept.length]),
    coefficients: new Float64Array(starts[kept.length]),
    parameter: new Float64Array(kept.length),
    origin: new Int32Array(kept.length),
  };
  for (let at = 0; at < kept.length; at++) {
    const source = kept[at];
    selected.operator[at] = terms.operator[source];
    selected.result[at] = terms.result[source];
    selected.parameter[at] = terms.parameter[source];
    selected.origin[at] = terms.origin[source];
    for (let place = starts[at], from = terms.starts[source]; place < starts[at + 1]; place++) {
      selected.columns[place] = terms.columns[from];
      selected.coefficients[place] = terms.coefficients[from++];
    }
  }
  return selected;
}

function renumberedTerms(terms: Terms, renumbered: Int32Array): Terms {
  const [result, columns] = [terms.result, terms.columns].map((old) => {
    const list = new Int32Array(old.length);
    for (let at = 0; at < old.length; at++) list[at] = renumbered[old[at]];
    return list;
  });
  for (let at = 0; at < terms.count; at++) {
    const first = terms.starts[at];
    if (terms.operator[at] === PRODUCT && columns[first] > columns[first + 1])
      [columns[first], columns[first + 1]] = [columns[first + 1], columns[first]];
  }
  return { ...terms, result, columns };
}

/** Some of the terms. Given `renumbered`, their columns get those numbers, and a product has the lesser first. */
export function selectTerms(
  terms: Terms,
  isKept: (at: number) => boolean,
  renumbered?: Int32Array,
): Terms {
  const kept = placesWhere(terms.count, isKept);
  const selected = kept.length === terms.count ? terms : keptTerms(terms, kept);
  return renumbered ? renumberedTerms(selected, renumbered) : selected;
}

/** A product of two columns, or a square. */
export function isQuadratic({ operator, parameter }: Terms, at: number): boolean {
  return operator[at] === PRODUCT || (operator[at] === POWER && parameter[at] === 2);
}

/** The terms of one table, then those of another. */
export function joinTerms(first: Terms, second: Terms): Terms {
  const offset = first.starts[first.count];
  return {
    count: first.count + second.count,
    operator: joined(first.operator, second.operator),
    result: joined(first.result, second.result),
    starts: joined(
      first.starts,
      second.starts.subarray(1).map((start) => start + offset),
    ),
    columns: joined(first.columns, second.columns),
    coefficients: joined(first.coefficients, second.coefficients),
    parameter: joined(first.parameter, second.parameter),
    origin: joined(first.origin, second.origin),
  };
}
