import { parseRelaxation, quadraticForm } from "@psec/compiler";
import { counted, fail } from "@psec/dsl";
import {
  findContradictions,
  negateObjective,
  sizeOf,
  unreadableNumbers,
  writeLp,
  writeMps,
  writeNl,
  type Chunks,
  type QuadraticProblem,
} from "@psec/problem";
import { engineInThisThread, relaxModel } from "@psec/solvers";
import type { Paths, Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { build, openModel } from "./build.js";
import { exactNotes, relaxedNotes } from "./compile-notes.js";
import { inputName } from "./load-data.js";
import { Pacer } from "./pacer.js";
import { secondsSince, type Reporter } from "./reporter.js";
import { backendOf, oneOf, stoppingOf } from "./settings.js";

const WRITERS = { lp: writeLp, mps: writeMps, nl: writeNl };
type Format = keyof typeof WRITERS;
const FORMATS = Object.keys(WRITERS) as Format[];

function formatOf(paths: Paths, { format, output }: Api.CompileOptions): Format {
  if (format !== undefined) return oneOf("format", format, FORMATS);
  const extension = output === undefined ? "lp" : paths.extname(output).slice(1).toLowerCase();
  return (
    FORMATS.find((known) => known === extension) ??
    fail("usage", `cannot tell a format from the name ${output}`, undefined, {
      hint: `end it in ${FORMATS.map((known) => `.${known}`).join(" or ")}, or give --format`,
    })
  );
}

function* announced(chunks: Chunks, reporter: Reporter): Chunks {
  let bytes = 0;
  reporter.stage?.("writing");
  for (const chunk of chunks) {
    reporter.stage?.(`writing, ${((bytes += chunk.length) / 1e6).toFixed(0)} MB so far`);
    yield chunk;
  }
}

/** @param stream takes the text when there is no output file; without it, the result holds the text */
export async function compileJob(
  platform: Platform,
  options: Api.CompileOptions,
  reporter: Reporter,
  stream?: (chunk: Uint8Array) => void,
): Promise<Api.CompileResult> {
  const start = performance.now();
  const { files } = platform;
  const { output } = options;
  const [format, backend] = [formatOf(files.paths, options), backendOf(platform, options)];
  const relaxation =
    options.relax === "none" ? undefined : parseRelaxation(options.relax ?? "mccormick");
  const { problem, model, host } = await build(
    openModel(files, options, reporter),
    options,
    new Pacer(platform, reporter),
  );
  if (output !== undefined) files.expectWritable(output);
  for (const { diagnostic } of findContradictions(problem)) reporter.warn(diagnostic);

  const relaxed =
    relaxation &&
    (await relaxModel(engineInThisThread(backend), problem, relaxation, stoppingOf({})));
  const { problem: prepared, rewrites } = relaxed
    ? { ...relaxed, problem: relaxed.relaxed }
    : quadraticForm(problem);
  const products = relaxed?.products ?? prepared.terms.count;
  const loosened = relaxed ? relaxedNotes(relaxation, products, relaxed.hasLostIntegrality) : [];
  const notes = [...exactNotes(rewrites), ...loosened];
  if (!relaxed && products > 0)
    notes.push(
      `Kept ${counted(products, "product")}, for a solver of nonconvex quadratic problems.`,
    );
  let written: QuadraticProblem = prepared;
  const maximises = format === "mps" && problem.objective.sense === "maximize";
  const negated = maximises && !backend.readsObjectiveSense;
  if (negated) {
    written = negateObjective(written);
    notes.push(
      "NEGATED: this file minimises the negative of the objective, so change the sign of its optimum.",
    );
  } else if (maximises) {
    const cures = platform.backends.flatMap(({ name, readsObjectiveSense }) =>
      readsObjectiveSense ? [] : [`--solver ${name}`],
    );
    notes.push(
      `This file maximises by OBJSENSE, which glpsol rejects and CBC ignores. For them, use ${[...cures, "LP"].join(" or ")}.`,
    );
  }

  if (format !== "nl") unreadableNumbers(prepared, format, problem, model).forEach(reporter.warn);

  const inputs = [options.model, ...(options.data ?? [])].map((input) =>
    files.paths.basename(inputName(input)),
  );
  const chunks = announced(
    WRITERS[format](written, [`Written by psec from ${inputs.join(", ")}`, ...notes]),
    reporter,
  );
  let text: string | undefined;
  if (output !== undefined) await files.write(output, chunks);
  else if (stream) for (const chunk of chunks) stream(chunk);
  else text = Array.from(chunks, (chunk) => new TextDecoder().decode(chunk)).join("");
  await host.commit();
  return {
    format,
    output: output ?? null,
    text,
    size: { ...sizeOf(written), products },
    relaxation: relaxation && loosened.length > 0 ? relaxation.name : null,
    negated,
    notes,
    seconds: secondsSince(start),
  };
}
