// What can be seen of a build of psec from outside. The test and the recorder both look through this.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../support/command.js";

/** Fields whose keys are names from the user's model. */
const KEYED_BY_MODEL = ["variables", "duals", "utilities", "properties"];
/** Fields that are present only if there is something to say. */
const OCCASIONAL = ["reason", "notes"];

export const titleOf = ({ command, call, options }) =>
  command ??
  `${call} ${Object.values(options).map((value) => JSON.stringify(value))}`.replaceAll('"', "");

/** Each field as `path: type`. A null may later hold something, so it has no type. */
export function fieldsOf(value, path = "") {
  if (value === null) return [];
  const inner = Array.isArray(value)
    ? value.flatMap((item) => fieldsOf(item, `${path}[]`))
    : Object.entries(typeof value === "object" ? value : {}).flatMap(([key, item]) => {
        if (OCCASIONAL.includes(key)) return [];
        const isOpaque = KEYED_BY_MODEL.includes(key) && item !== null;
        return [`${path}.${key}`, ...fieldsOf(isOpaque ? {} : item, `${path}.${key}`)];
      });
  return [...new Set([`${path}: ${Array.isArray(value) ? "array" : typeof value}`, ...inner])];
}

/** A written problem without its comments, which are wording. */
const bodyOf = (text) =>
  text
    .split("\n")
    .map((line) => line.replace(/^[\\*#].*|\s+#.*/, "").trim())
    .filter(Boolean);

const VIEWS = {
  body: ({ text }) => bodyOf(text),
  names: ({ text }) =>
    [
      ...new Set(
        bodyOf(text)
          .join(" ")
          .match(/(?<![^\s])[a-z_][^\s:]*/gi),
      ),
    ].sort(),
};

/** A view of a result, or its value at a path such as `size.rows`. */
export const partOf = (result, name) =>
  VIEWS[name]?.(result) ?? name.split(".").reduce((value, key) => value[key], result);

/** Runs a case in a copy of its release's folder. */
export async function observe({ command, call, options }, folder, { api, program }) {
  if (command) {
    const { status, stdout } = run(process.execPath, [program, ...command.split(" ")], {
      cwd: folder,
    });
    return { exit: status, result: /^[[{]/.test(stdout) ? JSON.parse(stdout) : stdout };
  }
  const inFolder = (input) =>
    typeof input === "string"
      ? join(folder, input)
      : { values: JSON.parse(readFileSync(join(folder, input.file), "utf8"))[input.field] };
  const paths = ["model", "models", "data"]
    .filter((key) => key in options)
    .map((key) => [key, key === "model" ? inFolder(options[key]) : options[key].map(inFolder)]);
  return { result: await api[call]({ ...options, ...Object.fromEntries(paths) }) };
}

/** The flags and the subcommands that a command's help lists. */
export function helpOf(program, command) {
  const { stdout } = run(process.execPath, [program, ...command.split(" ").slice(1), "--help"]);
  const flags = stdout
    .match(/(?<=^ {2})(?:-\w, )?--[\w-]+/gm)
    .flatMap((names) => names.split(", "));
  const commands = stdout.match(/^Commands:\n(?: .*\n)*/m)?.[0].match(/(?<=^ {2})\w+/gm) ?? [];
  return { flags, commands: commands.filter((name) => name !== "help") };
}
