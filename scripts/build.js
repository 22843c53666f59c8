// Bundles the workspace into dist/: the command, the API and the API's types.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const SOURCE = "packages/cli/src";
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const shared = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  mainFields: ["module", "main"],
  tsconfig: "tsconfig.base.json",
  // Run-time dependencies stay outside; glpk.js must, as it is under the GPL.
  external: Object.keys(dependencies),
  splitting: true,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  // Bundled CommonJS libraries call require.
  banner: {
    js: 'import { createRequire as $createRequire } from "node:module";\nconst require = $createRequire(import.meta.url);',
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: {
    psec: `${SOURCE}/main.ts`,
    index: `${SOURCE}/index.ts`,
    prettier: "packages/editor/src/format/plugin.ts",
    "solver-thread": `${SOURCE}/threads/solver-thread.ts`,
  },
});
writeFileSync("dist/psec.js", `#!/usr/bin/env node\n${readFileSync("dist/psec.js", "utf8")}`);
chmodSync("dist/psec.js", 0o755);

mkdirSync("dist/types");
for (const name of ["index", "types", "psec-error"]) {
  const { outputText } = ts.transpileDeclaration(readFileSync(`${SOURCE}/${name}.ts`, "utf8"), {});
  writeFileSync(`dist/types/${name}.d.ts`, outputText);
}
