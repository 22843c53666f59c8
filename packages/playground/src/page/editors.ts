/** An editor for each text file of a work. Those of models share the language server. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import {
  formatKeymap,
  hoverTooltips,
  jumpToDefinitionKeymap,
  LSPClient,
  serverCompletion,
  serverDiagnostics,
} from "@codemirror/lsp-client";
import { searchKeymap } from "@codemirror/search";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { isModel, type WorkFile } from "../work/work.js";
import { COLOURS, MODEL_LANGUAGE } from "./highlighting.js";

const HARMLESS_TAGS = /^(?:p|pre|code|em|strong|br|hr|ul|ol|li)$/;
const SERVER_MILLISECONDS = { delay: 2500, timeout: 20_000 };

/** A hover shows a model's comments as Markdown. What they hold beyond plain markup stays text. */
function sanitizeHTML(html: string): string {
  return html.replace(/<(\/?)(\w*)[^<>]*>|</g, (found, slash: string, tag: string = "") =>
    HARMLESS_TAGS.test(tag) ? `<${slash}${tag}>` : found.replaceAll("<", "&lt;"),
  );
}

/** The server starts a little later, or as soon as anything has the focus, so that a first result need not share the processor with it. */
function languageClient(): LSPClient {
  const extensions = [serverCompletion(), hoverTooltips(), serverDiagnostics()];
  const client = new LSPClient({ extensions, sanitizeHTML, timeout: SERVER_MILLISECONDS.timeout });
  const connect = (): void => {
    if (client.connected) return;
    const worker = new Worker(new URL("language-worker.js", import.meta.url), { type: "module" });
    const handlers = new Set<(message: string) => void>();
    worker.onmessage = ({ data }) => handlers.forEach((handler) => handler(JSON.stringify(data)));
    client.connect({
      send: (message) => worker.postMessage(JSON.parse(message)),
      subscribe: (handler) => void handlers.add(handler),
      unsubscribe: (handler) => void handlers.delete(handler),
    });
  };
  setTimeout(connect, SERVER_MILLISECONDS.delay);
  addEventListener("focusin", connect);
  return client;
}

export class Editors {
  private readonly client: LSPClient = languageClient();
  private readonly views = new Map<WorkFile, EditorView>();

  /** @param open shows a file, from the library if the work lacks it */
  constructor(
    private readonly onChange: () => void,
    open: (name: string) => WorkFile | undefined,
  ) {
    const { workspace } = this.client;
    workspace.displayFile = async (uri) => {
      const file = open(decodeURIComponent(uri.replace(/^.*\//, "")));
      return (file && this.views.get(file)) ?? null;
    };
  }

  /** Makes the editors match the files, and gives them by file. */
  update(topic: string, files: readonly WorkFile[]): ReadonlyMap<WorkFile, EditorView> {
    for (const [file, view] of this.views) {
      if (files.includes(file)) continue;
      view.destroy();
      this.views.delete(file);
    }
    for (const file of files)
      if (typeof file.content === "string" && !this.views.has(file))
        this.views.set(file, this.viewOf(topic, file, file.content));
    return this.views;
  }

  private viewOf(topic: string, file: WorkFile, doc: string): EditorView {
    const uri = `file:///${topic}/${encodeURIComponent(file.name)}`;
    // Ctrl-Enter runs the command.
    const keys = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
    return new EditorView({
      doc,
      extensions: [
        ...[
          lineNumbers(),
          history(),
          highlightActiveLine(),
          bracketMatching(),
          COLOURS,
          EditorView.lineWrapping,
        ],
        keymap.of([
          ...keys,
          ...historyKeymap,
          ...searchKeymap,
          ...lintKeymap,
          ...formatKeymap,
          ...jumpToDefinitionKeymap,
        ]),
        /\.(?:csv|tsv|tab|txt)$/i.test(file.name) ? [] : MODEL_LANGUAGE,
        isModel(file) ? [lintGutter(), this.client.plugin(uri, "psec")] : [],
        EditorView.contentAttributes.of({ "aria-label": file.name }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged) return;
          file.content = state.doc.toString();
          this.onChange();
        }),
      ],
    });
  }

  goTo(file: WorkFile, line: number): void {
    const view = this.views.get(file);
    if (view === undefined) return;
    const { from } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    view.dispatch({
      selection: { anchor: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    view.focus();
  }
}
