import {
  DiagnosticError,
  error,
  spanText,
  type Diagnostic,
  type ParameterDeclaration,
  type Scalar,
  type Span,
} from "@psec/dsl";
import { IntList, withCapacity } from "@psec/problem";
import { tokenSpan, type ParameterBlock } from "../data/data.js";
import { emitCondition } from "../generate/condition-code.js";
import { dependenciesOf } from "../generate/dependencies.js";
import { foldNumber } from "../generate/fold.js";
import { Routine } from "../generate/routine.js";
import { emitDefined, emitMember } from "../generate/scalar-code.js";
import { fault, located, type Site } from "../runtime/fault.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";
import { MOST_DATA_ERRORS, placeRecord } from "./place-record.js";
import { Recursion } from "./recursion.js";

/** Up to this size, a default that is the same everywhere is written into every slot. */
const LARGEST_FILL = 2 ** 22;

/** The values of one param: those given, and those computed so far. Symbols are member ids. */
export class ParameterStore {
  readonly domain: Domain;
  values: Float64Array;
  isKnown: Uint8Array;
  /** Every slot of the grid has its value, so code may read `values` unchecked. */
  isComplete: boolean = false;
  /** The slots that data gave, in the data's order. */
  readonly given = new IntList();
  private readonly blocks: readonly ParameterBlock[];
  /** Where each value was given that replaces the data's. */
  private readonly replaced = new Map<number, Span>();
  private readonly key: Int32Array;
  private readonly recursion: Recursion;
  private dataDefault: ParameterBlock["fallback"] = undefined;
  /** A default that is valid for every slot. */
  private uniformDefault: number | undefined = undefined;
  private define: ((key: Int32Array) => number) | undefined = undefined;
  private findBreach: ((key: Int32Array, value: number) => number) | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    private readonly declaration: ParameterDeclaration,
  ) {
    const { overrides, parameters } = instance.data;
    const isReplaced = overrides.has(declaration) && declaration.domain.indices.length === 0;
    this.blocks = isReplaced ? [] : (parameters.get(declaration) ?? []);
    this.domain = new Domain(instance, declaration);
    this.values = new Float64Array(this.domain.size);
    this.isKnown = new Uint8Array(this.domain.size);
    this.key = new Int32Array(this.domain.dimension);
    this.recursion = new Recursion(this.domain, (slot) => this.compute(slot));
  }

  /** Takes in the data and checks it. Restrictions may refer to the param, so it is open by now. */
  load(): void {
    for (const step of [this.storeGiven, this.storeReplacements, this.checkGiven]) {
      const errors: Diagnostic[] = [];
      step.call(this, errors);
      if (errors.length > 0) throw new DiagnosticError(errors);
    }
    this.uniformDefault = this.findUniformDefault();
    if (this.domain.axes === undefined) return;
    const { size } = this.domain;
    if (this.uniformDefault !== undefined && size <= LARGEST_FILL) {
      const given = Float64Array.from(this.given.view(), (slot) => this.values[slot]);
      this.values.fill(this.uniformDefault);
      this.isKnown.fill(1);
      this.given.view().forEach((slot, rank) => (this.values[slot] = given[rank]));
      this.isComplete = true;
    } else this.isComplete = this.given.length >= size && !this.isKnown.includes(0);
  }

  private store(slot: number, value: number): void {
    if (slot >= this.values.length) {
      this.values = withCapacity(this.values, slot + 1);
      this.isKnown = withCapacity(this.isKnown, slot + 1);
    }
    this.values[slot] = value;
    this.isKnown[slot] = 1;
  }

  /** Where the n-th given value is written. */
  private placeOfGiven(rank: number): Span {
    let block = 0;
    while (rank >= this.blocks[block].values.length) rank -= this.blocks[block++].values.length;
    return tokenSpan(this.blocks[block].span.source, this.blocks[block].valueOffsets.items[rank]);
  }

  private storeGiven(errors: Diagnostic[]): void {
    const { name, definition } = this.declaration;
    const twice = (what: string, span: Span, first: Span): Diagnostic =>
      error("duplicate-value", `${what} is given twice`, span, {
        related: [{ span: first, message: "first given here" }],
      });
    for (const block of this.blocks) {
      const firstDefault = this.dataDefault ?? definition?.value;
      if (block.fallback && firstDefault && !block.isUpdate) {
        errors.push(twice(`the default of ${name}`, block.fallback.span, firstDefault.span));
      }
      this.dataDefault = block.fallback ?? this.dataDefault;
      for (
        let record = 0;
        record < block.values.length && errors.length < MOST_DATA_ERRORS;
        record++
      ) {
        const slot = placeRecord(this.instance.members, this.domain, block, record, this.key);
        if (typeof slot !== "number") errors.push(slot);
        else if (this.isKnown[slot] === 1 && !block.isUpdate) {
          const first = this.placeOfGiven(this.given.view().indexOf(slot));
          errors.push(
            twice(this.domain.describe(slot), this.placeOfGiven(this.given.length), first),
          );
        } else this.store(slot, block.values.items[record]);
        this.given.push(typeof slot === "number" ? slot : -1);
      }
    }
  }

  /** A value that `let` gave to a member which the domain has since lost is passed over. */
  private storeReplacements(errors: Diagnostic[]): void {
    const { members, data } = this.instance;
    const replace = (slot: number, value: number, span: Span): void => {
      if (this.isKnown[slot] !== 1) this.given.push(slot);
      this.store(slot, value);
      this.replaced.set(slot, span);
    };
    for (const block of data.overrides.get(this.declaration) ?? []) {
      const slot = placeRecord(members, this.domain, block, 0, this.key);
      if (typeof slot !== "number") errors.push(slot);
      else
        replace(
          slot,
          block.values.items[0],
          tokenSpan(block.span.source, block.valueOffsets.items[0]),
        );
    }
    const assigned = data.assignedValues.get(this.declaration);
    assigned?.entries.forEach((key, value) => {
      const slot = this.domain.find(key);
      if (slot >= 0) replace(slot, value, assigned.span);
    });
  }

  /** Changes one value in place. Returns false if it breaks a rule, which the next `load` then reports. */
  assign(key: Int32Array, value: number): boolean {
    this.store(this.domain.find(key), value);
    return this.brokenRule(key, value) === undefined;
  }

  private checkGiven(errors: Diagnostic[]): void {
    const { definition } = this.declaration;
    for (let rank = 0; rank < this.given.length && errors.length < MOST_DATA_ERRORS; rank++) {
      const slot = this.given.items[rank];
      const value = this.values[slot];
      let breach = this.breach(slot, value);
      if (
        definition?.role === "=" &&
        !this.replaced.has(slot) &&
        this.evaluate(definition.value, slot) !== value
      ) {
        breach = this.breachError(
          slot,
          value,
          `= ${spanText(definition.value.span)}`,
          definition.value.span,
        );
      }
      if (breach)
        errors.push({ ...breach, span: this.replaced.get(slot) ?? this.placeOfGiven(rank) });
    }
  }

  private findUniformDefault(): number | undefined {
    const { definition, restrictions, values, valueIndex } = this.declaration;
    const isLocal = restrictions.some(({ condition }) =>
      [...dependenciesOf(condition).names].some(
        (name) => name === this.declaration || (name.kind === "index" && name !== valueIndex),
      ),
    );
    if (isLocal || this.domain.dimension === 0 || (this.domain.axes && this.domain.size === 0))
      return undefined;
    let value = this.dataDefault?.value;
    if (definition && values !== "symbolic") {
      value = foldNumber(new Routine(this.instance, this.declaration), definition.value);
    }
    return value === undefined || Number.isNaN(value) || this.brokenRule(this.key, value)
      ? undefined
      : value;
  }

  /** The first rule of the declaration that a value breaks. */
  private brokenRule(key: Int32Array, value: number): { rule: string; span: Span } | undefined {
    const { values, restrictions, nameSpan } = this.declaration;
    const isWhole = Math.floor(value) === value;
    if ((values === "integer" && !isWhole) || (values === "binary" && value !== 0 && value !== 1)) {
      return { rule: values, span: nameSpan };
    }
    if (restrictions.length === 0) return undefined;
    this.findBreach ??= this.compileRestrictions();
    const broken = this.findBreach(key, value);
    if (broken < 0) return undefined;
    const { span } = restrictions[broken];
    return { rule: spanText(span), span };
  }

  private compileRestrictions(): (key: Int32Array, value: number) => number {
    const { domain, valueIndex, values, restrictions } = this.declaration;
    const routine = new Routine(this.instance, this.declaration);
    routine.bindKey(domain.indices);
    if (values === "symbolic") routine.bind(valueIndex, "argument | 0");
    else routine.bind(valueIndex, "0", "argument");
    for (const [at, { condition }] of restrictions.entries()) {
      routine.line(`if (!${emitCondition(routine, condition)}) return ${at};`);
    }
    return routine.finish("-1");
  }

  private breachError(slot: number, value: number, rule: string, span: Span): Diagnostic {
    const shown =
      this.declaration.values === "symbolic" ? this.instance.members.literal(value) : value;
    const message = `${this.domain.describe(slot)} is ${shown}, but must be ${rule}`;
    return error("restriction", message, undefined, {
      related: [{ span, message: "required here" }],
    });
  }

  private breach(slot: number, value: number): Diagnostic | undefined {
    const { values, restrictions } = this.declaration;
    if (values === "number" && restrictions.length === 0) return undefined;
    const broken = this.brokenRule(this.domain.tupleAt(slot, this.key), value);
    return broken && this.breachError(slot, value, broken.rule, broken.span);
  }

  private evaluate(definition: Scalar, slot: number): number {
    if (this.define === undefined) {
      const routine = new Routine(this.instance, this.declaration);
      routine.bindKey(this.declaration.domain.indices);
      const emit = this.declaration.values === "symbolic" ? emitMember : emitDefined;
      this.define = routine.finish<(key: Int32Array) => number>(emit(routine, definition));
    }
    return this.define(this.domain.tupleAt(slot, this.key));
  }

  private compute(slot: number): void {
    const origin = this.dataDefault ?? this.declaration.definition?.value;
    if (origin === undefined) return;
    const value = "kind" in origin ? this.evaluate(origin, slot) : origin.value;
    const breach = this.breach(slot, value);
    if (breach) throw new DiagnosticError([{ ...breach, span: origin.span }]);
    this.store(slot, value);
  }

  /** The value in a slot, computed if need be. */
  resolve(slot: number, site: Site): number {
    if (this.isKnown[slot] === 1) return this.values[slot];
    if (this.uniformDefault !== undefined) return this.uniformDefault;
    if (!this.dataDefault && !this.declaration.definition) {
      fault(site, "missing-value", `no value is given for ${this.domain.describe(slot)}`, {
        related: [{ span: this.declaration.nameSpan, message: "declared here" }],
        hint: "give it in a data file, or declare a default",
      });
    }
    this.recursion.run(slot, site);
    return this.values[slot];
  }

  valueAt(key: Int32Array, site: Site): number {
    const { domain, uniformDefault } = this;
    // A tuple that only takes the default is not listed, so scanning a vast domain costs no memory.
    const isDefault =
      uniformDefault !== undefined && domain.findExisting(key) < 0 && domain.contains(key);
    return isDefault ? uniformDefault : this.resolve(domain.slot(key, site), site);
  }

  valueOrNaN(key: Int32Array, site: Site): number {
    const hasDefault = this.dataDefault !== undefined || this.declaration.definition !== undefined;
    return hasDefault || this.isKnown[this.domain.slot(key, site)] === 1
      ? this.valueAt(key, site)
      : NaN;
  }

  /** `valueAt`, for callers outside generated code. */
  known(key: Int32Array): number {
    return located(this.declaration.nameSpan, (site) => this.valueAt(key, site));
  }
}
