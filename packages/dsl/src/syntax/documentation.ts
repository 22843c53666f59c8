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

/** A file's opening comment of more lines than this is its header. */
const LONGEST_OPENING = 2;

/** With no empty line between. */
function commentsAbove({ comments, source }: SyntaxTree, statement: Span): Span[] {
  const run: Span[] = [];
  let below = statement.start;
  for (let at = comments.findLastIndex((comment) => comment.end <= below); at >= 0; at--) {
    const comment = comments[at];
    const adjoins = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(source.text.slice(comment.end, below));
    if (!adjoins || !standsAlone(comment)) break;
    run.unshift(comment);
    below = comment.start;
  }
  return run;
}

/** The comment that ends a statement's last or first line, with the indented ones that go on under it. */
function commentsBeside({ comments, source }: SyntaxTree, statement: Span): Span[] {
  const isOneLine = (from: number, to: number): boolean =>
    !/[\r\n]/.test(source.text.slice(from, to));
  let at = comments.findIndex(({ start }) => start >= statement.end);
  if (at < 0 || !/^[ \t]*$/.test(source.text.slice(statement.end, comments[at].start)))
    at = comments.findIndex(
      ({ start }) =>
        start > statement.start && start < statement.end && isOneLine(statement.start, start),
    );
  const run = at < 0 ? [] : [comments[at]];
  const columnOf = ({ start }: Span): number => start - source.text.lastIndexOf("\n", start) - 1;
  while (run.length > 0 && comments[at + 1]) {
    const gap = source.text.slice(comments[at].end, comments[++at].start);
    if (
      !/^\r?\n[ \t]+$/.test(gap) ||
      (!gap.includes("\t") && columnOf(comments[at]) < columnOf(run[0]))
    )
      break;
    run.push(comments[at]);
  }
  return run;
}

/** Comments at the top of a file describe its first statement only if they are short, and others are described so too. */
function isHeader(tree: SyntaxTree, run: readonly Span[]): boolean {
  if (run.length === 0 || tree.source.text.slice(0, run[0].start).trim() !== "") return false;
  const others = tree.statements.slice(1);
  const lines = run.flatMap((comment) => spanText(comment).split("\n"));
  return (
    lines.length > LONGEST_OPENING ||
    (others.length > 0 && others.every(({ span }) => commentsAbove(tree, span).length === 0))
  );
}

const isRule = (comment: Span): boolean =>
  /^(?:[-=*#_~ ]{3}.*)?[-=*#_~]{3}$/.test(spanText(comment).slice(1).trim());

/** The text of the comment that ends a statement's line, or else of those directly above it. */
export function documentationOf(tree: SyntaxTree, statement: Span): string | undefined {
  const [beside, above] = [commentsBeside(tree, statement), commentsAbove(tree, statement)];
  const isOwn = !isHeader(tree, above) && !above.some(isRule);
  return (
    (beside.length > 0 ? beside : isOwn ? above : []).map(commentText).join(" ").trim() || undefined
  );
}
