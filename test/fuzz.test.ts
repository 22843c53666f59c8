import { expect, test } from "vitest";
import { fuzz } from "./support/fuzzer.js";
import { build, errorsOf } from "./support/models.js";

test("mutated models and data end in a result or a diagnostic", () => {
  expect([...fuzz(1, 5000)]).toEqual([]);
});

// Inputs that the fuzzer once found to fail.
test.each([["var x{0}; s.t. c: x[1] <= 5; check c.ub > 0;", "x[1] is outside the domain"]])(
  "%s",
  (model, words) => {
    expect(errorsOf(() => build(model))).toContain(words);
  },
);
