// Builds problems from text, with no files involved.
import {
  Data,
  instantiate,
  Session,
  readCsv,
  readDat,
  readJson,
  TableReader,
} from "@psec/compiler";
import {
  DEFAULT_LIMITS,
  DiagnosticError,
  fail,
  hasErrors,
  loadModel,
  renderDiagnostic,
} from "@psec/dsl";
import { labelOf } from "@psec/problem";

const MOST_SOLVES = 20;

/** Answers each solve with the point at which every column is 1. Gives the last problem. */
function runScript(session) {
  let problem;
  for (let solves = 0; ; solves++) {
    const steps = session.advance();
    let step = steps.next();
    while (!step.done) step = steps.next();
    if (!step.value || solves === MOST_SOLVES) return { problem };
    ({ problem } = step.value);
    step.value.accept({
      status: "optimal",
      point: { values: new Float64Array(problem.columns.count).fill(1), objective: 1 },
    });
  }
}

/** `data` is an object for JSON, the text of a JSON or MathProg data file, or a Map of CSV texts by name. */
export function build(text, data = undefined, limits = {}) {
  const allLimits = { ...DEFAULT_LIMITS, ...limits };
  const noFiles = (path) => fail("file", `cannot read ${path}`);
  const { model, diagnostics } = loadModel({ name: "m.pse", text }, noFiles, allLimits);
  if (hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);
  const store = new Data(model);
  for (const section of model.dataSections)
    readDat(section.source, store, section.start, section.end);
  const dataText = typeof data === "object" ? JSON.stringify(data) : data;
  const warnings = [];
  if (data instanceof Map) {
    const tables = new TableReader(store, (warning) => warnings.push(renderDiagnostic(warning)));
    for (const [name, text] of data) tables.read(readCsv({ name: `${name}.csv`, text }, name));
    tables.finish();
  } else if (/^\s*[{[]/.test(dataText))
    readJson({ name: "d.json", text: dataText }, store, allLimits);
  else if (dataText !== undefined) readDat({ name: "d.dat", text: dataText }, store);
  const printed = [];
  const host = { print: (part) => printed.push(part), read: noFiles, write: () => {} };
  const options = { limits: allLimits, host, seed: 1 };
  return {
    ...(model.script
      ? runScript(new Session(store, model.script, options))
      : instantiate(store, options)),
    warnings,
    printed: () => printed.join(""),
  };
}

export const problemOf = (text, data = undefined) => build(text, data).problem;
export const printedBy = (text, data = undefined) => build(text, data).printed();

/** The errors that some work raises, as the command would print them. */
export function errorsOf(work) {
  try {
    work();
  } catch (failure) {
    if (!(failure instanceof DiagnosticError)) throw failure;
    return failure.diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n\n");
  }
  throw new Error("no error was raised");
}

/** Each row as `name: lower <= terms <= upper`, without its infinite limits. */
export function rowsOf(problem) {
  const { rows, columns } = problem;
  return Array.from(rows.lower, (lower, row) => {
    const terms = [];
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      terms.push(`${rows.coefficients[at]} ${labelOf(problem, columns, rows.columns[at])}`);
    }
    const upper = rows.upper[row];
    const body = terms.join(" + ").replaceAll("+ -", "- ");
    const sides =
      lower === upper
        ? `${body} = ${upper}`
        : [lower, body, upper].filter((side) => !/^-?Infinity$/.test(side)).join(" <= ");
    return `${labelOf(problem, rows, row)}: ${sides}`;
  });
}

/** A point by column, from values by label. Columns that are not named are 0. */
export const pointOf = (problem, values) =>
  Float64Array.from(
    problem.columns.lower,
    (_, column) => values[labelOf(problem, problem.columns, column)] ?? 0,
  );
