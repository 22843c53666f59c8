/** A named text: a model, an included file or a data file. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** The characters of a source from `start` up to, not including, `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export interface Position {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (starts === undefined) {
    starts = [0];
    for (const lineBreak of source.text.matchAll(/\r\n?|\n/g)) {
      starts.push(lineBreak.index + lineBreak[0].length);
    }
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function positionOf(source: Source, offset: number): Position {
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

export function lineText(source: Source, line: number): string {
  const starts = lineStarts(source);
  return source.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, "");
}

export function spanText(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

/** A short reference to a place, such as `network.pse:22`. */
export function describePlace(span: Span): string {
  return `${span.source.name}:${positionOf(span.source, span.start).line}`;
}
