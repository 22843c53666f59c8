import {
  DiagnosticError,
  error,
  limitError,
  spanText,
  type Diagnostic,
  type SetDeclaration,
  type Span,
} from "@psec/dsl";
import { TupleSet } from "@psec/problem";
import { tokenSpan, type SetBlock } from "../data/data.js";
import { emitFirstOutside } from "../generate/condition-code.js";
import { attempt } from "../generate/fold.js";
import { Routine } from "../generate/routine.js";
import { emitSet } from "../generate/set-code.js";
import { fault, located, type Site } from "../runtime/fault.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";
import { MOST_DATA_ERRORS, placeRecord } from "./place-record.js";
import { Recursion } from "./recursion.js";

type SupersetTest = (key: Int32Array, set: TupleSet) => number;

/** The members of one set, or of each set in an indexed family. */
export class SetStore {
  readonly domain: Domain;
  /** The blocks of data, by slot, in the data's order. */
  readonly given = new Map<number, SetBlock>();
  private readonly sets = new Map<number, TupleSet | DiagnosticError>();
  private readonly key: Int32Array;
  private readonly recursion: Recursion;
  private define: ((key: Int32Array) => TupleSet) | undefined = undefined;
  private supersetTests: SupersetTest[] | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    private readonly declaration: SetDeclaration,
  ) {
    this.domain = new Domain(instance, declaration);
    this.key = new Int32Array(this.domain.dimension);
    this.recursion = new Recursion(this.domain, (slot) => {
      this.sets.set(
        slot,
        attempt(() => this.compute(slot)),
      );
    });
  }

  /** Takes in the data and checks it. */
  load(): void {
    const errors: Diagnostic[] = [];
    for (const block of this.instance.data.sets.get(this.declaration) ?? []) {
      const slot = placeRecord(this.instance.members, this.domain, block, 0, this.key);
      const first = typeof slot === "number" ? this.given.get(slot) : undefined;
      if (typeof slot !== "number") errors.push(slot);
      else if (first && !block.isUpdate) {
        const related = [{ span: first.span, message: "first given here" }];
        errors.push(
          error("duplicate-value", `${this.domain.describe(slot)} is given twice`, block.span, {
            related,
          }),
        );
      } else {
        this.given.set(slot, block);
        this.sets.set(slot, this.collect(slot, block, errors));
      }
      if (errors.length >= MOST_DATA_ERRORS) break;
    }
    const places = new Map(
      Array.from(this.given, ([slot, block]) => [
        slot,
        (position: number): Span => this.placeOf(block, position),
      ]),
    );
    const assigned = this.instance.data.assignedSets.get(this.declaration);
    assigned?.entries.forEach((key, set) => {
      const slot = this.domain.find(key);
      if (slot >= 0 && this.sets.set(slot, set)) places.set(slot, () => assigned.span);
    });
    for (const [slot, placeOf] of errors.length === 0 ? places : []) {
      const stray = this.findStray(slot, this.resolve(slot, 0), placeOf);
      if (!stray) this.sets.set(slot, this.inOrder(slot, this.resolve(slot, 0)));
      else if (errors.push(stray) >= MOST_DATA_ERRORS) break;
    }
    if (errors.length > 0) throw new DiagnosticError(errors.slice(0, MOST_DATA_ERRORS));
  }

  private placeOf({ span, members }: SetBlock, record: number): Span {
    const [first, last] = [0, this.declaration.dimension - 1].map((at) =>
      tokenSpan(span.source, members.offsets.items[record * this.declaration.dimension + at]),
    );
    return first.start <= last.start ? { ...first, end: last.end } : first;
  }

  private collect(slot: number, block: SetBlock, errors: Diagnostic[]): TupleSet {
    const { limits, members } = this.instance;
    const { dimension, name } = this.declaration;
    const { ids } = block.members;
    const set = new TupleSet(dimension);
    if (ids.length / dimension > limits.setSize) {
      errors.push(limitError(limits, "setSize", name, block.span));
      return set;
    }
    for (let record = 0; record < ids.length / dimension; record++) {
      const position = set.add(ids.items, record * dimension);
      if (position === record) continue;
      const message = `${members.tupleLiteral(set.tupleAt(position))} stands twice in ${this.domain.describe(slot)}`;
      const related = [{ span: this.placeOf(block, position), message: "first given here" }];
      errors.push(error("duplicate-member", message, this.placeOf(block, record), { related }));
      break;
    }
    return set;
  }

  /** The error for the first member that is not within a declared superset. */
  private findStray(
    slot: number,
    set: TupleSet,
    placeOf: (position: number) => Span,
  ): Diagnostic | undefined {
    const { supersets, domain } = this.declaration;
    this.supersetTests ??= supersets.map((superset) => {
      const routine = new Routine(this.instance, this.declaration);
      routine.bindKey(domain.indices);
      return routine.finish<SupersetTest>(emitFirstOutside(routine, "argument", superset));
    });
    for (const [at, test] of this.supersetTests.entries()) {
      const position = test(this.domain.tupleAt(slot, this.key), set);
      if (position < 0) continue;
      const { span } = supersets[at];
      const member = this.instance.members.tupleLiteral(set.tupleAt(position));
      const message = `${member} of ${this.domain.describe(slot)} is not within ${spanText(span)}`;
      return error("outside-set", message, placeOf(position), {
        related: [{ span, message: "required here" }],
      });
    }
    return undefined;
  }

  private compute(slot: number): TupleSet {
    const { definition, domain } = this.declaration;
    if (definition === undefined) throw new Error("a set without a definition was computed");
    if (this.define === undefined) {
      const routine = new Routine(this.instance, this.declaration);
      routine.bindKey(domain.indices);
      this.define = routine.finish<(key: Int32Array) => TupleSet>(
        emitSet(routine, definition.value),
      );
    }
    const set = this.define(this.domain.tupleAt(slot, this.key));
    const stray = this.findStray(slot, set, () => definition.value.span);
    if (stray) throw new DiagnosticError([stray]);
    return this.inOrder(slot, set);
  }

  /** As `ordered by` asks. */
  private inOrder(slot: number, set: TupleSet): TupleSet {
    const { order, domain } = this.declaration;
    if (order === undefined) return set;
    const routine = new Routine(this.instance, this.declaration);
    routine.bindKey(domain.indices);
    const model =
      order.by.kind === "interval"
        ? undefined
        : routine.finish<(key: Int32Array) => TupleSet>(emitSet(routine, order.by))(
            this.domain.tupleAt(slot, this.key),
          );
    const compare = (a: number, b: number): number =>
      model ? model.position(a) - model.position(b) : this.instance.members.compare(a, b);
    const sorted = set.tuples.slice(0, set.size).sort(compare);
    return TupleSet.of(1, order.isReversed ? sorted.reverse() : sorted, set.size);
  }

  /** The set in a slot, computed if need be. */
  resolve(slot: number, site: Site): TupleSet {
    if (!this.sets.has(slot) && this.declaration.definition) this.recursion.run(slot, site);
    const set = this.sets.get(slot);
    if (set instanceof TupleSet) return set;
    if (set) throw set;
    if (this.instance.data.emptyWhereNotGiven.has(this.declaration))
      return new TupleSet(this.declaration.dimension);
    return fault(
      site,
      "missing-value",
      `no members are given for the set ${this.domain.describe(slot)}`,
      {
        related: [{ span: this.declaration.nameSpan, message: "declared here" }],
        hint: "give them in a data file, even if there are none, or declare default {}",
      },
    );
  }

  /** The set for some subscripts, for callers outside generated code. */
  known(key: Int32Array): TupleSet {
    return located(this.declaration.nameSpan, (site) =>
      this.resolve(this.domain.slot(key, site), site),
    );
  }
}
