import { existsSync, realpathSync, statSync } from "node:fs";

/** What a file is, however its path is spelled. */
export function identityOf(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path;
}
