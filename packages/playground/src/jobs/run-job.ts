import { compileJob, formatSize, openModel, publicDiagnostic, type Reporter } from "@psec/core";
import { DiagnosticError, error, type Diagnostic } from "@psec/dsl";
import { latexDocument, latexParts } from "@psec/editor";
import { RUNNERS, type Running } from "./commands.js";
import { inputsOf } from "./job-options.js";
import { pagePlatform } from "./page-platform.js";
import type { Answer, Job, Message } from "./protocol.js";

/** In characters. A download has the rest. */
const LONGEST_TEXT = 100_000;
const MOST_MESSAGES = 50;

function shortened(text: string): string {
  return text.length > LONGEST_TEXT
    ? `${text.slice(0, LONGEST_TEXT)}\n… the download has the rest`
    : text;
}

function mathematics({ platform, reporter, models: [model] }: Running): Answer {
  const opened = openModel(platform.files, { model }, reporter);
  return {
    mathematics: latexParts(opened),
    downloads: [{ name: model.replace(/\.\w+$/, ".tex"), content: latexDocument(opened, false) }],
  };
}

async function compiled(
  { platform, reporter, models: [model], options }: Running,
  format: "lp" | "mps" | "nl",
): Promise<Answer> {
  const {
    text = "",
    size,
    notes,
  } = await compileJob(platform, { ...options, model, format }, reporter);
  return {
    facts: [["size", formatSize(size)], ...notes.map((note) => ["note", note] as const)],
    text: shortened(text),
    downloads: [{ name: model.replace(/\.\w+$/, `.${format}`), content: text }],
  };
}

/** Whatever goes wrong is part of the answer. */
export async function runJob(
  job: Job,
  signal: AbortSignal,
  tell: (progress: string) => void,
): Promise<Answer> {
  const { kind, work } = job;
  const messages: Message[] = [];
  const written = new Map<string, Uint8Array>();
  let printed = "";
  const warn = (diagnostic: Diagnostic): void =>
    void (messages.length < MOST_MESSAGES && messages.push(publicDiagnostic(diagnostic)));
  const reporter: Reporter = { warn, print: (text) => void (printed += text), stage: tell };
  let answer: Answer = {};
  try {
    const inputs = inputsOf(job);
    answer = { commandLine: inputs.commandLine };
    const running = { ...inputs, platform: pagePlatform(work, written), reporter, signal, tell };
    const found =
      kind === "result"
        ? await RUNNERS[work.command](running)
        : kind === "mathematics"
          ? mathematics(running)
          : await compiled(running, kind);
    answer = { ...answer, ...found };
  } catch (failure) {
    const cause = failure instanceof Error ? failure.message : String(failure);
    (failure instanceof DiagnosticError
      ? failure.diagnostics
      : [
          error("internal", cause, undefined, {
            hint: "the browser may be out of memory, or this is a bug in psec",
          }),
        ]
    ).forEach(warn);
  }
  const outputs = [...written].map(([path, content]) => ({ name: path.slice(1), content }));
  return {
    ...answer,
    messages: [...messages, ...(answer.messages ?? [])],
    text: answer.text ?? shortened(printed),
    downloads: [
      ...(answer.downloads ?? []),
      ...(printed ? [{ name: "output.txt", content: printed }] : []),
      ...outputs,
    ],
  };
}
