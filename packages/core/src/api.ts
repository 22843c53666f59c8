/** The public API's functions, on any platform. */
import { DiagnosticError } from "@psec/dsl";
import type { DomainReport } from "./domain-jobs/domain-job.js";
import { designJob } from "./domain-jobs/heat-design.js";
import { matchesJob } from "./domain-jobs/heat-matches.js";
import { targetsJob } from "./domain-jobs/heat-targets.js";
import { classifyJob, poolingJob } from "./domain-jobs/pooling.js";
import { scheduleJob } from "./domain-jobs/schedule.js";
import { forOneRun } from "./files/for-one-run.js";
import { checkJob } from "./jobs/check.js";
import { compareJob } from "./jobs/compare.js";
import { compileJob } from "./jobs/compile.js";
import { publicDiagnostic, type Reporter } from "./jobs/reporter.js";
import { solveJob } from "./jobs/solve.js";
import { sweepJob } from "./jobs/sweep.js";
import { verifyJob } from "./jobs/verify.js";
import type { Platform } from "./platform/platform.js";
import { PsecError } from "./public/psec-error.js";
import type * as Api from "./public/types.js";

export interface Psec {
  check(options: Api.ModelOptions): Promise<Api.CheckResult>;
  compile(options: Api.CompileOptions): Promise<Api.CompileResult>;
  solve(options: Api.SolveOptions): Promise<Api.SolveResult>;
  compare(options: Api.CompareOptions): Promise<Api.Comparison[]>;
  sweep(options: Api.SweepOptions): Promise<Api.SweepPoint[]>;
  verify(options: Api.VerifyOptions): Promise<Api.VerifyResult>;
  readonly pooling: Api.Pooling;
  readonly heat: Api.Heat;
  readonly schedule: Api.Schedule;
}

type Listening = Pick<Api.SolveOptions, "onWarning" | "onPrint" | "timeLimit" | "signal">;

/** Work with a deadline may be ended anywhere. The caller's code must not be, so its calls wait for a flush. */
function reporterOf({ onWarning, onPrint, timeLimit, signal }: Listening): Reporter {
  let held: (() => void)[] = [];
  const send = (call: () => void): void => {
    if (timeLimit !== undefined || signal?.aborted) held.push(call);
    else call();
  };
  return {
    warn: (warning) => onWarning && send(() => onWarning(publicDiagnostic(warning))),
    print: (text) => onPrint && send(() => onPrint(text)),
    flush(): void {
      const calls = held;
      held = [];
      for (const call of calls) call();
    },
  };
}

export function psecOn(platform: Platform): Psec {
  async function run<Options extends Listening, Result>(
    job: (platform: Platform, options: Options, reporter: Reporter) => Promise<Result>,
    options: Options,
  ): Promise<Result> {
    const reporter = reporterOf(options);
    try {
      return await job(forOneRun(platform), options, reporter);
    } catch (failure) {
      throw failure instanceof DiagnosticError
        ? new PsecError(failure.diagnostics.map(publicDiagnostic))
        : failure;
    } finally {
      reporter.flush?.();
    }
  }
  async function runPlant<Options extends Api.PlantOptions, Fields, Details>(
    job: (
      platform: Platform,
      options: Options,
      reporter: Reporter,
    ) => Promise<DomainReport<Fields, Details>>,
    options: Options,
  ): Promise<Api.PlantResult & Fields> {
    const { result, picture } = await run(job, options);
    return options.svg && picture ? { ...result, svg: picture() } : result;
  }
  return {
    pooling: {
      solve: (options) => runPlant(poolingJob, options),
      classify: (options) => run(classifyJob, options),
    },
    heat: {
      targets: (options) => runPlant(targetsJob, options),
      matches: (options) => runPlant(matchesJob, options),
      design: (options) => runPlant(designJob, options),
    },
    schedule: { solve: (options) => runPlant(scheduleJob, options) },
    check: async (options) => (await run(checkJob, options)).result,
    compile: (options) => run(compileJob, options),
    solve: (options) => run(solveJob, options),
    verify: (options) => run(verifyJob, options),
    compare: async (options) => (await run(compareJob, options)).flatMap(({ rows }) => rows),
    sweep: async (options) => (await run(sweepJob, options)).points,
  };
}
