import type * as Api from "./types.js";
export { PsecError } from "./psec-error.js";
export type * from "./types.js";
/** Finds the errors and warnings in a model and its data, without solving. */
export declare function check(options: Api.ModelOptions): Promise<Api.CheckResult>;
/** Writes the problem in a solver's file format. */
export declare function compile(options: Api.CompileOptions): Promise<Api.CompileResult>;
/** Solves a model with an embedded solver, and verifies the point. */
export declare function solve(options: Api.SolveOptions): Promise<Api.SolveResult>;
/** Gives the bound of each model's relaxations on each data file. */
export declare function compare(options: Api.CompareOptions): Promise<Api.Comparison[]>;
