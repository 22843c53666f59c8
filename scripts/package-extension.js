// Packages the VS Code extension: `node scripts/package-extension.js [FILE.vsix]`.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { bundledInputs, noticesFor } from "./notices.js";

const folder = fileURLToPath(new URL("../editors/vscode", import.meta.url));

const { metafile } = await build({
  entryPoints: [`${folder}/extension.ts`],
  outfile: `${folder}/dist/extension.cjs`,
  bundle: true,
  minify: true,
  platform: "node",
  external: ["vscode"],
  metafile: true,
});
writeFileSync(`${folder}/dist/THIRD-PARTY-NOTICES.txt`, noticesFor(bundledInputs(metafile)));
await createVSIX({
  cwd: folder,
  packagePath: resolve(process.argv[2] ?? "psec.vsix"),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
