import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import { endOfData } from "./end-of-data.js";

export const Name = createToken({ name: "Name", pattern: Lexer.NA, label: "a name" });
export const Comparison = createToken({ name: "Comparison", pattern: Lexer.NA });
export const InfixOperator = createToken({ name: "InfixOperator", pattern: Lexer.NA });
export const Sign = createToken({ name: "Sign", pattern: Lexer.NA });
export const IteratedOperator = createToken({ name: "IteratedOperator", pattern: Lexer.NA });
export const EntityKeyword = createToken({ name: "EntityKeyword", pattern: Lexer.NA });
export const TypeKeyword = createToken({ name: "TypeKeyword", pattern: Lexer.NA });
export const Sense = createToken({ name: "Sense", pattern: Lexer.NA });
export const Direction = createToken({ name: "Direction", pattern: Lexer.NA, label: "IN or OUT" });

export const Identifier = createToken({
  name: "Identifier",
  pattern: /[A-Za-z_][A-Za-z0-9_]*/,
  categories: [Name],
});

const keywords: TokenType[] = [];
const delimiters: TokenType[] = [];

function reserved(word: string, ...categories: TokenType[]): TokenType {
  const type = createToken({
    name: word,
    pattern: word,
    label: `'${word}'`,
    longer_alt: Identifier,
    categories,
  });
  keywords.push(type);
  return type;
}

/** A keyword only where the grammar expects it; anywhere else it is an ordinary name. */
function contextual(word: string, ...categories: TokenType[]): TokenType {
  return reserved(word, Name, ...categories);
}

function delimiter(text: string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name: text, pattern: text, label: `'${text}'`, categories });
  delimiters.push(type);
  return type;
}

for (const word of ["and", "div", "less", "or"]) reserved(word, InfixOperator);
for (const word of ["complements", "cross", "diff", "mod", "symdiff"])
  contextual(word, InfixOperator);
for (const word of ["union", "inter"]) reserved(word, InfixOperator, IteratedOperator);
contextual("intersect", InfixOperator, IteratedOperator);
export const In = reserved("in", InfixOperator);
export const Within = reserved("within", InfixOperator);
export const Not = createToken({ name: "Not", pattern: Lexer.NA });
reserved("not", Not);
export const If = reserved("if");
export const Then = reserved("then");
export const Else = reserved("else");
export const By = reserved("by");
export const InfinityKeyword = reserved("Infinity");

for (const word of "sum prod min max forall exists setof alldiff sos1 sos2".split(" ")) {
  contextual(word, IteratedOperator);
}
for (const word of ["set", "param", "var"]) contextual(word, EntityKeyword);
for (const word of ["integer", "binary", "symbolic", "logical", "semicontinuous"])
  contextual(word, TypeKeyword);
for (const word of ["minimize", "maximize"]) contextual(word, Sense);
for (const word of ["IN", "OUT"]) contextual(word, Direction);
export const Default = contextual("default");
export const Dimen = contextual("dimen");
export const Include = contextual("include");
export const Solve = contextual("solve");
export const Check = contextual("check");
contextual("display");
contextual("printf");
export const For = contextual("for");
export const Table = contextual("table");

for (const text of ["*", "/", "^", "**", "&", "&&", "||", ".."]) delimiter(text, InfixOperator);
for (const text of ["<=", ">=", "=", "==", "<>", "!="]) delimiter(text, InfixOperator, Comparison);
delimiter("!", Not);
delimiter("+", InfixOperator, Sign);
export const Minus = delimiter("-", InfixOperator, Sign);
export const Less = delimiter("<", InfixOperator, Comparison);
export const Greater = delimiter(">", InfixOperator, Comparison);
export const Append = delimiter(">>");
export const OpenPieces = delimiter("<<");
for (const text of ["==>", "<==", "<==>"]) delimiter(text, InfixOperator);
export const Assign = delimiter(":=");
export const Colon = delimiter(":");
export const Semicolon = delimiter(";");
export const Comma = delimiter(",");
export const Dot = delimiter(".");
export const Tilde = delimiter("~");
export const OpenParenthesis = delimiter("(");
export const CloseParenthesis = delimiter(")");
export const OpenBracket = delimiter("[");
export const CloseBracket = delimiter("]");
export const OpenBrace = delimiter("{");
export const CloseBrace = delimiter("}");

export const SubjectTo = createToken({
  name: "SubjectTo",
  pattern: /s\.t\.|subj(?:ect)?\s+to\b/,
  line_breaks: true,
});
export const NumberLiteral = createToken({
  name: "NumberLiteral",
  pattern: /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?/,
});
export const StringLiteral = createToken({
  name: "StringLiteral",
  pattern: /'[^'\r\n]*(?:''[^'\r\n]*)*'|"[^"\r\n]*(?:""[^"\r\n]*)*"/,
  label: "a quoted string",
});

const openings: TokenType[] = [];

/** A token that only the start of a statement can be. `length` gives 0 if the text there is not one. */
function opening(words: string, length: (text: string, offset: number) => number): TokenType {
  const exec = (text: string, offset: number, earlier: IToken[]): [string] | null => {
    const previous = earlier.at(-1)?.tokenType ?? Semicolon;
    const isStart =
      [Semicolon, OpenBrace, CloseBrace, Then, Else].includes(previous) ||
      openings.includes(previous);
    const found = isStart ? length(text, offset) : 0;
    return found > 0 ? [text.slice(offset, offset + found)] : null;
  };
  const hints = [...new Set(words.split("|").map((word) => word[0]))];
  const type = createToken({
    name: words,
    pattern: { exec },
    line_breaks: true,
    start_chars_hint: hints,
  });
  openings.push(type);
  return type;
}

function lengthOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** A word, then text that is in no syntax of ours. It starts with no operator, or the word would be a name. */
function rawStatement(words: string, rest: string): TokenType {
  const operators = "and|by|cross|diff|div|else|in|inter|less|mod|not|or|symdiff|then|union|within";
  const pattern = new RegExp(`(?:${words})\\b(?!\\s+(?:${operators})(?![\\w./]))(?:${rest})`, "y");
  return opening(words, (text, offset) => lengthOf(pattern, text, offset));
}

const QUOTED = String.raw`"[^"]*"|'[^']*'`;

export const DataSection = opening("data", (text, offset) =>
  lengthOf(/data\s*(?:;|$)/y, text, offset) > 0 ? endOfData(text, offset) - offset : 0,
);
/** It takes the rest of the file. */
export const End = opening("end", (text, offset) =>
  lengthOf(/end\s*(?:;|$)/y, text, offset) > 0 ? text.length - offset : 0,
);
export const Directive = rawStatement(
  "options|option|suffix|expand|show|xref|close",
  String.raw`[ \t]+(?:[A-Za-z_](?:[^;"']|${QUOTED})*|(?:${QUOTED})\s*);`,
);
/** A file's name needs neither quotes nor a semicolon. */
export const Reading = rawStatement(
  "model|data|commands|include",
  String.raw`[ \t]+(?:(?:${QUOTED})\s*;|(?:\w|\.{0,2}/\w|\.\./)[^\s;'"{}()#]*(?:[ \t]*;|(?=[ \t]*(?:[\r\n#]|$))))`,
);

/** After `>` or `>>`, as in `> /dev/null`. No expression starts so. */
export const BarePath = createToken({
  name: "BarePath",
  pattern: {
    exec: (text, offset, earlier): [string] | null => {
      const isAfterArrow = [Greater, Append].includes(earlier.at(-1)?.tokenType ?? Semicolon);
      const found = isAfterArrow ? lengthOf(/\.{0,2}\/[\w.][^\s;]*/y, text, offset) : 0;
      return found > 0 ? [text.slice(offset, offset + found)] : null;
    },
  },
  line_breaks: false,
  start_chars_hint: ["/", "."],
});

export const UnclosedComment = createToken({ name: "UnclosedComment", pattern: /\/\*[^]*/ });
export const UnclosedString = createToken({ name: "UnclosedString", pattern: /['"][^\r\n]*/ });

function longestFirst(types: TokenType[]): TokenType[] {
  return types.toSorted((a, b) => b.name.length - a.name.length);
}

/** Words that the grammar knows by their place alone, and the lexer takes for names. */
export const COMMAND_WORDS: readonly string[] =
  "let fix unfix drop restore objective problem repeat break continue print reset update exit quit node arc".split(
    " ",
  );
const OTHER_WORDS =
  "while until ordered circular reversed from to obj coeff option suffix model data".split(" ");

export const KEYWORDS: readonly string[] = [
  ...keywords.map(({ name }) => name),
  ...COMMAND_WORDS,
  ...OTHER_WORDS,
];

export const ALL_TOKENS: TokenType[] = [
  createToken({ name: "Space", pattern: /[ \t\r\n\v\f\u00a0\ufeff]+/, group: Lexer.SKIPPED }),
  createToken({ name: "Comment", pattern: /#[^\r\n]*|\/\*[^]*?\*\//, group: "comments" }),
  UnclosedComment,
  ...openings,
  BarePath,
  SubjectTo,
  ...longestFirst(keywords),
  Identifier,
  NumberLiteral,
  StringLiteral,
  UnclosedString,
  ...longestFirst(delimiters),
  Name,
  Comparison,
  InfixOperator,
  Sign,
  Not,
  IteratedOperator,
  EntityKeyword,
  TypeKeyword,
  Sense,
  Direction,
];
