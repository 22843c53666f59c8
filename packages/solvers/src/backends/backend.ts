import type { LinearProblem, Problem, ReformulatedProblem } from "@psec/problem";
import type { Proof } from "../verdict/result.js";
import type { LpSession } from "./lp-session.js";
import type { Stopping } from "./stopping.js";

/** What is known so far. The point is not yet verified. */
export interface Progress {
  readonly values?: Float64Array;
  readonly bound?: number;
  readonly proof?: Proof;
  readonly nodes?: number;
}

/** One thread's part in a global search. */
export interface Share {
  readonly index: number;
  /** In shared memory: the value of each thread's best point, in the search's own terms. */
  readonly values: Float64Array;
}

/** What the user has asked of the solver itself. */
export interface SolverSettings {
  readonly options: Readonly<Record<string, string | number | boolean>>;
  /** Is given each line of the solver's own log. */
  readonly onLog?: (line: string) => void;
}

/** How to go about a solve. None of it changes what may be claimed. */
export interface Hints {
  /** For a second try: no presolve, and tighter tolerances where the solver has them. */
  readonly isCareful?: boolean;
  /** It is one of several short solves, for which restarts and costly heuristics do not pay. */
  readonly isBrief?: boolean;
  /** Relaxations by envelopes are so degenerate that simplex stalls on a large one. */
  readonly prefersInteriorPoint?: boolean;
  /** The relaxation has cuts of its own, so a global search had better branch at once than work on its root. */
  readonly isStrengthened?: boolean;
  /** A feasible point to start from. */
  readonly start?: Float64Array;
  /** The user's starting values, which need not be feasible, with NaN for none. */
  readonly guess?: Float64Array;
  /** The same number for LPs that are much alike, each of which then starts from the basis of the last. */
  readonly series?: number;
  /** The last one's point, from which a basis is made if the columns have changed. */
  readonly previous?: Float64Array;
  readonly settings?: SolverSettings;
  readonly share?: Share;
  readonly onProgress?: (progress: Progress) => void;
}

/** What a solver says. Nothing here is checked. */
export interface Outcome {
  /** `no-optimum` is infeasible or unbounded, not known which; `stopped` is at a limit. */
  readonly status: "optimal" | "infeasible" | "no-optimum" | "stopped" | "failed";
  readonly values?: Float64Array;
  /** Of an LP: the objective's rate of change with each row's limit. */
  readonly duals?: Float64Array;
  /** Of a search over integers: no point is better than this. */
  readonly bound?: number;
  /** Its own words for the status. */
  readonly message?: string;
}

/** What only a solver that is another program has. */
export interface Outside {
  /** What `psec solvers` says that it takes. */
  readonly takes: string;
  /** Its bounds, and its word that there is no point, speak of the whole problem. */
  readonly isGlobal: boolean;
  /** Present if it takes nonlinear terms. */
  readonly solveFormulas?: (
    problem: ReformulatedProblem,
    stopping: Stopping,
    hints: Hints,
  ) => Promise<Outcome>;
}

/** A solver that psec can hand problems to. It loads whatever it needs on first use. */
export interface Backend {
  /** As `--solver` takes it. */
  readonly name: string;
  /** Whether a problem can be handed over as it is. Any other goes to the global search, which hands over LPs. */
  accepts(problem: Problem): problem is LinearProblem;
  /** Whether its MPS reader takes `OBJSENSE`. */
  readonly readsObjectiveSense: boolean;
  /** The problem has at least one column and no lower limit above its upper one. */
  solve(problem: LinearProblem, stopping: Stopping, hints?: Hints): Promise<Outcome>;
  open(stopping: Stopping): Promise<LpSession>;
  /** Refuses an option that the solver lacks, or a value that it does not take. */
  checkOptions(options: SolverSettings["options"]): Promise<void>;
  /** Those that each `solve` is given. */
  readonly settings?: SolverSettings;
  /** Absent for an embedded solver. */
  readonly outside?: Outside;
}

export function withSettings(backend: Backend, settings: SolverSettings): Backend {
  return {
    ...backend,
    settings,
    solve: (problem, stopping, hints) => backend.solve(problem, stopping, { ...hints, settings }),
  };
}
