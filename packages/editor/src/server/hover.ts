import { spanText } from "@psec/dsl";
import type { Hover } from "vscode-languageserver";
import { documentationIn } from "../describe.js";
import { nameAt } from "./names.js";
import { rangeOf, type View } from "./workspace.js";

export function hover(view: View, offset: number): Hover | null {
  const found = nameAt(view, offset);
  if (found === undefined) return null;
  const { target, span } = found;
  const code = target.kind === "index" ? `index ${target.name}` : spanText(target.span);
  const fence = "`".repeat(3 + (code.match(/`/g)?.length ?? 0));
  const documentation = target.kind === "index" ? "" : (documentationIn(view, target) ?? "");
  const value = `${fence}psec\n${code}\n${fence}\n${documentation.replace(/[\\`*_[\]<>#&|~$]/g, "\\$&")}`;
  return { contents: { kind: "markdown", value }, range: rangeOf(span) };
}
