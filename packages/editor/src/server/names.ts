import { parse, spanText, type Occurrence } from "@psec/dsl";
import type { View } from "./workspace.js";

/** The names in the main file. In a statement that does not parse yet, a declared name is known by its spelling. */
export function namesIn({ source, trees, occurrences, model }: View): Occurrence[] {
  const known = new Map(
    occurrences
      .filter(({ span }) => span.source === source)
      .map((found) => [found.span.start, found]),
  );
  const broken = trees[0].statements.filter(({ kind }) => kind === "broken");
  for (const span of broken.length > 0 ? parse(source).tokens() : []) {
    const target = model.declarations.get(spanText(span));
    if (
      target &&
      broken.some(
        (statement) => statement.span.start <= span.start && span.end <= statement.span.end,
      )
    )
      known.set(span.start, { span, target });
  }
  return [...known.values()].sort((first, second) => first.span.start - second.span.start);
}

export function nameAt(view: View, offset: number): Occurrence | undefined {
  return namesIn(view).find(({ span }) => span.start <= offset && offset <= span.end);
}
