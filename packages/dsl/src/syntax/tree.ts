/** The syntax tree: what was written, with its spans, before any name is resolved. */
import type { Source, Span } from "../diagnostics/source.js";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type ComparisonOperator = "<" | "<=" | "=" | ">=" | ">" | "<>";
export type RelationOperator = ComparisonOperator | "in" | "not in" | "within" | "not within";
export type AdditiveOperator = "+" | "-" | "less";
export type MultiplicativeOperator = "*" | "/" | "div" | "mod";
export type SetOperator = "union" | "diff" | "symdiff" | "inter";
export type ChainOperator =
  AdditiveOperator | MultiplicativeOperator | SetOperator | "cross" | "&" | "and" | "or";
export type IteratedOperator = "sum" | "prod" | "min" | "max" | "forall" | "exists" | "setof";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface NumberLiteral extends Node<"number"> {
  readonly value: number;
}

export interface StringLiteral extends Node<"string"> {
  readonly value: string;
}

export interface Reference extends Node<"reference"> {
  readonly name: Name;
  readonly subscripts: readonly Expression[];
  readonly suffix?: Name;
}

export interface Call extends Node<"call"> {
  readonly name: Name;
  readonly operands: readonly Expression[];
}

/** A grouping when it holds one item, else a tuple. */
export interface Parentheses extends Node<"parentheses"> {
  readonly items: readonly Expression[];
}

/** A literal set or an indexing expression; only the checker can tell which. */
export interface Braces extends Node<"braces"> {
  readonly items: readonly Expression[];
  readonly filter?: Expression;
}

export interface Unary extends Node<"unary"> {
  readonly operator: "+" | "-" | "not";
  readonly operand: Expression;
}

export interface Link<Operator extends string = ChainOperator> {
  readonly operator: Operator;
  readonly operatorSpan: Span;
  readonly operand: Expression;
}

/** Operators of one precedence, applied from the left. A long sum is wide, never deep. */
export interface Chain extends Node<"chain"> {
  readonly first: Expression;
  readonly links: readonly Link[];
}

export interface Power extends Node<"power"> {
  readonly base: Expression;
  readonly exponent: Expression;
}

export interface Relation extends Node<"relation"> {
  readonly operator: RelationOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Range extends Node<"range"> {
  readonly from: Expression;
  readonly to: Expression;
  readonly step?: Expression;
}

export interface Conditional extends Node<"conditional"> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse?: Expression;
}

export interface Iterated extends Node<"iterated"> {
  readonly operator: IteratedOperator;
  readonly indexing: Braces;
  readonly body: Expression;
}

export type Expression =
  | NumberLiteral
  | StringLiteral
  | Reference
  | Call
  | Parentheses
  | Braces
  | Unary
  | Chain
  | Power
  | Relation
  | Range
  | Conditional
  | Iterated;

export type AttributeKeyword =
  | ComparisonOperator
  | ":="
  | "default"
  | "dimen"
  | "in"
  | "within"
  | "integer"
  | "binary"
  | "symbolic";

export interface Attribute {
  readonly keyword: AttributeKeyword;
  readonly value?: Expression;
  readonly span: Span;
}

export interface Heading {
  readonly name: Name;
  readonly alias?: StringLiteral;
  readonly domain?: Braces;
}

export interface EntityStatement extends Node<"set" | "param" | "var">, Heading {
  readonly attributes: readonly Attribute[];
}

/** `a <= b` or `a <= b <= c`. */
export interface Comparisons {
  readonly first: Expression;
  readonly links: readonly Link<ComparisonOperator>[];
  readonly span: Span;
}

export interface ConstraintStatement extends Node<"constraint">, Heading {
  /** What stands before `==>`. */
  readonly premise?: Comparisons;
  readonly body: Comparisons;
}

export interface ObjectiveStatement extends Node<"objective">, Heading {
  readonly sense: "minimize" | "maximize";
  readonly body: Expression;
}

export interface IncludeStatement extends Node<"include"> {
  readonly path: StringLiteral;
}

export type SolveStatement = Node<"solve">;

export interface CheckStatement extends Node<"check"> {
  readonly domain?: Braces;
  readonly condition: Expression;
}

export interface DisplayStatement extends Node<"display"> {
  readonly domain?: Braces;
  readonly items: readonly Expression[];
}

export interface PrintfStatement extends Node<"printf"> {
  readonly domain?: Braces;
  /** The format, then its values. */
  readonly items: readonly Expression[];
  readonly redirection?: { readonly append: boolean; readonly path: Expression };
}

export interface ForStatement extends Node<"for"> {
  readonly domain: Braces;
  readonly body: readonly Statement[];
}

export interface LetStatement extends Node<"let"> {
  readonly domain?: Braces;
  readonly target: Expression;
  readonly value: Expression;
}

/** AMPL's `option NAME …;`, which is one token. */
export interface OptionStatement extends Node<"option"> {
  readonly option: string;
}

export interface TableField {
  readonly value: Expression;
  readonly column?: Name;
}

export interface TableStatement extends Node<"table">, Heading {
  readonly direction: "IN" | "OUT";
  /** The driver, then its arguments. */
  readonly driver: readonly Expression[];
  readonly controlSet?: Name;
  readonly keys: readonly Name[];
  readonly fields: readonly TableField[];
}

/** Text that did not parse. Its name, if it had one, is kept so that uses raise no more errors. */
export interface BrokenStatement extends Node<"broken"> {
  readonly name?: Name;
}

export type Statement =
  | EntityStatement
  | ConstraintStatement
  | ObjectiveStatement
  | IncludeStatement
  | SolveStatement
  | CheckStatement
  | DisplayStatement
  | PrintfStatement
  | ForStatement
  | LetStatement
  | OptionStatement
  | TableStatement
  | BrokenStatement;

export interface SyntaxTree {
  readonly source: Source;
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
  /** Each from `data;` to the end of the file, or to a statement such as `let`. */
  readonly dataSections: readonly Span[];
}
