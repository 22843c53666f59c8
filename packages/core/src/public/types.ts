/** The public API's types. They import nothing from elsewhere, so they are published as they stand. */
export type * from "./plant-types.js";

/** A file's path, or its text under a name that messages will use. */
export type Input = string | { readonly name: string; readonly text: string };

/** Also takes an object in the layout of a JSON data file. */
export type DataInput = Input | { readonly name?: string; readonly values: object };

/** The embedded solvers. */
export type SolverName = "highs" | "glpk";

export type Reformulation = "big-m" | "hull";

/** Sizes past which input is refused. */
export interface Limits {
  readonly nesting?: number;
  readonly includeDepth?: number;
  readonly setSize?: number;
  readonly nonzeros?: number;
  readonly combinations?: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly hint: string | null;
  /** The whole message as the command prints it, with its source lines. */
  readonly text: string;
}

export interface CommonOptions {
  /** Values that replace those of params, by `name` or by `name[a,b]`. */
  readonly set?: Readonly<Record<string, number | string>>;
  /** The objective to use; by default the first. */
  readonly objective?: string;
  /** For the model's random functions; by default 1. */
  readonly seed?: number;
  readonly limits?: Limits;
  readonly onWarning?: (warning: Diagnostic) => void;
}

export interface ModelOptions extends CommonOptions {
  readonly model: Input;
  readonly data?: readonly DataInput[];
  /** Receives what the model's `printf` and `display` statements print. */
  readonly onPrint?: (text: string) => void;
  /** How logic becomes rows; by default `big-m`. */
  readonly reformulate?: Reformulation;
  /** Folders, beside the working directory, under which the model's statements may write. */
  readonly allowWrite?: readonly string[];
}

export interface SolverOptions {
  /** By default HiGHS. An installed solver is given by its name or path. */
  readonly solver?: SolverName | (string & {});
  /** In seconds; by default none. */
  readonly timeLimit?: number;
  /** The relative gap that counts as optimal; by default 1e-4. */
  readonly gap?: number;
  /** By default 1, which gives the same result on every run. */
  readonly threads?: number;
  /** The solver's own options. One that it lacks is an error. */
  readonly options?: Readonly<Record<string, string | number | boolean>>;
  /** Is given each line of the solver's own log. */
  readonly onLog?: (line: string) => void;
  /** Stops the work, which then gives the best that it has. */
  readonly signal?: AbortSignal;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
  readonly nonzeros: number;
  readonly integers: number;
  /** The distinct products and other nonlinear terms that cannot be rewritten exactly. */
  readonly products: number;
}

export interface CheckResult {
  /** True if there is no error; there may be warnings. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** Null if the model could not be built, or needs data and was given none. */
  readonly size: Size | null;
}

export interface CompileOptions extends ModelOptions {
  /** The file to write. Without one, the result holds the text. */
  readonly output?: string;
  /** By default from the extension of `output`, else LP. */
  readonly format?: "lp" | "mps" | "nl";
  /** Whose dialect to write. */
  readonly solver?: SolverOptions["solver"];
  /** By default `mccormick`; `none` keeps the nonlinear terms. */
  readonly relax?: string;
}

export interface CompileResult {
  readonly format: "lp" | "mps" | "nl";
  readonly output: string | null;
  readonly text?: string;
  readonly size: Size;
  /** The relaxation applied, in which case the file's optimum is only a bound. */
  readonly relaxation: string | null;
  /** The file minimises the negative of an objective that the model maximises. */
  readonly negated: boolean;
  /** How the file differs from the model. They also head the file. */
  readonly notes: readonly string[];
  readonly seconds: number;
}

export interface SolveProgress extends Pick<
  SolveResult,
  "objective" | "bound" | "gap" | "seconds"
> {
  readonly nodes: number;
}

export interface SolveOptions extends ModelOptions, SolverOptions {
  /** Called from time to time during a search. */
  readonly onProgress?: (progress: SolveProgress) => void;
  /** Also write the result: a .json, .csv or .xlsx file, or a folder, given with a final slash. */
  readonly output?: string;
  /** Solve only this relaxation, for a bound. */
  readonly relax?: string;
  /** Only find a local optimum, from the starting values. Integers stay at theirs. */
  readonly local?: boolean;
  /** An earlier result, or where one was saved. Its values replace the starting values. */
  readonly start?: Input | Pick<SolveResult, "variables">;
  /** Also give slacks, duals, reduced costs and their ranges. */
  readonly sensitivity?: boolean;
}

export type Status = "optimal" | "feasible" | "relaxed" | "infeasible" | "unbounded" | "unknown";

/** By name: a scalar's value, or rows of subscripts followed by a value. Zeros are left out. */
export type Values = Record<string, number | (string | number)[][]>;

/** A constraint, or one bound of a variable. */
export interface ConflictItem {
  readonly kind: "constraint" | "bounds";
  readonly name: string;
  readonly file: string | null;
  readonly line: number | null;
  /** What it requires, with its data filled in. */
  readonly text: string;
}

/** A variable that can grow, or fall, for ever while the objective improves. */
export interface Runaway extends Pick<ConflictItem, "name" | "file" | "line"> {
  readonly direction: "up" | "down";
}

/** From and to. Null where there is no end. */
export type Range = readonly [number | null, number | null];

export interface ConstraintSensitivity {
  /** With its subscripts. */
  readonly name: string;
  /** The value of its terms that have variables. Its constants count toward its limit. */
  readonly activity: number;
  /** The one that holds it, or else the nearer one. */
  readonly limit: number;
  readonly slack: number;
  /** The objective's rate of change with the limit. */
  readonly dual: number;
  /** The limits for which the dual holds. */
  readonly range?: Range;
}

export interface VariableSensitivity {
  readonly name: string;
  readonly value: number;
  readonly reducedCost: number;
  /** Its coefficient in the objective. */
  readonly cost: number;
  /** The costs for which the point stays optimal. */
  readonly range?: Range;
}

export interface Sensitivity {
  /** The figures hold only while the integers keep their values. */
  readonly integersFixed: boolean;
  /** What else limits their meaning. */
  readonly notes: readonly string[];
  readonly constraints: readonly ConstraintSensitivity[];
  readonly variables: readonly VariableSensitivity[];
}

/** Of a script, that of its last solve. */
export interface SolveResult {
  readonly status: Status;
  /** The value of a verified point; never a bound. */
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  /**
   * What the bound, or the status `infeasible` or `unbounded`, rests on: psec's own check, or the
   * word of a MILP solver or an installed global one. Null if there is no such claim.
   */
  readonly proof: "checked" | "solver" | null;
  /** The point's largest relative error in the model, as psec evaluates it. */
  readonly violation: number | null;
  readonly variables: Values;
  /** For an LP solved to optimality, and for a local optimum. */
  readonly duals?: Values;
  /** If it was asked for, and there is a point whose multipliers could be confirmed. */
  readonly sensitivity?: Sensitivity;
  /** For a script: how many times it solved. */
  readonly solves?: number;
  /** For an infeasible model: items that cannot hold together. */
  readonly conflict?: readonly ConflictItem[];
  /** For an unbounded model. */
  readonly runaways?: readonly Runaway[];
  /** Why the status is no stronger. */
  readonly reason?: string;
  /** All 0 if the work was stopped before the problem was built. */
  readonly size: Size;
  readonly seconds: number;
}

export interface SweepOptions
  extends
    Omit<ModelOptions, "onPrint" | "allowWrite">,
    SolverOptions,
    Pick<SolveOptions, "local" | "relax"> {
  /** By `name` or `name[a,b]`: a list of values, or text such as `5..9 by 0.5` or `1,2,5`. Every combination is solved. */
  readonly vary: Readonly<Record<string, string | readonly (number | string)[]>>;
}

export interface SweepPoint extends Omit<SolveResult, "status"> {
  readonly varied: Readonly<Record<string, number | string>>;
  /** After `error`, `reason` has the message, and the other points stand. */
  readonly status: Status | "error";
}

export interface CompareOptions extends CommonOptions, SolverOptions {
  readonly models: readonly Input[];
  /** Each is one instance, compared apart from the others. */
  readonly data?: readonly DataInput[];
  /** By default `["mccormick"]`. */
  readonly relax?: readonly string[];
  /** Each model is bounded under each. With more than one, `relax` is by default `["lp"]`. */
  readonly reformulate?: readonly Reformulation[];
  /** A known optimum of the one data file, which spares the search for it. */
  readonly best?: number;
  /** Seconds to search for each best solution; by default `timeLimit`, else 10. */
  readonly searchTime?: number;
}

export interface Comparison {
  readonly data: string | null;
  readonly model: string;
  readonly relaxation: string;
  /** Present if `reformulate` was given. */
  readonly reformulation?: Reformulation;
  /** After `error`, the fault has gone to `onWarning`, and the other rows stand. */
  readonly status: Status | "error";
  readonly bound: number | null;
  /** What this row's bound or status rests on. */
  readonly proof: SolveResult["proof"];
  /** Why the row has no bound, or a weaker one than its relaxation holds. */
  readonly reason?: string;
  /** The best solution known for this data. */
  readonly best: number | null;
  /** Whether `best` is proved optimal, to within the gap. */
  readonly proved: boolean;
  /** From the bound to `best`, relative to `best`. */
  readonly gap: number | null;
  readonly size: Size | null;
  readonly seconds: number;
}

export interface VerifyOptions extends Omit<ModelOptions, "allowWrite"> {
  /** A result of psec, saved or as it was given; or a solver's own file for a problem that psec wrote. */
  readonly solution: NonNullable<SolveOptions["start"]>;
  /** The largest relative violation that counts as none; by default 1e-6. */
  readonly tolerance?: number;
}

export interface Violation extends Pick<ConflictItem, "name" | "file" | "line"> {
  readonly kind: "constraint" | "bounds" | "integer" | "objective";
  /** What it comes to at the point; null if it has no value there. */
  readonly value: number | null;
  /** The limit that it misses. */
  readonly limit: number | null;
  /** Relative to its own terms. Null if nothing there has a size. */
  readonly violation: number | null;
}

export interface VerifyResult {
  /** The point holds in the model. Nothing is said of whether it is optimal. */
  readonly feasible: boolean;
  /** Null unless the point holds. */
  readonly objective: number | null;
  /** The number of violations, of which the worst 100 are listed. */
  readonly count: number;
  readonly violations: readonly Violation[];
}
