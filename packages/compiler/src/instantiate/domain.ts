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

function gridAxes(routine: Routine, { entries, filter }: Indexing): TupleSet[] | undefined {
  const isSliced = entries.some(({ components }) =>
    components.some(({ kind }) => kind === "match"),
  );
  if (filter || isSliced) return undefined;
  const sizes = entries.map((entry) => foldSize(routine, entry.set) ?? Infinity);
  const size = sizes.reduce((product, length) => product * Math.max(length, 1), 1);
  if (size > LARGEST_GRID) return undefined;
  const axes = entries.flatMap((entry) => foldSet(routine, entry.set) ?? []);
  return axes.length === entries.length ? axes : undefined;
}

/** A last set this short, such as the years of a plan, is mostly used whole. */
const SHORT_SET = 256;

/** Whether neighbours in the last place are likely to be used together, and have neighbouring ids. */
function suitsPages(routine: Routine, { entries, filter }: Indexing): boolean {
  const last = entries.at(-1);
  if (last?.components.length !== 1 || last.components[0].kind !== "index") return false;
  const { set } = last;
  const members = set.kind === "set" ? set.declaration.definition?.value : set;
  if (members?.kind === "range") return members.step === undefined;
  const known = filter || set.kind !== "set" ? undefined : foldSet(routine, set);
  if (known === undefined || known.size > SHORT_SET) return false;
  const ids = known.tuples.subarray(0, known.size);
  return Math.max(...ids) - Math.min(...ids) < 2 * ids.length;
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
  private readonly paged: PagedTuples | undefined;
  private test: ((key: Int32Array) => number) | undefined = undefined;
  private readonly ownKey: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly declaration: Declaration,
  ) {
    this.dimension = declaration.domain.indices.length;
    const routine = new Routine(instance, declaration);
    this.axes = gridAxes(routine, declaration.domain);
    this.listed = new TupleSet(this.dimension);
    const isPaged = this.axes === undefined && suitsPages(routine, declaration.domain);
    this.paged = isPaged ? new PagedTuples(this.dimension) : undefined;
    this.ownKey = new Int32Array(this.dimension);
  }

  /** The number of slots so far. */
  get size(): number {
    return this.axes?.reduce((product, axis) => product * axis.size, 1) ?? this.listed.size;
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

  /** The slot of a tuple that already has one, or −1. */
  findExisting(key: Int32Array): number {
    if (this.axes === undefined) return this.paged ? this.paged.find(key) : this.listed.find(key);
    let slot = 0;
    let offset = 0;
    for (const axis of this.axes) {
      const position = axis.dimension === 1 ? axis.position(key[offset]) : axis.find(key, offset);
      if (position < 0) return -1;
      slot = slot * axis.size + position;
      offset += axis.dimension;
    }
    return slot;
  }

  /** The slot of a tuple, or −1 if it is outside the domain. */
  find(key: Int32Array): number {
    const slot = this.findExisting(key);
    if (slot >= 0 || this.axes) return slot;
    const { ownKey } = this;
    for (let at = 0; at < ownKey.length; at++) ownKey[at] = key[at];
    if (!this.contains(ownKey)) return -1;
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
