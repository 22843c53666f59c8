import type { Box } from "../form/box.js";
import type { Terms } from "../form/terms.js";
import { operatorOf } from "../operators/registry.js";

/** Narrows each term's result to its range over the box, in one pass. Bounds are left to meet, and never cross. */
export function confineTerms(terms: Terms, box: Box): void {
  const { lower, upper } = box;
  for (let at = 0; at < terms.count; at++) {
    const [least, greatest] = operatorOf(terms, at).range(terms, at, box);
    const column = terms.result[at];
    if (least === Infinity || greatest === -Infinity) continue;
    lower[column] = Math.min(Math.max(lower[column], least), upper[column]);
    upper[column] = Math.max(Math.min(upper[column], greatest), lower[column]);
  }
}
