/** The public API of the `psec` package. */
import { DiagnosticError } from "@psec/dsl";
import { checkJob } from "./jobs/check.js";
import { compareJob } from "./jobs/compare.js";
import { compileJob } from "./jobs/compile.js";
import { publicDiagnostic, type Reporter } from "./jobs/reporter.js";
import { solveJob } from "./jobs/solve.js";
import { PsecError } from "./psec-error.js";
import type * as Api from "./types.js";

export { PsecError } from "./psec-error.js";
export type * from "./types.js";

async function run<Options extends Pick<Api.ModelOptions, "onWarning" | "onPrint">, Result>(
  job: (options: Options, reporter: Reporter) => Result | Promise<Result>,
  options: Options,
): Promise<Result> {
  try {
    return await job(options, {
      warn: (warning) => options.onWarning?.(publicDiagnostic(warning)),
      print: (text) => options.onPrint?.(text),
    });
  } catch (failure) {
    throw failure instanceof DiagnosticError
      ? new PsecError(failure.diagnostics.map(publicDiagnostic))
      : failure;
  }
}

/** Finds the errors and warnings in a model and its data, without solving. */
export async function check(options: Api.ModelOptions): Promise<Api.CheckResult> {
  return (await run(checkJob, options)).result;
}

/** Writes the problem in a solver's file format. */
export function compile(options: Api.CompileOptions): Promise<Api.CompileResult> {
  return run(compileJob, options);
}

/** Solves a model with an embedded solver, and verifies the point. */
export function solve(options: Api.SolveOptions): Promise<Api.SolveResult> {
  return run(solveJob, options);
}

/** Gives the bound of each model's relaxations on each data file. */
export async function compare(options: Api.CompareOptions): Promise<Api.Comparison[]> {
  return (await run(compareJob, options)).flatMap((compared) => compared.rows);
}
