/** A solver's own solution file, for a problem that psec wrote, as values of the model's columns. */
import { formulaForm } from "@psec/compiler";
import { counted, fail, type Source } from "@psec/dsl";
import {
  isLinear,
  nameProblem,
  ownColumnCount,
  readGlpkSolution,
  readListing,
  readSol,
  writeLp,
  writeNl,
  type GlpkSolution,
  type Listing,
  type Problem,
} from "@psec/problem";

function mismatch(name: string, what: string): never {
  return fail("file", `${name} does not belong to this problem: ${what}`, undefined, {
    hint: "give the model, data and flags that psec compile was given",
  });
}

function fromNames(
  problem: Problem,
  name: string,
  { names, values, isSparse }: Listing,
): Float64Array {
  if (names.length === 0 && !isSparse) fail("file", `${name} holds no solution`);
  const spelled = nameProblem(problem);
  const point = new Float64Array(ownColumnCount(problem)).fill(NaN);
  const columns = new Map(
    Array.from(point, (_, column) => [spelled.columns.spell(column), column]),
  );
  let rows: Set<string> | undefined;
  names.forEach((own, at) => {
    const column = columns.get(own);
    if (column !== undefined)
      point[column] = Number.isFinite(values[at])
        ? values[at]
        : fail("file", `${name} gives ${own} no number`);
    // What psec adds begins with an underscore, and CBC may list the rows too.
    else if (!own.startsWith("_")) {
      rows ??= new Set(Array.from(problem.rows.lower, (_, row) => spelled.rows.spell(row)));
      if (!rows.has(own.replace(/\.(?:lo|up)$/, ""))) mismatch(name, `the model has no ${own}`);
    }
  });
  const missing = point.findIndex(Number.isNaN);
  if (missing >= 0 && !isSparse) mismatch(name, `it has no ${spelled.columns.spell(missing)}`);
  return point.map((value) => value || 0);
}

/** glpsol numbers the columns of an MPS file in their order, and those of an LP file as it meets them. */
function fromGlpk(
  written: Problem,
  name: string,
  { status, values }: GlpkSolution,
  isFromMps: boolean,
): Float64Array {
  if (status !== "o" && status !== "f") fail("file", `${name} holds no solution`);
  const { problem } = formulaForm(written);
  const { count } = problem.columns;
  if (
    !isLinear(problem) ||
    values.length - count > 1 ||
    values.length < count ||
    values.some(Number.isNaN)
  )
    return mismatch(name, `it has ${counted(values.length, "column")}, and the model has ${count}`);
  if (isFromMps) return values.slice(0, count);
  const spelled = nameProblem(problem).columns;
  const columns = new Map(
    Array.from(problem.columns.lower, (_, column) => [spelled.spell(column), column]),
  );
  const met = new Set<string>();
  const text = Array.from(writeLp(problem, []), (chunk) => new TextDecoder().decode(chunk)).join(
    "",
  );
  for (const [word] of text.matchAll(/\S+/g))
    if (columns.has(word) || word === "_extra(1)") met.add(word);
  const asMet = new Float64Array(count);
  [...met].forEach((word, at) => (asMet[columns.get(word) ?? -1] = values[at]));
  return asMet;
}

export function solverValues(problem: Problem, { name, text }: Source): Float64Array {
  const sol = readSol(text);
  if (sol) {
    if (sol.values.length === 0)
      fail("file", `${name} holds no solution`, undefined, { notes: [sol.message] });
    const { columnOrder } = writeNl(formulaForm(problem).problem, []);
    if (columnOrder.length !== sol.values.length)
      mismatch(
        name,
        `it has ${counted(sol.values.length, "variable")}, and the NL file of --relax none has ${columnOrder.length}`,
      );
    if (sol.values.some(Number.isNaN)) fail("file", `${name} has a value that is no number`);
    const point = new Float64Array(ownColumnCount(problem));
    columnOrder.forEach((column, at) => (point[column] = sol.values[at]));
    return point;
  }
  const glpk = readGlpkSolution(text);
  // Of the two, only an MPS file names its problem.
  if (glpk) return fromGlpk(problem, name, glpk, /^c Problem: +psec/m.test(text));
  const listing =
    readListing(text) ??
    fail("file", `${name} is not a solution file that psec knows, or is cut short`, undefined, {
      hint: "psec reads its own results, .sol files, and what HiGHS, CBC, SCIP and glpsol write",
    });
  return fromNames(problem, name, listing);
}
