import fc from "fast-check";
import { expect, test } from "vitest";
import { Ldl } from "../../src/sparse/ldl.js";

function factorised(count, entries) {
  const [rows, columns] = [0, 1].map((at) => Int32Array.from(entries, (entry) => entry[at]));
  const ldl = new Ldl(count, rows, columns, new Uint8Array(count));
  return { ldl, negatives: ldl.factorise(Float64Array.from(entries, (entry) => entry[2])) };
}

test("a matrix that its diagonal dominates has that diagonal's inertia, and is solved", () => {
  const matrices = fc.integer({ min: 1, max: 25 }).chain((count) => {
    const [node, digit] = [fc.nat(count - 1), fc.integer({ min: -9, max: 9 })];
    const each = (item) => fc.array(item, { minLength: count, maxLength: count });
    return fc.tuple(
      each(fc.constantFrom(-1, 1)),
      each(digit),
      fc.array(fc.tuple(node, node, digit), { maxLength: 80, size: "max" }),
    );
  });
  fc.assert(
    fc.property(matrices, ([signs, solution, others]) => {
      const entries = [...others, ...signs.map((sign, at) => [at, at, 1000 * sign])];
      const side = new Float64Array(signs.length);
      for (const [row, column, value] of entries) {
        side[row] += value * solution[column];
        if (row !== column) side[column] += value * solution[row];
      }
      const { ldl, negatives } = factorised(signs.length, entries);
      ldl.solve(side);
      expect(negatives).toBe(signs.filter((sign) => sign < 0).length);
      expect([...side]).toEqual(solution.map((value) => expect.closeTo(value, 9)));
    }),
    { seed: 1 },
  );
});

test("a singular matrix is refused", () => {
  expect(
    factorised(2, [
      [0, 0, 1],
      [0, 1, 2],
      [1, 1, 4],
    ]).negatives,
  ).toBe(-1);
});

test("an arrow that points the wrong way is ordered so that it does not fill in", () => {
  const spokes = Array.from({ length: 999 }, (_, at) => [
    [0, at + 1, 1],
    [at + 1, at + 1, 2],
  ]);
  expect(factorised(1000, [[0, 0, 1000], ...spokes.flat()]).ldl.work).toBeLessThan(5000);
});
