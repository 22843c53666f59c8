import { axisHeaders, expectToFitCells, writeCsv, writeWorkbook } from "@psec/compiler";
import { fail, warning } from "@psec/dsl";
import type { Problem } from "@psec/problem";
import { jsonText } from "../files/json-text.js";
import type { Paths } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { sensitivitySheets } from "./sensitivity.js";
import type { Built } from "./build.js";
import { Pacer } from "./pacer.js";

interface ValueTable {
  readonly name: string;
  readonly header: string[];
  readonly rows: (string | number)[][];
}

/** A table for each variable that has columns, laid out as data for a param of the same name. */
function tablesOf(
  { model }: Built,
  problem: Problem,
  { variables }: Api.SolveResult,
): ValueTable[] {
  return [...problem.columns.families, ...(problem.definitions?.families ?? [])].flatMap(
    (family) => {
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
    },
  );
}

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;

/** Each variable's file in a folder. The names differ even where case is ignored. */
function tableFiles(paths: Paths, folder: string, built: Built | undefined): Map<string, string> {
  const isWindows = paths.join("a", "b").includes("\\");
  const copies = new Map<string, number>();
  const fileOf = new Map<string, string>();
  for (const { kind, name } of built?.model.declarations.values() ?? []) {
    if (kind !== "var") continue;
    const before = copies.get(name.toLowerCase()) ?? Number(isWindows && WINDOWS_DEVICE.test(name));
    copies.set(name.toLowerCase(), before + 1);
    fileOf.set(name, paths.join(folder, before ? `${name} (${before + 1}).csv` : `${name}.csv`));
  }
  return fileOf;
}

function workbookOf(
  tables: readonly ValueTable[],
  { status, objective, bound, gap, proof, sensitivity }: Api.SolveResult,
): Uint8Array[] {
  const summary = Object.entries({ status, objective, bound, gap, proof }).map(([name, value]) => [
    name,
    value ?? "",
  ]);
  return writeWorkbook([
    ...tables,
    {
      name: "(result)",
      header: summary[0],
      rows: [...summary.slice(1), ...(sensitivity?.notes ?? []).map((note) => ["note", note])],
    },
    ...(sensitivity ? sensitivitySheets(sensitivity) : []),
  ]);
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
): (result: Api.SolveResult, problem: Problem | undefined) => Promise<void> {
  const isFolder = /[/\\]$/.test(path) || files.kindOf(path) === "folder";
  const extension = files.paths.extname(path).toLowerCase();
  if (!isFolder && ![".json", ".csv", ".xlsx"].includes(extension)) {
    fail("usage", `cannot tell a format from the name ${path}`, undefined, {
      hint: "end it in .json, .csv or .xlsx, or in / for a folder",
    });
  }
  // A job that was stopped early has not read all its inputs.
  const isNamedInput = (input: Api.DataInput): boolean =>
    typeof input === "string" && files.identityOf(input) === files.identityOf(path);
  if ([model, ...data].some(isNamedInput))
    fail("usage", `cannot write ${path}: it is an input of this run`);
  const fileOf = tableFiles(files.paths, path, built);
  if (!isFolder) files.expectWritable(path);
  else if (files.kindOf(path)) for (const file of fileOf.values()) files.expectWritable(file);
  else if (files.kindOf(path.replace(/[/\\]+$/, "")))
    fail("file", `cannot write ${path}: it is a file, not a folder`);
  if (!isFolder && extension === ".xlsx" && built) expectToFitCells(built.problem.members.values);

  return async (result, problem) => {
    if (!isFolder && extension === ".json") return files.write(path, jsonText(result));
    if (result.objective === null || !built || !problem)
      return reporter.warn(warning("not-run", `there is no solution, so ${path} is not written`));
    const tables = tablesOf(built, problem, result);
    const csvOf = ({ header, rows }: ValueTable): string => writeCsv(header, rows);
    if (!isFolder)
      return files.write(
        path,
        extension === ".csv" ? tables.map(csvOf).join("\n") : workbookOf(tables, result),
      );
    files.makeFolder(path);
    for (const table of tables) await files.write(fileOf.get(table.name) ?? path, csvOf(table));
  };
}
