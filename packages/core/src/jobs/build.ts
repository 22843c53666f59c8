import { instantiateInSteps, type Instantiated } from "@psec/compiler";
import { DiagnosticError, hasErrors, loadModel, type LoadedModel, type Model } from "@psec/dsl";
import { FileHost } from "../files/file-host.js";
import { SourceReader } from "../files/source-reader.js";
import type { Files } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { inputName, loadData } from "./load-data.js";
import { Pacer } from "./pacer.js";
import type { Reporter } from "./reporter.js";
import { limitsOf, seedOf } from "./settings.js";

export interface Opened extends LoadedModel {
  readonly reader: SourceReader;
}

export interface Built extends Instantiated {
  readonly model: Model;
  /** Holds what the model's statements wrote, until the job commits it. */
  readonly host: FileHost;
}

/** Reads and checks a model. Throws if it has errors. */
export function openModel(files: Files, options: Api.ModelOptions, reporter: Reporter): Opened {
  const reader = new SourceReader(files, reporter.warn);
  const loaded = loadModel(reader.read(options.model), reader.include, limitsOf(options));
  if (hasErrors(loaded.diagnostics)) throw new DiagnosticError(loaded.diagnostics);
  loaded.diagnostics.forEach(reporter.warn);
  return { ...loaded, reader };
}

/** Takes a model and its data to a problem. */
export async function build(
  { model, reader }: Opened,
  options: Api.ModelOptions,
  pacer: Pacer,
): Promise<Built> {
  const { reporter } = pacer;
  const limits = limitsOf(options);
  reporter.stage?.("reading the data");
  const data = await loadData(model, options, limits, reader, pacer);
  const host = new FileHost(
    reporter.print,
    reader,
    reader.files.paths.dirname(inputName(options.model)),
    options.allowWrite ?? [],
  );
  const instantiated = await pacer.runSteps(
    instantiateInSteps(data, {
      limits,
      host,
      warn: reporter.warn,
      seed: seedOf(options),
      objective: options.objective,
      onRows: (name) => reporter.stage?.(`building ${name}`),
    }),
  );
  return { ...instantiated, model, host };
}
