// The licences of the packages that a bundle holds, which require their notices to go with it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|third-?party-?notices)/i;

/** The files that left any code in esbuild's outputs. */
export function bundledInputs({ outputs }) {
  return Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  );
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file`);
  const texts = files.sort().map((file) => read(file).replaceAll("\r", "").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

export function noticesFor(inputs) {
  const folders = [...inputs].flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = new Set([...new Set(folders)].map(noticeOf).sort());
  const parts = ["The files in this folder contain code from these packages.", ...notices];
  return `${parts.join(`\n\n${"=".repeat(80)}\n`)}\n`;
}
