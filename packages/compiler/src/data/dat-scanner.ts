import { fail, type Source, type Span } from "@psec/dsl";
import { parseNumber, type Member } from "@psec/problem";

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
  value: Member = 0;
  isQuoted: boolean = false;
  start: number = 0;
  private end: number;

  constructor(
    readonly source: Source,
    offset: number,
    private readonly limit: number,
  ) {
    this.end = offset;
    this.advance();
  }

  span(): Span {
    return { source: this.source, start: this.start, end: this.end };
  }

  at(token: DatToken): boolean {
    return this.token === token;
  }

  /** Whether the token is this word, without quotes. */
  atWord(word: string): boolean {
    return this.token === "value" && this.value === word && !this.isQuoted;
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
    const { text } = this.source;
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

  advance(): void {
    const { text } = this.source;
    const start = (this.start = this.skipBlanks());
    const kind = classOf(text.charCodeAt(start));
    this.isQuoted = false;
    this.end = Math.min(start + 1, text.length);
    if (start >= this.limit) this.token = "end";
    else if (kind === WORD) this.scanWord();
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

  private scanWord(): void {
    const { text } = this.source;
    let end = this.start;
    let whole = 0;
    for (let code = text.charCodeAt(end); classOf(code) === WORD; code = text.charCodeAt(++end)) {
      whole = code >= 0x30 && code <= 0x39 ? 10 * whole + code - 0x30 : NaN;
    }
    this.end = end;
    this.token = "value";
    if (whole <= Number.MAX_SAFE_INTEGER / 16) return void (this.value = whole);
    const word = text.slice(this.start, end);
    const number = word.charCodeAt(0) <= 0x39 ? parseNumber(word) : NaN;
    this.value = Number.isNaN(number) ? word : number;
  }

  private scanString(): void {
    const { text } = this.source;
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
    this.value = text.slice(this.start + 1, end - 1).replaceAll(quote + quote, quote);
  }
}
