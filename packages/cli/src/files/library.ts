import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The shipped models lie in the nearest `models` folder above this code, bundled or not. */
export function libraryFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "models")) && dirname(folder) !== folder)
    folder = dirname(folder);
  return join(folder, "models");
}
