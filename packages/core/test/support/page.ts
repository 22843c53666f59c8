// What a web page would bundle: core on a platform that holds its files in memory.
import { psecOn, targetsJob, type Files, type Platform } from "@psec/core";
import { decodeText, fail } from "@psec/dsl";
import { engineInThisThread, HIGHS_BACKEND } from "@psec/solvers";

const normal = (path) => decodeURI(new URL(path, "memory:/").pathname).replace(/\/$/, "");

function filesIn(store: Map<string, Uint8Array>): Files {
  const under = (folder) =>
    [...store.keys()].filter((path) => path.startsWith(`${normal(folder)}/`));
  const readBytes = (path) => store.get(normal(path)) ?? fail("file", `cannot read ${path}`);
  const basename = (path, suffix = "") =>
    path.slice(path.lastIndexOf("/") + 1, path.length - suffix.length);
  return {
    paths: {
      basename,
      dirname: (path) => path.replace(/\/?[^/]*$/, "") || ".",
      extname: (path) => /\.[^./]*$/.exec(path)?.[0] ?? "",
      isAbsolute: (path) => path.startsWith("/"),
      join: (...parts) => normal(parts.join("/")),
      relative: (from, to) => (to.startsWith(`${from}/`) ? to.slice(from.length + 1) : ".."),
    },
    kindOf: (path) =>
      store.has(normal(path)) ? "file" : under(path).length > 0 ? "folder" : undefined,
    identityOf: normal,
    targetOf: normal,
    readBytes,
    readText: (path, warn) => decodeText(path, readBytes(path), warn),
    list: (folder) => under(folder).map((path) => basename(path)),
    expectWritable: () => undefined,
    makeFolder: () => undefined,
    append: () => fail("file", "this page cannot append"),
    async write(path, content) {
      const parts =
        typeof content === "string" || content instanceof Uint8Array ? [content] : [...content];
      store.set(normal(path), new Uint8Array(await new Blob(parts).arrayBuffer()));
    },
  };
}

export function open(texts: Record<string, string>) {
  const encoded = Object.entries(texts).map(([path, text]) => [
    normal(path),
    new TextEncoder().encode(text),
  ]);
  const platform: Platform = {
    files: filesIn(new Map(encoded)),
    libraryPath: (model) => `/library/${model}`,
    backends: [HIGHS_BACKEND],
    stoppableEngine: engineInThisThread,
    pause: () => new Promise((resume) => setTimeout(resume)),
  };
  const silent = { warn: () => undefined, print: () => undefined };
  return {
    ...psecOn(platform),
    targets: (options) => targetsJob(platform, options, silent),
    read: (path) => platform.files.readText(path, silent.warn).text,
  };
}
