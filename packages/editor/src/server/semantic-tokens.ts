import {
  SemanticTokensBuilder,
  type SemanticTokens,
  type SemanticTokensLegend,
} from "vscode-languageserver";
import { namesIn } from "./names.js";
import { declaredAt, rangeOf, type View } from "./workspace.js";

const TYPES = {
  set: "type",
  param: "property",
  var: "variable",
  index: "parameter",
  constraint: "function",
  objective: "function",
  problem: "function",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TYPES))],
  tokenModifiers: ["declaration"],
};

export function semanticTokens(view: View): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { span, target } of namesIn(view)) {
    const { line, character } = rangeOf(span).start;
    const home = declaredAt(target);
    const isDeclaration = home.source === span.source && home.start === span.start;
    builder.push(
      line,
      character,
      span.end - span.start,
      LEGEND.tokenTypes.indexOf(TYPES[target.kind]),
      Number(isDeclaration),
    );
  }
  return builder.build();
}
