import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Chunks } from "@psec/problem";
import { refuseFile } from "./file-error.js";
import { identityOf } from "./identity-of.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
let draftCount = 0;

async function writeTo(path: string, flags: string, chunks: Chunks, mode?: number): Promise<void> {
  const file = await open(path, flags);
  const write = async (bytes: Uint8Array): Promise<void> => {
    for (let at = 0; at < bytes.length;) at += (await file.write(bytes, at)).bytesWritten;
  };
  try {
    if (mode !== undefined) await file.chmod(mode);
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

async function replace(path: string, chunks: Chunks): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile()) return writeTo(path, "w", chunks);
  const target = identityOf(path);
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 100)}.${process.pid}-${++draftCount}.tmp`,
  );
  // If nobody else handles the signal, it still ends the process, but leaves no draft behind.
  const abandon = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) > 0) return;
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    // Made at once, so that it cannot appear after a signal has removed it.
    writeFileSync(draft, "");
    await writeTo(draft, "r+", chunks, existing?.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

/** Writes a file so that it appears whole, or else stays as it was. */
export async function writeWhole(
  path: string,
  content: string | Uint8Array | Chunks,
): Promise<void> {
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  await replace(path, isWhole ? [Buffer.from(content)] : content).catch((failure: unknown) =>
    refuseFile("write", path, failure),
  );
}
