import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { codeUrl } from "./code-url.js";

const folder = dirname(fileURLToPath(codeUrl));

/** A path in the installed package, whose root is the nearest folder above this code with `models` in it. */
export function packageFile(path: string): string {
  let root = folder;
  while (!existsSync(join(root, "models")) && dirname(root) !== root) root = dirname(root);
  return join(root, path);
}

/** Whether a user's bundler has taken this code out of the package's `dist`. */
export function isBundled(): boolean {
  const isInDist = folder === packageFile("dist") || dirname(folder) === packageFile("dist");
  return !isInDist || !existsSync(packageFile("dist/solver-thread.js"));
}
