import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import * as xlsx from "@e965/xlsx";
import { expect, test } from "vitest";
import { scratch } from "./support/command.js";

const MODEL = `set I := {'=1+1', 'b'}; var x{I} >= 0, <= 4; var spare >= 2; var y >= 0;
  maximize gain: sum{i in I} length(i) * x[i] + y / 2 + 10; s.t. total: sum{i in I} x[i] + y <= 6;`;

test("suffixes give values, duals, limits and statuses after solve", () => {
  const report = `solve; printf "%g %g %g %g %g %g|", gain, x['b'], total.val, total.dual, total.ub, spare;
    printf "%g %g %g %d %d %d\\n", x['=1+1'].dual, y.dual, x['b'].ub, x['b'].status, y.status, total.status;`;
  const { stdout } = scratch({ "m.pse": MODEL + report }).psec("solve", "m.pse");
  expect(stdout.split("\n")[0]).toBe("28 2 6 1 6 2|3 -0.5 4 1 2 3");
});

test("compile and --relax do not run what follows solve, and --json keeps its output clean", () => {
  const folder = scratch({
    "m.pse": `${MODEL} printf "before\\n"; solve; printf "after\\n"; printf "x" > "out.txt";`,
  });
  expect(folder.psec("compile", "m.pse", "--quiet")).toMatchObject({
    stderr: "before\n",
    stdout: expect.stringMatching(/^\\/),
  });
  expect(folder.psec("solve", "m.pse", "--relax", "mccormick").stdout).not.toContain("after");
  expect(existsSync(folder.path("out.txt"))).toBe(false);
  const { stdout, stderr } = folder.psec("solve", "m.pse", "--json");
  expect([JSON.parse(stdout).objective, stderr]).toEqual([28, "before\nafter\n"]);
});

test("tables are read and written, and printf appends", () => {
  const folder = scratch({
    "in.csv": '\ufeffCosts\r\nITEM;Cost\r\n"7";1,5\r\n7;2\r\n',
    "log.txt": "old\n",
    "m.pse": `set I; param c{I}; table t IN "CSV" "in.csv": I <- [item], c ~ cost;
      table u{i in I} OUT "CSV" "results/out.csv": i ~ ITEM, 2 * c[i] ~ TWICE, c[i] + 1; printf{i in I} "%g\\n", c[i] >> "log.txt";`,
  });
  expect(folder.psec("solve", "m.pse").status).toBe(0);
  expect([folder.read("results/out.csv"), folder.read("log.txt")]).toEqual([
    'ITEM,TWICE,c\n"7",3,2.5\n7,4,3\n',
    "old\n1.5\n2\n",
  ]);
});

test("a run that fails writes none of the model's files", () => {
  const folder = scratch({
    "m.pse": 'printf "new" > "out.txt"; solve; check 1 > 2;',
    "out.txt": "old",
  });
  expect([folder.psec("solve", "m.pse").status, folder.read("out.txt")]).toEqual([1, "old"]);
});

test("a model writes outside the working directory only where a flag allows", () => {
  const [inside, outside] = [scratch(), scratch()];
  symlinkSync(outside.folder, inside.path("link"));
  for (const path of [
    outside.path("a.txt"),
    "link/a.txt",
    `../${outside.folder.split("/").at(-1)}/a.txt`,
  ]) {
    inside.write("m.pse", `printf "x" > "${path}";`);
    expect(inside.psec("solve", "m.pse")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/m\.pse:1:14[^]*--allow-write/),
    });
  }
  expect(readdirSync(outside.folder)).toEqual([]);
  expect(inside.psec("solve", "m.pse", "--allow-write", outside.folder).status).toBe(0);
  expect(outside.read("a.txt")).toBe("x");
});

test("solve -o writes a table for each variable, in which members stay text", () => {
  const folder = scratch({
    "m.pse": MODEL,
    "read.pse": 'set I; param x{I}; printf{i in I} "%s:%g ", i, x[i];',
  });
  for (const output of ["r.json", "r.csv", "r.xlsx", "tables/"])
    expect(folder.psec("solve", "m.pse", "-o", output).status).toBe(0);
  expect(JSON.parse(folder.read("r.json")).variables).toEqual({
    x: [
      ["=1+1", 4],
      ["b", 2],
    ],
  });
  expect(folder.read("r.csv")).toBe('I,x\n"\'=1+1",4\n"b",2\n\ny\n0\n');
  const { A2 } = xlsx.read(readFileSync(folder.path("r.xlsx"))).Sheets.x;
  expect([A2.t, A2.v, A2.f]).toEqual(["s", "=1+1", undefined]);
  for (const data of ["r.xlsx", "tables"])
    expect(folder.psec("solve", "read.pse", data).stdout).toMatch(/^=1\+1:4 b:2 /);
});
