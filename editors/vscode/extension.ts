/** Starts `psec lsp` for .pse files. Every feature is the server's. */
import { workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(): Promise<void> {
  const command = workspace.getConfiguration("psec").get("path", "psec");
  // On Windows npm installs a command as a .cmd file, which only a shell can start.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "psec",
    { command: shell ? `"${command}"` : command, args: ["lsp", "--stdio"], options: { shell } },
    {
      documentSelector: [{ language: "psec" }],
      synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.pse") },
    },
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
