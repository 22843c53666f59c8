import { override, type Data } from "@psec/compiler";
import { DiagnosticError } from "@psec/dsl";
import type { Engine } from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel, readData, type Opened } from "./build.js";
import { CutShort, Pacer } from "./pacer.js";
import { secondsSince, withoutRepeats, type Reporter } from "./reporter.js";
import { emptyReport } from "./result-fields.js";
import { checkSolverOptions } from "./settings.js";
import { engineForMany, inTurns } from "./side-by-side.js";
import { solveBuilt, stoppingFor } from "./solve-built.js";
import { variedPoints } from "./varied-values.js";

export interface Swept {
  readonly points: Api.SweepPoint[];
  /** Its name in the model, if any point could be built. */
  readonly objective?: string;
}

/** For a point whose work was lost. */
export function failedPoint(varied: Api.SweepPoint["varied"], reason: string): Api.SweepPoint {
  return { varied, ...emptyReport(reason), status: "error", seconds: 0 };
}

class Sweeper {
  objective: string | undefined = undefined;

  constructor(
    private readonly platform: Platform,
    private readonly options: Api.SweepOptions,
    private readonly engine: Engine,
    private readonly reporter: Reporter,
  ) {}

  /** A fault at one point is reported, and costs no other point its result. */
  async solve(
    opened: Opened,
    data: Data,
    varied: Api.SweepPoint["varied"],
  ): Promise<Api.SweepPoint> {
    const { options, engine, reporter } = this;
    const [start, stopping] = [performance.now(), stoppingFor(options)];
    const pacer = new Pacer(this.platform, reporter, { engine, stopping });
    const timed = (report: Omit<Api.SweepPoint, "varied" | "seconds">): Api.SweepPoint => ({
      varied,
      ...report,
      seconds: secondsSince(start),
    });
    try {
      const built = await build(opened, options, pacer, withValues(data, varied));
      const { report, problem } = await solveBuilt(built, {
        options,
        engine,
        stopping,
        pacer,
        start,
      });
      this.objective ??= problem.objective.name;
      return timed(report);
    } catch (failure) {
      if (failure instanceof CutShort) return timed(emptyReport(failure.message));
      if (!(failure instanceof DiagnosticError) || failure.diagnostics[0].code === "usage")
        throw failure;
      for (const diagnostic of failure.diagnostics) reporter.warn(diagnostic);
      return timed({ ...emptyReport(failure.message), status: "error" });
    }
  }
}

function withValues(data: Data, varied: Api.SweepPoint["varied"]): Data {
  const copy = data.copy();
  for (const [name, value] of Object.entries(varied)) override(copy, name, value, "--vary");
  return copy;
}

/** Reads the model and its data, and finds what would be wrong at every point. */
export async function prepareSweep(
  platform: Platform,
  options: Api.SweepOptions,
  reporter: Reporter,
): Promise<{ opened: Opened; data: Data }> {
  const [first] = variedPoints(options.vary);
  stoppingFor(options);
  await checkSolverOptions(platform, options);
  const opened = openModel(platform.files, options, reporter);
  const data = await readData(opened, options, new Pacer(platform, reporter));
  // A name that the model lacks would fail at every point.
  withValues(data, Object.fromEntries(Object.keys(first).map((name) => [name, 0])));
  return { opened, data };
}

/**
 * Reads the model and its data once, and solves each point as a run of its own would. The model prints and writes nothing.
 * @param onDone is told how many points are finished, and of how many
 */
export async function sweepJob(
  platform: Platform,
  options: Api.SweepOptions,
  reporter: Reporter,
  onDone?: (done: number, total: number) => void,
): Promise<Swept> {
  const points = variedPoints(options.vary);
  const engine = engineForMany(platform, options, points.length);
  const quiet = withoutRepeats(reporter);
  const { opened, data } = await prepareSweep(platform, options, quiet);
  const sweeper = new Sweeper(platform, options, engine, quiet);
  const solved = await inTurns(
    points,
    options,
    (varied) => sweeper.solve(opened, data, varied),
    onDone,
  );
  return { points: solved, objective: sweeper.objective };
}
