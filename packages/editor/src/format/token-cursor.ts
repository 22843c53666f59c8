import { spanText, type Source, type Span } from "@psec/dsl";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";

const { hardline, join, lineSuffix, literalline } = builders;

/** Text that keeps its own line breaks and indentation. */
function verbatim(span: Span): Doc {
  const text = spanText(span).trimEnd();
  return /^subj\w*\s+to$/.test(text) ? "subject to" : join(literalline, text.split(/\r\n?|\n/));
}

/**
 * Hands out the tokens of a file in order, each with its comments. The formatter chooses only the white
 * space between them, so it can neither lose a comment nor change what a model means.
 */
export class TokenCursor {
  private nextToken: number = 0;
  private nextComment: number = 0;
  /** The end of the last token or comment handed out. */
  private offset: number = 0;
  private isLineEnded: boolean = false;

  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Span[],
    private readonly comments: readonly Span[],
  ) {}

  /** Where the next token starts. */
  get start(): number {
    return this.tokens.at(this.nextToken)?.start ?? Infinity;
  }

  /** The text of the next token, or of one this far from it. */
  peek(distance: number = 0): string {
    const token: Span | undefined = this.tokens[this.nextToken + distance];
    return token ? spanText(token) : "";
  }

  private breaksBetween(start: number, end: number): number {
    return end === Infinity ? 1 : this.source.text.slice(start, end).split(/\r\n?|\n/).length - 1;
  }

  /** The comments from here to the next token or line break, and whether the line ends with them. */
  private commentsOnLine(): { run: Span[]; endsLine: boolean } {
    const run: Span[] = [];
    for (let at = this.nextComment; this.comments[at]?.start < this.start; at++) {
      run.push(this.comments[at]);
      const following = Math.min(this.start, this.comments.at(at + 1)?.start ?? Infinity);
      if (this.breaksBetween(this.comments[at].end, following) > 0) return { run, endsLine: true };
    }
    return { run, endsLine: false };
  }

  private takeComments(run: readonly Span[]): Doc {
    this.nextComment += run.length;
    this.offset = run[run.length - 1].end;
    return join(" ", run.map(verbatim));
  }

  private lineBreak(before: number, keepsBlank: boolean): Doc {
    if (this.offset === 0) return "";
    return keepsBlank && this.breaksBetween(this.offset, before) > 1
      ? [hardline, hardline]
      : hardline;
  }

  /** What stands before the next token: the separator, unless comments need lines of their own. */
  gap(separator: Doc): Doc {
    const parts: Doc[] = [];
    const isBetweenStatements = separator === hardline;
    let mustBreak = this.isLineEnded || isBetweenStatements;
    this.isLineEnded = false;
    for (;;) {
      const { run, endsLine } = this.commentsOnLine();
      const start = run.at(0)?.start ?? this.start;
      parts.push(mustBreak || endsLine ? this.lineBreak(start, isBetweenStatements) : separator);
      if (run.length === 0) return parts;
      parts.push(this.takeComments(run));
      if (!endsLine) return [parts, " "];
      mustBreak = true;
    }
  }

  /** The next token, with any comment that ends its line. */
  take(): Doc {
    const isPending = this.isLineEnded || this.comments[this.nextComment]?.start < this.start;
    const before = isPending ? this.gap("") : "";
    const token = this.tokens[this.nextToken++];
    this.offset = token.end;
    const { run, endsLine } = this.commentsOnLine();
    if (!endsLine || this.breaksBetween(token.end, run[0].start) > 0)
      return [before, verbatim(token)];
    this.isLineEnded = true;
    const comments = [" ", this.takeComments(run)];
    const isOneLine = this.breaksBetween(run[0].start, this.offset) === 0;
    return [before, verbatim(token), isOneLine ? lineSuffix(comments) : comments];
  }

  /** The tokens before an offset, with a separator between them. */
  takeUpTo(offset: number, separator: Doc = " "): Doc {
    const parts = [this.take()];
    while (this.start < offset) parts.push(this.gap(separator), this.take());
    return parts;
  }
}
