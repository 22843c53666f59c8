import { types } from "node:util";
import { fail } from "@psec/dsl";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "its name is too long",
  ERR_INVALID_ARG_VALUE: "its name is not valid",
  ERR_FS_FILE_TOO_LARGE: "it is too large; split it into files under 500 MB",
  ERR_STRING_TOO_LONG: "it is too large; split it into files under 500 MB",
};

export function errorCode(failure: unknown): string | undefined {
  return types.isNativeError(failure) && "code" in failure ? String(failure.code) : undefined;
}

/** Words the system's refusal of a file operation for the user. Any other failure passes through. */
export function refuseFile(verb: string, path: string, failure: unknown, hint?: string): never {
  const code = errorCode(failure);
  if (code === undefined || !(failure instanceof Error)) throw failure;
  return fail("file", `cannot ${verb} ${path}: ${CAUSES[code] ?? failure.message}`, undefined, {
    hint,
  });
}

export function onFile<Result>(
  verb: string,
  path: string,
  work: () => Result,
  hint?: () => string | undefined,
): Result {
  try {
    return work();
  } catch (failure) {
    return refuseFile(verb, path, failure, hint?.());
  }
}
