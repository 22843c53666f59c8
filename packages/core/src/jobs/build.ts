import {
  instantiateInSteps,
  Session,
  type Data,
  type Instantiated,
  type Request,
} from "@psec/compiler";
import {
  DiagnosticError,
  fail,
  endOfData,
  hasErrors,
  loadModel,
  type LoadedModel,
  type Model,
} from "@psec/dsl";
import type { Problem } from "@psec/problem";
import { FileHost } from "../files/file-host.js";
import { SourceReader } from "../files/source-reader.js";
import type { Files } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { inputName, loadData, WORKBOOK } from "./load-data.js";
import { Pacer } from "./pacer.js";
import type { Reporter } from "./reporter.js";
import { limitsOf, reformulationOf, seedOf } from "./settings.js";

export interface Opened extends LoadedModel {
  readonly reader: SourceReader;
  /** The data inputs that were read as part of the model. */
  readonly sequels: readonly Api.DataInput[];
}

/** Of a script, the problem is that of its first solve. */
export interface Built extends Instantiated {
  readonly model: Model;
  /** Holds what the model's statements wrote, until the job commits it. */
  readonly host: FileHost;
  readonly script?: {
    readonly first: Request;
    /** Runs on to its next solve, or to its end. */
    next(): Promise<Request | undefined>;
  };
}

/** A script, or a .dat file with commands such as `let` in it. */
function isSequel(input: Api.DataInput, reader: SourceReader): input is Api.Input {
  if (typeof input === "object" && "values" in input) return false;
  const name = inputName(input);
  if (/\.run$/i.test(name)) return true;
  if (!/\.dat$/i.test(name) || (typeof input === "string" && reader.files.kindOf(input) !== "file"))
    return false;
  const { text } = reader.read(input);
  return endOfData(text, 0) < text.length;
}

function refuseAsModel(name: string): never {
  return fail("syntax", `${name} is data, and stands where the model belongs`, undefined, {
    hint: "name the model first, and its data after it",
  });
}

/** Reads and checks a model. Throws if it has errors. */
export function openModel(files: Files, options: Api.ModelOptions, reporter: Reporter): Opened {
  const reader = new SourceReader(files, reporter.warn);
  const name = inputName(options.model);
  if (WORKBOOK.test(name)) refuseAsModel(name);
  const main = reader.read(options.model);
  const sequels = (options.data ?? []).filter((input) => isSequel(input, reader));
  const loaded = loadModel(
    main,
    reader.include,
    limitsOf(options),
    sequels.map((input) => reader.read(input)),
  );
  if (hasErrors(loaded.diagnostics)) {
    if (/\.(?:json|csv|tsv|dat)$/i.test(name)) refuseAsModel(name);
    throw new DiagnosticError(loaded.diagnostics);
  }
  loaded.diagnostics.forEach(reporter.warn);
  return { ...loaded, reader, sequels };
}

export function readData(
  { model, reader, sequels }: Opened,
  options: Api.ModelOptions,
  pacer: Pacer,
): Promise<Data> {
  pacer.reporter.stage?.("reading the data");
  const data = options.data?.filter((input) => !sequels.includes(input));
  return loadData(model, { ...options, data }, limitsOf(options), reader, pacer);
}

/**
 * Takes a model and its data to a problem.
 * @param given the data, if it is read already
 */
export async function build(
  opened: Opened,
  options: Api.ModelOptions,
  pacer: Pacer,
  given?: Data,
): Promise<Built> {
  const { model, reader } = opened;
  const { reporter } = pacer;
  const reformulation = reformulationOf(options.reformulate);
  const data = given ?? (await readData(opened, options, pacer));
  const host = new FileHost(
    reporter.print,
    reader,
    reader.files.paths.dirname(inputName(options.model)),
    options.allowWrite ?? [],
  );
  const settings = {
    limits: limitsOf(options),
    host,
    warn: reporter.warn,
    seed: seedOf(options),
    objective: options.objective,
    onRows: (name: string) => reporter.stage?.(`building ${name}`),
  };
  const marked = <Holder extends { problem: Problem }>(holder: Holder): Holder => {
    const { problem } = holder;
    return {
      ...holder,
      problem: { ...problem, implications: { ...problem.implications, reformulation } },
    };
  };
  if (!model.script)
    return { ...marked(await pacer.runSteps(instantiateInSteps(data, settings))), model, host };
  const session = new Session(data, model.script, settings);
  const next = async (): Promise<Request | undefined> => {
    const request = await pacer.runSteps(session.advance());
    return request && marked(request);
  };
  const first = await next();
  if (first === undefined) throw new Error("a script ended without a solve");
  return {
    problem: first.problem,
    afterSolve: () => undefined,
    model,
    host,
    script: { first, next },
  };
}
