/** Renames in the model, in what it includes, and in the open or neighbouring models that share the name. */
import { DiagnosticError, hasErrors, parse, spanText, type Occurrence, type Span } from "@psec/dsl";
import {
  LSPErrorCodes,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { nameAt } from "./names.js";
import { declaredAt, rangeOf, type View, type Workspace } from "./workspace.js";

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

function viewsAround(workspace: Workspace, view: View, home: Span): View[] {
  const near = [view.source, home.source].flatMap(({ name }) => workspace.files.neighbours(name));
  return [...new Set([...workspace.openUris, ...near])].flatMap((uri) => {
    try {
      return workspace.view(uri);
    } catch (failure) {
      if (failure instanceof DiagnosticError) return [];
      throw failure;
    }
  });
}

/** Refuses a rename that would change what a name means, or miss one of its uses. */
function checkSafe(view: View, uses: readonly Occurrence[], newName: string): void {
  const [{ target }] = uses;
  const statements = view.trees.flatMap((tree) => tree.statements);
  const holds = ({ source, start, end }: Span, { span }: Occurrence): boolean =>
    span.source === source && start <= span.start && span.end <= end;
  const touched = statements.filter(({ span }) => uses.some((use) => holds(span, use)));
  const clashes =
    view.model.declarations.has(newName) ||
    view.occurrences.some(
      (other) => other.target.name === newName && touched.some(({ span }) => holds(span, other)),
    );
  if (clashes) refuse(`${newName} is already in use`);
  if (target.kind === "index") return;
  const word = new RegExp(`\\b${target.name}\\b`);
  if (statements.some(({ kind, span }) => kind === "broken" && word.test(spanText(span))))
    refuse(`${target.name} stands in a statement with a syntax error; mend that first`);
  if (
    statements.some(
      ({ kind, span }) => (kind === "data" || kind === "directive") && word.test(spanText(span)),
    )
  )
    refuse(`${target.name} stands in a data section or an option, which a rename does not change`);
}

export function rename(
  workspace: Workspace,
  view: View,
  offset: number,
  newName: string,
): WorkspaceEdit {
  const { target } = nameAt(view, offset) ?? refuse("there is no name here");
  if (newName === target.name) return { changes: {} };
  if (
    !/^[A-Za-z_]\w*$/.test(newName) ||
    hasErrors(parse({ name: "", text: `param ${newName};` }).diagnostics)
  )
    refuse(`${newName} cannot be a name`);
  const keyOf = ({ source, start }: Span): string =>
    `${start} ${workspace.files.normalize(source.name)}`;
  const home = declaredAt(target);
  const spans = new Map<string, Span>();
  for (const other of target.kind === "index" ? [view] : viewsAround(workspace, view, home)) {
    const uses = other.occurrences.filter((use) => keyOf(declaredAt(use.target)) === keyOf(home));
    if (uses.length > 0) checkSafe(other, uses, newName);
    for (const { span } of uses) spans.set(keyOf(span), span);
  }
  const changes: Record<string, TextEdit[]> = {};
  for (const span of spans.values())
    (changes[span.source.name] ??= []).push({ range: rangeOf(span), newText: newName });
  return { changes };
}
