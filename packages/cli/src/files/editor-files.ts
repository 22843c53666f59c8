/** The disk, by URI, for the language server. */
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SourceReader } from "@psec/core";
import type { Files } from "@psec/editor/server";
import { DISK } from "./disk.js";
import { identityOf } from "./identity-of.js";

const isOnDisk = (uri: string): boolean => uri.startsWith("file:");

export const editorFiles: Files = {
  read: (uri) => new SourceReader(DISK, () => undefined).decode(fileURLToPath(uri)).text,
  resolve: (path, fromUri) =>
    isOnDisk(fromUri)
      ? pathToFileURL(resolve(dirname(fileURLToPath(fromUri)), path)).href
      : fromUri,
  normalize: (uri) => (isOnDisk(uri) ? identityOf(fileURLToPath(uri)) : uri),
  neighbours(uri): string[] {
    const folder = isOnDisk(uri) ? dirname(fileURLToPath(uri)) : "";
    if (DISK.kindOf(folder) !== "folder") return [];
    return readdirSync(folder)
      .filter((name) => name.endsWith(".pse"))
      .map((name) => pathToFileURL(join(folder, name)).href);
  },
};
