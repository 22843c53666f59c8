/** The checked model: every name resolved, every expression typed. */
import type { Span } from "../diagnostics/source.js";
import type {
  AdditiveOperator,
  ComparisonOperator,
  MultiplicativeOperator,
  SetOperator,
} from "../syntax/tree.js";
import type { FunctionName } from "./functions.js";

/** A dummy index. One that the user did not name, as in `{I, J}`, has no name. */
export interface Index {
  readonly kind: "index";
  readonly name?: string;
  readonly span: Span;
}

/** One position of an entry's tuple: it binds a new index, or must equal a value. */
export type Component = Index | { readonly kind: "match"; readonly value: Scalar };

export interface IndexingEntry {
  readonly components: readonly Component[];
  readonly set: SetTerm;
}

export interface Indexing {
  readonly entries: readonly IndexingEntry[];
  readonly indices: readonly Index[];
  readonly filter?: Condition;
  readonly span: Span;
}

/** A symbol is a number or a string; a formula depends on variables. */
export type ScalarType = "number" | "symbol" | "formula";
export type Suffix = "val" | "dual" | "lb" | "ub" | "status";

export interface Operation<Operator, Operand> {
  readonly operator: Operator;
  readonly operand: Operand;
}

type Subscripted<Kind, Target> = {
  readonly kind: Kind;
  readonly declaration: Target;
  readonly subscripts: readonly Scalar[];
};

export type Scalar = { readonly type: ScalarType; readonly span: Span } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "index"; readonly index: Index }
  | Subscripted<"parameter", ParameterDeclaration>
  | Subscripted<"variable", VariableDeclaration>
  | (Subscripted<"suffix", SolvedDeclaration> & { readonly suffix: Suffix })
  | { readonly kind: "negation"; readonly operand: Scalar }
  | { readonly kind: "addition"; readonly operations: Operation<AdditiveOperator, Scalar>[] }
  | {
      readonly kind: "multiplication";
      readonly operations: Operation<MultiplicativeOperator, Scalar>[];
    }
  | { readonly kind: "power"; readonly base: Scalar; readonly exponent: Scalar }
  | { readonly kind: "concatenation"; readonly operands: readonly Scalar[] }
  | { readonly kind: "call"; readonly name: FunctionName; readonly operands: readonly Scalar[] }
  | { readonly kind: "cardinality"; readonly set: SetTerm }
  | {
      readonly kind: "choice";
      readonly condition: Condition;
      readonly whenTrue: Scalar;
      readonly whenFalse: Scalar;
    }
  | {
      readonly kind: "aggregate";
      readonly operator: "sum" | "prod" | "min" | "max";
      readonly indexing: Indexing;
      readonly body: Scalar;
    }
);

export type Condition = { readonly type: "logical"; readonly span: Span } & (
  | {
      readonly kind: "comparison";
      readonly operator: ComparisonOperator;
      readonly left: Scalar;
      readonly right: Scalar;
    }
  | { readonly kind: "nonzero"; readonly operand: Scalar }
  | { readonly kind: "membership"; readonly tuple: readonly Scalar[]; readonly set: SetTerm }
  | { readonly kind: "subset"; readonly left: SetTerm; readonly right: SetTerm }
  | { readonly kind: "not"; readonly operand: Condition }
  | { readonly kind: "and" | "or"; readonly operands: readonly Condition[] }
  | { readonly kind: "forall" | "exists"; readonly indexing: Indexing; readonly body: Condition }
);

export type SetTerm = { readonly type: "set"; readonly dimension: number; readonly span: Span } & (
  | Subscripted<"set", SetDeclaration>
  | { readonly kind: "literal"; readonly tuples: readonly (readonly Scalar[])[] }
  | { readonly kind: "range"; readonly from: Scalar; readonly to: Scalar; readonly step?: Scalar }
  | {
      readonly kind: "setof";
      readonly indexing: Indexing;
      /** Absent when the set is the indexing itself. */
      readonly tuple?: readonly Scalar[];
    }
  | { readonly kind: "cross"; readonly operands: readonly SetTerm[] }
  | { readonly kind: "set-algebra"; readonly operations: Operation<SetOperator, SetTerm>[] }
  | {
      readonly kind: "set-choice";
      readonly condition: Condition;
      readonly whenTrue: SetTerm;
      readonly whenFalse: SetTerm;
    }
);

export type Term = Scalar | Condition | SetTerm;

/** The member of a union of terms that has the given kind. */
export type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };

interface Declared<Kind> {
  readonly kind: Kind;
  readonly name: string;
  /** The name, where it is declared. */
  readonly nameSpan: Span;
  /** The whole statement. */
  readonly span: Span;
  /** Has no entries for a scalar. */
  readonly domain: Indexing;
}

export interface Definition<Value> {
  /**
   * `:=` takes no data, `default` yields to data, and `=` serves both AMPL, where it computes,
   * and MathProg, where it is a test of the data: data is accepted if it has the same value.
   */
  readonly role: ":=" | "default" | "=";
  readonly value: Value;
}

export interface SetDeclaration extends Declared<"set"> {
  dimension: number;
  readonly supersets: SetTerm[];
  definition?: Definition<SetTerm>;
}

export interface Restriction {
  /** A test of the declaration's `valueIndex`. */
  readonly condition: Condition;
  readonly span: Span;
}

export interface ParameterDeclaration extends Declared<"param"> {
  readonly values: "number" | "integer" | "binary" | "symbolic";
  /** Stands for the value under test in the restrictions. */
  readonly valueIndex: Index;
  readonly restrictions: Restriction[];
  definition?: Definition<Scalar>;
}

export interface VariableDeclaration extends Declared<"var"> {
  readonly values: "continuous" | "integer" | "binary";
  lowerBound?: Scalar;
  upperBound?: Scalar;
  /** Of a defined variable, which stands for this wherever it is used. */
  formula?: Scalar;
  /** Its starting values, as a param of the same name and domain. */
  readonly start: ParameterDeclaration;
}

export type RowRelation =
  | { readonly kind: "<=" | ">=" | "="; readonly left: Scalar; readonly right: Scalar }
  | {
      readonly kind: "range";
      readonly lower: Scalar;
      readonly body: Scalar;
      readonly upper: Scalar;
    };

export interface ConstraintDeclaration extends Declared<"constraint"> {
  readonly relation: RowRelation;
  /** For an implication: the row holds when this binary has this value. */
  readonly premise?: {
    readonly variable: TermOf<"variable">;
    readonly value: 0 | 1;
    readonly span: Span;
  };
}

export interface ObjectiveDeclaration extends Declared<"objective"> {
  readonly sense: "minimize" | "maximize";
  readonly body: Scalar;
}

export type DataDeclaration = SetDeclaration | ParameterDeclaration;
export type RowDeclaration = ConstraintDeclaration | ObjectiveDeclaration;
export type SolvedDeclaration = VariableDeclaration | RowDeclaration;
export type Declaration = DataDeclaration | SolvedDeclaration;

/** A whole declaration, or one value. */
export type DisplayItem = Declaration | Term;

export type Command = { readonly span: Span; readonly domain: Indexing } & (
  | { readonly kind: "check"; readonly condition: Condition; readonly documentation?: string }
  | { readonly kind: "display"; readonly items: readonly DisplayItem[] }
  | {
      readonly kind: "printf";
      readonly format: Scalar;
      readonly values: readonly (Scalar | Condition)[];
      readonly redirection?: { readonly append: boolean; readonly path: Scalar };
    }
  | { readonly kind: "let"; readonly target: TermOf<"variable">; readonly value: Scalar }
  | { readonly kind: "for"; readonly body: readonly Command[] }
  | {
      readonly kind: "table-in";
      readonly driver: readonly Scalar[];
      readonly controlSet?: SetDeclaration;
      readonly keys: readonly TableColumn[];
      readonly parameters: readonly (TableColumn & { readonly target: ParameterDeclaration })[];
    }
  | {
      readonly kind: "table-out";
      readonly driver: readonly Scalar[];
      readonly fields: readonly (TableColumn & { readonly value: Scalar })[];
    }
);

export type CommandOf<Kind extends Command["kind"]> = Command & { readonly kind: Kind };

export interface TableColumn {
  readonly name: string;
  readonly span: Span;
}

export interface Model {
  /** In the order of declaration. */
  readonly declarations: ReadonlyMap<string, Declaration>;
  /** The rows, defined variables and commands above `solve`, in order. */
  readonly steps: readonly (SolvedDeclaration | Command)[];
  readonly afterSolve: readonly Command[];
  /** What the rows and commands mention, directly or through other declarations. */
  readonly used: ReadonlySet<Declaration>;
  readonly dataSections: readonly Span[];
}
