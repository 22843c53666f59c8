import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
} from "node:fs";
import * as xlsx from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { library, PSEC, scratch } from "./support/command.js";

const PLAIN = "var x >= 2; minimize o: x;";
const TABLE = "I,c\na,3\n";
const reading = (file) => `set I; param c{I}; table t IN "CSV" "${file}": I <- [I], c;
  var x{i in I} >= c[i]; minimize o: sum{i in I} x[i];`;
const HAVERLY = readFileSync(library("pooling/haverly1.json"), "utf8");

describe("no output replaces an input", () => {
  test.each([
    ["x.csv", reading("x.csv"), ["solve", "m.pse", "-o", "./"]],
    ["t.csv", reading("t.csv"), ["solve", "m.pse", "-o", "sub/../t.csv"]],
    ["t.csv", reading("t.csv"), ["solve", "m.pse", "-o", "soft.csv"]],
    ["t.csv", reading("t.csv"), ["solve", "m.pse", "-o", "hard.csv"]],
    ["t.lp", reading("t.lp"), ["compile", "m.pse", "-o", "t.lp"]],
    ["t.csv", `${reading("t.csv")} table u{i in I} OUT "CSV" "./t.csv": i;`, ["solve", "m.pse"]],
    ["t.csv", `printf "" > "t.csv"; include "t.csv";`, ["latex", "m.pse", "-o", "t.csv"], PLAIN],
    ["t.csv", `include "t.csv"; printf "more" >> "t.csv";`, ["solve", "m.pse"], PLAIN],
    ["t.svg", PLAIN, ["pooling", "solve", "t.svg", "--svg", "t.svg"], HAVERLY],
    ["t.html", 'include "t.html";', ["compare", "m.pse", "--report", "t.html"], PLAIN],
  ])("%s: %#", (input, model, command, content = TABLE) => {
    const folder = scratch({ "m.pse": model, [input]: content, "sub/empty": "" });
    symlinkSync(input, folder.path("soft.csv"));
    linkSync(folder.path(input), folder.path("hard.csv"));
    const { status, stderr } = folder.psec(...command);
    expect([status > 0, folder.read(input)]).toEqual([true, content]);
    expect(stderr).toContain("it is an input of this run");
  });

  test("a model may read back what it wrote, and add to a table that it read", () => {
    const model = `printf "I,c\\nb,4\\n" > "new.csv"; ${reading("./new.csv")}
      set J; table u IN "CSV" "t.csv": J <- [I]; solve; printf "b,%d\\n", o >> "t.csv";`;
    const folder = scratch({ "m.pse": model, "t.csv": TABLE, "new.csv": "old" });
    expect(folder.psec("solve", "m.pse").status).toBe(0);
    expect(folder.read("t.csv")).toBe(`${TABLE}b,4\n`);
  });
});

test("one output does not replace another, and the result is still shown", () => {
  const folder = scratch({ "m.pse": `${PLAIN} solve; printf "mine" > "r.csv";` });
  const { stdout, stderr } = folder.psec("solve", "m.pse", "-o", "r.csv");
  expect([folder.read("r.csv"), stdout, stderr]).toEqual([
    "mine",
    expect.stringMatching(/objective +2/),
    expect.stringContaining("this run has already written it"),
  ]);
});

describe.skipIf(process.platform === "win32")("on Unix", () => {
  test.each(["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/3 3>>", "link >>"])(
    "-o %s log adds to the log",
    (redirection) => {
      const folder = scratch({ "m.pse": PLAIN, log: "earlier\n" });
      symlinkSync("/dev/stdout", folder.path("link"));
      const script = `"$0" "$1" compile m.pse --quiet --format lp -o ${redirection} log`;
      expect(folder.run("sh", "-c", script, process.execPath, PSEC).status).toBe(0);
      expect(folder.read("log")).toMatch(/^earlier\n[^]*Minimize/i);
    },
  );

  test.each([
    ["r.lp", ["compile", "m.pse", "-o", "r.lp"]],
    ["r.json", ["solve", "m.pse", "-o", "r.json"]],
    ["x.csv", ["solve", "m.pse", "-o", "./"]],
    ["r.txt", ["solve", "m.pse"]],
    ["loose.pse", ["fmt", "loose.pse"]],
  ])("the read-only %s is refused before any result", (file, command) => {
    const folder = scratch({ "m.pse": `${PLAIN} printf "" > "r.txt";`, [file]: "var  y;" });
    chmodSync(folder.path(file), 0o444);
    expect(folder.psec(...command)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("it is read-only"),
    });
    expect(folder.read(file)).toBe("var  y;");
  });

  test("a file keeps its mode, and its owner when root writes it", () => {
    const folder = scratch({ "m.pse": "var  y;" });
    chmodSync(folder.path("m.pse"), 0o640);
    if (process.getuid() === 0) chownSync(folder.path("m.pse"), 1234, 5678);
    const { uid, gid, mode } = statSync(folder.path("m.pse"));
    folder.psec("fmt", "m.pse");
    expect(folder.read("m.pse")).toBe("var y;\n");
    expect(statSync(folder.path("m.pse"))).toMatchObject({ uid, gid, mode });
  });

  test("a link stays a link, even to a file that is yet to be made", () => {
    const folder = scratch({ "m.pse": PLAIN });
    symlinkSync("real.lp", folder.path("link.lp"));
    folder.psec("compile", "m.pse", "-o", "link.lp");
    expect(lstatSync(folder.path("link.lp")).isSymbolicLink()).toBe(true);
    expect(folder.read("real.lp")).toContain("x");
  });

  test.each(["SIGHUP", "SIGTERM", "SIGINT", "SIGUSR2"])(
    "%s in the middle of a write leaves the old file, and no other",
    async (signal) => {
      // Long names make the file large, and its problem quick to build.
      const name = "x".repeat(200);
      const folder = scratch({
        "m.pse": `var ${name}{1..400000} >= 1; minimize o: sum{i in 1..400000} ${name}[i];`,
        "r.mps": "old",
      });
      const child = spawn(process.execPath, [PSEC, "compile", "m.pse", "-o", "r.mps"], {
        cwd: folder.folder,
      });
      const watcher = watch(folder.folder, () => (watcher.close(), child.kill(signal)));
      expect(await once(child, "exit")).toEqual([null, signal]);
      expect(readdirSync(folder.folder).sort()).toEqual(["m.pse", "r.mps"]);
      expect(folder.read("r.mps")).toBe("old");
    },
  );
});

test.each(["out/", "r.xlsx"])(
  "in %s, x and X stay apart, and every member comes back",
  (output) => {
    const members = ["_x0041_", "_x005F_x0042_", "_x0041_x0042_", "a&lt;<b>"];
    const folder = scratch({
      "m.pse": `set I := {${members.map((member) => `'${member}'`)}};
      var x{I} >= 1; var X{I} >= 2; minimize o: sum{i in I} (x[i] + X[i]);`,
      "read.pse": 'set I; param x{I}; param X{I}; printf{i in I} "%s %d%d\\n", i, x[i], X[i];',
    });
    expect(folder.psec("solve", "m.pse", "-o", output).status).toBe(0);
    const names = output.endsWith("/")
      ? readdirSync(folder.path(output))
      : xlsx.read(readFileSync(folder.path(output))).SheetNames;
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
    expect(folder.psec("solve", "read.pse", output).stdout.split("\n").slice(0, 4)).toEqual(
      members.map((member) => `${member} 12`),
    );
  },
);

test("a member too long for a cell is refused before solving", () => {
  const folder = scratch({
    "m.pse": "set I; var x{I} >= 1; minimize o: sum{i in I} x[i];",
    "d.json": JSON.stringify({ I: ["a".repeat(40_000)] }),
  });
  expect(folder.psec("solve", "m.pse", "d.json", "-o", "r.xlsx")).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining("characters of a cell"),
  });
});
