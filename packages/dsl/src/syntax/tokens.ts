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

for (const word of "and cross diff div inter less mod or symdiff union".split(" ")) {
  reserved(word, InfixOperator);
}
export const In = reserved("in", InfixOperator);
export const Within = reserved("within", InfixOperator);
export const Not = createToken({ name: "Not", pattern: Lexer.NA });
reserved("not", Not);
export const If = reserved("if");
export const Then = reserved("then");
export const Else = reserved("else");
export const By = reserved("by");
export const InfinityKeyword = reserved("Infinity");

for (const word of "sum prod min max forall exists setof".split(" ")) {
  contextual(word, IteratedOperator);
}
for (const word of ["set", "param", "var"]) contextual(word, EntityKeyword);
for (const word of ["integer", "binary", "symbolic", "logical"]) contextual(word, TypeKeyword);
for (const word of ["minimize", "maximize"]) contextual(word, Sense);
for (const word of ["IN", "OUT"]) contextual(word, Direction);
export const Default = contextual("default");
export const Dimen = contextual("dimen");
export const Include = contextual("include");
export const Solve = contextual("solve");
export const Check = contextual("check");
export const Display = contextual("display");
export const Printf = contextual("printf");
export const For = contextual("for");
export const Let = contextual("let");
export const Table = contextual("table");

for (const text of ["*", "/", "^", "**", "&", "&&", "||", ".."]) delimiter(text, InfixOperator);
for (const text of ["<=", ">=", "=", "==", "<>", "!="]) delimiter(text, InfixOperator, Comparison);
delimiter("!", Not);
delimiter("+", InfixOperator, Sign);
export const Minus = delimiter("-", InfixOperator, Sign);
export const Less = delimiter("<", InfixOperator, Comparison);
export const Greater = delimiter(">", InfixOperator, Comparison);
export const Append = delimiter(">>");
export const Implies = delimiter("==>");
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
  pattern: /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/,
});
export const StringLiteral = createToken({
  name: "StringLiteral",
  pattern: /'[^'\r\n]*(?:''[^'\r\n]*)*'|"[^"\r\n]*(?:""[^"\r\n]*)*"/,
  label: "a quoted string",
});

/** A token that only the start of a statement can be. `length` gives 0 if the text there is not one. */
function opening(word: string, length: (text: string, offset: number) => number): TokenType {
  const exec = (text: string, offset: number, earlier: IToken[]): [string] | null => {
    const previous = earlier.at(-1)?.tokenType ?? Semicolon;
    const isStart = [Semicolon, CloseBrace, DataSection, Option].includes(previous);
    const found = isStart ? length(text, offset) : 0;
    return found > 0 ? [text.slice(offset, offset + found)] : null;
  };
  return createToken({
    name: word,
    pattern: { exec },
    line_breaks: true,
    start_chars_hint: [word[0]],
  });
}

function lengthOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0].length ?? 0;
}

export const DataSection = opening("data", (text, offset) =>
  lengthOf(/data\s*(?:;|$)/y, text, offset) > 0 ? endOfData(text, offset) - offset : 0,
);
/** It takes the rest of the file. */
export const End = opening("end", (text, offset) =>
  lengthOf(/end\s*(?:;|$)/y, text, offset) > 0 ? text.length - offset : 0,
);
/** Its value is in no syntax of ours. */
export const Option = opening("option", (text, offset) =>
  lengthOf(/option[ \t]+[A-Za-z_]\w*(?:[^;"'\n]|"[^"]*"|'[^']*')*;/y, text, offset),
);

export const UnclosedComment = createToken({ name: "UnclosedComment", pattern: /\/\*[^]*/ });
export const UnclosedString = createToken({ name: "UnclosedString", pattern: /['"][^\r\n]*/ });

function longestFirst(types: TokenType[]): TokenType[] {
  return types.toSorted((a, b) => b.name.length - a.name.length);
}

export const KEYWORDS: readonly string[] = keywords.map(({ name }) => name);

export const ALL_TOKENS: TokenType[] = [
  createToken({ name: "Space", pattern: /[ \t\r\n\v\f\u00a0\ufeff]+/, group: Lexer.SKIPPED }),
  createToken({ name: "Comment", pattern: /#[^\r\n]*|\/\*[^]*?\*\//, group: "comments" }),
  UnclosedComment,
  DataSection,
  End,
  Option,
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
