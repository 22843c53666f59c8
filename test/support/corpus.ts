import { readFileSync } from "node:fs";
import { resolve } from "node:path";

if (!process.env.PSEC_CORPUS) throw new Error("set PSEC_CORPUS to the folder of public instances");

export const corpus = (path) => resolve(process.env.PSEC_CORPUS, path);

/** Each instance of a collection, as its name, its file and its reference values. */
export function instances(collection) {
  const expected = JSON.parse(readFileSync(corpus(`expected/${collection}.json`), "utf8"));
  return Object.entries(expected).map(([name, values]) => ({
    name,
    file: corpus(`${collection}/${name}.json`),
    ...values,
  }));
}
