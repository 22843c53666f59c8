/** The public types of `pooling`, `heat` and `schedule`. */
import type { ModelOptions, Size, SolveOptions, SolveResult, SolverOptions } from "./types.js";

/** The data is for one of the library's models. */
export type PlantDataOptions = Pick<ModelOptions, "data" | "set" | "limits" | "onWarning">;

export interface PlantOptions
  extends PlantDataOptions, SolverOptions, Pick<SolveOptions, "onProgress"> {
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
