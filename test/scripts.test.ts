// Scripts, with values worked out by hand.
import { check, compile, solve } from "psec";
import { describe, expect, test } from "vitest";
import { failure, named, solved, transcript } from "./support/api.js";
import { scratch } from "./support/command.js";

const PLANT = `param price default 3; param hours default 10;
  var x >= 0, <= 4; var y integer >= 0;
  maximize profit: price * x + 2 * y; minimize least: x + y;
  s.t. time: x + 4 * y <= hours; s.t. order: x + y >= 1;
  option solver_msg 0;`;
const SHOW = "printf '%g ', profit;";

test.each([
  ["let", `solve; ${SHOW} let price := 0; solve; ${SHOW}`, "14 4"],
  ["fix and unfix", `fix x := 1; solve; ${SHOW} unfix x; solve; ${SHOW}`, "7 14"],
  ["fix at the last value", `solve; fix y; let hours := 99; solve; ${SHOW}`, "14"],
  [
    "drop and restore",
    `drop time; solve; printf '%s ', solve_result; restore time; solve; ${SHOW}`,
    "unbounded 14",
  ],
  ["objective", "objective least; solve; printf '%g', least;", "1"],
  [
    "relax_integrality",
    `option relax_integrality 1; solve; ${SHOW} option relax_integrality 0; solve; ${SHOW}`,
    "15 14",
  ],
  ["for", `for{h in 4..12 by 4} { let hours := h; solve; ${SHOW} }`, "12 14 16"],
  [
    "repeat until",
    `repeat { let hours := hours + 1; solve; } until y > 1; printf '%g', hours;`,
    "12",
  ],
  [
    "repeat while, continue and break",
    "repeat while hours > 0 { let hours := hours - 1; if hours > 3 then continue; solve; if profit < 7 then break; } printf '%g', hours;",
    "2",
  ],
  [
    "a named break",
    "for outer {i in 1..3} for{j in 1..3} { if i = 2 then break outer; printf '%d ', j; }",
    "1 2 3",
  ],
  [
    "solve_result",
    "let hours := 0.5; solve; if solve_result = 'infeasible' then print solve_result_num; else print 'fine';",
    "200",
  ],
  ["a fixed value outside the bounds", "fix x := 5; solve; print solve_result;", "infeasible"],
  [
    "the dual of a relaxed row",
    "option relax_integrality 1; solve; print time.dual, time.slack, x.rc;",
    "0.5 0 2.5",
  ],
  [
    "problems",
    "problem A: x, profit, time; problem B: y, profit, time; solve A; solve B; print x, y, A.result;",
    "4 1 solved",
  ],
  ["a constraint after a solve", `solve; s.t. cap: x <= 2; solve; ${SHOW}`, "10"],
  ["data between solves", `solve; reset data price; data; param price := 5; solve; ${SHOW}`, "22"],
  ["exit", "print 1; solve; exit; print 2;", "1"],
])("%s", async (_, script, expected) =>
  expect((await transcript(`${PLANT} ${script}`)).printed.trim()).toBe(expected),
);

test("the result is that of the last solve", async () => {
  expect(await solved(`${PLANT} solve; let hours := 12; solve; let x := 0;`)).toMatchObject({
    objective: 16,
    solves: 2,
    variables: { x: 4, y: 2 },
  });
});

test("sets and params that follow from a changed one are worked out again", async () => {
  const { printed } = await transcript(`param n default 1; set S := 1..n; param w{i in S} := i * n;
    var x{i in S} <= w[i]; maximize o: sum{i in S} x[i]; option solver_msg 0;
    for{1..3} { solve; printf '%g ', o; let n := n + 1; }`);
  expect(printed).toBe("1 6 18 ");
});

test("a re-solve rebuilds only the rows that changed", async () => {
  const { printed } = await transcript(`param a default 1; var x; var y; maximize o: x + y;
    s.t. same: x <= Uniform(0, 1); s.t. changed: y <= a + Uniform(0, 1); option solver_msg 0;
    for{1..2} { solve; print x, y - a; let a := 2; }`);
  const [first, second] = printed
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  expect(second[0]).toBe(first[0]);
  expect(second[1]).not.toBe(first[1]);
});

test("a re-solve starts warm", async () => {
  const log = [];
  await solved(
    `param b default 1; var x{1..30, 1..30} >= 0; minimize o: sum{i in 1..30, j in 1..30} ((i * i * j + 7 * j * j) mod 101) * x[i,j];
    s.t. r{i in 1..30}: sum{j in 1..30} x[i,j] <= b * (40 + i); s.t. c{j in 1..30}: sum{i in 1..30} x[i,j] >= 50 + j / 7;
    solve; let b := 1.001; solve;`,
    { onLog: (line) => log.push(line) },
  );
  const [, cold, warm = 0] = [
    0,
    ...log.flatMap((line) => /Simplex +iterations: (\d+)/.exec(line)?.[1] ?? []).map(Number),
  ];
  expect(warm).toBeLessThan(cold / 4);
});

test("column generation finds the bound that all patterns give", async () => {
  const shared = "set W := {3, 5, 9}; param need{w in W} := 30 - w; param roll := 17;";
  const all =
    await solved(`${shared} set P := {a in 0..5, b in 0..3, c in 0..1: 3 * a + 5 * b + 9 * c <= roll};
    var n{P} >= 0; minimize o: sum{(a,b,c) in P} n[a,b,c];
    s.t. fill{w in W}: sum{(a,b,c) in P} (if w = 3 then a else if w = 5 then b else c) * n[a,b,c] >= need[w];`);
  const generated =
    await solved(`${shared} param k default 0; param cuts{W, 1..k} default 0; param worth{W} default 0;
    var n{1..k} >= 0; minimize rolls: sum{p in 1..k} n[p]; s.t. fill{w in W}: sum{p in 1..k} cuts[w,p] * n[p] >= need[w];
    var use{W} integer >= 0; maximize gain: sum{w in W} worth[w] * use[w]; s.t. fit: sum{w in W} w * use[w] <= roll;
    problem Master: n, rolls, fill; problem Pricing: use, gain, fit;
    for{w in W} { let k := k + 1; let cuts[w,k] := 1; }
    repeat {
      solve Master; let{w in W} worth[w] := fill[w].dual; solve Pricing;
      if gain <= 1.000001 then break;
      let k := k + 1; let{w in W} cuts[w,k] := use[w];
    }
    solve Master;`);
  expect(generated.objective).toBeCloseTo(all.objective, 8);
});

test("other options are noted once", async () => {
  const { warnings } = await transcript(
    `${PLANT} option solver cplex; option presolve 0; option solver minos; solve; solve;`,
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining("option solver, option presolve"),
  ]);
});

test("no new word is reserved", async () => {
  const words =
    "let fix drop first last next ord member node arc option model repeat break problem print ordered circular intersect Reals sos1 objective suffix solve_result".split(
      " ",
    );
  const asParams = words.map((word) => `param ${word} := 1;`).join("\n");
  const asRows = words.map((word) => `${word}: x <= 3;`).join("\n");
  expect(
    (await solved(`${asParams} var x <= ${words.join(" + ")}; maximize o: x;`)).objective,
  ).toBe(words.length);
  expect((await solved(`var x; maximize o: x;\n${asRows}`)).objective).toBe(3);
});

test("a loop without end stops at the time limit, and writes nothing", async () => {
  const folder = scratch({ "m.pse": `${PLANT} repeat { solve; print x > "out.txt"; }` });
  const result = folder.json("solve", "m.pse", "--time-limit", "1");
  expect(result.reason).toMatch(/time limit/);
  expect(() => folder.read("out.txt")).toThrow();
});

describe(".run files", () => {
  const files = {
    "study/plant.mod": PLANT,
    "study/plant.dat": "param hours := 12;",
    "study/go.run": "model plant.mod;\ndata plant.dat\nlet price := 1;\nsolve;\ndisplay x, y;\n",
    "more.run": "let price := 0; solve;",
  };

  test("name files beside themselves", () => {
    const { stdout, status } = scratch(files).psec("solve", "study/go.run");
    expect(status).toBe(0);
    expect(stdout).toMatch(/x = 4\ny = 2\n[^]*objective +8\n/);
  });

  test("may follow a model and its data", async () => {
    const { path } = scratch(files);
    const options = {
      model: path("study/plant.mod"),
      data: [path("study/plant.dat"), path("more.run")],
    };
    expect((await solve(options)).objective).toBe(6);
    expect((await compile(options)).text).toMatch(/<= 12/);
    expect((await check(options)).ok).toBe(true);
  });
});

test.each([
  ["break;", "loop"],
  ["fix price;", "price"],
  ["solve Nothing;", "Nothing"],
  ["param p >= 0 default 1; let p := -1; print p;", "must be >= 0"],
  ["param q{1..2} default 0; let q[3] := 1;", "q[3]"],
  ["shell 'touch gone';", "never runs commands"],
])("%s is refused", async (script, words) =>
  expect(await failure(solve({ model: named(`${PLANT} ${script}`) }))).toContain(words),
);
