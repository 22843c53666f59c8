// AMPL's declarations, with values worked out by hand.
import { expect, test } from "vitest";
import { failure, solved, transcript } from "./support/api.js";

const SETS = `set W ordered := {'mon', 'tue', 'wed'}; set C circular := W; set R ordered by reversed W := {'mon', 'wed'};
  set N ordered by Reals := {3, 1, 2};`;

test.each([
  ["first(W), last(W), member(2, W), ord('wed', W), ord0('sun', W)", "mon wed tue 3 0"],
  ["{w in W: ord(w) > 1}: prev(w)", "mon\ntue"],
  ["{c in C} next(c), prev(c, C, 2)", "tue tue wed wed mon mon"],
  ["nextw('wed', W), prevw('mon', W), next('mon', W, 2)", "mon wed wed"],
  ["first(R), first(N), last(N)", "wed 1 3"],
  ["card(1..5 intersect 4..9), card(union{i in 1..3} {i, i + 1}), card{i in 1..9: i > 6}", "2 4 3"],
  ["1d2 + 2.5D-1", "100.25"],
  ["(if 1 < 2 <= 2 then 1), (if 1 < 3 < 2 then 1)", "1 0"],
  ["(if 2.5 in Reals and 2.5 not in Integers and 2 in integer [1, 3] then 1)", "1"],
  ["<<1, 2; 1, 10, 100>> 3", "111"],
])("print %s", async (items, expected) =>
  expect((await transcript(`${SETS} print ${items};`)).printed.trim()).toBe(expected),
);

test.each([
  ["print next('wed', W);", "wed"],
  ["print member(4, W);", "4"],
  ["print ord('sun', W);", "sun"],
  ["set E ordered := {}; print first(E);", "E is empty"],
  ["check 1 <= 3 <= 2;", "check"],
  ["param p in Integers := 1.5; print p;", "Integers"],
  ["print{r in Reals} r;", "Reals"],
])("%s is refused", async (statement, words) =>
  expect(await failure(solved(`${SETS} ${statement}`))).toContain(words),
);

test("nodes and arcs give a flow network", async () => {
  const { objective, variables } = await solved(`set N := 1..3; set A := {(1,2), (2,3), (1,3)};
    minimize cost; node at{n in N}: net_in = (if n = 1 then -5 else if n = 3 then 5);
    arc flow{(i,j) in A} >= 0, <= 3, from at[i], to at[j], obj cost (j - i)^2;`);
  expect(objective).toBe(3 + 3 + 2 * 4);
  expect(variables.flow).toEqual([
    [1, 2, 3],
    [2, 3, 3],
    [1, 3, 2],
  ]);
});

test("an arc may lose some of its flow", async () => {
  const { objective } = await solved(`maximize got; node a: net_out <= 10; node b;
    arc pipe >= 0, from a, to b 0.9; arc tap >= 0, from b, obj got 1;`);
  expect(objective).toBeCloseTo(9, 9);
});

test("columns may bring their own coefficients", async () => {
  const { objective } = await solved(`maximize o: to_come + 1; s.t. c{k in 1..2}: to_come <= 6 * k;
    var x{j in 1..2} >= 0, obj o j, coeff{k in 1..2} c[k] j * j + k;`);
  expect(objective).toBeCloseTo(4, 9);
});
