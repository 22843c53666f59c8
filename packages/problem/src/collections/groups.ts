/** Indexes that turn a slice or a filter into a look-up. */
import { IntList } from "./lists.js";
import { TupleSet } from "./tuple-set.js";

/** Positions in a set, grouped by a key. Within a group they ascend, which keeps the set's order. */
export interface Groups {
  readonly keys: TupleSet;
  /** Group g is `positions[starts[g]]` up to `positions[starts[g + 1]]`. */
  readonly starts: Int32Array;
  readonly positions: Int32Array;
}

/** Sorts 0, 1, … by bucket, keeping their order within each. */
export function countingSort(
  buckets: Int32Array,
  bucketCount: number,
): { starts: Int32Array; order: Int32Array } {
  const starts = new Int32Array(bucketCount + 1);
  for (let item = 0; item < buckets.length; item++) starts[buckets[item] + 1]++;
  for (let bucket = 0; bucket < bucketCount; bucket++) starts[bucket + 1] += starts[bucket];
  const next = starts.slice();
  const order = new Int32Array(buckets.length);
  for (let item = 0; item < buckets.length; item++) order[next[buckets[item]]++] = item;
  return { starts, order };
}

function project(
  set: TupleSet,
  position: number,
  components: readonly number[],
  key: Int32Array,
): void {
  const start = position * set.dimension;
  for (let at = 0; at < components.length; at++) key[at] = set.tuples[start + components[at]];
}

const slicesBySet = new WeakMap<TupleSet, Map<string, Groups>>();

/** The tuples of a set, grouped by the given components. */
export function sliceGroups(set: TupleSet, components: readonly number[]): Groups {
  let slices = slicesBySet.get(set);
  if (slices === undefined) slicesBySet.set(set, (slices = new Map()));
  const pattern = components.join();
  let groups = slices.get(pattern);
  if (groups === undefined) {
    const keys = new TupleSet(components.length);
    const key = new Int32Array(components.length);
    const groupOf = new Int32Array(set.size);
    for (let position = 0; position < set.size; position++) {
      project(set, position, components, key);
      groupOf[position] = keys.add(key);
    }
    const { starts, order } = countingSort(groupOf, keys.size);
    slices.set(pattern, (groups = { keys, starts, positions: order }));
  }
  return groups;
}

/**
 * The tuples of `set` that occur in `relation` as its components `inner`, grouped by the
 * relation's components `outer`.
 */
export function joinGroups(
  set: TupleSet,
  relation: TupleSet,
  inner: readonly number[],
  outer: readonly number[],
): Groups {
  const keys = new TupleSet(outer.length);
  const key = new Int32Array(relation.dimension);
  const groupOf = new IntList();
  const positionOf = new IntList();
  for (let pair = 0; pair < relation.size; pair++) {
    project(relation, pair, inner, key);
    const position = set.find(key);
    if (position < 0) continue;
    project(relation, pair, outer, key);
    groupOf.push(keys.add(key));
    positionOf.push(position);
  }
  const ascending = countingSort(positionOf.view(), set.size).order;
  const { starts, order } = countingSort(
    ascending.map((pair) => groupOf.items[pair]),
    keys.size,
  );
  return { keys, starts, positions: order.map((rank) => positionOf.items[ascending[rank]]) };
}
