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
  /** The set that it alone runs over, in which `ord` and `next` find it. */
  set?: SetTerm;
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
export type PositionName =
  "first" | "last" | "member" | "ord" | "ord0" | "next" | "nextw" | "prev" | "prevw";

/** One value for each tuple of an indexing expression, which may have no entries. */
export interface Repeated<Value> {
  readonly indexing: Indexing;
  readonly value: Value;
}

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
  | (Subscripted<"suffix", SolvedDeclaration> & { readonly suffix: string })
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
      readonly kind: "position";
      readonly name: PositionName;
      readonly set: SetTerm;
      /** A member or a place, and then a number of steps. */
      readonly operands: readonly Scalar[];
    }
  | {
      readonly kind: "piecewise";
      readonly breakpoints: readonly Repeated<Scalar>[];
      readonly slopes: readonly Repeated<Scalar>[];
      readonly operand: Scalar;
      /** Where its value is 0. */
      readonly zero: Scalar;
    }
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
      readonly kind: "interval";
      readonly from: Scalar;
      readonly to: Scalar;
      readonly isInteger: boolean;
    }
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
  isCircular?: boolean;
  /** Its members are put in the order that they have in this set. */
  order?: { readonly by: SetTerm; readonly isReversed: boolean };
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
  values: "continuous" | "integer" | "binary";
  lowerBound?: Scalar;
  upperBound?: Scalar;
  /** Of a defined variable, which stands for this wherever it is used. */
  formula?: Scalar;
  /** Its starting values, as a param of the same name and domain. */
  readonly start: ParameterDeclaration;
  /** What `in` and `semicontinuous` ask of it beyond its bounds, under its own name. */
  requirement?: ConstraintDeclaration;
}

export type RowRelation = { readonly span: Span } & (
  | {
      readonly kind: "compare";
      readonly operator: ComparisonOperator;
      readonly left: Scalar;
      readonly right: Scalar;
    }
  | {
      readonly kind: "range";
      readonly lower: Scalar;
      readonly body: Scalar;
      readonly upper: Scalar;
    }
);

/** What a constraint asks of the variables. */
export type Logic =
  | RowRelation
  | ({ readonly span: Span } & (
      | { readonly kind: "known"; readonly condition: Condition }
      | { readonly kind: "not"; readonly operand: Logic }
      | { readonly kind: "and" | "or"; readonly operands: readonly Logic[] }
      | { readonly kind: "forall" | "exists"; readonly indexing: Indexing; readonly body: Logic }
      | {
          readonly kind: "implies";
          readonly premise: Logic;
          readonly body: Logic;
          readonly otherwise?: Logic;
        }
      | { readonly kind: "iff"; readonly left: Logic; readonly right: Logic }
      | {
          readonly kind: "alldiff" | "sos1" | "sos2";
          readonly indexing: Indexing;
          readonly body: Scalar;
        }
    ));

export interface ConstraintDeclaration extends Declared<"constraint"> {
  readonly body: Logic;
}

export interface ObjectiveDeclaration extends Declared<"objective"> {
  readonly sense: "minimize" | "maximize";
  readonly body: Scalar;
}

export type DataDeclaration = SetDeclaration | ParameterDeclaration;
export type RowDeclaration = ConstraintDeclaration | ObjectiveDeclaration;
export type SolvedDeclaration = VariableDeclaration | RowDeclaration;
export type Declaration = DataDeclaration | SolvedDeclaration;

/** Some members of a declaration, or without subscripts all. */
export type Part = Repeated<{
  readonly declaration: SolvedDeclaration;
  readonly subscripts?: readonly Scalar[];
  readonly span: Span;
}>;

/** A choice of variables, constraints and an objective that a script solves. */
export interface ProblemDeclaration extends Declared<"problem"> {
  /** Those that it lists, and those that were declared while it was the current one. */
  readonly parts: Part[];
  /** The status of its last solve, as `.result`. */
  readonly result: ParameterDeclaration;
}

export interface ProblemReference {
  readonly declaration: ProblemDeclaration;
  readonly subscripts: readonly Scalar[];
  readonly span: Span;
}

/** A whole declaration, or one value. */
export type DisplayItem = Declaration | Term;

export interface Redirection {
  readonly append: boolean;
  readonly path: Scalar;
}

/** A column of a script's `display`: a title, and a value for each tuple. */
export interface DisplayColumn extends Repeated<Term> {
  readonly title: string;
}

export type OptionName =
  | "relax_integrality"
  | "solution_round"
  | "randseed"
  | "solver_msg"
  | "omit_zero_rows"
  | "reset_initial_guesses";

export type Command = { readonly span: Span; readonly domain: Indexing } & (
  | { readonly kind: "check"; readonly condition: Condition; readonly documentation?: string }
  | { readonly kind: "display"; readonly items: readonly DisplayItem[] }
  | {
      readonly kind: "printf";
      /** Absent for `print`. */
      readonly format?: Scalar;
      readonly values: readonly (Scalar | Condition)[];
      readonly redirection?: Redirection;
    }
  | {
      readonly kind: "let";
      readonly target: TermOf<"parameter" | "set" | "suffix">;
      readonly value: Scalar | SetTerm;
    }
  | { readonly kind: "for"; readonly body: readonly Command[]; readonly label?: string }
  | {
      readonly kind: "repeat";
      readonly label?: string;
      /** What must hold for another turn, before the body and after it. */
      readonly before?: Condition;
      readonly after?: Condition;
      readonly body: readonly Command[];
    }
  | {
      readonly kind: "if";
      readonly condition: Condition;
      readonly body: readonly Command[];
      readonly otherwise: readonly Command[];
    }
  | { readonly kind: "break" | "continue" | "exit"; readonly label?: string }
  | {
      readonly kind: "tabulate";
      readonly columns: readonly DisplayColumn[];
      readonly redirection?: Redirection;
    }
  | {
      readonly kind: "select";
      readonly word: "fix" | "unfix" | "drop" | "restore" | "objective";
      readonly parts: readonly Part[];
    }
  | { readonly kind: "problem"; readonly problem?: ProblemReference }
  | { readonly kind: "solve"; readonly problem?: ProblemReference; readonly isQuiet: boolean }
  | { readonly kind: "declare"; readonly declaration: SolvedDeclaration | ProblemDeclaration }
  | {
      readonly kind: "option";
      readonly name: OptionName;
      readonly value: number;
      readonly problem?: ProblemDeclaration;
    }
  | { readonly kind: "data" }
  | { readonly kind: "reset" | "update"; readonly declarations: readonly Declaration[] }
  | { readonly kind: "close"; readonly path?: string }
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

export interface Script {
  readonly commands: readonly Command[];
  /** The params that each solve sets. */
  readonly result: ParameterDeclaration;
  readonly resultNumber: ParameterDeclaration;
  /** The suffixes that it reads or sets. */
  readonly suffixes: ReadonlySet<string>;
}

export interface Model {
  /** In the order of declaration. */
  readonly declarations: ReadonlyMap<string, Declaration>;
  /** The rows, defined variables and commands above `solve`, in order. */
  readonly steps: readonly (SolvedDeclaration | Command)[];
  readonly afterSolve: readonly Command[];
  /** Present if the model does more than one pass over its statements can. Then `steps` holds only its checks. */
  readonly script?: Script;
  /** What the rows and commands mention, directly or through other declarations. */
  readonly used: ReadonlySet<Declaration>;
  /** Those that are read before anything runs. */
  readonly dataSections: readonly Span[];
}
