import { expect, test } from "vitest";
import { SliceIndex } from "../../src/data/slice-index.js";

test("slices are numbered as a Map numbers their strings", () => {
  const words = Array.from({ length: 20_000 }, (_, at) => ((at * at) % 7919).toString(3).slice(1));
  const index = new SliceIndex(words.join(""));
  const known = new Map();
  let start = 0;
  const numbers = words.map((word) => index.numberOf(start, (start += word.length)));
  for (const word of words) if (!known.has(word)) known.set(word, known.size);
  expect(numbers).toEqual(words.map((word) => known.get(word)));
});
