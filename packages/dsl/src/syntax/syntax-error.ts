/** Words a parser's complaint for the user, with a hint for the slips that people really make. */
import { EOF, tokenMatcher, type IParserErrorMessageProvider, type IToken } from "chevrotain";
import { error, type Diagnostic } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Source, Span } from "../diagnostics/source.js";
import * as Token from "./tokens.js";

/** Makes the message of each parser exception just the thing that was expected. */
export const expectationProvider: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) =>
    expected === EOF ? "a statement" : (expected.LABEL ?? "a comparison"),
  buildNotAllInputParsedMessage: () => "a statement",
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "an expression",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "an expression",
};

const STATEMENT_WORDS = new Set(
  "set param var minimize maximize subject include check solve display printf for let table".split(
    " ",
  ),
);
const ATTRIBUTE_WORDS = ["integer", "binary", "symbolic", "default", "dimen", "within"];

const LOOKALIKES = new Map([
  ["≤", "<="],
  ["≥", ">="],
  ["≠", "<>"],
  ["−", "-"],
  ["–", "-"],
  ["×", "*"],
  ["·", "*"],
  ["∈", "in"],
  ["“", '"'],
  ["”", '"'],
  ["‘", "'"],
  ["’", "'"],
  ["%", "mod"],
  ["|", ":"],
]);

export function unexpectedCharacter(source: Source, start: number): Diagnostic {
  const character = String.fromCodePoint(source.text.codePointAt(start) ?? 0);
  const replacement = LOOKALIKES.get(character);
  let hint = replacement && `write ${replacement} instead`;
  if (/\p{L}/u.test(character)) hint = "names hold ASCII letters, digits and _; quote other text";
  const span = { source, start, end: start + character.length };
  return error("syntax", `unexpected character '${character}'`, span, { hint });
}

export function opensStatement(token: IToken): boolean {
  return token.tokenType === Token.SubjectTo || STATEMENT_WORDS.has(token.image);
}

function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

export function startsLine(source: Source, token: IToken, previous: IToken): boolean {
  return /[\r\n]/.test(source.text.slice(endOf(previous), token.startOffset));
}

function hintFor(
  expected: string,
  found: IToken | undefined,
  before: IToken[],
): string | undefined {
  const [first] = before;
  const previous = before.at(-1);
  if (first === undefined || previous === undefined) return undefined;
  if (before.length <= 2 && first.tokenType === Token.Identifier) {
    const slip =
      STATEMENT_WORDS.has(first.image) || Token.COMMAND_WORDS.includes(first.image)
        ? undefined
        : didYouMean(first.image, [...STATEMENT_WORDS, ...Token.COMMAND_WORDS]);
    if (slip !== undefined) return slip;
  }
  if (found === undefined) return undefined;
  if (expected === "a name" && /^[a-z]+$/i.test(found.image)) {
    return `${found.image} is a reserved word; choose another name`;
  }
  if (
    expected === "':'" &&
    (first.tokenType === Token.SubjectTo || tokenMatcher(first, Token.Sense))
  ) {
    return `give it a name and a colon, as in ${first.image} total: …`;
  }
  if (previous.image === "/" && found.image === "/") return "a comment starts with #";
  if (!tokenMatcher(found, Token.Name) && found.tokenType !== Token.OpenParenthesis) {
    return undefined;
  }
  if (tokenMatcher(first, Token.EntityKeyword)) return didYouMean(found.image, ATTRIBUTE_WORDS);
  if (previous.tokenType === Token.NumberLiteral) return "write * between the factors of a product";
  return undefined;
}

/**
 * @param found the token that the parser stopped at, or none at the end of the file
 * @param before the tokens of the same statement that precede it
 */
export function syntaxError(
  source: Source,
  expected: string,
  found: IToken | undefined,
  before: IToken[],
): Diagnostic {
  const previous = before.at(-1);
  const afterPrevious = previous === undefined ? 0 : endOf(previous);
  const gap: Span = { source, start: afterPrevious, end: afterPrevious };
  const statementEnded =
    found === undefined ||
    (previous !== undefined &&
      startsLine(source, found, previous) &&
      (opensStatement(found) || /^(?:end|data)\b/.test(found.image)));
  if (statementEnded && expected === "';'") {
    return error("syntax", "expected ';' at the end of the statement", gap, { hint: "add ';'" });
  }
  const hint = hintFor(expected, found, before);
  if (found === undefined) {
    return error("syntax", `expected ${expected}, found the end of the file`, gap, { hint });
  }
  const start = found.startOffset;
  if (found.tokenType === Token.UnclosedComment) {
    const span = { source, start, end: start + 2 };
    return error("syntax", "this comment is never closed", span, { hint: "end it with */" });
  }
  const span = { source, start, end: endOf(found) };
  if (found.tokenType === Token.UnclosedString) {
    return error("syntax", "this string is not closed on its line", span, {
      hint: `end it with ${found.image[0]}`,
    });
  }
  const shown =
    found.tokenType === Token.StringLiteral ? found.image : `'${found.image.split(/\s/)[0]}'`;
  return error("syntax", `expected ${expected}, found ${shown}`, span, { hint });
}
