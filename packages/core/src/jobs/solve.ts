import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel } from "./build.js";
import { CutShort, orCutShort, Pacer } from "./pacer.js";
import { secondsSince, type Reporter } from "./reporter.js";
import { emptyReport } from "./result-fields.js";
import { resultSaver } from "./save-result.js";
import { withSavedStart } from "./saved-start.js";
import { checkSolverOptions, engineOf } from "./settings.js";
import { solveBuilt, stoppingFor, type Solved } from "./solve-built.js";

/** @param onResult is given the result before it is saved, so that a failure to save does not lose it */
export async function solveJob(
  platform: Platform,
  options: Api.SolveOptions,
  reporter: Reporter,
  onResult?: (result: Api.SolveResult) => void,
): Promise<Api.SolveResult> {
  const start = performance.now();
  const stopping = stoppingFor(options);
  const engine = engineOf(platform, options);
  await checkSolverOptions(platform, options);
  const pacer = new Pacer(platform, reporter, { engine, stopping });
  const built = await orCutShort(
    pacer
      .run(() => openModel(platform.files, options, reporter))
      .then(async (opened) => {
        const made = await build(opened, options, pacer);
        if (options.start === undefined) return made;
        return {
          ...made,
          problem: await withSavedStart(made.problem, opened, options.start, pacer),
        };
      }),
  );
  const save =
    options.output === undefined
      ? undefined
      : resultSaver(options.output, options, built instanceof CutShort ? undefined : built, pacer);
  let solved: Pick<Solved, "report"> & Partial<Solved>;
  if (built instanceof CutShort) solved = { report: emptyReport(built.message) };
  else {
    solved = await solveBuilt(built, { options, engine, stopping, pacer, start });
    if (solved.isFinished) await built.host.commit();
  }
  const result = { ...solved.report, seconds: secondsSince(start) };
  onResult?.(result);
  await save?.(result, solved.problem);
  return result;
}
