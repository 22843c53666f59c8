import type { Declaration } from "../model/model.js";
import type { Statement } from "../syntax/tree.js";
import type { Occurrence } from "./scope.js";

/** A declaration can mention only itself and earlier ones, so one pass from the end finds all that is used. */
export function usedDeclarations(
  mentions: ReadonlyMap<Statement, readonly Occurrence[]>,
  declarations: ReadonlyMap<string, Declaration>,
): Set<Declaration> {
  const used = new Set<Declaration>();
  for (const [node, occurrences] of [...mentions].reverse()) {
    const isEntity = node.kind === "set" || node.kind === "param" || node.kind === "var";
    const declaration = isEntity ? declarations.get(node.name.text) : undefined;
    const givesData = node.kind === "table" && node.direction === "IN";
    const isBuilt =
      declaration?.kind === "var" &&
      isEntity &&
      (declaration.formula ??
        declaration.requirement ??
        node.attributes.find(({ rows }) => rows)) !== undefined;
    if (givesData || (declaration && !isBuilt && !used.has(declaration))) continue;
    for (const { target } of occurrences)
      if (target.kind !== "index" && target.kind !== "problem") used.add(target);
  }
  return used;
}
