import { fail, type Source, type Span } from "@psec/dsl";
import { IntList, type Member, type MemberTable } from "@psec/problem";
import { numberIn } from "./number-in.js";
import { SliceIndex } from "./slice-index.js";

/** `value` is a number, a bare word or a quoted string; `end` is the end of the file. */
export type DatToken = "value" | "end" | ";" | "," | ":" | ":=" | "(" | ")" | "[" | "]" | "*";

const OTHER = 0;
const SPACE = 1;
const WORD = 2;
const PUNCTUATION = 3;
const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\s/.test(character)) return SPACE;
  if (/[\w.+-]/.test(character)) return WORD;
  return ";,:()[]*".includes(character) ? PUNCTUATION : OTHER;
});

function classOf(code: number): number {
  if (code < 128) return CLASSES[code];
  if (Number.isNaN(code)) return OTHER;
  return /\s/.test(String.fromCharCode(code)) ? SPACE : WORD;
}

/** Reads MathProg data one token at a time, keeping nothing behind it. */
export class DatScanner {
  token: DatToken = "end";
  /** NaN unless the token is a number. */
  number: number = NaN;
  isQuoted: boolean = false;
  start: number = 0;
  private end: number;
  private readonly text: string;
  private readonly slices: SliceIndex;
  private readonly ids = new IntList();

  constructor(
    readonly source: Source,
    offset: number,
    private readonly limit: number,
  ) {
    this.text = source.text;
    this.slices = new SliceIndex(source.text);
    this.end = offset;
    this.advance();
  }

  get value(): Member {
    const { text, start, end } = this;
    if (!this.isQuoted) return Number.isNaN(this.number) ? text.slice(start, end) : this.number;
    return text.slice(start + 1, end - 1).replaceAll(text[start].repeat(2), text[start]);
  }

  /** The id of `value`. Every call must give the same table. */
  member(members: MemberTable): number {
    if (!Number.isNaN(this.number)) return members.ofNumber(this.number);
    const slice = this.slices.numberOf(this.start, this.end);
    if (slice === this.ids.length) this.ids.push(members.of(this.value));
    return this.ids.items[slice];
  }

  span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  at(token: DatToken): boolean {
    return this.token === token;
  }

  /** Whether the token is this word, without quotes. */
  atWord(word: string): boolean {
    return (
      this.end - this.start === word.length &&
      this.text.charCodeAt(this.start) === word.charCodeAt(0) &&
      this.token === "value" &&
      this.text.startsWith(word, this.start)
    );
  }

  /** Passes the token if it is of this kind. */
  skip(token: DatToken): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: DatToken): void {
    if (!this.skip(token)) this.refuse(`'${token}'`);
  }

  refuse(expected: string, hint?: string): never {
    const written = this.source.text.slice(this.start, this.end);
    const found =
      this.token === "end" ? "the end of the file" : this.isQuoted ? written : `'${written}'`;
    return fail("syntax", `expected ${expected}, found ${found}`, this.span(), { hint });
  }

  /** Moves to an offset that was the start of a token. */
  rewind(offset: number): void {
    this.end = offset;
    this.advance();
  }

  private skipBlanks(): number {
    const { text } = this;
    let at = this.end;
    for (;;) {
      const code = text.charCodeAt(at);
      if (classOf(code) === SPACE) at++;
      else if (code === 0x23)
        while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
      else if (code === 0x2f && text[at + 1] === "*") {
        const close = text.indexOf("*/", at + 2);
        if (close < 0) {
          fail("syntax", "this comment is never closed", {
            source: this.source,
            start: at,
            end: at + 2,
          });
        }
        at = close + 2;
      } else return at;
    }
  }

  /** Most tokens are plain words after plain blanks. */
  advance(): void {
    const { text, limit } = this;
    let start = this.end;
    let code = 0;
    while (start < limit && ((code = text.charCodeAt(start)) === 0x20 || code === 0x0a)) start++;
    this.isQuoted = false;
    if (start < limit && classOf(code) === WORD) return this.scanWord(start);
    this.end = start;
    this.scanOther();
  }

  private scanOther(): void {
    const { text } = this;
    const start = (this.start = this.skipBlanks());
    const kind = classOf(text.charCodeAt(start));
    this.number = NaN;
    this.end = Math.min(start + 1, text.length);
    if (start >= this.limit) this.token = "end";
    else if (kind === WORD) this.scanWord(start);
    else if (kind === PUNCTUATION) {
      if (text[start] === ":" && text[start + 1] === "=") this.end++;
      this.token = this.end - start === 2 ? ":=" : (text[start] as DatToken);
    } else if (text[start] === "=") this.token = ":=";
    else if (text[start] === "'" || text[start] === '"') this.scanString();
    else {
      fail("syntax", `unexpected character '${text[start]}'`, this.span(), {
        hint: "put a member with such characters in quotes",
      });
    }
  }

  private scanWord(start: number): void {
    const { text } = this;
    let end = start + 1;
    while (end < text.length && classOf(text.charCodeAt(end)) === WORD) end++;
    this.start = start;
    this.end = end;
    this.token = "value";
    this.number = text.charCodeAt(start) <= 0x39 ? numberIn(text, start, end) : NaN;
  }

  private scanString(): void {
    const { text } = this;
    const quote = text[this.start];
    let end = this.start + 1;
    while (text[end] !== quote || text[++end] === quote) {
      if (end >= text.length || text[end] === "\n" || text[end] === "\r") {
        fail("syntax", "this string is not closed on its line", this.span());
      }
      end++;
    }
    this.end = end;
    this.token = "value";
    this.isQuoted = true;
  }
}
