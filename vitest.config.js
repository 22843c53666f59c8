import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const entry = (name) => fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url));
const alias = {
  "@psec/editor/format": entry("editor").replace("index.ts", "format/index.ts"),
  "@psec/core/types": entry("core").replace("index.ts", "public/types.ts"),
  "@psec/domains/drawing": entry("domains").replace("index.ts", "drawing/index.ts"),
  ...Object.fromEntries(
    ["dsl", "problem", "compiler", "solvers", "domains", "editor", "core"].map((name) => [
      `@psec/${name}`,
      entry(name),
    ]),
  ),
  psec: entry("cli"),
};

const project = (name, include, testTimeout) => ({
  resolve: { alias },
  test: {
    name,
    include,
    testTimeout,
    hookTimeout: testTimeout,
    isolate: false,
    execArgv: ["--expose-gc"],
  },
});

export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: "100%",
    projects: [
      project(
        "unit",
        [
          "packages/*/test/**/*.test.ts",
          "test/*.test.ts",
          "test/{claims,compatibility,invariance,rewrites}/*.test.ts",
        ],
        60_000,
      ),
      // These need PSEC_CORPUS, glpsol, cbc and the npm registry.
      project("corpus", ["test/corpus/*.test.ts"], 300_000),
    ],
  },
});
