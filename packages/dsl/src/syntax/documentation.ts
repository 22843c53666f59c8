import { spanText, type Span } from "../diagnostics/source.js";
import type { SyntaxTree } from "./tree.js";

function commentText(comment: Span): string {
  const text = spanText(comment);
  const inner = text.startsWith("#") ? text.replace(/^#+/, "") : text.slice(2, -2);
  return inner.replace(/\s+/g, " ").trim();
}

function standsAlone({ source, start }: Span): boolean {
  let before = start - 1;
  while (source.text[before] === " " || source.text[before] === "\t") before--;
  return before < 0 || source.text[before] === "\n" || source.text[before] === "\r";
}

/** The text of the comments directly above a statement, with no empty line between. */
export function documentationOf(tree: SyntaxTree, statement: Span): string | undefined {
  const { comments, source } = tree;
  const lines: string[] = [];
  let below = statement.start;
  for (let at = comments.findLastIndex((comment) => comment.end <= below); at >= 0; at--) {
    const comment = comments[at];
    const adjoins = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(source.text.slice(comment.end, below));
    if (!adjoins || !standsAlone(comment)) break;
    lines.unshift(commentText(comment));
    below = comment.start;
  }
  return lines.join(" ").trim() || undefined;
}
