import type { Diagnostic } from "@psec/dsl";
import type { MemberTable } from "@psec/problem";
import { tokenSpan, type ParameterBlock, type SetBlock } from "../data/data.js";
import type { Domain } from "./domain.js";

/** Errors reported for one declaration's data before the rest are left for a later run. */
export const MOST_DATA_ERRORS = 5;
const MOST_AMBIGUOUS_KEYS = 8;

/** Tries each mix of the numbers and the texts that spell them. */
function findMixed(domain: Domain, numbers: Int32Array, texts: Int32Array): number {
  const ambiguous = [...numbers.keys()].filter((at) => numbers[at] !== texts[at]);
  const key = texts.slice();
  if (ambiguous.length > MOST_AMBIGUOUS_KEYS) return domain.find(key);
  for (let mix = 1; mix < 2 ** ambiguous.length; mix++) {
    ambiguous.forEach((at, bit) => (key[at] = (mix >> bit) & 1 ? texts[at] : numbers[at]));
    const slot = domain.find(key);
    if (slot >= 0) return slot;
  }
  return -1;
}

/** The slot for one record of a data block, or the error if its subscripts are outside the domain. */
export function placeRecord(
  members: MemberTable,
  domain: Domain,
  { keys, hasTextKeys, span }: SetBlock | ParameterBlock,
  record: number,
  key: Int32Array,
): number | Diagnostic {
  const start = record * key.length;
  const ids = keys.ids.items;
  for (let at = 0; at < key.length; at++) {
    key[at] = hasTextKeys ? members.numericTwin(ids[start + at]) : ids[start + at];
  }
  let slot = domain.find(key);
  if (slot < 0 && hasTextKeys)
    slot = findMixed(domain, key, ids.subarray(start, start + key.length));
  if (slot >= 0) return slot;
  const { diagnostic, component } = domain.outside(key);
  return { ...diagnostic, span: tokenSpan(span.source, keys.offsets.items[start + component]) };
}
