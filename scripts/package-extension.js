// Packages the VS Code extension: `node scripts/package-extension.js [FILE.vsix]`.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const folder = fileURLToPath(new URL("../editors/vscode", import.meta.url));

await build({
  entryPoints: [`${folder}/extension.ts`],
  outfile: `${folder}/dist/extension.cjs`,
  bundle: true,
  minify: true,
  platform: "node",
  external: ["vscode"],
});
await createVSIX({
  cwd: folder,
  packagePath: resolve(process.argv[2] ?? "psec.vsix"),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
