// Today's build must do what each release did. A release is a folder here; see record.ts.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import * as api from "psec";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PSEC, ROOT, scratch } from "../support/command.js";
import { fieldsOf, helpOf, observe, partOf, titleOf } from "./observe.js";

/** The default gap, which also covers the rounding of published figures. */
const KNOWN_TOLERANCE = 1e-4;
const RECORDED_TOLERANCE = 1e-5;

const HERE = join(ROOT, "test/compatibility");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** A pattern for `toMatchObject` in which numbers have a relative tolerance. */
function near(value, tolerance) {
  if (typeof value === "number")
    return expect.closeTo(value, -Math.log10(2 * tolerance * Math.max(1, Math.abs(value))));
  if (Array.isArray(value)) return value.map((item) => near(item, tolerance));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, near(item, tolerance)]),
  );
}

function expectSavedAlike(today, released) {
  if (released.endsWith(".json")) {
    const saved = { ...near(readJson(released), RECORDED_TOLERANCE), seconds: expect.any(Number) };
    return expect(readJson(today)).toMatchObject(saved);
  }
  if (released.endsWith(".csv"))
    return expect(readFileSync(today, "utf8")).toBe(readFileSync(released, "utf8"));
  const [now, then] = [today, released].map((path) => XLSX.read(readFileSync(path)).Sheets);
  const rows = (sheet) => XLSX.utils.sheet_to_json(sheet, { header: 1 });
  for (const name of Object.keys(then))
    expect(rows(now[name])).toEqual(
      expect.arrayContaining(near(rows(then[name]), RECORDED_TOLERANCE)),
    );
}

/** The type errors of a program written for the `released` declarations, given today's. */
function typeErrors(released, today) {
  const names = [
    ...readFileSync(join(released, "types.d.ts"), "utf8").matchAll(
      /^export (interface|type) (\w+)/gm,
    ),
  ];
  const folder = scratch({
    "user.mts": [
      `import type * as Then from ${JSON.stringify(join(released, "index.js"))};`,
      `import * as Now from ${JSON.stringify(join(today, "index.js"))};`,
      "declare global { interface AbortSignal { aborted: boolean } }",
      "export const api: typeof Then = Now;",
      ...names.map(([, kind, name]) =>
        kind === "type"
          ? `export const ${name} = (value: Then.${name}): Now.${name} => value;`
          : `export const ${name} = (key: keyof Then.${name}): keyof Now.${name} => key;`,
      ),
    ].join("\n"),
  });
  const program = ts.createProgram([folder.path("user.mts")], {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2020.d.ts"],
    types: [],
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

describe.each(readdirSync(HERE).filter((name) => /^\d/.test(name)))("release %s", (version) => {
  const release = join(HERE, version);
  const recorded = readJson(release, "recorded.json");
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "psec-"));
    cpSync(release, folder, { recursive: true });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  for (const entry of readJson(release, "cases.json")) {
    test(titleOf(entry), async () => {
      const { exit, result } = await observe(entry, folder, { api, program: PSEC });
      const { parts, fields = [] } = recorded.cases[titleOf(entry)];
      expect(exit).toBe(entry.exit);
      if (entry.holds) expect(result).toMatchObject(near(entry.holds, KNOWN_TOLERANCE));
      for (const word of entry.mentions ?? []) expect(result).toContain(word);
      const seen = Object.keys(parts).map((name) => [name, partOf(result, name)]);
      expect(Object.fromEntries(seen)).toMatchObject(near(parts, RECORDED_TOLERANCE));
      expect(fieldsOf(result)).toEqual(expect.arrayContaining(fields));
      for (const [written, saved] of Object.entries(entry.writes ?? {}))
        expectSavedAlike(join(folder, written), join(release, saved));
    });
  }

  test.each(Object.entries(recorded.help))("%s keeps its flags and commands", (command, help) => {
    expect(helpOf(PSEC, command)).toEqual({
      flags: expect.arrayContaining(help.flags),
      commands: expect.arrayContaining(help.commands),
    });
  });

  test("the package keeps its entry points and exports", () => {
    const entryPoints = Object.keys(readJson(ROOT, "package.json").exports);
    expect(entryPoints).toEqual(expect.arrayContaining(recorded.entryPoints));
    expect(Object.keys(api)).toEqual(expect.arrayContaining(recorded.exports));
  });

  test("a program written for its types still compiles", () => {
    expect(typeErrors(join(release, "types"), join(ROOT, "dist/types"))).toEqual([]);
  });
});

test("the check of types notices a lost option and a changed result", () => {
  const released = join(HERE, "0.1.0/types");
  const changed = scratch();
  cpSync(released, changed.folder, { recursive: true });
  const text = changed.read("types.d.ts");
  changed.write(
    "types.d.ts",
    text.replace("threads?", "workers?").replace("ok: boolean", "ok: string"),
  );
  expect(typeErrors(released, changed.folder).join()).toMatch(/ok[^]*threads/);
});
