import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail } from "@psec/dsl";
import { DISK } from "./disk.js";

/** The files in a folder, by name. */
export function filesIn(folder: string): Map<string, Uint8Array> {
  return new Map(
    DISK.list(folder)
      .sort()
      .map((name) => [name, DISK.readBytes(join(folder, name))]),
  );
}

/** Unless it is forced, it writes nothing if the folder has another file under one of the names. */
export async function copyFiles(
  files: ReadonlyMap<string, Uint8Array>,
  folder: string,
  isForced: boolean = false,
): Promise<void> {
  const lacking = [...files].filter(
    ([name, content]) =>
      !existsSync(join(folder, name)) ||
      Buffer.compare(DISK.readBytes(join(folder, name)), content) !== 0,
  );
  const changed = lacking.map(([name]) => name).filter((name) => existsSync(join(folder, name)));
  if (changed.length > 0 && !isForced)
    fail(
      "file",
      `${folder === "." ? "this folder" : folder} has its own ${changed.join(", ")}, so nothing was copied`,
      undefined,
      {
        hint: "use an empty folder, or overwrite with --force",
      },
    );
  DISK.makeFolder(folder);
  for (const [name] of lacking) DISK.expectWritable(join(folder, name));
  for (const [name, content] of lacking) await DISK.write(join(folder, name), content);
}
