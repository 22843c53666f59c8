/** The disk, by URI, for the language server. */
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { fail } from "@psec/dsl";
import type { Files } from "@psec/editor/server";
import { DISK } from "./disk.js";
import { identityOf } from "./identity-of.js";

/** Nothing for a URI that names no file on this machine, such as one with a host. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function modelsIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => name.endsWith(".pse"));
  } catch {
    return [];
  }
}

export const editorFiles: Files = {
  read: (uri) =>
    DISK.readText(
      pathOf(uri) ??
        fail("file", `cannot read ${uri}: it is not on this machine; open it in the editor`),
      () => undefined,
    ).text,
  resolve(path, fromUri): string {
    const from = pathOf(fromUri);
    if (from !== undefined) return pathToFileURL(resolve(dirname(from), path)).href;
    const relative = path.split("/").map(encodeURIComponent).join("/");
    return URL.canParse(relative, fromUri) ? new URL(relative, fromUri).href : fromUri;
  },
  normalize(uri): string {
    const path = pathOf(uri);
    return path === undefined ? uri : identityOf(path);
  },
  neighbours(uri): string[] {
    const path = pathOf(uri);
    if (path === undefined) return [];
    return modelsIn(dirname(path)).map((name) => pathToFileURL(join(dirname(path), name)).href);
  },
};
