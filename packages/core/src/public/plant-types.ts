/** The public types of `pooling`, `heat` and `schedule`. */
import type {
  ModelOptions,
  Size,
  SolveOptions,
  SolveResult,
  SolverOptions,
  SweepOptions,
} from "./types.js";

/** The data is for one of the library's models. */
export type PlantDataOptions = Pick<ModelOptions, "data" | "set" | "limits" | "onWarning">;

export interface PlantOptions
  extends
    PlantDataOptions,
    SolverOptions,
    Pick<SolveOptions, "onProgress" | "onPrint" | "objective"> {
  /** A model that includes one of the library's, to be solved in its place. */
  readonly model?: ModelOptions["model"];
  /** Also draw the answer. */
  readonly svg?: boolean;
}

export interface PlantResult extends Pick<
  SolveResult,
  "status" | "objective" | "bound" | "gap" | "proof" | "reason" | "seconds"
> {
  /** What is proved of the answer, in words. */
  readonly guarantee: string;
  /** The picture, if it was asked for and there is a solution. */
  readonly svg?: string;
}

export interface PoolingOptions extends PlantOptions {
  /** By default `best`. */
  readonly method?: "best" | "single-output" | "discretize" | "piecewise" | "cuts" | "exact";
  /** Of each pool, for `discretize`; by default 2. */
  readonly copies?: number;
  /** Of each range, for `piecewise`; by default 4. */
  readonly pieces?: number;
}

export interface PoolingResult extends PlantResult, Pick<SolveResult, "violation" | "variables"> {
  readonly method: string;
  /** Of the exact formulation. Absent if the run was stopped before that was compiled. */
  readonly size?: Size;
}

export interface PoolingCase {
  readonly condition: string;
  readonly complexity: "polynomial" | "np-hard";
  /** For a hard case, the problem that reduces to it. */
  readonly reduction?: string;
}

export interface PoolingClass {
  readonly complexity: PoolingCase["complexity"];
  readonly reason: string;
  /** Every case that the network falls in, the polynomial ones first. */
  readonly cases: readonly PoolingCase[];
}

export interface Pooling {
  /** Finds flows, with a bound and a guarantee. */
  solve(options: PoolingOptions): Promise<PoolingResult>;
  /** Names the special cases that a network falls in. */
  classify(options: PlantDataOptions): Promise<PoolingClass>;
}

export interface TargetsOptions extends PlantOptions {
  /** The values of `dt_min` for the range, as for a sweep. By default, round ones from 0 to three times its own. */
  readonly vary?: SweepOptions["vary"];
}

/** A temperature on the hot side's scale, and on the cold side's. */
export interface Level {
  readonly hot: number;
  readonly cold: number;
}

export interface ProblemTableRow extends Level {
  /** What the hot streams give beyond what the cold ones take, since the row above. */
  readonly surplus: number;
  /** Heat that passes down, with the least heating added at the top. */
  readonly cascade: number;
}

export interface ApproachTargets {
  readonly dtMin: number;
  readonly heating: number;
  readonly cooling: number;
  readonly pinches: readonly Level[];
  /** Null if there are no utilities, or they cannot serve. */
  readonly cost: number | null;
}

export interface TargetsResult extends PlantResult {
  /** Of the utilities; null if some are needed and none are given. */
  readonly cost: number | null;
  /** The load of each. */
  readonly utilities: Readonly<Record<string, number>>;
  /** The least that any utilities must give, and take. Null if the run was stopped first. */
  readonly heating: number | null;
  readonly cooling: number | null;
  readonly pinches: readonly Level[];
  readonly table: readonly ProblemTableRow[];
  readonly range: readonly ApproachTargets[];
}

export interface MatchesOptions extends PlantOptions {
  /** By default `best`. */
  readonly method?: string;
}

export interface MatchesResult extends PlantResult {
  readonly method: string;
  /** Rows of a hot stream, its interval, a cold stream, its interval, and the heat. */
  readonly heat: readonly (readonly (string | number)[])[];
}

export interface HeatExchanger {
  readonly hot: string | number;
  readonly cold: string | number;
  /** Hot streams pass the stages upward. A stream is split between its exchangers of one stage. */
  readonly stage: number;
  readonly load: number;
  readonly hotIn: number;
  readonly hotOut: number;
  readonly coldIn: number;
  readonly coldOut: number;
  readonly area: number;
  /** A year, without what its utility costs. */
  readonly cost: number;
}

export interface DesignResult extends PlantResult {
  readonly utilityCost: number | null;
  readonly exchangerCost: number | null;
  /** What stood in for data that was left out, in words. */
  readonly assumptions: readonly string[];
  readonly exchangers: readonly HeatExchanger[];
}

export interface Heat {
  /** Finds the least utility loads, the pinch and the problem table. */
  targets(options: TargetsOptions): Promise<TargetsResult>;
  /** Finds few matches, from stream data or match data. */
  matches(options: MatchesOptions): Promise<MatchesResult>;
  /** Finds exchangers of low annual cost. */
  design(options: PlantOptions): Promise<DesignResult>;
}

export interface ScheduleOptions extends PlantOptions {
  /** By default `exact`. */
  readonly method?: "exact" | "greedy" | "rounding";
}

export interface ScheduledBatch {
  readonly task: string | number;
  readonly unit: string | number;
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

export interface ScheduleResult extends PlantResult {
  readonly method: string;
  /** The objective's name. Null if the work was cut short. */
  readonly goal: string | null;
  readonly batches: readonly ScheduledBatch[];
}

export interface Schedule {
  /** Finds a schedule, and replays it. */
  solve(options: ScheduleOptions): Promise<ScheduleResult>;
}
