import { axisHeaders, writeCsv, writeWorkbook } from "@psec/compiler";
import { fail, warning } from "@psec/dsl";
import { jsonText } from "../files/json-text.js";
import type * as Api from "../public/types.js";
import type { Built } from "./build.js";
import { Pacer } from "./pacer.js";

interface ValueTable {
  readonly name: string;
  readonly header: string[];
  readonly rows: (string | number)[][];
}

/** A table for each variable that has columns, laid out as data for a param of the same name. */
function tablesOf({ model, problem }: Built, { variables }: Api.SolveResult): ValueTable[] {
  return problem.columns.families.flatMap((family) => {
    const declaration = model.declarations.get(family.name);
    if (declaration === undefined || !family.span || family.tuples.size === 0) return [];
    const { name, domain } = declaration;
    const values = Object.hasOwn(variables, name)
      ? variables[name]
      : domain.indices.length === 0
        ? 0
        : [];
    return [
      {
        name,
        header: [...axisHeaders(declaration), name],
        rows: typeof values === "number" ? [[values]] : values,
      },
    ];
  });
}

function workbookOf(
  tables: readonly ValueTable[],
  { status, objective, bound, gap, proof }: Api.SolveResult,
): Promise<Uint8Array> {
  const summary = Object.entries({ status, objective, bound, gap, proof }).map(([name, value]) => [
    name,
    value ?? "",
  ]);
  const sheets = tables.map(({ name, header, rows }) => ({ name, rows: [header, ...rows] }));
  return writeWorkbook([...sheets, { name: "(result)", rows: summary }]);
}

/**
 * Checks the destination before any time is spent on solving, and returns what writes to it.
 *
 * @param built absent if the job was stopped before it had a problem
 */
export function resultSaver(
  path: string,
  { model, data = [] }: Api.ModelOptions,
  built: Built | undefined,
  { platform: { files }, reporter }: Pacer,
): (result: Api.SolveResult) => Promise<void> {
  const isFolder = /[/\\]$/.test(path) || files.kindOf(path) === "folder";
  const extension = files.paths.extname(path).toLowerCase();
  if (!isFolder && ![".json", ".csv", ".xlsx"].includes(extension)) {
    fail("usage", `cannot tell a format from the name ${path}`, undefined, {
      hint: "end it in .json, .csv or .xlsx, or in / for a folder",
    });
  }
  if (!isFolder) files.expectFolderOf(path);
  const fileOf = (name: string): string =>
    isFolder ? files.paths.join(path, `${name}.csv`) : path;
  const variables = [...(built?.model.declarations.values() ?? [])].filter(
    ({ kind }) => kind === "var",
  );
  const isInput = (file: string): boolean =>
    built?.reader.hasRead(file) ??
    [model, ...data].some(
      (named) => typeof named === "string" && files.identityOf(named) === files.identityOf(file),
    );
  const input = [path, ...variables.map(({ name }) => fileOf(name))].find(isInput);
  if (input !== undefined) fail("usage", `cannot write ${input}: it is an input of this run`);

  return async (result) => {
    if (!isFolder && extension === ".json") return files.write(path, jsonText(result));
    if (result.objective === null || !built)
      return reporter.warn(warning("not-run", `there is no solution, so ${path} is not written`));
    const tables = tablesOf(built, result);
    const csvOf = ({ header, rows }: ValueTable): string => writeCsv(header, rows);
    if (!isFolder)
      return files.write(
        path,
        extension === ".csv" ? tables.map(csvOf).join("\n") : await workbookOf(tables, result),
      );
    files.makeFolder(path);
    for (const table of tables) await files.write(fileOf(table.name), csvOf(table));
  };
}
