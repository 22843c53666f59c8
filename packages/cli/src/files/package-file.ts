import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path in the installed package, whose root is the nearest folder above this code with `models` in it. */
export function packageFile(path: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "models")) && dirname(folder) !== folder)
    folder = dirname(folder);
  return join(folder, path);
}
