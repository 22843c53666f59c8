// Bundles the playground into dist/web: a static site whose files name each other by relative paths alone.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { build } from "esbuild";
import { bundledInputs, noticesFor } from "./notices.js";

const [SOURCE, SITE] = ["packages/playground", "dist/web"];

function libraryText() {
  const paths = readdirSync("models", { recursive: true }).filter((path) => /\.\w+$/.test(path));
  return JSON.stringify(
    Object.fromEntries(
      paths
        .sort()
        .map((path) => [path.replaceAll(sep, "/"), readFileSync(join("models", path), "utf8")]),
    ),
  );
}

const forBrowsers = {
  name: "for-browsers",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^psec:library$/ }, ({ path }) => ({ path, namespace: "psec" }));
    onLoad({ filter: /./, namespace: "psec" }, () => ({ contents: libraryText(), loader: "json" }));
    // GLPK is under the GPL, so it stays out. HiGHS asks for Node's module only under Node, and every browser takes woff2.
    onResolve({ filter: /^glpk\.js|^node:module$|\.(?:woff|ttf)$/ }, () => ({ external: true }));
  },
};

export async function buildPlayground() {
  const options = {
    bundle: true,
    format: "esm",
    splitting: true,
    minify: !process.env.PSEC_DEBUG,
    target: "es2022",
    tsconfig: "tsconfig.base.json",
    outdir: SITE,
    entryNames: "[name]",
    loader: { ".woff2": "file" },
    plugins: [forBrowsers],
    metafile: true,
  };
  // Each is bundled alone, so that it loads in one request and holds nothing of the others.
  const entries = [
    "src/main.ts",
    "static/style.css",
    ...["job", "solver", "language"].map((name) => `src/workers/${name}-worker.ts`),
  ];
  const results = await Promise.all(
    entries.map((entry) => build({ ...options, entryPoints: [`${SOURCE}/${entry}`] })),
  );
  copyFileSync(`${SOURCE}/static/index.html`, `${SITE}/index.html`);
  copyFileSync(createRequire(import.meta.url).resolve("highs/runtime"), `${SITE}/highs.wasm`);
  const notices = noticesFor(results.flatMap(({ metafile }) => bundledInputs(metafile)));
  writeFileSync(
    `${SITE}/THIRD-PARTY-NOTICES.txt`,
    `${readFileSync("LICENSE", "utf8")}\n${notices}`,
  );
}
