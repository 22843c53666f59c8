/** The language server. A file's URI is file:///TOPIC/NAME, and one that is not open is the library's. */
import library from "psec:library";
import { fail } from "@psec/dsl";
import { serve } from "@psec/editor/server";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from "vscode-languageserver/browser";

function pathOf(uri: string): string {
  return decodeURIComponent(new URL(uri).pathname.slice(1));
}

const port = self as unknown as MessagePort;

serve(createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)), {
  read: (uri) =>
    library[pathOf(uri)] ??
    fail("file", `cannot read ${pathOf(uri).replace(/^.*\//, "")}: there is no such file`),
  resolve: (path, from) => new URL(path.split("/").map(encodeURIComponent).join("/"), from).href,
  normalize: pathOf,
  neighbours: () => [],
});
