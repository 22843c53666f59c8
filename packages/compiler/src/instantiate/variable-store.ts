import type { Scalar, VariableDeclaration } from "@psec/dsl";
import { crossByRounding, withCapacity } from "@psec/problem";
import { dependenciesOf } from "../generate/dependencies.js";
import { Routine } from "../generate/routine.js";
import { emitDefined } from "../generate/scalar-code.js";
import { fault, type Site } from "../runtime/fault.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";

/** A computed bound such as 0.3 / 0.1 is meant to be the whole number beside it. */
const WHOLE_TOLERANCE = 1e-9;

function refuseInfinite(side: string, value: number, site: Site): never {
  return fault(site, "infinite-bound", `no value can meet ${side} bound of ${value}`);
}

/** The draft columns of one variable. They are numbered on first use, and again when all is built. */
export class VariableStore {
  readonly domain: Domain;
  /** By slot; 0 where there is none. */
  columns: Int32Array;
  /** Set by `evaluateBounds`. */
  readonly bounds = new Float64Array(2);
  /** The bounds are the same for every subscript. */
  readonly hasUniformBounds: boolean;
  private computeBounds: ((key: Int32Array) => void) | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    readonly declaration: VariableDeclaration,
  ) {
    this.domain = new Domain(instance, declaration);
    this.columns = new Int32Array(this.domain.size);
    this.hasUniformBounds = [declaration.lowerBound, declaration.upperBound].every((bound) => {
      const dependencies = bound && dependenciesOf(bound);
      return (
        !dependencies?.isVolatile &&
        ![...(dependencies?.names ?? [])].some(({ kind }) => kind === "index")
      );
    });
  }

  column(slot: number): number {
    if (slot >= this.columns.length) this.columns = withCapacity(this.columns, slot + 1);
    if (this.columns[slot] > 0) return this.columns[slot];
    const column = (this.columns[slot] = this.instance.terms.newColumn());
    if (this.declaration.values !== "continuous")
      this.instance.wholeColumns.mark(column, this.declaration.values);
    return column;
  }

  /** Its bounds may depend on what has changed. */
  forgetBounds(): void {
    this.computeBounds = undefined;
  }

  get hasStart(): boolean {
    const { start } = this.declaration;
    const { parameters, assignedValues } = this.instance.data;
    return start.definition !== undefined || parameters.has(start) || assignedValues.has(start);
  }

  /** From `let` or a script's last solve, else from the data, else from the declaration; NaN if there is none. */
  startAt(slot: number, site: Site): number {
    if (!this.hasStart) return NaN;
    const key = this.domain.tupleAt(slot, new Int32Array(this.domain.dimension));
    return this.instance.parameter(this.declaration.start).valueOrNaN(key, site);
  }

  /** The value of a variable that no row mentions, before its bounds are applied. */
  nearestStart(slot: number, site: Site): number {
    const start = this.startAt(slot, site) || 0;
    return this.declaration.values === "continuous" ? start : Math.round(start);
  }

  /** Puts the lower and upper bound for a tuple of the domain in `bounds`. */
  evaluateBounds(key: Int32Array): void {
    this.computeBounds ??= this.compileBounds();
    this.computeBounds(key);
    const { bounds } = this;
    const { values } = this.declaration;
    if (values === "continuous") {
      if (crossByRounding(bounds[0], bounds[1])) bounds[0] = bounds[1];
      return;
    }
    bounds[0] = Math.max(
      Math.ceil(bounds[0] - WHOLE_TOLERANCE) + 0,
      values === "binary" ? 0 : -Infinity,
    );
    bounds[1] = Math.min(
      Math.floor(bounds[1] + WHOLE_TOLERANCE),
      values === "binary" ? 1 : Infinity,
    );
  }

  private compileBounds(): (key: Int32Array) => void {
    const { domain, lowerBound, upperBound } = this.declaration;
    const [least, most] = [lowerBound, upperBound].map((bound) =>
      bound?.kind === "number" ? bound.value : bound,
    );
    if (typeof least !== "object" && typeof most !== "object" && least !== Infinity) {
      return () => this.bounds.set([least ?? -Infinity, most ?? Infinity]);
    }
    const routine = new Routine(this.instance, this.declaration);
    routine.bindKey(domain.indices);
    const emit = (bound: Scalar | undefined, side: string, none: number): string => {
      if (bound === undefined) return String(none);
      const value = routine.constant(emitDefined(routine, bound));
      const refusal = routine.call(
        refuseInfinite,
        routine.use(side),
        value,
        routine.site(bound.span),
      );
      routine.line(`if (${value} === ${-none}) ${refusal};`);
      return value;
    };
    const [lower, upper] = [
      emit(lowerBound, "a lower", -Infinity),
      emit(upperBound, "an upper", Infinity),
    ];
    routine.line(`${routine.use(this.bounds)}[0] = ${lower};`);
    routine.line(`${routine.use(this.bounds)}[1] = ${upper};`);
    return routine.finish();
  }
}
