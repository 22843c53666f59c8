/** Formulas for an NL file, which writes each term out in prefix form wherever it is used. */
import type { Problem, SparseRows } from "../form/problem.js";
import { AFFINE, type Terms } from "../form/terms.js";
import { OPERATORS, operatorOf } from "../operators/registry.js";
import { textTable, type TextTable } from "./byte-buffer.js";
import type { LineWriter } from "./line-writer.js";
import type { NlLayout } from "./nl-layout.js";

/** A term that is shared and longer than this, or is deeper than this, stays a column. Readers recurse. */
const LONGEST_SHARED = 200;
const DEEPEST = 100;
const MOST_PATTERNS = 1000;

const [NUMBER, VARIABLE] = Array.from("nv", (letter) => letter.charCodeAt(0));

/** Counts stop just past the limits, so that a byte holds each. */
export function unwieldyTerms({ terms, columns, rows }: Problem): Set<number> {
  const [uses, lengths, depths] = [0, 1, 2].map(() => new Uint8Array(columns.count));
  for (const list of [terms.columns, rows.columns])
    for (let at = 0; at < list.length; at++) uses[list[at]] = Math.min(2, uses[list[at]] + 1);
  const found = new Set<number>();
  for (let at = 0; at < terms.count; at++) {
    let length = 0;
    let depth = 0;
    for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++) {
      length += lengths[terms.columns[place]] + 1;
      depth = Math.max(depth, depths[terms.columns[place]] + 1);
    }
    const result = terms.result[at];
    if ((uses[result] > 1 && length > LONGEST_SHARED) || depth > DEEPEST) found.add(result);
    else {
      lengths[result] = Math.min(length, LONGEST_SHARED);
      depths[result] = depth;
    }
  }
  return found;
}

/** A prefix form, ready to copy: text i comes before the argument of rank `ranks[i]`, and the last text after all. */
interface Pattern {
  readonly texts: TextTable;
  readonly ranks: readonly number[];
}

function patternOf(terms: Terms, at: number): Pattern {
  const form = operatorOf(terms, at).prefixForm?.(terms, at);
  if (form === undefined) throw new Error("a term with no prefix form was not rewritten");
  const texts = [""];
  for (const part of form)
    if (typeof part === "string") texts[texts.length - 1] += `${part}\n`;
    else texts.push("");
  return { texts: textTable(texts), ranks: form.filter((part) => typeof part === "number") };
}

export class NlExpressions {
  /** By operator and parameter. */
  private readonly patterns = Object.keys(OPERATORS).map(() => new Map<number, Pattern>());

  constructor(
    private readonly terms: Terms,
    private readonly layout: NlLayout,
    private readonly writer: LineWriter,
  ) {}

  private constant(value: number): void {
    this.writer.byte(NUMBER);
    this.writer.number(value);
    this.writer.endLine();
  }

  /** o0 adds two parts, and o54 a list. */
  private openSum(parts: number): void {
    if (parts > 1) this.writer.line(parts === 2 ? "o0" : `o54\n${parts}`);
  }

  private weighted(weight: number, column: number): void {
    this.writer.text("o2\n");
    this.constant(weight);
    this.column(column);
  }

  private affine(at: number): void {
    const { starts, columns, coefficients, parameter } = this.terms;
    const hasConstant = parameter[at] !== 0 || starts[at] === starts[at + 1];
    this.openSum(starts[at + 1] - starts[at] + Number(hasConstant));
    for (let place = starts[at]; place < starts[at + 1]; place++)
      if (coefficients[place] === 1) this.column(columns[place]);
      else this.weighted(coefficients[place], columns[place]);
    if (hasConstant) this.constant(parameter[at]);
  }

  private column(column: number): void {
    const { terms, layout, writer } = this;
    const at = layout.termOf[column];
    if (at < 0) {
      writer.byte(VARIABLE);
      writer.natural(layout.numbers[column]);
      return writer.endLine();
    }
    if (terms.operator[at] === AFFINE) return this.affine(at);
    const known = this.patterns[terms.operator[at]];
    let pattern = known.get(terms.parameter[at]);
    if (pattern === undefined) {
      if (known.size === MOST_PATTERNS) known.clear();
      known.set(terms.parameter[at], (pattern = patternOf(terms, at)));
    }
    const { texts, ranks } = pattern;
    for (let next = 0; next <= ranks.length; next++) {
      writer.entry(texts, next);
      writer.endLines();
      if (next < ranks.length) this.column(terms.columns[terms.starts[at] + ranks[next]]);
    }
  }

  /** Writes the sum of a row's terms, without its linear part. */
  write({ starts, columns, coefficients }: SparseRows, row: number): void {
    const { termOf } = this.layout;
    let parts = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++)
      parts += Number(termOf[columns[at]] >= 0);
    if (parts === 0) return this.constant(0);
    this.openSum(parts);
    for (let at = starts[row]; at < starts[row + 1]; at++)
      if (termOf[columns[at]] >= 0) this.weighted(coefficients[at], columns[at]);
  }
}
