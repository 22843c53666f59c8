import { expect, test } from "vitest";
import { library, scratch } from "./support/command.js";

// Haverly 1, whose optimum is −400. Its benzene limit is idle.
const NETWORK = {
  "net/inputs.csv": `Input,Cost ($/t),Supply max (t/d),Sulphur [%],Benzene [ppm]
sour,6,300,3,10\nsweet,16,300,1,20\nmedium,10,300,2,30\n`,
  "net/outputs.csv": `output,price,demand_max,sulphur max,quality_max[benzene]
,$/t,t/d,%,ppm\nregular,9,100,2.5,50\npremium,15,200,1.5,\n`,
  "net/feeds.csv": "input,pool\nsour,tank\nsweet,tank\n",
  "net/draws.csv": "pool,output\ntank,regular\ntank,premium\n",
  "net/bypasses.csv": "input,output\nmedium,regular\nmedium,premium\n",
};

test.each([[["solve", library("pooling/pq.pse")]], [["pooling", "solve"]]])(
  "a network with units, and its qualities as columns: %#",
  (command) => {
    const { stdout, stderr } = scratch(NETWORK).psec(...command, "net", "--json");
    expect([JSON.parse(stdout).objective, stderr]).toEqual([expect.closeTo(-400, 4), ""]);
  },
);

test("a table statement reads past units too", () => {
  const folder = scratch({
    "m.pse": `set I; param c{I}; param w{I}; table t IN "CSV" "t.csv": I <- [item], c ~ cost, w;
      printf{i in I} "%s %d %d\\n", i, c[i], w[i];`,
    "t.csv": "Item,Cost ($/t),w\n,,kg\na,3,4\n",
  });
  expect(folder.psec("solve", "m.pse").stdout).toMatch(/^a 3 4\nstatus/);
});

test("within restricts a param, as in does", () => {
  const model = (home) => `set S := {'a', 'b'}; param home symbolic within S := '${home}';`;
  const folder = scratch({
    "good.pse": `${model("b")} var x{S} >= 2; minimize o: x[home];`,
    "bad.pse": `${model("c")} display home;`,
  });
  expect(folder.json("solve", "good.pse").objective).toBe(2);
  expect(folder.psec("solve", "bad.pse").stderr).toContain("home is 'c', but must be within S");
});

test.each([
  ["", "warning"],
  ["param twice{s in S} := 2 * p[s];", "warning"],
  ["param twice{s in S} := 2 * p[s]; s.t. c: x >= twice['a'];", "error"],
  ["solve; display p;", "error"],
])("faulty data beside '%s' is reported as a %s", (more, severity) => {
  const folder = scratch({
    "m.pse": `set S; param p{S} >= 0; var x >= 1; minimize o: x; ${more}
      data; set S := a; param p := a -4;`,
  });
  const { status, stdout, stderr } = folder.psec("solve", "m.pse");
  expect(stderr).toContain(`${severity}[restriction]: p['a'] is -4`);
  expect([status, stdout.includes("optimal")]).toEqual(
    severity === "error" ? [1, false] : [0, true],
  );
});
