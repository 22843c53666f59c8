import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { PSEC, ROOT, scratch } from "./support/command.js";

// The optimum is 4, at (2, 2).
const AREA = "var x >= 0, <= 4; var y >= 0, <= 4; maximize o: x * y; s.t. c: x + y <= 4;";
const API = join(ROOT, "dist/index.js");

describe("the cached bytecode", () => {
  function copy() {
    const folder = scratch();
    for (const name of ["psec.cjs", "command.cjs", "command.cache"])
      cpSync(join(ROOT, "dist", name), folder.path(`dist/${name}`));
    const change = (name, edit) =>
      folder.write(name, Buffer.from(edit(readFileSync(folder.path(name), "latin1")), "latin1"));
    return { change, help: () => folder.run(process.execPath, "dist/psec.cjs", "--help").stdout };
  }
  const edited = (text) => text.replaceAll("algebraic modeling", "ALGEBRAIC MODELING");

  test("is not used after an edit of the same length", () => {
    const { change, help } = copy();
    change("dist/command.cjs", edited);
    expect(help()).toContain("ALGEBRAIC MODELING");
  });

  test("is used by the Node that wrote it, and by no other", () => {
    const { change, help } = copy();
    change("dist/command.cache", (text) => {
      const keyLength = text.indexOf("\n") + 1 + Number(/(\d+)\n/.exec(text)[1]);
      return text.slice(0, keyLength) + edited(text.slice(keyLength));
    });
    expect(help()).toContain("ALGEBRAIC MODELING");
    change("dist/command.cache", (text) => text.replace(/^v\d\d/, "v99"));
    expect(help()).toContain("algebraic modeling");
  });
});

describe.runIf(process.platform === "linux")("under ulimit -v of 8 GB", () => {
  const limited = (line) => ["-c", `ulimit -v 8000000; exec "$0" ${line}`, process.execPath];

  test.each(["m.pse", "m.pse --solver glpk", "m.pse --threads 2", "<(cat m.pse)"])(
    "solve %s",
    (flags) => {
      const { stdout, stderr } = scratch({ "m.pse": AREA }).run(
        "bash",
        ...limited(`"${PSEC}" solve ${flags} --json`),
      );
      expect([stderr, JSON.parse(stdout).objective]).toEqual(["", expect.closeTo(4)]);
    },
  );

  test("the exit code and signals pass through", async () => {
    const folder = scratch({ "m.pse": "var x >= 2, <= 1; minimize o: x;" });
    expect(folder.run("bash", ...limited(`"${PSEC}" solve m.pse`)).status).toBe(
      folder.psec("solve", "m.pse").status,
    );
    const server = spawn("bash", limited(`"${PSEC}" lsp`));
    const request = '{"jsonrpc":"2.0","id":1,"method":"shutdown"}';
    server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
    await once(server.stdout, "data");
    server.kill("SIGTERM");
    expect(await once(server, "close")).toEqual([null, "SIGTERM"]);
  });

  test("the API solves, or names the flag that it needs", () => {
    const folder = scratch({
      "use.mjs": `import { solve } from "${pathToFileURL(API)}";
        await solve({ model: { name: "m", text: "${AREA}" } }).then(
          ({ status }) => console.log(status), ({ diagnostics }) => console.log(diagnostics[0].hint));`,
    });
    const printed = (flags) => folder.run("bash", ...limited(`${flags} use.mjs`)).stdout;
    expect(printed("")).toMatch(/optimal|--disable-wasm-trap-handler/);
    expect(printed("--disable-wasm-trap-handler")).toBe("optimal\n");
  });
});

test.each(["cjs", "esm"])(
  "the API runs inside a %s bundle, with nothing beside it",
  async (format) => {
    const folder = scratch({
      "use.js": `import { solve } from ${JSON.stringify(API)};
      const model = { name: "m", text: "${AREA}" };
      const ways = [{}, { timeLimit: 1e5, output: "r.xlsx" }, { solver: "glpk", timeLimit: 1e5 }];
      Promise.all(ways.map((way) => solve({ model, ...way }).then((r) => r.status, (e) => e.message)))
        .then((all) => console.log(all.join("|")));`,
    });
    const outfile = folder.path(`out/app.${format === "cjs" ? "cjs" : "mjs"}`);
    await build({
      entryPoints: [folder.path("use.js")],
      outfile,
      format,
      bundle: true,
      minify: true,
      platform: "node",
      logLevel: "error",
    });
    // The test runner's own search path would find the project's packages.
    const printed = () => folder.run("env", "-u", "NODE_PATH", process.execPath, outfile).stdout;
    expect(printed()).toMatch(/^optimal\|optimal\|[^|]*install the package glpk\.js/);
    symlinkSync(join(ROOT, "node_modules"), folder.path("node_modules"), "junction");
    expect(printed()).toBe("optimal|optimal|optimal\n");
  },
);

test("twelve calls at once, on one signal and each with a file, print no warning", () => {
  const folder = scratch({
    "use.mjs": `import { compile, solve } from "${pathToFileURL(API)}";
      const [model, { signal }] = [{ name: "m", text: "var x >= 2; minimize o: x;" }, new AbortController()];
      const twelve = (call) => Promise.all(Array.from({ length: 12 }, (_, at) => call(at)));
      await twelve((at) => compile({ model, output: at + ".lp" }));
      await twelve((at) => solve({ model, signal, output: at + ".json" }));`,
  });
  expect(folder.run(process.execPath, "use.mjs")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readdirSync(folder.folder)).toHaveLength(25);
});

test("every package that is bundled has its licence in dist", () => {
  const dist = join(ROOT, "dist");
  const code = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.c?js$/.test(name))
    .map((name) => readFileSync(join(dist, name), "utf8"))
    .join("\n");
  const paths = code.matchAll(/node_modules\/\.pnpm\/[^/]+\/node_modules\/((?:@[^/]+\/)?[^/]+)/g);
  const bundled = new Set(Array.from(paths, ([, name]) => name));
  const notices = readFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), "utf8");
  expect([...bundled]).toEqual(expect.arrayContaining(["chevrotain", "fflate", "prettier"]));
  // The command is minified, and shows no paths.
  bundled.add("commander");
  expect([...bundled].filter((name) => !notices.includes(`=\n${name} `))).toEqual([]);
  expect(bundled).not.toContain("glpk.js");
  expect(notices).toMatch(/Apache License[^]*Permission is hereby granted/);
});
