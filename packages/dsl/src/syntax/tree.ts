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
export type IteratedOperator =
  | "sum"
  | "prod"
  | "min"
  | "max"
  | "forall"
  | "exists"
  | "setof"
  | "union"
  | "inter"
  | "alldiff"
  | "sos1"
  | "sos2";
export type ImplicationOperator = "==>" | "<==" | "<==>" | "complements";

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

/** In a chain such as `a <= b <= c`, the left side is a relation too. */
export interface Relation extends Node<"relation"> {
  readonly operator: RelationOperator;
  readonly operatorSpan: Span;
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

export interface Implication extends Node<"implication"> {
  readonly operator: ImplicationOperator;
  readonly left: Expression;
  readonly right: Expression;
  readonly otherwise?: Expression;
}

/** One value, or one for each member of an indexing expression. */
export interface Repeated {
  readonly indexing?: Braces;
  readonly value: Expression;
}

/** `<<breakpoints; slopes>> operand` */
export interface Piecewise extends Node<"piecewise"> {
  readonly breakpoints: readonly Repeated[];
  readonly slopes: readonly Repeated[];
  readonly operand: Expression;
}

/** `[a, b]` */
export interface Interval extends Node<"interval"> {
  readonly ends: readonly Expression[];
}

export type Expression =
  | Implication
  | Piecewise
  | Interval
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
  | "symbolic"
  | "semicontinuous"
  | "ordered"
  | "circular"
  | ColumnKeyword;

/** These put a variable into a row that is declared above it. */
export type ColumnKeyword = "obj" | "coeff" | "from" | "to";

export interface Attribute {
  readonly keyword: AttributeKeyword;
  readonly value?: Expression;
  /** Of `ordered by reversed`. */
  readonly isReversed?: boolean;
  /** The rows that a column keyword names. */
  readonly rows?: Repeated;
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

export interface ConstraintStatement extends Node<"constraint">, Heading {
  readonly isNode: boolean;
  /** Only a node may have none. */
  readonly body?: Expression;
}

export interface ObjectiveStatement extends Node<"objective">, Heading {
  readonly sense: "minimize" | "maximize";
  readonly body?: Expression;
}

export interface IncludeStatement extends Node<"include"> {
  readonly word: "include" | "model" | "commands" | "data";
  readonly path: StringLiteral;
}

/** From `data;` to the end of the file, or to a statement such as `let`. */
export type DataStatement = Node<"data">;

export interface SolveStatement extends Node<"solve"> {
  readonly problem?: Reference;
  /** With one, its message is not printed. */
  readonly redirection?: Redirection;
}

export interface CheckStatement extends Node<"check"> {
  readonly domain?: Braces;
  readonly condition: Expression;
}

export interface DisplayStatement extends Node<"display"> {
  readonly domain?: Braces;
  readonly items: readonly Expression[];
  readonly redirection?: Redirection;
}

export interface Redirection {
  readonly append: boolean;
  readonly path: Expression;
}

export interface PrintfStatement extends Node<"printf" | "print"> {
  readonly domain?: Braces;
  readonly hasColon: boolean;
  /** The format, then its values. */
  readonly items: readonly Expression[];
  readonly redirection?: Redirection;
}

export interface ForStatement extends Node<"for"> {
  readonly label?: Name;
  readonly domain: Braces;
  readonly body: readonly Statement[];
}

export interface LetStatement extends Node<"let"> {
  readonly domain?: Braces;
  readonly target: Reference;
  readonly value: Expression;
}

/** `option`, `suffix`, `close` and their like, each of which is one token. */
export interface DirectiveStatement extends Node<"directive"> {
  readonly word: string;
  /** What follows the word, without the semicolon. */
  readonly text: string;
}

export interface LoopTest {
  readonly word: "while" | "until";
  readonly condition: Expression;
}

export interface RepeatStatement extends Node<"repeat"> {
  readonly label?: Name;
  readonly before?: LoopTest;
  readonly body: readonly Statement[];
  readonly after?: LoopTest;
}

export interface IfStatement extends Node<"if"> {
  readonly condition: Expression;
  readonly body: readonly Statement[];
  readonly otherwise?: readonly Statement[];
}

export interface JumpStatement extends Node<"break" | "continue" | "exit"> {
  readonly label?: Name;
}

export interface SelectionStatement extends Node<"selection"> {
  readonly word: "fix" | "unfix" | "drop" | "restore" | "objective";
  readonly items: readonly Repeated[];
  readonly value?: Expression;
}

/** Without items, it makes a problem the current one. */
export interface ProblemStatement extends Node<"problem"> {
  readonly problem: Reference;
  readonly domain?: Braces;
  readonly items?: readonly Repeated[];
}

/** `reset;`, `reset data …;` and `update data …;` */
export interface ResetStatement extends Node<"reset" | "update"> {
  readonly isOfData: boolean;
  readonly names: readonly Name[];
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
  | DirectiveStatement
  | DataStatement
  | RepeatStatement
  | IfStatement
  | JumpStatement
  | SelectionStatement
  | ProblemStatement
  | ResetStatement
  | TableStatement
  | BrokenStatement;

export interface SyntaxTree {
  readonly source: Source;
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
}
