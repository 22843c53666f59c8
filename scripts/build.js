// Bundles the workspace into dist/: the command, the API and its types, the prettier plugin, and the playground.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import ts from "typescript";
import { buildPlayground } from "./build-playground.js";
import { bundledInputs, noticesFor } from "./notices.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const require = createRequire(import.meta.url);
const SOURCE = "packages/cli/src";
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const shared = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  tsconfig: "tsconfig.base.json",
  // Run-time dependencies stay outside; glpk.js must, as it is under the GPL.
  external: Object.keys(dependencies),
};

/** The inputs of every bundle, for their licences. */
const inputs = new Set();

async function bundle(options) {
  const result = await build({ ...shared, ...options, metafile: true });
  for (const path of bundledInputs(result.metafile)) inputs.add(path);
  return result;
}

/** Lets the API run inside a user's own bundle. `generated` has the text that each made module exports. */
function forBundlers(generated) {
  const standIn = (name) => ({ path: resolve(`${SOURCE}/bundled/${name}.ts`) });
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^highs$/ }, () => standIn("load-highs"));
    onResolve({ filter: /^glpk\.js/ }, () => standIn("load-glpk"));
    onResolve({ filter: /\/start-thread\.js$/ }, () => standIn("start-thread"));
    onResolve({ filter: /^psec:highs$/ }, () => ({ path: require.resolve("highs") }));
    onResolve({ filter: /^psec:/ }, ({ path }) => ({ path: path.slice(5), namespace: "psec" }));
    onLoad({ filter: /./, namespace: "psec" }, ({ path }) => ({
      contents: generated[path] ?? "",
      loader: "text",
    }));
  };
  // HiGHS's loader reads this, though it is handed its WebAssembly.
  return { plugins: [{ name: "for-bundlers", setup }], define: { __dirname: '""' } };
}

async function buildModules() {
  const thread = `${SOURCE}/threads/solver-thread.ts`;
  const alone = forBundlers({});
  const { outputFiles } = await bundle({
    ...alone,
    entryPoints: [thread],
    format: "cjs",
    write: false,
    minifyWhitespace: true,
    define: { ...alone.define, "import.meta.url": "bundleUrl" },
  });
  await bundle({
    ...forBundlers({
      "solver-thread": outputFiles[0].text,
      "highs-wasm": readFileSync(require.resolve("highs/runtime"), "base64"),
    }),
    entryPoints: {
      index: `${SOURCE}/index.ts`,
      prettier: "packages/editor/src/format/plugin.ts",
      "stdio-server": `${SOURCE}/terminal/stdio-server.ts`,
      "solver-thread": thread,
    },
    format: "esm",
    splitting: true,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    // Bundled CommonJS libraries call require, for Node's own modules alone.
    banner: {
      js: 'import { createRequire as $createRequire } from "node:module";\nconst require = $createRequire(process.execPath);',
    },
  });
}

/** The language server is large, and no other command should pay to load it. */
const serverApart = {
  name: "server-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: /stdio-server/ }, () => ({ path: "./stdio-server.js", external: true })),
};

/** commander needs this slow module only for commands that are programs of their own. */
const noSubprocesses = {
  name: "no-subprocesses",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "empty", namespace: "empty" } : undefined,
    );
    onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** One function, as only a script's bytecode can be cached. A launcher calls it. */
async function buildCached(entry, stem) {
  const { outputFiles } = await bundle({
    entryPoints: [`${SOURCE}/${entry}`],
    format: "cjs",
    write: false,
    minifyWhitespace: true,
    minifyIdentifiers: !process.env.PSEC_DEBUG,
    plugins: [serverApart, noSubprocesses],
    define: { "import.meta.url": "bundleUrl" },
    banner: {
      js: '(function (require, __filename, importModule) {"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename);',
    },
    footer: { js: "})" },
  });
  // It is read as Latin-1, which is quickest, so even regular expressions must be in ASCII.
  const code = outputFiles[0].text
    .replaceAll(/\bimport\("/g, 'importModule("')
    .replaceAll(
      /[\u0080-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  writeFileSync(`dist/${stem}.cjs`, code);
}

async function buildCommand() {
  await buildCached("main.ts", "command");
  await buildCached("main-compile.ts", "compile");
  await buildCached("threads/solver-thread.ts", "solver");
  await bundle({
    entryPoints: { psec: `${SOURCE}/launch.ts`, thread: `${SOURCE}/launch-thread.ts` },
    format: "cjs",
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync("dist/psec.cjs", 0o755);
  // Each cache holds the functions that one typical run needs.
  const env = { ...process.env, PSEC_WRITE_CACHE: "1" };
  const inputs = ["models/heat/utility.pse", "models/heat/4sp1.json", "--quiet"];
  const thread = `require(${JSON.stringify(resolve("dist/thread.cjs"))}); process.exit()`;
  await once(new Worker(thread, { eval: true, env }), "exit");
  execFileSync(process.execPath, ["dist/psec.cjs", "solve", ...inputs], { env });
  execFileSync(process.execPath, ["dist/psec.cjs", "compile", ...inputs, "--format", "mps"], {
    env,
  });
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/types", { recursive: true });
await Promise.all([buildModules(), buildCommand(), buildPlayground()]);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor(inputs));
const PUBLIC = "packages/core/src/public";
for (const path of [
  `${SOURCE}/index.ts`,
  `${PUBLIC}/types.ts`,
  `${PUBLIC}/plant-types.ts`,
  `${PUBLIC}/psec-error.ts`,
]) {
  const text = ts
    .transpileDeclaration(readFileSync(path, "utf8"), {})
    .outputText.replaceAll('"@psec/core/types"', '"./types.js"')
    .replace('{ PsecError } from "@psec/core"', '{ PsecError } from "./psec-error.js"');
  writeFileSync(`dist/types/${basename(path, ".ts")}.d.ts`, text);
}
