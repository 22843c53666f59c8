/** Files in memory, by absolute path. A relative path starts at the root. */
import { decodeText, didYouMean, fail } from "@psec/dsl";
import type { Files } from "../platform/platform.js";

type Content = string | Uint8Array;

function normal(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return (path.startsWith("/") ? "/" : "") + parts.join("/") || ".";
}

function absolute(path: string): string {
  return normal(`/${path}`);
}

function basename(path: string, suffix: string = ""): string {
  return path.slice(
    path.lastIndexOf("/") + 1,
    path.endsWith(suffix) ? path.length - suffix.length : undefined,
  );
}

/** @param written is given each file that a job writes */
export function memoryFiles(
  given: ReadonlyMap<string, Content>,
  written: Map<string, Uint8Array>,
): Files {
  const under = (folder: string): string[] => {
    const start = absolute(folder).replace(/\/?$/, "/");
    return [
      ...new Set(
        [...given.keys()].flatMap((path) =>
          path.startsWith(start) ? path.slice(start.length).split("/")[0] : [],
        ),
      ),
    ];
  };
  const dirname = (path: string): string =>
    path.replace(/\/?[^/]*$/, "") || (path.startsWith("/") ? "/" : ".");
  const read = (path: string): Content =>
    written.get(absolute(path)) ??
    given.get(absolute(path)) ??
    fail("file", `cannot read ${path}: there is no such file`, undefined, {
      hint: didYouMean(basename(path), under(dirname(path))) ?? "add it to the page",
    });
  const write = async (path: string, parts: readonly Content[]): Promise<void> =>
    void written.set(
      absolute(path),
      new Uint8Array(await new Blob(parts as (string | Uint8Array<ArrayBuffer>)[]).arrayBuffer()),
    );
  return {
    paths: {
      basename,
      dirname,
      extname: (path) => /(?<=[^/])\.[^./]*$/.exec(path)?.[0] ?? "",
      isAbsolute: (path) => path.startsWith("/"),
      join: (...parts) => normal(parts.join("/")),
      relative: (from, to) =>
        absolute(to).startsWith(absolute(from).replace(/\/?$/, "/"))
          ? normal(`./${absolute(to).slice(absolute(from).length)}`)
          : "..",
    },
    kindOf: (path) =>
      given.has(absolute(path)) || written.has(absolute(path))
        ? "file"
        : under(path).length > 0
          ? "folder"
          : undefined,
    identityOf: absolute,
    targetOf: absolute,
    readBytes(path): Uint8Array {
      const content = read(path);
      return typeof content === "string" ? new TextEncoder().encode(content) : content;
    },
    readText(path, warn) {
      const content = read(path);
      return typeof content === "string"
        ? { name: path, text: content }
        : decodeText(path, content, warn);
    },
    list: under,
    expectWritable: () => undefined,
    makeFolder: () => undefined,
    // A writer may reuse a chunk's memory for the next.
    write: (path, content) =>
      write(
        path,
        typeof content === "string" || content instanceof Uint8Array
          ? [content]
          : Array.from(content, (chunk) => chunk.slice()),
      ),
    append: (path, text) =>
      write(path, [written.get(absolute(path)) ?? given.get(absolute(path)) ?? "", text]),
  };
}
