import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadModel } from "@psec/dsl";
import { dataSchema, dataTemplate } from "@psec/editor";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

function load(path) {
  const sources = new Map();
  const read = (name) =>
    sources.get(name) ?? sources.set(name, { name, text: readFileSync(name, "utf8") }).get(name);
  return loadModel(read(path), (included, from) => read(join(dirname(from.name), included)));
}

const validator = (loaded) =>
  new Ajv({ allowUnionTypes: true }).compile(dataSchema(loaded, "data"));

/** In these, `duration` has other subscripts than in a state-task network. */
const familyOf = (path) =>
  [/rtn\./, /(?:jobs[\w-]*|lexicographic|recovery)\.\w+$/].findIndex((name) => name.test(path));

test.each(["pooling", "scheduling", "heat"])(
  "the %s examples and templates fit every schema of their topic",
  (topic) => {
    const files = (extension) =>
      readdirSync(library(topic))
        .filter((name) => name.endsWith(extension))
        .map((name) => library(`${topic}/${name}`));
    for (const model of files(".pse")) {
      const loaded = load(model);
      const validate = validator(loaded);
      for (const data of [
        dataTemplate(loaded),
        ...files(".json")
          .filter((file) => familyOf(file) === familyOf(model))
          .map((file) => JSON.parse(readFileSync(file, "utf8"))),
      ])
        expect(validate(data), `${model}: ${JSON.stringify(validate.errors)}`).toBe(true);
    }
  },
);

const MODEL = `set I; set A within I cross I;
# Tonnes a day.
param cap{A} >= 0; param n integer; param twice := 2 * n;`;

test.each([
  [{ cap: { a: { b: 1 } }, n: null }, true],
  [{ cap: [["a", "b", "Infinity"]] }, true],
  [{ cap: { a: { b: -1 } } }, false],
  [{ cap: { a: 1 } }, false],
  [{ cap: [["a", 1]] }, false],
  [{ n: 1.5 }, false],
  [{ A: ["a"] }, false],
  [{ I: ["a", "a"] }, false],
])("%j is valid: %s", (data, isValid) => {
  expect(validator(loadModel({ name: "m.pse", text: MODEL }, () => undefined))(data)).toBe(isValid);
});

test("the template is data that the model reads, and never replaces a file", () => {
  const folder = scratch({ "m.pse": MODEL });
  expect(JSON.parse(folder.psec("schema", "m.pse").stdout).properties.cap.description).toContain(
    "Tonnes a day.",
  );
  folder.psec("schema", "m.pse", "--template", "-o", "d.json");
  expect(JSON.parse(folder.read("d.json"))).toEqual({
    I: ["i1"],
    A: [["i1", "i1"]],
    cap: { i1: { i1: null } },
    n: null,
  });
  expect(folder.psec("check", "m.pse", "d.json").status).toBe(0);
  expect(folder.psec("schema", "m.pse", "--template", "-o", "d.json").stderr).toContain(
    "not overwritten",
  );
});
