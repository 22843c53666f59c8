import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  createReadStream,
  renameSync,
  statSync,
  type Stats,
} from "node:fs";
import { open, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fail } from "@psec/dsl";
import type { Chunks } from "@psec/problem";
import { withDraft } from "./drafts.js";
import { onFile, refuseFile } from "./file-error.js";
import { descriptorOf, targetOf } from "./target-of.js";
import { writeAll } from "./write-all.js";

const ANYONE_WRITES = 0o222;

/** A file that is marked read-only is refused even to root. */
export function expectWritable(path: string): void {
  onFile("write", path, () => {
    const target = targetOf(path);
    if (descriptorOf(target) !== undefined) return;
    const existing = statSync(target, { throwIfNoEntry: false });
    if (existing?.isDirectory()) fail("file", `cannot write ${path}: it is a folder`);
    if (existing && (existing.mode & ANYONE_WRITES) === 0)
      fail("file", `cannot write ${path}: it is read-only`);
    if (existing) accessSync(target, constants.W_OK);
    if (!existing || existing.isFile()) accessSync(dirname(target), constants.W_OK);
  });
}

async function writeTo(path: string, flags: string, chunks: Chunks): Promise<void> {
  const file = await open(path, flags);
  const write = async (bytes: Uint8Array): Promise<void> => {
    for (let at = 0; at < bytes.length;) at += (await file.write(bytes, at)).bytesWritten;
  };
  try {
    // Each chunk is made while the one before it is being written.
    let writing: Promise<void> | undefined;
    for (const chunk of chunks) {
      await writing;
      writing = write(chunk);
    }
    await writing;
  } finally {
    await file.close();
  }
}

/** Returns false if the system does not let this user give the draft that owner. */
function takeOwnerAndMode(draft: string, { uid, gid, mode }: Stats): boolean {
  const own = statSync(draft);
  try {
    if (own.uid !== uid || own.gid !== gid) chownSync(draft, uid, gid);
    if (own.mode !== mode) chmodSync(draft, mode);
    return true;
  } catch {
    return false;
  }
}

async function replace(path: string, chunks: Chunks): Promise<void> {
  const target = targetOf(path);
  const descriptor = descriptorOf(target);
  // Opening it again would erase a file that the shell has opened to append to.
  if (descriptor !== undefined) {
    for (const chunk of chunks) writeAll(descriptor, chunk);
    return;
  }
  const existing = statSync(target, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile()) return writeTo(target, "w", chunks);
  await withDraft(target, async (draft) => {
    const canStandIn = !existing || takeOwnerAndMode(draft, existing);
    await writeTo(draft, "r+", chunks);
    if (canStandIn) renameSync(draft, target);
    else await writeFile(target, createReadStream(draft));
  });
}

/** Writes a file so that it appears whole, or else stays as it was. It keeps its owner and its mode. */
export async function writeWhole(
  path: string,
  content: string | Uint8Array | Chunks,
): Promise<void> {
  expectWritable(path);
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  await replace(path, isWhole ? [Buffer.from(content)] : content).catch((failure: unknown) =>
    refuseFile("write", path, failure),
  );
}
