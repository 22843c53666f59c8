import { posix } from "node:path";
import ts from "typescript";

/**
 * Each folder, at any depth, is one unit among its siblings. The files beside those folders are
 * another, but for the index, which only lists what the rest exports.
 */
function unitsApart(from: string, to: string): [string, string] | undefined {
  const [own, other] = [from, to].map((path) => [
    ...path.split("/").slice(0, -1),
    /(?:^|\/)index\.[jt]s$/.test(path) ? "index" : ".",
  ]);
  const fork = own.findIndex((name, at) => name !== other[at]);
  if (fork < 0) return undefined;
  return [own.slice(0, fork + 1).join("/"), other.slice(0, fork + 1).join("/")];
}

/**
 * The imports, of types too, that lie on a cycle of folders.
 *
 * @param sources the text of each file, by its path
 */
export function importsInCycles(sources: Record<string, string>): string[] {
  const edges = Object.entries(sources).flatMap(([path, text]) =>
    ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => {
      const units =
        fileName.startsWith(".") && unitsApart(path, posix.join(posix.dirname(path), fileName));
      return units ? [{ from: units[0], to: units[1], text: `${path} imports ${fileName}` }] : [];
    }),
  );
  const reachedFrom = (start: string): Set<string> => {
    const reached = new Set([start]);
    for (const unit of reached)
      for (const { from, to } of edges) if (from === unit) reached.add(to);
    return reached;
  };
  return edges.filter(({ from, to }) => reachedFrom(to).has(from)).map(({ text }) => text);
}
