/** The public API of the `psec` package. */
import { psecOn } from "@psec/core";
import { NODE_PLATFORM } from "./platform/node-platform.js";
import type * as Api from "@psec/core/types";

export { PsecError } from "@psec/core";
export type * from "@psec/core/types";

const psec = psecOn(NODE_PLATFORM);

/** Finds the errors and warnings in a model and its data, without solving. */
export function check(options: Api.ModelOptions): Promise<Api.CheckResult> {
  return psec.check(options);
}

/** Writes the problem in a solver's file format. */
export function compile(options: Api.CompileOptions): Promise<Api.CompileResult> {
  return psec.compile(options);
}

/** Solves a model with an embedded solver, and verifies the point. */
export function solve(options: Api.SolveOptions): Promise<Api.SolveResult> {
  return psec.solve(options);
}

/** Gives the bound of each model's relaxations on each data file. */
export function compare(options: Api.CompareOptions): Promise<Api.Comparison[]> {
  return psec.compare(options);
}

/** Solves a model for every combination of some values of its params. */
export function sweep(options: Api.SweepOptions): Promise<Api.SweepPoint[]> {
  return psec.sweep(options);
}

/** Checks a result, or a solver's own solution file, against a model. */
export function verify(options: Api.VerifyOptions): Promise<Api.VerifyResult> {
  return psec.verify(options);
}

/** The `pooling` commands. */
export const pooling: Api.Pooling = psec.pooling;

/** The `heat` commands. */
export const heat: Api.Heat = psec.heat;

/** The `schedule` commands. */
export const schedule: Api.Schedule = psec.schedule;
