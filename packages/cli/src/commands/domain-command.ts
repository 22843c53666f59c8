/** What the pooling, heat and schedule commands share. */
import { statSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Library, type Answer, type Context } from "@psec/domains";
import { fail, warning } from "@psec/dsl";
import type { Command } from "commander";
import { onFile } from "../files/file-error.js";
import { jsonText } from "../files/json-text.js";
import { packageFile } from "../files/package-file.js";
import { SourceReader } from "../files/source-reader.js";
import { writeWhole } from "../files/write-whole.js";
import { secondsSince, type Reporter } from "../jobs/reporter.js";
import { engineOf, stoppingOf } from "../jobs/settings.js";
import { publicGap } from "../jobs/solve.js";
import { interruptible, showProgress } from "../terminal/interaction.js";
import { terminalReporter, writeResult } from "../terminal/output.js";
import { formatOutcome } from "../terminal/solve-report.js";
import type { SolverOptions } from "../types.js";
import { STATUS_EXIT_CODES } from "./exit-code.js";
import { addDataFlags, addSolverFlags, type ModelFlags } from "./flags.js";

export type DomainFlags = ModelFlags &
  SolverOptions & { readonly method?: string; readonly svg?: string };

const MILLISECONDS_BETWEEN_PAUSES = 10;

export interface Presentation {
  readonly answer: Answer<unknown>;
  /** Beside the status, objective, bound, gap and guarantee. */
  readonly fields: object;
  readonly tables: string;
  /** Absent if there is no solution to draw. */
  readonly picture?: () => string;
}

export function dataCommand(parent: Command, name: string, description: string): Command {
  return addDataFlags(
    parent.command(name).description(description).argument("<data...>", "data files"),
  );
}

export function solvingCommand(
  parent: Command,
  name: string,
  description: string,
  picture: string,
): Command {
  return addSolverFlags(
    dataCommand(parent, name, description).option("--svg <file>", `also draw ${picture}`),
  );
}

async function contextOf(
  options: SolverOptions & { signal: AbortSignal },
  start: number,
  quiet?: boolean,
): Promise<Context> {
  const [stopping, engine] = [stoppingOf(options), engineOf(options)];
  const reader = new SourceReader(() => undefined);
  let lastPause = 0;
  return {
    library: new Library((path) => reader.read(packageFile(`models/${path}`)), reader.include),
    engine,
    stopping,
    async mayContinue(): Promise<boolean> {
      if (performance.now() > lastPause + MILLISECONDS_BETWEEN_PAUSES) {
        await setImmediate();
        lastPause = performance.now();
      }
      return !options.signal.aborted && performance.now() < stopping.deadline;
    },
    onProgress(objective, bound): void {
      if (quiet) return;
      showProgress({
        objective: objective ?? null,
        bound: bound ?? null,
        gap: publicGap(objective, bound),
        nodes: 0,
        seconds: secondsSince(start),
      });
    },
  };
}

/** @param defaultSeconds the time limit if none is given */
export async function runDomain(
  flags: DomainFlags,
  defaultSeconds: number | undefined,
  work: (context: Context, reporter: Reporter) => Promise<Presentation>,
): Promise<void> {
  const start = performance.now();
  const { svg } = flags;
  if (svg !== undefined && !/\.svg$/i.test(svg))
    fail("usage", "the picture's name must end in .svg");
  if (svg !== undefined) onFile("write", svg, () => statSync(dirname(svg)));
  const reporter = terminalReporter(flags.quiet, true);
  const { answer, fields, tables, picture } = await interruptible(async (signal) =>
    work(
      await contextOf(
        { ...flags, timeLimit: flags.timeLimit ?? defaultSeconds, signal },
        start,
        flags.quiet,
      ),
      reporter,
    ),
  );
  const { status, objective = null, bound = null, guarantee, reason } = answer;
  const outcome = {
    status,
    objective,
    bound,
    gap: publicGap(answer.objective, answer.bound),
    guarantee,
    reason,
  };
  const seconds = secondsSince(start);
  writeResult(
    flags.json
      ? jsonText({ ...outcome, ...fields, seconds })
      : formatOutcome({ ...outcome, seconds }) + tables,
  );
  process.exitCode = STATUS_EXIT_CODES[status];
  if (svg === undefined) return;
  if (picture) await writeWhole(svg, `${picture()}\n`);
  else reporter.warn(warning("not-run", `there is no solution, so ${svg} is not written`));
}
