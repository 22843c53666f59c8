import type { SolvedDeclaration } from "@psec/dsl";
import { crossByRounding, TupleSet, type Family, type RowList } from "@psec/problem";
import { emitFormula, MINUS, PLUS } from "../generate/formula-code.js";
import { emitLoops } from "../generate/loop-code.js";
import { emitColumn } from "../generate/reference-code.js";
import { Routine, type Code } from "../generate/routine.js";
import { emitDefined } from "../generate/scalar-code.js";
import { defined } from "../runtime/arithmetic.js";
import { fault, Fault, type Site } from "../runtime/fault.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";
import { refuseCoefficient } from "./refuse-coefficient.js";
import { CONSTANT } from "./term-buffer.js";

/** A row with no variables holds if it is this close, relative to its largest constant. */
const ROUNDING = 1e-12;

/** Emits the terms of one row, and gives the limits on their sum. */
function emitBody(routine: Routine, declaration: SolvedDeclaration): [Code, Code] {
  if (declaration.kind !== "constraint") {
    const body = declaration.kind === "objective" ? declaration.body : declaration.formula;
    if (body) emitFormula(routine, body, PLUS);
    return ["-Infinity", "Infinity"];
  }
  const { relation } = declaration;
  if (relation.kind === "range") {
    const lower = routine.constant(emitDefined(routine, relation.lower));
    emitFormula(routine, relation.body, PLUS);
    return [lower, emitDefined(routine, relation.upper)];
  }
  emitFormula(routine, relation.left, PLUS);
  emitFormula(routine, relation.right, MINUS);
  return [relation.kind === "<=" ? "-Infinity" : "0", relation.kind === ">=" ? "Infinity" : "0"];
}

/** Records that the next row to be set aside holds only under its premise. */
function emitPremise(routine: Routine<Instance>, declaration: SolvedDeclaration): void {
  if (declaration.kind !== "constraint" || declaration.premise === undefined) return;
  const { premise, relation } = declaration;
  const { premises, rowsAside, terms } = routine.instance;
  const formulas = relation.kind === "range" ? [relation.body] : [relation.left, relation.right];
  const origin = terms.originOf({ span: premise.span, formulas });
  const record = (binary: number): number =>
    premises.push({ row: rowsAside.count, binary, value: premise.value, origin });
  routine.line(`${routine.call(record, emitColumn(routine, premise.variable))};`);
}

/**
 * The rows of one constraint, objective or defined variable. Those that restrict nothing (the last two, rows without
 * limits, true rows without variables) or hold only under a premise are set aside, where suffixes can still find them.
 */
export class RowStore {
  readonly kept: Family;
  readonly aside: Family;
  /** For an objective or a defined variable, the constant of each row. */
  readonly constants: number[] = [];
  private readonly isImplication: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly declaration: SolvedDeclaration,
  ) {
    const { name, nameSpan: span, domain } = declaration;
    const open = ({ count }: RowList): Family => ({
      name,
      span,
      start: count,
      tuples: new TupleSet(domain.indices.length),
    });
    this.kept = open(instance.rows);
    this.aside = open(instance.rowsAside);
    if (declaration.kind === "constraint") instance.rows.families.push(this.kept);
    instance.rowsAside.families.push(this.aside);
    this.isImplication = declaration.kind === "constraint" && declaration.premise !== undefined;
  }

  build(): void {
    const { declaration, instance } = this;
    const routine = new Routine(instance, declaration);
    emitLoops(routine, declaration.domain, (certainCount) => {
      routine.enforce("setSize", certainCount, declaration.domain.span);
      emitPremise(routine, declaration);
      const [lower, upper] = emitBody(routine, declaration);
      const key = routine.key(
        declaration.domain.indices.map((index) => routine.binding(index).member),
      );
      routine.line(
        `${routine.use(this)}.endRow(${lower}, ${upper}, ${key}, ${routine.site(declaration.span)});`,
      );
    });
    instance.terms.owner = declaration.name;
    instance.terms.clear();
    routine.finish<() => void>()();
  }

  /** Appends a defined variable's formula to the row being built. */
  readonly append = (key: Int32Array, scale: number, site: Site): void => {
    const { instance, aside } = this;
    const position = aside.tuples.find(key);
    if (position < 0)
      throw new Fault(site, new Domain(instance, this.declaration).outside(key).diagnostic);
    instance.rowsAside.forEachTerm(aside.start + position, (column, coefficient) =>
      instance.terms.add(column, scale * coefficient, site),
    );
    if (this.constants[position] !== 0)
      instance.terms.addConstant(scale * this.constants[position], site);
  };

  /** Moves the buffer's terms into a row, with its constant taken into the limits. */
  endRow(least: number, most: number, key: Int32Array, site: Site): void {
    const { terms, rows, rowsAside } = this.instance;
    const length = terms.mergeFrom(0);
    const { columns, coefficients } = terms;
    let constant = 0;
    let variables = length;
    for (let at = 0; at < length; at++) {
      if (columns[at] === CONSTANT) {
        constant = defined(coefficients[at], site);
        variables--;
      } else if (!Number.isFinite(coefficients[at])) refuseCoefficient(coefficients[at], site);
    }
    if (crossByRounding(least, most)) least = most;
    const lower = least === -Infinity ? least : defined(least - constant, site);
    const upper = most === Infinity ? most : defined(most - constant, site);
    if (lower === Infinity || upper === -Infinity) {
      fault(site, "infinite-bound", "no values can meet this infinite right-hand side", {
        hint: "an infinite limit must point outward, as in x <= Infinity",
      });
    }
    if (this.declaration.kind !== "constraint") {
      if (!Number.isFinite(constant))
        fault(
          site,
          "infinite-coefficient",
          `the constant in ${this.declaration.name} is ${constant}`,
        );
      this.constants.push(constant);
    }

    const slack = ROUNDING * terms.largestConstant;
    const isIdle =
      this.isImplication ||
      (variables === 0
        ? lower <= slack && upper >= -slack
        : lower === -Infinity && upper === Infinity);
    const list = isIdle ? rowsAside : rows;
    terms.reserve(Math.max(variables, 1), site);
    list.addTerms(columns, coefficients, length, CONSTANT);
    list.endRow(lower, upper);
    (isIdle ? this.aside : this.kept).tuples.append(key);
    // An empty row counts as one, so that the limit also bounds the number of rows.
    terms.finishedNonzeros += Math.max(variables, 1);
    terms.clear();
  }
}
