/** Reads a user's data for one of the library's models, without building its rows. */
import { inspect, type Data, type DataView } from "@psec/compiler";
import { QUIET_OPTIONS } from "@psec/domains";
import { DiagnosticError } from "@psec/dsl";
import { openModel } from "../jobs/build.js";
import { loadData } from "../jobs/load-data.js";
import { Pacer } from "../jobs/pacer.js";
import { limitsOf } from "../jobs/settings.js";
import type * as Api from "../public/types.js";

export type DataOptions = Omit<Api.ModelOptions, "model">;

export function isGiven({ model, parameters, overrides }: Data, name: string): boolean {
  const declaration = model.declarations.get(name);
  if (declaration?.kind !== "param") return false;
  return (
    overrides.has(declaration) ||
    (parameters.get(declaration) ?? []).some((block) => block.values.length > 0)
  );
}

export function viewOf(data: Data, options: DataOptions): DataView {
  return inspect(data, { ...QUIET_OPTIONS, limits: limitsOf(options) });
}

async function read(pacer: Pacer, model: string, options: DataOptions): Promise<Data> {
  const { platform, reporter } = pacer;
  const withModel = { ...options, model: platform.libraryPath(model) };
  const opened = openModel(platform.files, withModel, reporter);
  return loadData(opened.model, withModel, limitsOf(options), opened.reader, pacer);
}

/**
 * @param convert takes what the domain needs from the data, which is evaluated as it does so
 * @param complete adds what the data may leave out
 */
export async function readDomainData<Value>(
  pacer: Pacer,
  model: string,
  options: DataOptions,
  convert: (view: DataView, isGiven: (param: string) => boolean) => Value,
  complete?: (data: Data) => void,
): Promise<Value> {
  const data = await read(pacer, model, options);
  const given = data.copy();
  complete?.(data);
  return pacer.run(() => convert(viewOf(data, options), (name) => isGiven(given, name)));
}

/** Whether the data is for this model, as shown by its giving a param that only this model has. */
export async function isDataFor(
  pacer: Pacer,
  model: string,
  marker: string,
  options: DataOptions,
): Promise<boolean> {
  try {
    return isGiven(await read(pacer.silenced(), model, options), marker);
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
