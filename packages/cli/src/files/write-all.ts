import { writeSync } from "node:fs";
import { errorCode } from "./file-error.js";

/** Writes all the bytes, waiting on a pipe that is full. */
export function writeAll(descriptor: number, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (failure) {
      if (errorCode(failure) !== "EAGAIN") throw failure;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
