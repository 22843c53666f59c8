import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT } from "./support/command.js";
import { importsInCycles } from "./support/folder-cycles.js";

test.each(readdirSync(join(ROOT, "packages")))("no folders of %s import each other", (name) => {
  const folder = join(ROOT, "packages", name, "src");
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]);
  expect(sources.length).toBeGreaterThan(1);
  expect(importsInCycles(Object.fromEntries(sources))).toEqual([]);
});

test.each([
  {
    kind: "types alone",
    sources: {
      "a/x.ts": 'import { y } from "../b/y.js";',
      "b/z.ts": 'import type { W } from "../a/w.js";',
    },
  },
  {
    kind: "three folders",
    sources: {
      "a/x.ts": 'import "../b/x.js";',
      "b/x.ts": 'export * from "../c/x.js";',
      "c/x.ts": 'await import("../a/y.js");',
    },
  },
  {
    kind: "the root's files",
    sources: { "x.ts": 'import "./a/x.js";', "a/x.ts": 'import "../y.js";' },
  },
  {
    kind: "the index",
    sources: { "index.ts": 'import "./a/x.js";', "a/x.ts": 'import "../index.js";' },
  },
  {
    kind: "a nested folder",
    sources: { "a/in/x.ts": 'import "../../b/x.js";', "b/x.ts": 'import "../a/y.js";' },
  },
  {
    kind: "two nested folders",
    sources: { "a/b/x.ts": 'import "../c/x.js";', "a/c/x.ts": 'import "../b/y.js";' },
  },
])("a cycle through $kind is found", ({ sources }) => {
  const bystander = { "z/x.ts": 'import "../a/x.js";' };
  expect(importsInCycles({ ...sources, ...bystander })).toHaveLength(Object.keys(sources).length);
});

test.each([
  ["core", 'export { readFileSync } from "node:fs";', ["no-restricted-imports"]],
  ["core", 'export const fs = await import("node:fs");', ["no-restricted-syntax"]],
  [
    "core",
    "setImmediate(() => process.exit());",
    ["no-restricted-globals", "no-restricted-globals"],
  ],
  ["domains", 'export { psecOn } from "@psec/core";', ["no-restricted-imports"]],
  ["core", 'export { solve } from "../../cli/src/index.js";', ["no-restricted-imports"]],
  ["cli", 'export { readFileSync } from "node:fs";', []],
])("in %s, the lint rules judge: %s", async (name, text, rules) => {
  const filePath = join(ROOT, "packages", name, "src/sample.ts");
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(text, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
