import { Lexer, tokenMatcher, type IToken } from "chevrotain";
import { error, warning, type Diagnostic } from "../diagnostics/diagnostic.js";
import { DEFAULT_LIMITS, isStackOverflow, limitError, type Limits } from "../diagnostics/limits.js";
import type { Source, Span } from "../diagnostics/source.js";
import { endOfData } from "./end-of-data.js";
import { TooDeep } from "./expression-grammar.js";
import { StatementGrammar } from "./statement-grammar.js";
import { opensStatement, startsLine, syntaxError, unexpectedCharacter } from "./syntax-error.js";
import * as Token from "./tokens.js";
import { unsupportedForm } from "./unsupported.js";
import type { Name, Statement, SyntaxTree } from "./tree.js";

export interface Parsed {
  readonly tree: SyntaxTree;
  readonly diagnostics: Diagnostic[];
  /** Every token but the comments. A data section, or all from `end;` on, is one. */
  readonly tokens: () => Span[];
}

const MOST_ERRORS = 30;

let tools: { lexer: Lexer; grammar: StatementGrammar } | undefined;

function spanOf(source: Source, first: IToken, last: IToken = first): Span {
  return { source, start: first.startOffset, end: last.startOffset + last.image.length };
}

function declaredName(source: Source, [first, second]: IToken[]): Name | undefined {
  const isKeyword = second !== undefined && tokenMatcher(second, Token.Name);
  const declares = [Token.EntityKeyword, Token.Sense, Token.SubjectTo, Token.Identifier];
  if (!isKeyword || !declares.some((type) => tokenMatcher(first, type))) return undefined;
  return { text: second.image, span: spanOf(source, second) };
}

/** How many tokens belong to a statement that went wrong at `fault`. */
function brokenLength(source: Source, tokens: IToken[], fault: number): number {
  const isLoop = ["for", "repeat", "if"].includes(tokens[0].image);
  let [braces, isInPieces] = [0, false];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.tokenType === Token.OpenBrace) braces++;
    if (token.tokenType === Token.CloseBrace) braces--;
    if (token.tokenType === Token.OpenPieces) isInPieces = true;
    const isEnd = token.tokenType === Token.Semicolon && !isInPieces;
    if (token.tokenType === Token.Semicolon) isInPieces = false;
    if (at < fault || (isLoop && braces > 0)) continue;
    if (isEnd && tokens[at + 1]?.tokenType !== Token.Else) return at + 1;
    if (at > 0 && token.tokenType === Token.DataSection) return at;
    if (at > 0 && opensStatement(token) && startsLine(source, token, tokens[at - 1])) return at;
  }
  return tokens.length;
}

/** Parses until the first fault. Returns it, with its offset, if there is one. */
function parseUntilFault(
  grammar: StatementGrammar,
  tokens: IToken[],
  statements: Statement[],
  limits: Limits,
): { token?: IToken; expected?: string } | undefined {
  grammar.input = tokens;
  grammar.nestingLeft = limits.nesting;
  try {
    grammar.file(statements);
  } catch (failure) {
    if (failure instanceof TooDeep) return { token: failure.token };
    if (isStackOverflow(failure)) return {};
    throw failure;
  }
  const [exception] = grammar.errors;
  return exception && { token: exception.token, expected: exception.message };
}

function ignoredText(source: Source, end: IToken): Diagnostic[] {
  const skipped = /^end\s*;?(?:\s|#[^\r\n]*|\/\*[^]*?\*\/)*/.exec(end.image)?.[0].length ?? 0;
  if (skipped === end.image.length) return [];
  const start = end.startOffset + skipped;
  return [warning("after-end", "text after end; is ignored", { source, start, end: start + 1 })];
}

/**
 * Parses one file. After a syntax error it goes on at the next statement.
 * @param opensWithData for a .dat file, which needs no `data;`
 */
export function parse(
  source: Source,
  limits: Limits = DEFAULT_LIMITS,
  opensWithData: boolean = false,
): Parsed {
  tools ??= {
    lexer: new Lexer(Token.ALL_TOKENS, { positionTracking: "onlyOffset", skipValidations: true }),
    grammar: new StatementGrammar(),
  };
  const { lexer, grammar } = tools;
  const dataEnd = opensWithData ? endOfData(source.text, 0) : 0;
  const rest = source.text.slice(dataEnd);
  const lexed = lexer.tokenize(rest && " ".repeat(dataEnd) + rest);
  const strays = lexed.errors.slice(0, MOST_ERRORS).map((stray) => stray.offset);
  const diagnostics = strays.map((offset) => unexpectedCharacter(source, offset));

  const last = lexed.tokens.at(-1);
  if (last?.tokenType === Token.End) diagnostics.push(...ignoredText(source, last));
  const opening: Span[] = opensWithData ? [{ source, start: 0, end: dataEnd }] : [];
  let tokens = lexed.tokens.filter((token) => token.tokenType !== Token.End);

  const statements = opening.map((span): Statement => ({ kind: "data", span }));
  grammar.source = source;
  for (let errors = 0; tokens.length > 0 && errors < MOST_ERRORS; errors++) {
    const fault = parseUntilFault(grammar, tokens, statements, limits);
    if (fault === undefined) break;
    const parsedUpTo = statements.at(-1)?.span.end ?? 0;
    const isLeft = (token: IToken): boolean =>
      token.startOffset >= parsedUpTo && token.tokenType !== Token.Semicolon;
    tokens = tokens.slice(tokens.findIndex(isLeft));
    const found = fault.token === undefined ? 0 : tokens.indexOf(fault.token);
    const at = found < 0 ? tokens.length : found;
    const length = brokenLength(source, tokens, at);
    const span = spanOf(source, tokens[0], tokens[length - 1]);
    const name = declaredName(source, tokens);
    const subject = name?.text ?? "this statement";
    if (fault.token === undefined) {
      diagnostics.push(error("limit", `${subject} nests deeper than the call stack allows`, span));
    } else if (fault.expected === undefined) {
      const place = at < tokens.length ? spanOf(source, tokens[at]) : span;
      diagnostics.push(limitError(limits, "nesting", subject, place));
    } else if (!strays.some((offset) => offset >= span.start && offset < span.end)) {
      diagnostics.push(
        unsupportedForm(source, tokens, at) ??
          syntaxError(source, fault.expected, tokens[at], tokens.slice(0, at)),
      );
    }
    statements.push({ kind: "broken", name, span });
    tokens = tokens.slice(length);
  }
  grammar.input = [];

  const comments = lexed.groups.comments.map((comment) => spanOf(source, comment));
  return {
    tree: { source, statements, comments },
    diagnostics,
    tokens: () => lexed.tokens.map((token) => spanOf(source, token)),
  };
}
