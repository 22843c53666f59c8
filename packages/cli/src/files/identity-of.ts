import { existsSync, realpathSync, statSync } from "node:fs";

/** What a file is, however its path is spelled: in another case, or through a link of either kind. */
export function identityOf(path: string): string {
  const file = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  if (!file?.isFile()) return path;
  // Some network drives number no files.
  return file.ino > 0n ? `\0${file.dev}:${file.ino}` : realpathSync.native(path);
}
