import { DiagnosticError, fail, limitError, type Limits, type Source, type Span } from "@psec/dsl";
import { createScanner, type JSONScanner } from "jsonc-parser";
import { tokenSpan } from "./data.js";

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

/** Walks JSON text without building its tree. Comments and trailing commas are let through. */
export class JsonCursor {
  token: JsonToken = "unknown";
  start: number = 0;
  private depth: number = 0;
  private readonly scanner: JSONScanner;

  constructor(
    readonly source: Source,
    private readonly limits: Limits,
  ) {
    this.scanner = createScanner(source.text, true);
    this.advance();
  }

  at(token: JsonToken): boolean {
    return this.token === token;
  }

  span(): Span {
    return { source: this.source, start: this.start, end: this.scanner.getPosition() };
  }

  advance(): void {
    this.token = TOKENS[this.scanner.scan()];
    this.start = this.scanner.getTokenOffset();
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

  /** The string or number that the cursor is at. */
  scalar(expected: string, hint?: string): string | number {
    if (this.at("string")) return this.scanner.getTokenValue();
    if (!this.at("number")) this.refuse(expected, hint);
    const value = Number(this.scanner.getTokenValue());
    if (Number.isFinite(value)) return value;
    return fail("syntax", "this number is too large", this.span(), {
      hint: 'write "Infinity" for no limit',
    });
  }

  private eachItem(closing: "}" | "]", read: () => void): void {
    if (++this.depth > this.limits.nesting) {
      throw new DiagnosticError([limitError(this.limits, "nesting", "this value", this.span())]);
    }
    this.advance();
    while (!this.at(closing)) {
      read();
      if (this.at(",")) this.advance();
      else if (!this.at(closing)) this.refuse(`',' or '${closing}'`);
    }
    this.advance();
    this.depth--;
  }

  /** From `[`: calls `read` at each element, which must pass it. */
  eachElement(read: () => void): void {
    this.eachItem("]", read);
  }

  /** From `{`: calls `read` at each value, which must pass it. */
  eachProperty(read: (key: string, offset: number) => void): void {
    const seen = new Map<string, number>();
    this.eachItem("}", () => {
      if (!this.at("string")) this.refuse("a key in double quotes");
      const [key, offset] = [this.scanner.getTokenValue(), this.start];
      const earlier = seen.get(key);
      if (earlier !== undefined) {
        fail("duplicate-key", `the key "${key}" stands twice in this object`, this.span(), {
          related: [{ span: tokenSpan(this.source, earlier), message: "first given here" }],
        });
      }
      seen.set(key, offset);
      this.advance();
      if (!this.at(":")) this.refuse("':'");
      this.advance();
      read(key, offset);
    });
  }

  skipValue(): void {
    if (this.at("{")) return this.eachProperty(() => this.skipValue());
    if (this.at("[")) return this.eachElement(() => this.skipValue());
    if (!this.at("null") && !this.at("true") && !this.at("false")) this.scalar("a value");
    this.advance();
  }
}
