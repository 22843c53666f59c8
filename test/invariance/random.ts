import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { times } from "./lists.js";

/** The first draws of neighbouring seeds are alike. */
const DISCARDED_DRAWS = 16;
const STEPS = 2 ** 30;

export function randomOf(seed) {
  const generator = xoroshiro128plus(seed);
  const integer = (low, high) => uniformInt(generator, low, high);
  times(DISCARDED_DRAWS, () => integer(0, STEPS));
  const between = (low, high) => low + ((high - low) * integer(0, STEPS)) / STEPS;
  const pick = (items) => items[integer(0, items.length - 1)];
  return {
    integer,
    between,
    pick,
    chance: (probability) => between(0, 1) < probability,
    nonzero: (most) => pick([-1, 1]) * integer(1, most),
  };
}
