/** What the pooling, heat and schedule jobs share. */
import { Library, type Answer, type Context, type PoolingContext } from "@psec/domains";
import { reasonToStop } from "@psec/solvers";
import { SourceReader } from "../files/source-reader.js";
import { CutShort, orCutShort, Pacer } from "../jobs/pacer.js";
import { secondsSince, type Reporter } from "../jobs/reporter.js";
import { engineOf, stoppingOf, threadsOf } from "../jobs/settings.js";
import { publicGap } from "../jobs/result-fields.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import type { DataOptions } from "./domain-data.js";

const MILLISECONDS_BETWEEN_PAUSES = 10;

export interface DomainOptions
  extends DataOptions, Api.SolverOptions, Pick<Api.SolveOptions, "onProgress"> {
  readonly method?: string;
  readonly model?: Api.Input;
}

/** The JSON fields that a domain's result has beside those of every domain. */
export type FieldsOf<Result extends Api.PlantResult> = Omit<Result, keyof Api.PlantResult>;

/** What a domain found. */
export interface Found<Fields, Details> {
  readonly answer: Answer<unknown>;
  /** The JSON fields beside those of the outcome. */
  readonly fields: Fields;
  /** What a table for people shows beyond the fields. */
  readonly details: Details;
  /** Absent if there is no solution to draw. */
  readonly picture?: () => string;
}

export interface DomainReport<Fields, Details = undefined> extends Pick<
  Found<Fields, Details>,
  "details" | "picture"
> {
  readonly result: Api.PlantResult & Fields;
}

function contextOf(
  pacer: Pacer,
  limits: Pick<Context, "engine" | "stopping">,
  options: DomainOptions,
  start: number,
): PoolingContext {
  const { platform } = pacer;
  const reader = new SourceReader(platform.files, () => undefined);
  let lastPause = 0;
  return {
    ...limits,
    library: new Library((path) => reader.read(platform.libraryPath(path)), reader.include),
    threads: threadsOf(options),
    annealAside: (trial) => platform.annealAside(trial, limits.stopping),
    async mayContinue(): Promise<boolean> {
      if (performance.now() > lastPause + MILLISECONDS_BETWEEN_PAUSES) {
        await pacer.pause();
        lastPause = performance.now();
      }
      return reasonToStop(limits.stopping) === undefined;
    },
    onProgress: (objective, bound) =>
      options.onProgress?.({
        objective: objective ?? null,
        bound: bound ?? null,
        gap: publicGap(objective, bound),
        nodes: 0,
        seconds: secondsSince(start),
      }),
  };
}

/**
 * @param defaultSeconds the time limit if none is given
 * @param nothing what to report if the work is cut short
 */
export async function domainJob<Fields, Details>(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
  defaultSeconds: number | undefined,
  nothing: Pick<Found<Fields, Details>, "fields" | "details">,
  work: (context: PoolingContext, pacer: Pacer) => Promise<Found<Fields, Details>>,
): Promise<DomainReport<Fields, Details>> {
  const start = performance.now();
  const timed = { ...options, timeLimit: options.timeLimit ?? defaultSeconds };
  const limits = { stopping: stoppingOf(timed), engine: engineOf(platform, timed) };
  const pacer = new Pacer(platform, reporter, limits);
  const found = await orCutShort(work(contextOf(pacer, limits, options, start), pacer));
  const { answer, fields, details, picture }: Found<Fields, Details> =
    found instanceof CutShort
      ? {
          ...nothing,
          answer: { status: "unknown", guarantee: "none", reason: found.message },
        }
      : found;
  const { status, objective = null, bound = null, proof = null, guarantee, reason } = answer;
  const gap = publicGap(answer.objective, answer.bound);
  return {
    result: {
      status,
      objective,
      bound,
      gap,
      proof,
      guarantee,
      reason,
      ...fields,
      seconds: secondsSince(start),
    },
    details,
    picture,
  };
}
