import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { withPrograms } from "./support/fake-solvers.js";

const FILES = {
  "m.pse": 'include "part.pse"; var x >= 0, <= cap; maximize gain: price * x;',
  "part.pse": "param cap; param price default 2;",
  "a.json": '{"cap": 1}',
  "b.json": '{"cap": 2}',
};
const COMPARE = ["compare", "m.pse", "a.json", "b.json"];
const timeless = (rows) => rows.map((row) => ({ ...row, seconds: 0 }));

test("a kept study equals a plain one, and runs again only what is missing, damaged or changed", () => {
  const folder = withPrograms(FILES);
  const again = (...flags) => {
    const { stdout, stderr } = folder.psec(...COMPARE, "--work", "w", "--json", ...flags);
    return { bounds: JSON.parse(stdout).map(({ bound }) => bound), stderr };
  };
  expect(timeless(folder.json(...COMPARE, "--work", "w"))).toEqual(
    timeless(folder.json(...COMPARE)),
  );
  expect(again("--threads", "2")).toEqual({
    bounds: [2, 4],
    stderr: expect.stringContaining("2 of 2"),
  });
  folder.write(`w/rows/${readdirSync(folder.path("w/rows"))[0]}`, '{"inp');
  expect(again()).toEqual({ bounds: [2, 4], stderr: expect.stringContaining("1 of 2") });
  folder.write("b.json", '{"cap": 3}');
  expect(again()).toEqual({ bounds: [2, 6], stderr: expect.stringMatching(/b.json[^]*1 of 2/) });
  folder.write("part.pse", "param cap; param price default 5;");
  expect(again()).toEqual({ bounds: [5, 15], stderr: expect.stringMatching(/part.pse\n$/) });
  expect(again("--set", "price=1")).toEqual({ bounds: [1, 3], stderr: "" });
});

test("an error row is run again, and a sweep keeps the points that it shares with an earlier one", () => {
  const folder = withPrograms(FILES);
  rmSync(folder.path("b.json"));
  expect(folder.json(...COMPARE, "--work", "w").map(({ status }) => status)).toEqual([
    "relaxed",
    "error",
  ]);
  folder.write("b.json", FILES["b.json"]);
  expect(folder.psec(...COMPARE, "--work", "w").status).toBe(0);
  const sweep = (values, ...flags) =>
    folder.psec("sweep", "m.pse", "--vary", `cap=${values}`, "--csv", ...flags);
  sweep("1,2", "--work", "w");
  expect(sweep("1..3", "--work", "w")).toMatchObject({
    stdout: sweep("1..3").stdout,
    stderr: expect.stringContaining("2 of 3"),
  });
});

test("each row is kept apart, and so is the search for the best solution", () => {
  // The most area for a fence of 3 is 2.25, and McCormick's bound on [0, 2] x [0, 2] is 3.
  const area = "var x >= 0, <= 2; var y >= 0, <= 2; s.t. fence: x + y <= 3; maximize area: x * y;";
  const folder = withPrograms({
    "a.pse": area,
    "b.pse": area.replaceAll("<= 2", "<= 3"),
    "c.pse": area.replace("maxi", "mini"),
  });
  const compare = (...args) => folder.psec("compare", ...args, "--work", "w", "--json");
  compare("a.pse");
  const { stdout, stderr } = compare("b.pse", "a.pse");
  expect(stderr).toMatch(/1 of 2 rows[^]*1 of 1 search/);
  expect(JSON.parse(stdout)).toMatchObject(
    [4.5, 3].map((bound) => ({
      bound: expect.closeTo(bound),
      best: expect.closeTo(2.25),
      proved: true,
    })),
  );
  expect(compare("b.pse", "a.pse", "--search-time", "5").stderr).toBe(
    "Kept from an earlier run: 2 of 2 rows.\n",
  );
  const mixed = compare("a.pse", "c.pse");
  expect(mixed.stderr).toContain("c.pse would minimize");
  expect(JSON.parse(mixed.stdout).map(({ status }) => status)).toEqual(["relaxed", "error"]);
});

test.each([
  [["--cluster", "slurm"], 2, "needs --work"],
  [["--work", "w", "--cluster", "pbs"], 2, "there is no cluster 'pbs'"],
  [["--work", "w", "--cluster", "slurm", "--sbatch=--wrap=x"], 2, "cannot take"],
  [["--work", "w", "--cluster", "slurm", "--relax", "nope"], 2, "nope"],
  [["--work", "w", "--cluster", "slurm", "--sbatch=--partition=none"], 1, "no partition"],
])("%j is refused", (flags, status, message) => {
  const folder = withPrograms(FILES, { sbatch: 'console.error("no partition"); process.exit(1);' });
  expect(folder.psec(...COMPARE, ...flags)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
