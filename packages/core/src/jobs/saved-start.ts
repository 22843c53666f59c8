/** `--start`: a saved result is read as data for params that have the variables' names. */
import type { Data } from "@psec/compiler";
import { counted, DEFAULT_LIMITS, fail, warning, type Declaration, type Source } from "@psec/dsl";
import { ownColumnCount, type Problem } from "@psec/problem";
import type * as Api from "../public/types.js";
import type { Opened } from "./build.js";
import { loadData } from "./load-data.js";
import type { Pacer } from "./pacer.js";

export type Saved = NonNullable<Api.SolveOptions["start"]>;

function variablesIn(saved: unknown, name: string): Api.DataInput[] {
  const { variables, objective } = (saved ?? {}) as Partial<Api.SolveResult>;
  if (typeof variables !== "object" || variables === null)
    fail("file", `${name} is not a saved result, as it has no "variables"`, undefined, {
      hint: "to give starting values as data, name the file among the data files",
    });
  if (objective === null) fail("file", `${name} holds no solution`);
  return [{ name, values: variables }];
}

function parsed({ name, text }: Source): unknown {
  try {
    return JSON.parse(text);
  } catch (failure) {
    return fail("syntax", `${name} is not a saved result: ${(failure as Error).message}`);
  }
}

function inputsOf(saved: Saved, { reader }: Opened): Api.DataInput[] {
  if (typeof saved === "object" && !("text" in saved)) return variablesIn(saved, "the start");
  if (
    typeof saved === "string" &&
    (reader.files.kindOf(saved) === "folder" || /\.xlsx$/i.test(saved))
  )
    return [saved];
  const source = reader.read(saved);
  if (!/\.csv$/i.test(source.name)) return variablesIn(parsed(source), source.name);
  // An empty line parts the tables, unless it lies inside quotes.
  const tables = source.text.replaceAll("\r\n", "\n").match(/(?:"[^"]*"|[^"\n]|\n(?!\n))+/g) ?? [];
  return tables.filter((text) => text.trim() !== "").map((text) => ({ name: source.name, text }));
}

/** A result leaves out its zeros, so every variable that it does not give starts at 0. */
function startOf(problem: Problem, data: Data): { start: Float64Array; strays: number } {
  const start = new Float64Array(ownColumnCount(problem));
  let strays = 0;
  for (const [{ name, domain }, blocks] of data.parameters) {
    const family = problem.columns.families.find((each) => each.span && each.name === name);
    const columns = new Map<string, number>();
    for (let at = 0; family && at < family.tuples.size; at++)
      columns.set(
        JSON.stringify(Array.from(family.tuples.tupleAt(at), (id) => problem.members.text(id))),
        family.start + at,
      );
    const width = domain.indices.length;
    for (const { keys, values } of blocks) {
      values.view().forEach((value, record) => {
        const ids = keys.ids.items.subarray(record * width, (record + 1) * width);
        const column = columns.get(JSON.stringify(Array.from(ids, (id) => data.members.text(id))));
        if (column !== undefined) start[column] = value;
        else strays += Number(!problem.definitions?.families.some((each) => each.name === name));
      });
    }
  }
  return { start, strays };
}

/** The values of the model's own variables, and in words what the result has beyond them. */
export async function savedValues(
  problem: Problem,
  opened: Opened,
  saved: Saved,
  pacer: Pacer,
): Promise<{ start: Float64Array; ignored: string[] }> {
  const declarations = new Map<string, Declaration>();
  for (const declaration of opened.model.declarations.values())
    if (declaration.kind === "var") declarations.set(declaration.name, declaration.start);
  const inputs = inputsOf(saved, opened);
  const model = { ...opened.model, declarations, dataSections: [], script: undefined };
  const data = await loadData(
    model,
    { data: inputs },
    DEFAULT_LIMITS,
    opened.reader,
    pacer.silenced(),
  );
  const { start, strays } = startOf(problem, data);
  const unknown = inputs.flatMap((input) =>
    typeof input === "object" && "values" in input
      ? Object.keys(input.values).filter((name) => !declarations.has(name))
      : [],
  );
  return { start, ignored: [...unknown, ...(strays > 0 ? [counted(strays, "value")] : [])] };
}

export async function withSavedStart(
  problem: Problem,
  opened: Opened,
  saved: Saved,
  pacer: Pacer,
): Promise<Problem> {
  const { start, ignored } = await savedValues(problem, opened, saved, pacer);
  if (ignored.length > 0)
    pacer.reporter.warn(
      warning(
        "unused-data",
        `the start has ${ignored.join(", ")} for which this model has no variable`,
      ),
    );
  return { ...problem, start };
}
