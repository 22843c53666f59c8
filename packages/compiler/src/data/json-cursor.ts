import { DiagnosticError, fail, limitError, type Limits, type Source, type Span } from "@psec/dsl";
import { IntList, withCapacity } from "@psec/problem";
import { createScanner, type JSONScanner } from "jsonc-parser";
import { tokenSpan } from "./data.js";
import { numberIn } from "./number-in.js";
import { SliceIndex } from "./slice-index.js";

export type JsonToken =
  | "{"
  | "}"
  | "["
  | "]"
  | ","
  | ":"
  | "null"
  | "true"
  | "false"
  | "string"
  | "number"
  | "unknown"
  | "end";

/** By the scanner's own numbering. */
const TOKENS: readonly JsonToken[] = [
  "unknown",
  "{",
  "}",
  "[",
  "]",
  ",",
  ":",
  "null",
  "true",
  "false",
  "string",
  "number",
  "unknown",
  "unknown",
  "unknown",
  "unknown",
  "unknown",
  "end",
];

const SCAN_ERRORS = [
  "",
  "this comment is never closed",
  "this string is not closed on its line",
  "this number is not complete",
  "this string has a bad \\u escape",
  "this string has a bad \\ escape",
  "this string holds a control character",
];

const PUNCTUATION = Array.from({ length: 128 }, (_, code) =>
  TOKENS.find((token) => token === String.fromCharCode(code)),
);

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** Past the closing quote of a string without escapes, or else 0. */
function plainStringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) return at + 1;
    if (code === 0x5c || code < 0x20) break;
  }
  return 0;
}

/** Past a number without an exponent, or else 0. */
function plainNumberEnd(text: string, start: number): number {
  const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
  let end = first;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  if (end === first || end === text.length || (end > first + 1 && text.charCodeAt(first) === 0x30))
    return 0;
  if (text.charCodeAt(end) === 0x2e) {
    const point = end++;
    while (end < text.length && isDigit(text.charCodeAt(end))) end++;
    if (end === point + 1 || end === text.length) return 0;
  }
  return (text.charCodeAt(end) | 0x20) === 0x65 ? 0 : end;
}

/**
 * Walks JSON text without building its tree. Comments and trailing commas are let through. The usual tokens are
 * scanned here, where they cost no string, and the rest by the library.
 */
export class JsonCursor {
  token: JsonToken = "unknown";
  start: number = 0;
  private end: number = 0;
  private depth: number = 0;
  /** The distinct strings so far, with the rank among them of each way in which one was written. */
  readonly strings: string[] = [];
  private readonly rankOfString = new Map<string, number>();
  private readonly slices: SliceIndex;
  private readonly rankOfSlice = new IntList();
  /** By depth and by the rank of a key: where it last stood. */
  private readonly keyPlaces: Int32Array[] = [];
  private readonly scanner: JSONScanner;

  constructor(
    readonly source: Source,
    private readonly limits: Limits,
  ) {
    this.scanner = createScanner(source.text, true);
    this.slices = new SliceIndex(source.text);
    this.advance();
  }

  at(token: JsonToken): boolean {
    return this.token === token;
  }

  span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  advance(): void {
    const { text } = this.source;
    let start = this.end;
    let code = 0;
    while (start < text.length && ((code = text.charCodeAt(start)) === 0x20 || code === 0x0a))
      start++;
    const sign = code < 128 ? PUNCTUATION[code] : undefined;
    const end = sign
      ? start + 1
      : code === 0x22
        ? plainStringEnd(text, start)
        : plainNumberEnd(text, start);
    if (end === 0) return this.scanFrom(start);
    this.token = sign ?? (code === 0x22 ? "string" : "number");
    this.start = start;
    this.end = end;
  }

  private scanFrom(offset: number): void {
    this.scanner.setPosition(offset);
    this.token = TOKENS[this.scanner.scan()];
    this.start = this.scanner.getTokenOffset();
    this.end = this.scanner.getPosition();
    const problem: number = this.scanner.getTokenError();
    if (problem !== 0) fail("syntax", SCAN_ERRORS[problem], this.span());
  }

  refuse(expected: string, hint?: string): never {
    const written = this.source.text.slice(this.start, this.span().end);
    const found = this.at("end")
      ? "the end of the file"
      : this.at("string")
        ? written
        : `'${written}'`;
    if (this.at("unknown")) hint = 'JSON puts names, members and "Infinity" in double quotes';
    return fail("syntax", `expected ${expected}, found ${found}`, this.span(), { hint });
  }

  /** Of the string that the cursor is at, in `strings`. */
  rank(): number {
    const slice = this.slices.numberOf(this.start, this.end);
    if (slice === this.rankOfSlice.length) {
      const text = JSON.parse(this.source.text.slice(this.start, this.end)) as string;
      const rank = this.rankOfString.get(text) ?? this.strings.push(text) - 1;
      this.rankOfString.set(text, rank);
      this.rankOfSlice.push(rank);
    }
    return this.rankOfSlice.items[slice];
  }

  /** The string or number that the cursor is at. */
  scalar(expected: string, hint?: string): string | number {
    if (this.at("string")) return this.strings[this.rank()];
    if (!this.at("number")) this.refuse(expected, hint);
    return this.number();
  }

  number(): number {
    const value = numberIn(this.source.text, this.start, this.end);
    if (Number.isFinite(value)) return value;
    return fail("syntax", "this number is too large", this.span(), {
      hint: 'write "Infinity" for no limit',
    });
  }

  /** Passes an opening bracket. Returns false if its closing one follows, and passes that too. */
  open(closing: "}" | "]"): boolean {
    if (++this.depth > this.limits.nesting) {
      throw new DiagnosticError([limitError(this.limits, "nesting", "this value", this.span())]);
    }
    this.advance();
    return !this.closes(closing);
  }

  /** After an item: whether another follows. If none does, passes the closing bracket. */
  hasMore(closing: "}" | "]"): boolean {
    if (this.token === ",") this.advance();
    else if (this.token !== closing) this.refuse(`',' or '${closing}'`);
    return !this.closes(closing);
  }

  private closes(closing: "}" | "]"): boolean {
    if (this.token !== closing) return false;
    this.advance();
    this.depth--;
    return true;
  }

  /**
   * Passes a key and its colon, and gives its rank.
   * @param opening where its object starts
   */
  key(opening: number): number {
    if (this.token !== "string") this.refuse("a key in double quotes");
    const rank = this.rank();
    let places = this.keyPlaces[this.depth];
    if (!(rank < places?.length))
      places = this.keyPlaces[this.depth] = withCapacity(places ?? new Int32Array(0), rank + 1);
    if (places[rank] > opening) {
      fail(
        "duplicate-key",
        `the key "${this.strings[rank]}" stands twice in this object`,
        this.span(),
        {
          related: [{ span: tokenSpan(this.source, places[rank]), message: "first given here" }],
        },
      );
    }
    places[rank] = this.start;
    this.advance();
    if (!this.at(":")) this.refuse("':'");
    this.advance();
    return rank;
  }

  /** From `[`: calls `read` at each element, which must pass it. */
  eachElement(read: () => void): void {
    for (let isOpen = this.open("]"); isOpen; isOpen = this.hasMore("]")) read();
  }

  /** From `{`: calls `read` at each value, which must pass it. */
  eachProperty(read: (rank: number, offset: number) => void): void {
    const opening = this.start;
    for (let isOpen = this.open("}"); isOpen; isOpen = this.hasMore("}")) {
      const offset = this.start;
      read(this.key(opening), offset);
    }
  }

  skipValue(): void {
    if (this.at("{")) return this.eachProperty(() => this.skipValue());
    if (this.at("[")) return this.eachElement(() => this.skipValue());
    if (!this.at("null") && !this.at("true") && !this.at("false")) this.scalar("a value");
    this.advance();
  }
}
