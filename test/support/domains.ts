// Runs the domain algorithms in this thread.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Data, inspect, readJson } from "@psec/compiler";
import { dataText, Library, QUIET_OPTIONS } from "@psec/domains";
import { DEFAULT_LIMITS, loadModel } from "@psec/dsl";
import { engineInThisThread, HIGHS_BACKEND } from "@psec/solvers";
import { library } from "./command.js";

const sources = new Map();

function read(name) {
  if (!sources.has(name)) sources.set(name, { name, text: readFileSync(name, "utf8") });
  return sources.get(name);
}

const include = (path, from) => read(join(dirname(from.name), path));
const shipped = new Library((path) => read(library(path)), include);

export async function context(seconds = Infinity) {
  const deadline = performance.now() + 1000 * seconds;
  return {
    library: shipped,
    engine: engineInThisThread(HIGHS_BACKEND),
    stopping: { deadline, gap: 1e-6 },
    mayContinue: async () => performance.now() < deadline,
    onProgress: () => undefined,
  };
}

/** Data, given as values or as the path of a JSON file, as a library model sees it. */
export function viewOf(model, values) {
  const data = new Data(loadModel(read(library(model)), include).model);
  readJson(
    typeof values === "string" ? read(values) : { name: "d.json", text: dataText(values) },
    data,
    DEFAULT_LIMITS,
  );
  return inspect(data, QUIET_OPTIONS);
}
