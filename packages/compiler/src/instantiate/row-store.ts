import {
  isPlainRow,
  termsOfLogic,
  warning,
  type Logic,
  type Scalar,
  type SolvedDeclaration,
} from "@psec/dsl";
import { appendRow, crossByRounding, RowList, TupleSet, type Family } from "@psec/problem";
import { emitFormula, MINUS, PLUS } from "../generate/formula-code.js";
import { emitLogic } from "../generate/logic-code.js";
import { emitLoops } from "../generate/loop-code.js";
import { Routine, type Code } from "../generate/routine.js";
import { emitDefined } from "../generate/scalar-code.js";
import { defined } from "../runtime/arithmetic.js";
import type { Claim } from "../runtime/claims.js";
import { fault, Fault, type Site } from "../runtime/fault.js";
import { ClaimWriter, type Literal } from "./claim-writer.js";
import { Domain } from "./domain.js";
import type { Instance } from "./instance.js";
import { refuseCoefficient } from "./refuse-coefficient.js";
import { CONSTANT } from "./term-buffer.js";

/** Such a row, mostly the objective, is worth not copying. */
const LONG_ROW = 10_000;

/** Rows by draft columns. */
export class RowLists {
  readonly kept = new RowList();
  /**
   * Those that restrict nothing (objectives, defined variables, rows without limits, true rows without variables)
   * or hold only under a premise. Suffixes can still find them.
   */
  readonly aside = new RowList();
  /** For each implication, its row among those set aside. */
  readonly premises: (Literal & { readonly row: number; readonly origin: number })[] = [];
}

/** Emits the terms of one row, and gives the limits on their sum. */
function emitBody(routine: Routine, declaration: SolvedDeclaration): [Code, Code] {
  const body = declaration.kind === "var" ? declaration.formula : declaration.body;
  if (body?.kind === "compare") {
    emitFormula(routine, body.left, PLUS);
    emitFormula(routine, body.right, MINUS);
    return [body.operator === "<=" ? "-Infinity" : "0", body.operator === ">=" ? "Infinity" : "0"];
  }
  if (body?.kind === "range") {
    const lower = routine.constant(emitDefined(routine, body.lower));
    emitFormula(routine, body.body, PLUS);
    return [lower, emitDefined(routine, body.upper)];
  }
  if (body && "type" in body) emitFormula(routine, body, PLUS);
  return ["-Infinity", "Infinity"];
}

/** The rows of one constraint, objective or defined variable. */
export class RowStore {
  /** A logical constraint may keep several rows for a member, and numbers them by a further subscript. */
  readonly kept: Family;
  readonly aside: Family;
  /** For an objective or a defined variable, the constant of each row. */
  readonly constants: number[] = [];
  /** What it has added to the count of nonzeros. */
  nonzeros: number = 0;
  readonly logic: Logic | undefined;
  private hasWarned: boolean = false;

  constructor(
    private readonly instance: Instance,
    readonly declaration: SolvedDeclaration,
    readonly lists: RowLists,
  ) {
    const { name, nameSpan: span, domain } = declaration;
    this.logic =
      declaration.kind === "constraint" && !isPlainRow(declaration.body)
        ? declaration.body
        : undefined;
    const open = ({ count }: RowList, more: number): Family => ({
      name,
      span,
      start: count,
      tuples: new TupleSet(domain.indices.length + more),
    });
    this.kept = open(lists.kept, this.logic ? 1 : 0);
    this.aside = open(lists.aside, 0);
    if (declaration.kind === "constraint") lists.kept.families.push(this.kept);
    lists.aside.families.push(this.aside);
  }

  build(): void {
    const { declaration, instance, logic } = this;
    const { terms } = instance;
    const routine = new Routine(instance, declaration);
    emitLoops(routine, declaration.domain, (certainCount) => {
      routine.enforce("setSize", certainCount, declaration.domain.span);
      const formulas =
        logic && termsOfLogic(logic).filter((term): term is Scalar => term.type === "formula");
      const given = formulas
        ? [
            routine.constant(emitLogic(routine, logic)),
            terms.originOf({ span: logic.span, formulas }),
          ]
        : emitBody(routine, declaration);
      const key = routine.key(
        declaration.domain.indices.map((index) => routine.binding(index).member),
      );
      routine.line(
        `${routine.use(this)}.${logic ? "endClaim" : "endRow"}(${given.join(", ")}, ${key}, ${routine.site(declaration.span)});`,
      );
    });
    const before = terms.finishedNonzeros;
    terms.interrupt(() => {
      terms.owner = declaration.name;
      routine.finish<() => void>()();
    });
    this.nonzeros = terms.finishedNonzeros - before;
  }

  /** Adds the rows for one member of a logical constraint. */
  endClaim(claim: Claim, origin: number, key: Int32Array, site: Site): void {
    const { instance, lists, kept, aside } = this;
    const { terms, wholeColumns } = instance;
    const [keptBefore, asideBefore] = [lists.kept.count, lists.aside.count];
    const numbered = key.slice(0, kept.tuples.dimension);
    new ClaimWriter({
      wholeColumns,
      newChoice: () => instance.newChoice(),
      addRow(lower, sum, upper, guard): void {
        terms.reserve(sum.length + 1, site);
        terms.finishedNonzeros += sum.length + 1;
        if (guard) lists.premises.push({ ...guard, row: lists.aside.count, origin });
        appendRow(guard ? lists.aside : lists.kept, lower, sum, upper);
        if (!guard) numbered[numbered.length - 1] = lists.kept.count - keptBefore;
        (guard ? aside : kept).tuples.append(numbered);
      },
      noteMargin: (margin) => this.warnOfMargin(margin, key),
      refuse: (message) => fault(site, "type", message),
    }).write(claim);
    terms.clear();
    if (lists.aside.count > asideBefore) return;
    lists.aside.endRow(-Infinity, Infinity);
    aside.tuples.append(key);
  }

  private warnOfMargin(margin: string, key: Int32Array): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    const { name, span, domain } = this.declaration;
    const label = this.instance.members.subscripted(name, key.subarray(0, domain.indices.length));
    this.instance.warn(
      warning(
        "strict-inequality",
        `${label} needs continuous values to differ strictly, and psec keeps them ${margin} apart`,
        this.logic?.span ?? span,
        {
          notes: [
            "values within that margin are left out, and all results are for the model without them",
          ],
          hint: "a premise is negated, so x > 5 ==> … needs no margin, and x >= 5 ==> … does",
        },
      ),
    );
  }

  /** Appends a defined variable's formula to the row being built. */
  readonly append = (key: Int32Array, scale: number, site: Site): void => {
    const { instance, aside } = this;
    const position = aside.tuples.find(key);
    if (position < 0)
      throw new Fault(site, new Domain(instance, this.declaration).outside(key).diagnostic);
    this.lists.aside.forEachTerm(aside.start + position, (column, coefficient) =>
      instance.terms.add(column, scale * coefficient, site),
    );
    if (this.constants[position] !== 0)
      instance.terms.addConstant(scale * this.constants[position], site);
  };

  /** Moves the buffer's terms into a row, with its constant taken into the limits. */
  endRow(least: number, most: number, key: Int32Array, site: Site): void {
    const { terms } = this.instance;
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

    const slack = terms.rounding;
    const isIdle =
      variables === 0
        ? lower <= slack && upper >= -slack
        : lower === -Infinity && upper === Infinity;
    const list = isIdle ? this.lists.aside : this.lists.kept;
    terms.reserve(Math.max(variables, 1), site);
    if (variables === length && length > LONG_ROW && list.adoptTerms(columns, coefficients, length))
      terms.renew();
    else list.addTerms(columns, coefficients, length, CONSTANT);
    list.endRow(lower, upper);
    (isIdle ? this.aside : this.kept).tuples.append(key);
    // An empty row counts as one, so that the limit also bounds the number of rows.
    terms.finishedNonzeros += Math.max(variables, 1);
    terms.clear();
  }
}
