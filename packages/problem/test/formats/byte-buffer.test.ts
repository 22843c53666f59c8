import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteBuffer } from "../../src/formats/byte-buffer.js";

test("a number is written as JavaScript writes it", () => {
  const decimal = fc
    .tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(7))
    .map(([digits, kept, places]) => (digits % 10 ** kept) / 10 ** places);
  const edges = fc.constantFrom(
    0,
    9999,
    10_000,
    1e8,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 31 - 0.5,
    1e-4,
    1e-5,
    0.99995,
  );
  fc.assert(
    fc.property(
      fc.oneof(decimal, edges, fc.double({ noNaN: true, noDefaultInfinity: true })),
      (value) => {
        const buffer = new ByteBuffer(32);
        buffer.number(value);
        expect(new TextDecoder().decode(buffer.bytes.subarray(0, buffer.length))).toBe(
          String(value),
        );
      },
    ),
    { seed: 15, numRuns: 5000 },
  );
});
