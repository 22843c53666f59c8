/** A data file to start from: a made-up member in each set, and null wherever a value belongs. */
import type { DataDeclaration, Indexing, LoadedModel, SetTerm } from "@psec/dsl";
import { literalOf, takesData } from "./data-schema.js";

type Member = string | number;

function sampleOfIndexing({ entries }: Indexing): Member[] {
  return entries.flatMap(({ components, set }) =>
    sampleOf(set).filter((_, at) => components[at]?.kind === "index"),
  );
}

/** One member that the set could have. */
function sampleOf(set: SetTerm): Member[] {
  const numbered = (stem: string): Member[] =>
    Array.from({ length: set.dimension }, (_, at) => `${stem}${at + 1}`);
  switch (set.kind) {
    case "set": {
      const { supersets, definition, name } = set.declaration;
      const model =
        supersets.at(0) ?? (set.subscripts.length === 0 ? definition?.value : undefined);
      return model && model.kind !== "literal" ? sampleOf(model) : numbered(name.toLowerCase());
    }
    case "range":
      return [literalOf(set.from) ?? 1];
    case "cross":
      return set.operands.flatMap(sampleOf);
    case "set-algebra":
      return sampleOf(set.operations[0].operand);
    case "setof":
      return set.tuple ? numbered("member") : sampleOfIndexing(set.indexing);
    default:
      return numbered("member");
  }
}

function entryOf(declaration: DataDeclaration): unknown {
  let entry: unknown = null;
  if (declaration.kind === "set") {
    const { dimension, span } = declaration;
    const sample = sampleOf({
      kind: "set",
      type: "set",
      declaration,
      subscripts: [],
      dimension,
      span,
    });
    entry = dimension === 1 ? sample : [sample];
  }
  return sampleOfIndexing(declaration.domain).reduceRight(
    (inner, key) => ({ [key]: inner }),
    entry,
  );
}

/** A set with a default is left null, so that the default holds. */
export function dataTemplate(loaded: LoadedModel): Record<string, unknown> {
  return Object.fromEntries(
    takesData(loaded).map((item) => [
      item.name,
      item.kind === "set" && item.definition ? null : entryOf(item),
    ]),
  );
}
