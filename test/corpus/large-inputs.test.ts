import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

test("a set of 17 million names is held, and searched", () => {
  const folder = scratch({
    "m.pse": `set S := setof{i in 1..17e6} "m" & i;
      printf "%d %d %d\\n", card(S), card(S inter {"m16999999"}), card({"m0"} inter S);`,
  });
  expect(folder.psec("solve", "m.pse").stdout).toMatch(/^17000000 1 0\n/);
});

test("a result too long for one sheet goes on in another, and reads back whole", () => {
  const folder = scratch({
    "m.pse": "var x{1..1048600} >= 2; minimize o: sum{i in 1..1048600} x[i];",
    "read.pse": 'param x{1..1048600}; printf "%d\\n", sum{i in 1..1048600} x[i];',
  });
  expect(folder.psec("solve", "m.pse", "-o", "r.xlsx").status).toBe(0);
  expect(folder.psec("solve", "read.pse", "r.xlsx").stdout).toMatch(/^2097200\n/);
});
