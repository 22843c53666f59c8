import { serve } from "@psec/editor/server";
import { createConnection } from "vscode-languageserver/node";
import { editorFiles } from "../files/editor-files.js";

export function serveOnStdio(): void {
  serve(createConnection(process.stdin, process.stdout), editorFiles);
}
