import { FUNCTIONS, KEYWORDS, POSITION_NAMES, spanText, SUFFIXES } from "@psec/dsl";
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { documentationIn } from "../describe.js";
import type { View } from "./workspace.js";

const KINDS = {
  set: CompletionItemKind.Enum,
  param: CompletionItemKind.Constant,
  var: CompletionItemKind.Variable,
  constraint: CompletionItemKind.Method,
  objective: CompletionItemKind.Method,
};

function items(labels: Iterable<string>, kind: CompletionItemKind, rank: number): CompletionItem[] {
  return Array.from(labels, (label) => ({ label, kind, sortText: `${rank}${label}` }));
}

/** Read from the text, since the statement that is being typed seldom parses. */
function indicesBefore({ source, trees, model }: View, offset: number): Set<string> {
  const statement = trees[0].statements.findLast(({ span }) => span.start <= offset);
  const text = statement ? source.text.slice(statement.span.start, offset) : "";
  if (statement?.kind !== "broken" && offset >= (statement?.span.end ?? 0)) return new Set();
  const bound = [...text.matchAll(/(\w+|\([\w\s,]*\))\s*\bin\b/g)].flatMap(
    ([, names]) => names.match(/[A-Za-z_]\w*/g) ?? [],
  );
  return new Set(bound.filter((name) => !model.declarations.has(name) && !KEYWORDS.includes(name)));
}

export function complete(view: View, offset: number): CompletionItem[] {
  const { source, trees, model } = view;
  const isInComment = [
    ...trees[0].comments,
    ...trees[0].statements.flatMap(({ kind, span }) => (kind === "data" ? span : [])),
  ].some(({ start, end }) => start < offset && offset <= end);
  if (isInComment) return [];
  const before = source.text.slice(Math.max(0, offset - 80), offset);
  if (/(?:\]|(?<![\w.])(?!s\.)[A-Za-z_]\w*)\.\w*$/.test(before))
    return items(SUFFIXES, CompletionItemKind.Property, 0);
  if (before.endsWith(".") && !before.endsWith("..")) return [];
  const declared = [...model.declarations.values()]
    .filter(({ nameSpan }) => nameSpan.source !== source || nameSpan.end < offset)
    .map((item) => ({
      ...items([item.name], KINDS[item.kind], 1)[0],
      detail: spanText(item.span).split(/[\r\n]/)[0],
      documentation: documentationIn(view, item),
    }));
  return [
    ...items(indicesBefore(view, offset), CompletionItemKind.TypeParameter, 0),
    ...declared,
    ...items([...KEYWORDS, "subject to"], CompletionItemKind.Keyword, 2),
    ...items(
      [
        "card",
        ...POSITION_NAMES,
        ...Object.keys(FUNCTIONS).filter((name) => !KEYWORDS.includes(name)),
      ],
      CompletionItemKind.Function,
      3,
    ),
  ];
}
