import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A relative folder on the PATH is passed over, so that no file beside a model is run by its bare name. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const places = /[\\/]/.test(name) ? [resolve(name)] : folders.map((folder) => join(folder, name));
  return places
    .flatMap((place) => (process.platform === "win32" ? [`${place}.exe`, place] : place))
    .find(isProgram);
}
