/** Typed arrays that grow. Capacity that is never written costs no memory, so they grow fast. */

/** Copying costs as much as filling, so a long list makes room for millions at once. */
function nextCapacity(needed: number): number {
  if (needed >= 1 << 24) return Math.ceil(needed * 1.5);
  return Math.min(needed * (needed < 1 << 12 ? 4 : needed < 1 << 16 ? 16 : 64), 1 << 25);
}

/** The array itself if it has `needed` places, else a longer copy. */
export function withCapacity<Items extends Int32Array | Float64Array | Uint8Array>(
  items: Items,
  needed: number,
): Items {
  if (needed <= items.length) return items;
  const longer = new (items.constructor as new (length: number) => Items)(nextCapacity(needed));
  longer.set(items);
  return longer;
}

export class IntList {
  items: Int32Array = new Int32Array(16);
  length: number = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = withCapacity(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  /** Appends the first `count` values. */
  pushAll(values: ArrayLike<number>, count: number = values.length): void {
    for (let at = 0; at < count; at++) this.push(values[at]);
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

export class FloatList {
  items: Float64Array = new Float64Array(8);
  length: number = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = withCapacity(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  view(): Float64Array {
    return this.items.subarray(0, this.length);
  }
}

export function joined<Items extends Float64Array | Int32Array | Uint8Array>(
  first: Items,
  second: ArrayLike<number>,
): Items {
  if (second.length === 0) return first;
  const both = new (first.constructor as new (length: number) => Items)(
    first.length + second.length,
  );
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The places up to `count` that pass a test. */
export function placesWhere(count: number, test: (at: number) => boolean): Int32Array {
  const places = new Int32Array(count);
  let found = 0;
  for (let at = 0; at < count; at++) if (test(at)) places[found++] = at;
  return places.subarray(0, found);
}
