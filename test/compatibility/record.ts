// Records what a release does on the cases of its folder. Run once, when the release is made:
//   npx tsx test/compatibility/record.ts VERSION [ROOT OF ITS BUILT PACKAGE]
//
// A case of cases.json is a `command` with its `exit` code, or an API `call` with its `options`.
// `holds` has values known without psec, `record` names the parts to take from the release,
// `mentions` has text that the output holds, and `writes` pairs each file written with the release's own.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../support/command.js";
import { fieldsOf, helpOf, observe, partOf, titleOf } from "./observe.js";

const [version, root = ROOT] = process.argv.slice(2);
const release = join(ROOT, "test/compatibility", version);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const program = resolve(root, "dist/psec.cjs");
const api = await import(pathToFileURL(resolve(root, "dist/index.js")).href);

function helpUnder(command) {
  const help = helpOf(program, command);
  return [[command, help], ...help.commands.flatMap((name) => helpUnder(`${command} ${name}`))];
}

const folder = mkdtempSync(join(tmpdir(), "psec-"));
cpSync(release, folder, { recursive: true });
const cases = [];
for (const entry of readJson(join(release, "cases.json"))) {
  const { result } = await observe(entry, folder, { api, program });
  const parts = Object.fromEntries(
    (entry.record ?? []).map((name) => [name, partOf(result, name)]),
  );
  cases.push([titleOf(entry), { parts, ...(entry.command && { fields: fieldsOf(result) }) }]);
}
rmSync(folder, { recursive: true });

const lines = (entries) =>
  entries.map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(",\n");
cpSync(resolve(root, "dist/types"), join(release, "types"), { recursive: true });
writeFileSync(
  join(release, "recorded.json"),
  `{
  "entryPoints": ${JSON.stringify(Object.keys(readJson(resolve(root, "package.json")).exports))},
  "exports": ${JSON.stringify(Object.keys(api))},
  "help": {\n${lines(helpUnder("psec"))}\n  },
  "cases": {\n${lines(cases)}\n  }
}
`,
);
