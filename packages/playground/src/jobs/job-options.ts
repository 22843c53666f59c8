/** A work's files and settings as a job's options, and as a command line. */
import { fail } from "@psec/dsl";
import { isDomainCommand, isModel, settingsOf, type Setting } from "../work/work.js";
import type { Job } from "./protocol.js";

export interface JobInputs {
  readonly models: readonly string[];
  readonly options: {
    readonly data: readonly string[];
    readonly set: Record<string, string>;
    readonly relax?: string;
    readonly method?: string;
    readonly objective?: string;
    readonly timeLimit?: number;
  };
  readonly vary?: Record<string, string>;
  readonly commandLine: string;
}

function quoted(word: string): string {
  return /^[\w.,:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Several have `;` between them. */
function assignments(name: Setting, text: string = ""): [string, string][] {
  const parts = text.split(";").map((part) => part.trim());
  return parts.filter(Boolean).map((part) => {
    const [, target, value] =
      /^([^=[]+(?:\[.*\])?)\s*=\s*(.+)$/.exec(part) ??
      fail("usage", `write ${name} as NAME=VALUE, not as '${part}'`);
    return [target.trim(), value];
  });
}

export function inputsOf({ work, kind, shown }: Job): JobInputs {
  const { command, files, settings, hasOwnModel } = work;
  const isResult = kind === "result";
  const names = isResult
    ? settingsOf(command)
    : kind === "mathematics"
      ? []
      : settingsOf(command).filter((name) => /relax|objective|set/.test(name));
  const given: Partial<Record<Setting, string>> = Object.fromEntries(
    names.flatMap((name) => (settings[name]?.trim() ? [[name, settings[name].trim()]] : [])),
  );
  // A file holds one relaxation.
  if (!isResult && given.relax) given.relax = given.relax.split(",")[0];
  const inputs = files.filter(({ isInput }) => isInput);
  const all = inputs.filter(isModel).map(({ name }) => name);
  const isOnShow = all.includes(shown) || (kind === "mathematics" && isModel({ name: shown }));
  let models = isResult && command === "compare" ? all : isOnShow ? [shown] : all.slice(0, 1);
  const isDomain = isResult && isDomainCommand(command);
  if (isDomain && !hasOwnModel) models = [];
  else if (models.length === 0)
    fail("usage", "this needs a model", undefined, {
      hint: "add a .pse file, and tick it as an input",
    });
  const data =
    kind === "mathematics" ? [] : inputs.flatMap((file) => (isModel(file) ? [] : file.name));
  if (isDomain && data.length === 0)
    fail("usage", "this needs data", undefined, {
      hint: "add a data file, and tick it as an input",
    });

  const [set, vary] = [assignments("set", given.set), assignments("vary", given.vary)];
  const flags = Object.entries(given).flatMap(([name, text]) =>
    (name === "set" ? set : name === "vary" ? vary : [[text]]).flatMap((parts) => [
      `--${name}`,
      parts.join("="),
    ]),
  );
  const words = isDomain
    ? [...data, ...models.flatMap((model) => ["--model", model])]
    : [...models, ...data];
  const verb = isResult ? command : kind === "mathematics" ? "latex" : `compile --format ${kind}`;
  const { relax, method, objective, "time-limit": seconds } = given;
  return {
    models,
    options: {
      data,
      set: Object.fromEntries(set),
      relax,
      method,
      objective,
      timeLimit: seconds === undefined ? undefined : Number(seconds),
    },
    vary: vary.length > 0 ? Object.fromEntries(vary) : undefined,
    commandLine: ["psec", verb, ...[...words, ...flags].map(quoted)].join(" "),
  };
}
