import { flatForm, formulaForm, parseRelaxation } from "@psec/compiler";
import { counted, fail, spanText } from "@psec/dsl";
import {
  findContradictions,
  negateObjective,
  sizeOf,
  unreadableNumbers,
  writeLp,
  writeMps,
  writeNl,
  type Chunks,
  isPolynomial,
  isQuadratic,
  MAXIMUM,
  type QuadraticProblem,
  type ReformulatedProblem,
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

const FORMATS = ["lp", "mps", "nl"] as const;
type Format = (typeof FORMATS)[number];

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

/** Refuses a term that LP and MPS files cannot hold. */
function quadraticFor(format: Format, problem: ReformulatedProblem): QuadraticProblem {
  const { stage, terms, origins } = problem;
  if (stage !== "reformulated") return { ...problem, stage };
  const { span } =
    origins[terms.origin[terms.operator.findIndex((_, at) => !isQuadratic(terms, at))]];
  return fail(
    "format",
    `an ${format.toUpperCase()} file cannot hold ${spanText(span).replace(/\s+/g, " ")}`,
    span,
    {
      hint: "write a .nl file, or leave out --relax none for a linear relaxation",
    },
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
    : (format === "nl" ? formulaForm : flatForm)(problem);
  const products = relaxed?.products ?? sizeOf(prepared).products;
  const isPolynomialModel = problem.terms.operator.every(
    (code) => isPolynomial(code) || code === MAXIMUM,
  );
  const loosened = relaxed
    ? relaxedNotes(
        relaxation,
        products,
        relaxed.hasLostIntegrality,
        isPolynomialModel ? "product" : "nonlinear term",
      )
    : [];
  const notes = [...exactNotes(rewrites), ...loosened];
  if (!relaxed && products > 0)
    notes.push(
      prepared.stage === "quadratic"
        ? `Kept ${counted(products, "product")}, for a solver of nonconvex quadratic problems.`
        : `Kept ${counted(products, "nonlinear term")}, for a nonlinear solver.`,
    );
  let written = prepared;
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

  if (format !== "nl")
    unreadableNumbers(quadraticFor(format, prepared), format, problem, model).forEach(
      reporter.warn,
    );

  const inputs = [options.model, ...(options.data ?? [])].map((input) =>
    files.paths.basename(inputName(input)),
  );
  const remarks = [`Written by psec from ${inputs.join(", ")}`, ...notes];
  const nl = format === "nl" ? writeNl(written, remarks) : undefined;
  const stem = nl && !relaxation ? /^(.+)\.nl$/is.exec(output ?? "")?.[1] : undefined;
  const nameFiles =
    nl && stem
      ? ([
          [`${stem}.row`, nl.rowNames],
          [`${stem}.col`, nl.columnNames],
        ] as const)
      : [];
  for (const [path] of nameFiles) files.expectWritable(path);
  const chunks = announced(
    nl?.chunks ?? (format === "lp" ? writeLp : writeMps)(quadraticFor(format, written), remarks),
    reporter,
  );
  let text: string | undefined;
  if (output !== undefined) await files.write(output, chunks);
  else if (stream) for (const chunk of chunks) stream(chunk);
  else text = Array.from(chunks, (chunk) => new TextDecoder().decode(chunk)).join("");
  for (const [path, names] of nameFiles) await files.write(path, names());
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
