import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { library, ROOT } from "../../../test/support/command.js";
import { highsValue } from "../../../test/support/readers.js";

/** The loader of HiGHS imports one of Node's modules, but only where it finds itself in Node. */
const highsWithoutNode = {
  name: "highs-without-node",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^node:module$/ }, ({ importer }) =>
      importer.endsWith("highs.mjs") ? { external: true } : undefined,
    ),
};

const bundle = (input) =>
  build({
    ...input,
    absWorkingDir: ROOT,
    tsconfig: "tsconfig.base.json",
    bundle: true,
    platform: "browser",
    globalName: "page",
    define: { "import.meta.url": '"https://page.invalid/"' },
    plugins: [highsWithoutNode],
    write: false,
    metafile: true,
    logLevel: "silent",
  });

// The optimum is 21, at (3, 1.5).
const FILES = {
  "m.pse":
    'include "parts/sets.pse"; maximize o: sum{i in I} price[i] * x[i]; s.t. a: 6 * x["p"] + 4 * x["q"] <= 24; s.t. b: x["p"] + 2 * x["q"] <= 6; solve; printf "%g", x["q"] > "out.txt";',
  "parts/sets.pse": "set I; param price{I}; var x{I} >= 0;",
  "data/prices.csv": "I,price\np,5\nq,4\n",
  ...Object.fromEntries(
    readdirSync(library("heat")).map((name) => [
      `library/heat/${name}`,
      readFileSync(library(`heat/${name}`), "utf8"),
    ]),
  ),
};
const OPTIONS = { model: "m.pse", data: ["data"] };

let inputs, context, page;

beforeAll(async () => {
  const { outputFiles, metafile } = await bundle({
    entryPoints: [join(ROOT, "packages/core/test/support/page.ts")],
  });
  inputs = Object.entries(metafile.inputs).flatMap(([path, { bytes }]) =>
    bytes > 0 ? [path] : [],
  );
  const wasm = readFileSync(createRequire(import.meta.url).resolve("highs/runtime"));
  const fetch = async () => new Response(wasm, { headers: { "content-type": "application/wasm" } });
  const web = {
    Blob,
    console,
    crypto,
    fetch,
    performance,
    setTimeout,
    clearTimeout,
    TextDecoder,
    TextEncoder,
    URL,
  };
  context = createContext(web);
  runInContext(`globalThis.window = globalThis; ${outputFiles[0].text}`, context);
  page = context.page.open(FILES);
});

test("the bundle holds no GLPK, and runs where there is no Node", () => {
  expect(inputs).toContain("packages/core/src/api.ts");
  expect(inputs.filter((path) => /glpk\.js|packages\/cli/.test(path))).toEqual([]);
  expect(runInContext("[typeof process, typeof Buffer, typeof require].join()", context)).toBe(
    "undefined,undefined,undefined",
  );
});

test("code that needs Node does not bundle", async () => {
  await expect(bundle({ entryPoints: ["packages/cli/src/index.ts"] })).rejects.toThrow(
    'Could not resolve "node:',
  );
});

test("it checks", async () => {
  expect(await page.check(OPTIONS)).toMatchObject({ ok: true, size: { rows: 2, columns: 2 } });
  const { diagnostics } = await page.check({
    model: { name: "bad.pse", text: "var x;\nminimize o: y;" },
  });
  expect(diagnostics[0]).toMatchObject({ severity: "error", file: "bad.pse", line: 2 });
});

test("it compiles", async () => {
  await page.compile({ ...OPTIONS, output: "m.lp" });
  expect(await highsValue(page.read("m.lp"), "lp")).toBeCloseTo(21, 9);
});

test("it solves, with the back ends of its platform", async () => {
  expect(await page.solve(OPTIONS)).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(21, 9),
  });
  expect(page.read("out.txt")).toBe("1.5");
  await expect(page.solve({ ...OPTIONS, solver: "glpk" })).rejects.toThrow(
    "there is no solver 'glpk'",
  );
});

test("it reaches the published utility cost of 4sp1", async () => {
  const { result } = await page.targets({ data: ["library/heat/4sp1.json"] });
  expect(result.cost).toBeCloseTo(0.383275, 6);
});
