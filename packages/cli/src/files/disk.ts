/** The machine's own files. */
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import paths, { basename, dirname } from "node:path";
import type { Files } from "@psec/core";
import { decodeText, didYouMean } from "@psec/dsl";
import { onFile } from "./file-error.js";
import { identityOf } from "./identity-of.js";
import { targetOf } from "./target-of.js";
import { expectWritable, writeWhole } from "./write-whole.js";

function similarFile(path: string): string | undefined {
  try {
    return existsSync(path) ? undefined : didYouMean(basename(path), readdirSync(dirname(path)));
  } catch {
    return undefined;
  }
}

export const DISK: Files = {
  paths,
  kindOf: (path) =>
    !existsSync(path) ? undefined : statSync(path).isDirectory() ? "folder" : "file",
  identityOf,
  readBytes: (path) =>
    onFile(
      "read",
      path,
      () => readFileSync(path),
      () => similarFile(path),
    ),
  readText: (path, warn) =>
    onFile("read", path, () => decodeText(path, DISK.readBytes(path), warn)),
  list: (folder) => onFile("read", folder, () => readdirSync(folder)),
  targetOf: (path) => onFile("write", path, () => targetOf(path)),
  expectWritable,
  makeFolder: (path) => void onFile("write", path, () => mkdirSync(path, { recursive: true })),
  write: writeWhole,
  append: (path, text) =>
    writeWhole(path, [...(existsSync(path) ? [DISK.readBytes(path)] : []), Buffer.from(text)]),
};
