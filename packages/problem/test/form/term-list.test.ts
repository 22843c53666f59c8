import fc from "fast-check";
import { expect, test } from "vitest";
import { TermList } from "../../src/form/term-list.js";

test("two terms share a column just if they are equal", () => {
  const term = fc.tuple(
    fc.constantFrom("product", "quotient", "power", "sum"),
    fc.nat(5),
    fc.nat(5),
  );
  fc.assert(
    fc.property(fc.array(term, { minLength: 100, maxLength: 300 }), (terms) => {
      let next = 6;
      const list = new TermList(() => next++);
      const known = new Map();
      for (const [kind, a, b] of terms.filter(([, a, b]) => a !== b)) {
        const key = `${kind} ${kind === "product" || kind === "sum" ? [a, b].sort() : [a, b]}`;
        if (!known.has(key)) known.set(key, next);
        const sum = { terms: [a, b].map((column) => [column + 1, column]), constant: 0 };
        const column = kind === "sum" ? list.affine(sum, 0) : list[kind](a, b, 0);
        expect(column).toBe(known.get(key));
      }
    }),
    { seed: 15, numRuns: 30 },
  );
});
