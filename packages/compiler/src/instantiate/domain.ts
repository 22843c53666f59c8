import {
  didYouMean,
  error,
  spanText,
  type Declaration,
  type Diagnostic,
  type Indexing,
} from "@psec/dsl";
import { TupleSet } from "@psec/problem";
import { emitCondition, emitMembership } from "../generate/condition-code.js";
import { foldSet, foldSize } from "../generate/fold.js";
import { Routine } from "../generate/routine.js";
import { emitTuple } from "../generate/scalar-code.js";
import { Fault, type Site } from "../runtime/fault.js";
import type { Instance } from "./instance.js";
import { PagedTuples } from "./paged-tuples.js";

/** Stores keep an array place for each tuple of a grid, so a larger product is listed instead. */
const LARGEST_GRID = 2 ** 25;
/** Up to this size, a bit for each tuple of a listed product tells a new one without a search. */
const LARGEST_SIEVE = 2 ** 28;

function productAxes(routine: Routine, { entries, filter }: Indexing): TupleSet[] | undefined {
  const isSliced = entries.some(({ components }) =>
    components.some(({ kind }) => kind === "match"),
  );
  if (filter || isSliced) return undefined;
  const sizes = entries.map((entry) => foldSize(routine, entry.set) ?? Infinity);
  const size = sizes.reduce((product, length) => product * Math.max(length, 1), 1);
  if (size > LARGEST_SIEVE) return undefined;
  const axes = entries.flatMap((entry) => foldSet(routine, entry.set) ?? []);
  return axes.length === entries.length ? axes : undefined;
}

function sizeOfProduct(axes: readonly TupleSet[], least: number): number {
  return axes.reduce((product, axis) => product * Math.max(axis.size, least), 1);
}

/** A tuple's rank in a product of sets, or −1. */
function rankIn(axes: readonly TupleSet[], key: Int32Array): number {
  let rank = 0;
  for (let at = 0, offset = 0; at < axes.length; at++) {
    const axis = axes[at];
    const position = axis.dimension === 1 ? axis.position(key[offset]) : axis.find(key, offset);
    if (position < 0) return -1;
    rank = rank * axis.size + position;
    offset += axis.dimension;
  }
  return rank;
}

function endsInRange({ entries }: Indexing): boolean {
  const set = entries.at(-1)?.set;
  const members = set?.kind === "set" ? set.declaration.definition?.value : set;
  return members?.kind === "range" && members.step === undefined;
}

/** A function that gives the first entry that a tuple fails, the filter coming last, or −1. */
function compileTest(routine: Routine, { entries, filter }: Indexing): (key: Int32Array) => number {
  let taken = 0;
  for (const [at, { components, set }] of entries.entries()) {
    const tuple = components.map((component) => {
      if (component.kind === "match") return emitTuple(routine, [component.value])[0];
      routine.bind(component, `key[${taken++}]`);
      return routine.binding(component).member;
    });
    routine.line(`if (!${emitMembership(routine, tuple, set)}) return ${at};`);
  }
  if (filter) routine.line(`if (!${emitCondition(routine, filter)}) return ${entries.length};`);
  return routine.finish("-1");
}

/**
 * Numbers the tuples of a declaration's domain; the number is the tuple's slot in its store.
 * A full product of sets is a grid, addressed by arithmetic. Any other domain is never enumerated:
 * a tuple is tested and listed when it is first used.
 */
export class Domain {
  readonly dimension: number;
  /** The sets of a grid. */
  readonly axes: readonly TupleSet[] | undefined;
  private readonly listed: TupleSet;
  private readonly sieve: { axes: readonly TupleSet[]; bits: Int32Array } | undefined;
  private readonly paged: PagedTuples | undefined;
  private test: ((key: Int32Array) => number) | undefined = undefined;
  private readonly ownKey: Int32Array;
  /** The listed slot that was last found, and how far it lay from the one before. */
  private lastSlot: number = 0;
  private stride: number = 1;

  constructor(
    private readonly instance: Instance,
    private readonly declaration: Declaration,
  ) {
    this.dimension = declaration.domain.indices.length;
    const axes = productAxes(new Routine(instance, declaration), declaration.domain);
    if (axes && sizeOfProduct(axes, 1) > LARGEST_GRID)
      this.sieve = { axes, bits: new Int32Array((sizeOfProduct(axes, 0) >> 5) + 1) };
    else this.axes = axes;
    this.listed = new TupleSet(this.dimension);
    this.paged = endsInRange(declaration.domain) ? new PagedTuples(this.dimension) : undefined;
    this.ownKey = new Int32Array(this.dimension);
  }

  /** The number of slots so far. */
  get size(): number {
    return this.axes ? sizeOfProduct(this.axes, 0) : this.listed.size;
  }

  private failedEntry(key: Int32Array): number {
    this.test ??= compileTest(
      new Routine(this.instance, this.declaration),
      this.declaration.domain,
    );
    return this.test(key);
  }

  contains(key: Int32Array): boolean {
    return this.failedEntry(key) < 0;
  }

  /** Loops step evenly through the slots, so the next is guessed before it is looked up. */
  private findListed(key: Int32Array): number {
    const { tuples, dimension, size } = this.listed;
    const guess = this.lastSlot + this.stride;
    if (guess >= 0 && guess < size) {
      let at = dimension - 1;
      while (at >= 0 && tuples[guess * dimension + at] === key[at]) at--;
      if (at < 0) return (this.lastSlot = guess);
    }
    if (this.sieve) {
      const rank = rankIn(this.sieve.axes, key);
      if (rank < 0 || (this.sieve.bits[rank >> 5] & (1 << rank)) === 0) return -1;
    }
    const slot = this.paged ? this.paged.find(key) : this.listed.find(key);
    if (slot < 0) return slot;
    this.stride = slot - this.lastSlot;
    return (this.lastSlot = slot);
  }

  /** The slot of a tuple that already has one, or −1. */
  findExisting(key: Int32Array): number {
    return this.axes ? rankIn(this.axes, key) : this.findListed(key);
  }

  /** The slot of a tuple, or −1 if it is outside the domain. */
  find(key: Int32Array): number {
    const slot = this.findExisting(key);
    if (slot >= 0 || this.axes) return slot;
    const { ownKey } = this;
    for (let at = 0; at < ownKey.length; at++) ownKey[at] = key[at];
    if (!this.contains(ownKey)) return -1;
    if (this.sieve) {
      const rank = rankIn(this.sieve.axes, ownKey);
      this.sieve.bits[rank >> 5] |= 1 << rank;
    }
    this.paged?.set(ownKey, this.listed.size);
    return this.listed.append(ownKey);
  }

  slot(key: Int32Array, site: Site): number {
    const slot = this.find(key);
    if (slot < 0) throw new Fault(site, this.outside(key).diagnostic);
    return slot;
  }

  /** Writes the tuple of a slot into `key`. */
  tupleAt(slot: number, key: Int32Array): Int32Array {
    const { axes } = this;
    if (axes === undefined) {
      const { tuples, dimension } = this.listed;
      for (let at = 0; at < dimension; at++) key[at] = tuples[slot * dimension + at];
      return key;
    }
    let offset = this.dimension;
    for (let next = axes.length - 1, rest = slot; next >= 0; next--) {
      const { tuples, dimension, size } = axes[next];
      const outer = (rest / size) | 0;
      const start = (rest - outer * size) * dimension;
      offset -= dimension;
      for (let at = 0; at < dimension; at++) key[offset + at] = tuples[start + at];
      rest = outer;
    }
    return key;
  }

  /** The tuples of the slots whose `marks` are set in `isWanted`, of which there are `count`. */
  select(marks: Int32Array, isWanted: Uint8Array, count: number): TupleSet {
    const { axes, dimension, listed } = this;
    if (axes === undefined && count === listed.size)
      return TupleSet.of(dimension, listed.tuples, count);
    const tuples = new Int32Array(count * dimension);
    const key = new Int32Array(dimension);
    // Along a grid's last set, only the last member changes.
    const inner = axes?.at(-1);
    const run = inner?.dimension === 1 ? inner : undefined;
    for (let first = 0, end = 0; end < tuples.length; first += run?.size ?? 1) {
      let hasKey = false;
      for (let step = 0; step < (run?.size ?? 1); step++) {
        if (isWanted[marks[first + step]] === 0) continue;
        if (!hasKey) this.tupleAt(first + step, key);
        else if (run) key[dimension - 1] = run.tuples[step];
        hasKey = true;
        for (let at = 0; at < dimension; at++) tuples[end++] = key[at];
      }
    }
    return TupleSet.of(dimension, tuples, count);
  }

  /** `cost['a']`. */
  describe(slot: number): string {
    const tuple = this.tupleAt(slot, new Int32Array(this.dimension));
    return this.instance.members.subscripted(this.declaration.name, tuple);
  }

  /** Says why a tuple is not in the domain, and which of its members is first at fault. */
  outside(key: Int32Array): { diagnostic: Diagnostic; component: number } {
    const { members } = this.instance;
    const { name, domain } = this.declaration;
    const tuple = key.slice(0, this.dimension);
    const failed = this.failedEntry(tuple);
    const widths = domain.entries.map(
      ({ components }) => components.filter(({ kind }) => kind === "index").length,
    );
    let component = 0;
    let note = "it does not pass the domain's condition";
    let hint: string | undefined;
    if (failed < domain.entries.length) {
      component = widths.slice(0, failed).reduce((total, width) => total + width, 0);
      const part = tuple.subarray(component, component + widths[failed]);
      note = `${members.tupleLiteral(part)} is not in ${spanText(domain.entries[failed].set.span)}`;
      const axis = this.axes?.[failed];
      if (axis?.dimension === 1 && axis.size <= 10_000) {
        const candidates = Array.from(axis.tuples.subarray(0, axis.size), (id) =>
          members.literal(id),
        );
        const isText = typeof members.get(part[0]) === "string";
        hint = isText ? didYouMean(members.literal(part[0]), candidates) : undefined;
      }
    }
    const message = `${members.subscripted(name, tuple)} is outside the domain of ${name}`;
    const related = [{ span: domain.span, message: "the domain is declared here" }];
    const diagnostic = error("outside-domain", message, undefined, {
      notes: [note],
      related,
      hint,
    });
    return { diagnostic, component };
  }
}
