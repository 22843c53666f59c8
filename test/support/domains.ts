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
    threads: 1,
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

/** A context whose models are compiled from changed data, so that their solutions are wrong for the real data. */
export async function misledContext(change) {
  const problem = (path, values, objective) =>
    shipped.problem(path, { ...values, ...change(values, path) }, objective);
  return { ...(await context()), library: { problem } };
}

/** A context whose engine's results are changed before they are used. */
export async function contextWithResults(change) {
  const honest = await context();
  const solve = async (problem, stopping, hints = {}) =>
    change(
      await honest.engine.solve(problem, stopping, { ...hints, onProgress: undefined }),
      problem,
      hints,
    );
  return { ...honest, engine: { ...honest.engine, solve } };
}

/** The answers of a run that is interrupted at its first chance, at its second, and so on until it gets through. */
export async function interruptedAnswers(run) {
  const answers = [];
  for (let chances = 0; ; chances = Math.ceil(1.2 * chances + 1)) {
    const [honest, controller] = [await context(), new AbortController()];
    let left = chances;
    const goesOn = () => left-- > 0 || (controller.abort(), false);
    const answer = await run({
      ...honest,
      engine: { ...honest.engine, within: (_, work) => (goesOn() ? work() : undefined) },
      stopping: { ...honest.stopping, signal: controller.signal },
      mayContinue: async () => goesOn(),
    });
    if (!controller.signal.aborted) return answers;
    answers.push(answer);
  }
}
