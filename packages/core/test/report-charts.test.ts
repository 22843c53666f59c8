import { expect, test } from "vitest";
import { scratch } from "../../../test/support/command.js";
import { ratiosToBest } from "../src/report/performance-profile.js";

test("a profile measures each gap by the least on the same data", () => {
  const gaps = [
    [0.2, 0.1, null],
    [0.5, 2, 0.5],
  ];
  expect(ratiosToBest(gaps)).toEqual([[1, 2], [1, 4], [1]]);
});

function reportOn(sizes) {
  // The relaxation of a.pse reaches n + 1/2, and the optimum is 1.
  const files = Object.fromEntries(sizes.map((n) => [`${n}.json`, JSON.stringify({ n })]));
  const rows = "param n; var x binary; var y binary; s.t. c: x + y <= 1 + 1 / 2;";
  const folder = scratch({
    ...files,
    "a.pse": `${rows} var z binary; var w >= 0; s.t. d: 4 * z <= w; s.t. e: w <= 1; maximize o: x + y + 4 * (n - 1) * z;`,
    "b.pse": `${rows} maximize o: x + y;`,
  });
  folder.psec(
    "compare",
    "a.pse",
    "b.pse",
    ...Object.keys(files),
    "--relax",
    "lp",
    "--report",
    "r.html",
  );
  return folder.read("r.html");
}

test("a profile is drawn for many data sets only, and a huge gap gets a logarithmic axis", () => {
  const [few, many] = [reportOn([1, 2]), reportOn([1, 2, 3, 4, 5000])];
  expect([few, many].map((page) => page.includes("Performance profile"))).toEqual([false, true]);
  expect([few, many].map((page) => />1000%</.test(page))).toEqual([false, true]);
});
