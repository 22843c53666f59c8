import { fail } from "@psec/dsl";
import type { Files, Platform } from "../platform/platform.js";

/** A platform on which no output replaces a file that the run has read or written. */
export function forOneRun(platform: Platform): Platform {
  const { files } = platform;
  const roles = new Map<string, string>();
  const noteInput = (path: string): void =>
    void roles.set(files.identityOf(path), "it is an input of this run");
  const expectWritable = (path: string): void => {
    const role = roles.get(files.identityOf(path));
    if (role) fail("usage", `cannot write ${path}: ${role}`);
    files.expectWritable(path);
  };
  const noteOutput = (path: string): void =>
    void roles.set(files.identityOf(path), "this run has already written it");
  const guarded: Files = {
    ...files,
    readBytes(path) {
      noteInput(path);
      return files.readBytes(path);
    },
    readText(path, warn) {
      noteInput(path);
      return files.readText(path, warn);
    },
    expectWritable,
    async write(path, content) {
      expectWritable(path);
      await files.write(path, content);
      noteOutput(path);
    },
    async append(path, text) {
      await files.append(path, text);
      noteOutput(path);
    },
  };
  return { ...platform, files: guarded };
}
