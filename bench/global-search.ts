/** The global search on pq.pse over the random Haverly instances. */
import { resolve } from "node:path";
import { instances, measure, printRow, PSEC, psecJson, ROOT } from "./measure.js";

const SECONDS = 20;

export function globalSearch(): void {
  const model = resolve(ROOT, "models/pooling/pq.pse");
  const all = instances<{ optimum?: number; best_known?: number }>("random-haverly");
  let [proved, worst, passed] = [0, 0, 0];
  printRow(["instance", "status", "objective", "bound", "reference", "seconds"], true);
  for (const { name, file, optimum, best_known: bestKnown } of all) {
    const reference = optimum ?? bestKnown ?? NaN;
    const { status, objective, bound, seconds } = psecJson(
      "solve",
      model,
      file,
      "--time-limit",
      `${SECONDS}`,
    );
    proved += Number(status === "optimal");
    worst = Math.max(worst, ((objective ?? Infinity) - reference) / Math.abs(reference));
    // The references are published to two decimals.
    passed += Number((bound ?? -Infinity) > reference + 0.005 + 1e-6 * Math.abs(reference));
    printRow([
      name,
      status,
      `${objective?.toFixed(2)}`,
      `${bound?.toFixed(2)}`,
      reference,
      seconds,
    ]);
  }
  console.log(
    `\nProved ${proved} of ${all.length}. Worst incumbent: ${(100 * worst).toFixed(4)}% off. Bounds past the reference: ${passed}.`,
  );
}

export function compareThreads(): void {
  const models = ["p", "pq"].map((name) => resolve(ROOT, `models/pooling/${name}.pse`));
  const files = instances("random-haverly").map(({ file }) => file);
  const [one, two] = ["1", "2"].map(
    (threads) => measure([...PSEC, "compare", ...models, ...files, "--threads", threads]).seconds,
  );
  printRow(["one thread, s", "two threads, s", "times faster"], true);
  printRow([one, two, one / two].map((figure) => figure.toFixed(2)));
}
