/** Connects each feature to its request. */
import { hasErrors, parse } from "@psec/dsl";
import {
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { formatModel } from "../format/index.js";
import { complete } from "./completion.js";
import { diagnose } from "./diagnostics.js";
import { hover } from "./hover.js";
import { nameAt } from "./names.js";
import { rename } from "./rename.js";
import { LEGEND, semanticTokens } from "./semantic-tokens.js";
import { declaredAt, locationOf, rangeOf, Workspace, type Files, type View } from "./workspace.js";

export type { Files };

const TYPING_PAUSE_MILLISECONDS = 50;

export function serve(connection: Connection, files: Files): void {
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(files, () =>
    documents.all().map((open) => ({ name: open.uri, text: open.getText() })),
  );

  function at({ textDocument: { uri }, position }: TextDocumentPositionParams): [View, number] {
    const view = workspace.view(uri);
    return [view, TextDocument.create(uri, "psec", 0, view.source.text).offsetAt(position)];
  }

  // Any open model may include the file that changed.
  let timer: ReturnType<typeof setTimeout> | undefined;
  function publishSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      for (const { uri, version } of documents.all())
        void connection.sendDiagnostics({
          uri,
          version,
          diagnostics: diagnose(workspace.view(uri)),
        });
    }, TYPING_PAUSE_MILLISECONDS);
  }

  connection.onInitialize(() => ({
    serverInfo: { name: "psec" },
    capabilities: {
      textDocumentSync: TextDocumentSyncKind.Incremental,
      hoverProvider: true,
      definitionProvider: true,
      completionProvider: { triggerCharacters: ["."] },
      renameProvider: { prepareProvider: true },
      documentFormattingProvider: true,
      semanticTokensProvider: { legend: LEGEND, full: true },
    },
  }));
  documents.onDidChangeContent(publishSoon);
  connection.onDidChangeWatchedFiles(publishSoon);
  documents.onDidClose(({ document: { uri } }) => {
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    publishSoon();
  });
  connection.onHover((request) => hover(...at(request)));
  connection.onCompletion((request) => complete(...at(request)));
  connection.onDefinition((request) => {
    const [view, offset] = at(request);
    const found = nameAt(view, offset);
    if (found) return locationOf(declaredAt(found.target));
    const statement = view.trees[0].statements.find(
      ({ span }) => span.start <= offset && offset < span.end,
    );
    if (statement?.kind !== "include") return null;
    return {
      uri: files.resolve(statement.path.value, view.source.name),
      range: rangeOf({ ...statement.span, start: 0, end: 0 }),
    };
  });
  connection.onPrepareRename((request) => {
    const found = nameAt(...at(request));
    return found ? rangeOf(found.span) : null;
  });
  connection.onRenameRequest((request) => rename(workspace, ...at(request), request.newName));
  connection.onDocumentFormatting(async ({ textDocument }) => {
    const { source } = workspace.view(textDocument.uri);
    if (hasErrors(parse(source).diagnostics)) return null;
    const newText = await formatModel(source);
    return newText === source.text
      ? []
      : [{ range: rangeOf({ source, start: 0, end: source.text.length }), newText }];
  });
  connection.languages.semanticTokens.on(({ textDocument }) =>
    semanticTokens(workspace.view(textDocument.uri)),
  );
  documents.listen(connection);
  connection.listen();
}
