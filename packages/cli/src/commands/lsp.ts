import type { Command } from "commander";
import { withExample } from "./flags.js";

async function run(): Promise<void> {
  (await import("../terminal/stdio-server.js")).serveOnStdio();
}

export function addLsp(program: Command): void {
  const command = program
    .command("lsp")
    .description("run the language server, for an editor")
    .option("--stdio", "talk over standard input and output, which is the default")
    .option("--clientProcessId <pid>", "end when this process does");
  withExample(command, "psec lsp --stdio").action(run);
}
