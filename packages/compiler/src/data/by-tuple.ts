import { TupleSet } from "@psec/problem";

/** Values by their subscripts. Unlike a store's slots, they outlast any change of the domain. */
export class ByTuple<Value> {
  private readonly keys: TupleSet;
  private readonly values: Value[] = [];

  constructor(dimension: number) {
    this.keys = new TupleSet(dimension);
  }

  get(key: Int32Array): Value | undefined {
    return this.values[this.keys.find(key)];
  }

  set(key: Int32Array, value: Value): void {
    this.values[this.keys.add(key)] = value;
  }

  forEach(visit: (key: Int32Array, value: Value) => void): void {
    this.values.forEach((value, position) => visit(this.keys.tupleAt(position), value));
  }
}
