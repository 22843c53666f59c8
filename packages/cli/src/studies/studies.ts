/** How `compare` and `sweep` fall into tasks, and how the tasks' results are joined. */
import {
  ComparisonTable,
  prepareComparison,
  prepareSweep,
  variedPoints,
  type ComparedData,
  type Platform,
  type Reporter,
  type Swept,
} from "@psec/core";
import type { CompareOptions, SweepOptions } from "@psec/core/types";
import { Study, type StudyOptions } from "./study.js";
import { POINT, ROW, SEARCH } from "./tasks.js";

/** For the check before a study, as its tasks say the same again. */
const SILENT: Reporter = { warn: () => undefined, print: () => undefined };

/** First all the rows, and then the searches, since each takes its data file's strongest row. */
export async function compareStudy(
  platform: Platform,
  options: CompareOptions & StudyOptions,
): Promise<ComparedData[]> {
  const { planned } = await prepareComparison(platform, options, SILENT);
  const study = new Study(platform, options);
  const settings = {
    ...options,
    models: [],
    data: [],
    relax: [],
    reformulate: [],
    best: undefined,
  };
  const solved = await study.run(
    ROW,
    planned.flat().map((row) => ({ ...settings, searchTime: undefined, planned: row })),
  );
  const files = planned.flatMap((rows, file) => {
    const done = rows.flatMap((row, at) => {
      const result = solved[file * rows.length + at];
      return result ? [{ row, result }] : [];
    });
    const results = done.map(({ result }) => result);
    return done.length > 0 ? [{ done, table: new ComparisonTable(results, options, study) }] : [];
  });
  const searches = files.flatMap(({ done, table }) => {
    const at = table.rowToSearch();
    if (at === undefined) return [];
    const { model, data, reformulation } = done[at].row;
    return [{ table, at, formulation: { model, data, reformulation } }];
  });
  const searched = await study.run(
    SEARCH,
    searches.map(({ formulation }) => ({ ...settings, formulation })),
  );
  searches.forEach(({ table, at }, position) => {
    const result = searched[position];
    if (typeof result === "string") table.failSearch(at, `in the search: ${result}`);
    else if (result) table.addSearch(result);
  });
  return files.map(({ table }) => table.finish());
}

export async function sweepStudy(
  platform: Platform,
  options: SweepOptions & StudyOptions,
): Promise<Swept[]> {
  await prepareSweep(platform, options, SILENT);
  const points = variedPoints(options.vary).map((point) => ({
    ...options,
    vary: Object.fromEntries(Object.entries(point).map(([name, value]) => [name, [value]])),
  }));
  const swept = await new Study(platform, options).run(POINT, points);
  return swept.filter((part) => part !== undefined);
}
