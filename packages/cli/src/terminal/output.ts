/** Results go to standard output; summaries, warnings and progress go to standard error. */
import { fstatSync } from "node:fs";
import type { Reporter } from "@psec/core";
import { renderDiagnostic, type Diagnostic } from "@psec/dsl";
import colors from "picocolors";
import { errorCode, onFile } from "../files/file-error.js";
import { writeAll } from "../files/write-all.js";

const MOST_DIAGNOSTICS = 50;

/** A run that is over sooner shows no progress. */
const QUIET_SECONDS = 0.4;

let isOnTerminal: boolean | undefined;

/** Node's module for terminals is slow to load, and most runs never ask. */
function isTerminal(): boolean {
  return (isOnTerminal ??=
    process.env.TERM !== "dumb" &&
    fstatSync(2).isCharacterDevice() &&
    process.getBuiltinModule("node:tty").isatty(2));
}

let isStatusLineShown = false;
process.on("exit", () => showStatusLine(""));

/** Shows progress on a terminal, in one line that the next output replaces. */
export function showStatusLine(text: string): void {
  if (text === "" ? !isStatusLineShown : process.uptime() < QUIET_SECONDS || !isTerminal()) return;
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
    diagnostics.length > 0 && isTerminal() && !process.env.NO_COLOR,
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
