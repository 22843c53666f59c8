/** Results go to standard output; summaries, warnings and progress go to standard error. */
import { isatty } from "node:tty";
import type { Reporter } from "@psec/core";
import { renderDiagnostic, type Diagnostic } from "@psec/dsl";
import colors from "picocolors";
import { errorCode, onFile } from "../files/file-error.js";
import { writeAll } from "../files/write-all.js";

const MOST_DIAGNOSTICS = 50;

let isStatusLineShown = false;
process.on("exit", () => showStatusLine(""));

/** Shows progress on a terminal, in one line that the next output replaces. */
export function showStatusLine(text: string): void {
  if (!isatty(2) || process.env.TERM === "dumb" || (text === "" && !isStatusLineShown)) return;
  writeAll(2, `\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  isStatusLineShown = text !== "";
}

function write(descriptor: 1 | 2, content: string | Uint8Array): void {
  showStatusLine("");
  onFile("write", "the output", () => {
    try {
      writeAll(descriptor, content);
    } catch (failure) {
      // The reader, such as `head`, has all that it wants.
      if (errorCode(failure) !== "EPIPE") throw failure;
    }
  });
}

export function writeResult(content: string | Uint8Array): void {
  write(1, content);
}

export function writeMessage(text: string): void {
  write(2, text);
}

export function writeDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const { bold, dim, red, yellow } = colors.createColors(
    isatty(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  );
  const palette = { error: red, warning: yellow, emphasis: bold, faint: dim };
  for (const diagnostic of diagnostics.slice(0, MOST_DIAGNOSTICS)) {
    writeMessage(`${renderDiagnostic(diagnostic, palette)}\n\n`);
  }
  if (diagnostics.length > MOST_DIAGNOSTICS)
    writeMessage(`and ${diagnostics.length - MOST_DIAGNOSTICS} more\n`);
}

/** @param isOutputTaken standard output carries JSON or a problem, so the model prints elsewhere */
export function terminalReporter(
  quiet: boolean | undefined,
  isOutputTaken: boolean | undefined,
): Reporter {
  return {
    warn: (warning) => writeDiagnostics(quiet && warning.severity === "warning" ? [] : [warning]),
    print: isOutputTaken ? writeMessage : writeResult,
    stage(activity): void {
      if (!quiet) showStatusLine(`${process.uptime().toFixed(0)} s: ${activity}`);
    },
  };
}
