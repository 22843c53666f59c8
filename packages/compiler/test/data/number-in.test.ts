import fc from "fast-check";
import { expect, test } from "vitest";
import { numberIn } from "../../src/data/number-in.js";

const digits = (most) => fc.string({ unit: fc.constantFrom(..."0123456789"), maxLength: most });
const decimal = fc
  .tuple(fc.constantFrom("", "-", "+"), digits(17), digits(17), fc.constantFrom("", "e-7", "E2"))
  .filter(([, whole, part]) => whole + part !== "")
  .map(([sign, whole, part, power]) => `${sign}${whole}.${part}${power}`);

test("a slice is the number that JavaScript reads, to the last bit, under either mark", () => {
  fc.assert(
    fc.property(decimal, (text) => {
      expect(numberIn(`7${text}7`, 1, text.length + 1)).toBe(Number(text));
      expect(numberIn(text.replace(".", ","), 0, text.length, 0x2c)).toBe(Number(text));
    }),
    { seed: 15, numRuns: 2000 },
  );
});

test.each(["", "-", ".", "-.", "1.2.3", "1-", "0x10", "1e999", "1 ", "1,5"])(
  "'%s' is no number",
  (text) => expect(numberIn(text, 0, text.length)).toBeNaN(),
);

test("a point is no decimal mark where the comma is", () => {
  expect(numberIn("1.500", 0, 5, 0x2c)).toBeNaN();
});
