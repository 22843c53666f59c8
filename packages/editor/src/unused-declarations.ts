import { warning, type Diagnostic, type LoadedModel, type Occurrence, type Span } from "@psec/dsl";

function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** Spares included files, and a file with neither an objective nor a constraint, as they serve other models too. */
export function unusedDeclarations({ model, trees, occurrences }: LoadedModel): Diagnostic[] {
  const [main] = trees;
  if (!main.statements.some(({ kind }) => kind === "objective" || kind === "constraint")) return [];
  const used = new Set<Occurrence["target"]>();
  for (const { span, target } of occurrences) if (!contains(target.span, span)) used.add(target);
  return [...model.declarations.values()]
    .filter((item) => item.kind !== "constraint" && item.kind !== "objective")
    .filter((item) => item.span.source === main.source && !used.has(item))
    .filter((item) => !(item.kind === "var" && model.used.has(item)))
    .map(({ kind, name, nameSpan }) =>
      warning("unused", `the ${kind} ${name} is never used`, nameSpan, {
        hint: "remove it, or look for a constraint that is missing",
      }),
    );
}
