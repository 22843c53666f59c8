import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { AMPL_FORMS } from "./support/ampl-forms.js";
import { PSEC, run, ROOT, scratch } from "./support/command.js";

const SHARED = "set I;\n# Price per *tonne*.\nparam cost{I};\n";
const OTHER = 'include "shared.pse";\nparam dear := max{i in I} cost[i];\n';
const HEAD = 'include "shared.pse";\nvar x{I} >= 0;\n';

/** Starts the server on a folder. In a text, ‸ marks the cursor. */
async function editor(uri = undefined) {
  const folder = scratch({ "shared.pse": SHARED, "other.pse": OTHER });
  const server = spawn(process.execPath, [PSEC, "lsp", "--stdio"]);
  const client = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => void server.kill());
  let onDiagnostics;
  client.onNotification("textDocument/publishDiagnostics", (params) =>
    onDiagnostics(params.diagnostics),
  );
  client.listen();
  const { capabilities } = await client.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: {},
  });
  const uriOf = (name) => pathToFileURL(folder.path(name)).href;
  uri ??= uriOf("main.pse");
  let [version, position] = [0, undefined];
  return {
    capabilities,
    uriOf,
    type(marked) {
      const text = marked.replace("‸", "");
      position = TextDocument.create(uri, "psec", 0, text).positionAt(marked.indexOf("‸"));
      if (version++ === 0)
        client.sendNotification("textDocument/didOpen", {
          textDocument: { uri, languageId: "psec", version, text },
        });
      else
        client.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      return new Promise((resolve) => (onDiagnostics = resolve));
    },
    ask: (method, more = {}) =>
      client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...more }),
    async quit() {
      await client.sendRequest("shutdown");
      await client.sendNotification("exit");
      return new Promise((resolve) => server.on("exit", resolve));
    },
  };
}

const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create("", "psec", 0, text), edits);

test("diagnostics follow the typing, and go on after a syntax error", async () => {
  const { type, quit } = await editor();
  const found = await type(`${HEAD}s.t. a: sum{i in ;\nminimize z: sum{i in I} cots[i] * x[i];`);
  expect(found.map(({ code, range }) => [code, range.start.line])).toEqual([
    ["syntax", 2],
    ["unknown-name", 3],
  ]);
  expect(found[1].message).toContain("cost");
  expect(await type(`${HEAD}minimize z: sum{i in I} cost[i] * x[i];`)).toEqual([]);
  expect((await type(`${HEAD}minimize z: 0;`))[0]).toMatchObject({ code: "unused", severity: 2 });
  expect((await type('include "absent.pse";'))[0].message).toContain("absent.pse");
  expect(await quit()).toBe(0);
});

test.each(["minimize z: sum{i in I} co‸st[i] * x[i];", "minimize z: sum{i in I} co‸st[i] * ("])(
  "hover, definition and tokens in %s",
  async (line) => {
    const { type, ask, uriOf, capabilities } = await editor();
    await type(HEAD + line);
    expect((await ask("hover")).contents.value).toBe(
      "```psec\nparam cost{I};\n```\nPrice per \\*tonne\\*.",
    );
    expect(await ask("definition")).toMatchObject({
      uri: uriOf("shared.pse"),
      range: { start: { line: 2, character: 6 } },
    });
    const { data } = await ask("semanticTokens/full");
    const types = data
      .filter((_, at) => at % 5 === 3)
      .map((type) => capabilities.semanticTokensProvider.legend.tokenTypes[type]);
    expect(data.slice(0, 3)).toEqual([1, 4, 1]);
    expect(types.slice(0, 2)).toEqual(["variable", "type"]);
    expect(types).toContain("property");
  },
);

test.each(["file://server/share/main.pse", "file:///a%2Fb/main.pse", "untitled:Untitled-1"])(
  "a document at %s is served, though no file here has that address",
  async (uri) => {
    const { type, ask, quit } = await editor(uri);
    expect(await type("var x; minimize z: y;")).toContainEqual(
      expect.objectContaining({ code: "unknown-name" }),
    );
    expect(await type('include "shared.pse";')).toMatchObject([{ code: "file" }]);
    await type("var x; minimize z: ‸x;");
    expect((await ask("rename", { newName: "y" })).changes[uri]).toHaveLength(2);
    expect(await quit()).toBe(0);
  },
);

test("completion offers what may stand at the cursor", async () => {
  const { type, ask } = await editor();
  const labels = async (line) => (
    await type(HEAD + line),
    (await ask("completion")).map(({ label }) => label)
  );
  const inSum = await labels("minimize z: sum{item in I} co‸\nvar later;");
  expect(inSum).toEqual(expect.arrayContaining(["item", "cost", "x", "sum", "sqrt"]));
  expect(inSum).not.toContain("later");
  expect(await labels("solve; display{i in I} x[i].‸")).toContain("dual");
  expect(await labels("# co‸")).toEqual([]);
});

test("rename reaches the included file and its other users, and refuses what is unsafe", async () => {
  const { type, ask, uriOf } = await editor();
  const text = `${HEAD}minimize z: sum{i in I} ‸cost[i] * x[i];`;
  await type(text);
  const { changes } = await ask("rename", { newName: "price" });
  for (const [name, before] of [
    ["main.pse", text.replace("‸", "")],
    ["shared.pse", SHARED],
    ["other.pse", OTHER],
  ])
    expect(applied(before, changes[uriOf(name)])).toBe(before.replace("cost", "price"));
  for (const newName of ["x", "i", "dear"])
    await expect(ask("rename", { newName })).rejects.toThrow("already in use");
  await expect(ask("rename", { newName: "union" })).rejects.toThrow("cannot be a name");
  await type(`${text}\ns.t. c: cost[`);
  await expect(ask("rename", { newName: "price" })).rejects.toThrow("syntax error");
});

test("formatting edits a whole text, and leaves a half-typed one alone", async () => {
  const { type, ask } = await editor();
  const options = { tabSize: 2, insertSpaces: true };
  await type("var  x>=0 ;");
  expect(applied("var  x>=0 ;", await ask("formatting", { options }))).toBe("var x >= 0;\n");
  await type("var  x>=");
  expect(await ask("formatting", { options })).toBeNull();
});

test("the extension packages into a .vsix with its code and grammar", () => {
  const folder = scratch();
  expect(
    run(process.execPath, [`${ROOT}/scripts/package-extension.js`, folder.path("psec.vsix")])
      .status,
  ).toBe(0);
  for (const name of ["dist/extension.cjs", "psec.tmLanguage.json"])
    expect(folder.read("psec.vsix")).toContain(`extension/${name}`);
});

test("AMPL's forms and scripts are served", async () => {
  const { type, ask } = await editor();
  for (const text of AMPL_FORMS) {
    expect((await type(text)).filter(({ severity }) => severity === 1)).toEqual([]);
    expect((await ask("semanticTokens/full")).data).not.toEqual([]);
  }
  const script = (name) =>
    `var ${name}; node n: net_in = 1; problem P: ${name}; repeat { fix ${name} := 1; let ${name} := <<1; 2, 3>> ${name}; solve P; } until ${name} > 0;`;
  await type(script("x").replace("fix x", "fix ‸x"));
  const [edits] = Object.values((await ask("rename", { newName: "flow" })).changes);
  expect(applied(script("x"), edits)).toBe(script("flow"));
  await type(script("x").replace("solve P", "solve ‸P"));
  expect((await ask("hover")).contents.value).toContain("problem P: x;");
});
