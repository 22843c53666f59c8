/** Reads a user's data for one of the library's models, without building its rows. */
import { inspect, override, type Data, type DataView } from "@psec/compiler";
import { QUIET_OPTIONS } from "@psec/domains";
import { DiagnosticError } from "@psec/dsl";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { openModel } from "../jobs/build.js";
import { loadData } from "../jobs/load-data.js";
import type { Reporter } from "../jobs/reporter.js";
import { limitsOf } from "../jobs/settings.js";

export type DataOptions = Omit<Api.ModelOptions, "model">;

export interface DomainData {
  readonly view: DataView;
  /** Whether the data gave this param. */
  has(name: string): boolean;
}

function isGiven({ model, parameters, overrides }: Data, name: string): boolean {
  const declaration = model.declarations.get(name);
  if (declaration?.kind !== "param") return false;
  return (
    overrides.has(declaration) ||
    (parameters.get(declaration) ?? []).some((block) => block.values.length > 0)
  );
}

async function read(
  platform: Platform,
  model: string,
  options: DataOptions,
  reporter: Reporter,
): Promise<Data> {
  const withModel = { ...options, model: platform.libraryPath(model) };
  const opened = openModel(platform.files, withModel, reporter);
  return loadData(opened.model, withModel, limitsOf(options), opened.reader, reporter);
}

/** @param standIns values for scalars that the data may leave out, so that the rest can be checked */
export async function readDomainData(
  platform: Platform,
  model: string,
  options: DataOptions,
  reporter: Reporter,
  standIns: Record<string, number> = {},
): Promise<DomainData> {
  const data = await read(platform, model, options, reporter);
  const missing = Object.entries(standIns).filter(([name]) => !isGiven(data, name));
  for (const [name, value] of missing) override(data, name, value);
  const view = inspect(data, { ...QUIET_OPTIONS, limits: limitsOf(options) });
  return {
    view,
    has: (name) => isGiven(data, name) && !missing.some(([absent]) => absent === name),
  };
}

/** Whether the data is for this model, as shown by its giving a param that only this model has. */
export async function isDataFor(
  platform: Platform,
  model: string,
  marker: string,
  options: DataOptions,
): Promise<boolean> {
  try {
    return isGiven(
      await read(platform, model, options, { warn: () => undefined, print: () => undefined }),
      marker,
    );
  } catch (failure) {
    if (!(failure instanceof DiagnosticError)) throw failure;
    // Data with an error is known by whether the faulty file mentions the param.
    const word = new RegExp(`\\b${marker}\\b`);
    return failure.diagnostics.some(
      ({ span }) =>
        span !== undefined && !span.source.name.endsWith(".pse") && word.test(span.source.text),
    );
  }
}
