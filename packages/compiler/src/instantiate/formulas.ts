/** Turns the language's operations on sums into terms. Constants are folded, with the errors of plain arithmetic. */
import type { FunctionName } from "@psec/dsl";
import { CURVES, type Affine, type CurveCode, type LinearTerm, type TermList } from "@psec/problem";
import { fault, type Site } from "../runtime/fault.js";
import { refuseCoefficient } from "./refuse-coefficient.js";

/** A higher whole power is a power of powers. */
const HIGHEST_EXPONENT = 64;

function single(column: number, coefficient: number = 1, constant: number = 0): Affine {
  return { terms: [[coefficient, column]], constant };
}

function scaled({ terms, constant }: Affine, scale: number): Affine {
  return {
    terms: terms.map((term): LinearTerm => [scale * term[0], term[1]]),
    constant: constant === 0 ? 0 : scale * constant,
  };
}

function folded(value: number, text: string, site: Site): Affine {
  if (!Number.isFinite(value)) fault(site, "arithmetic", `${text} has no value`);
  return { terms: [], constant: value };
}

export class Formulas {
  constructor(private readonly table: TermList) {}

  /** A sum as one column and its multiplier. A true sum stays whole, as a term of its own. */
  private factor(sum: Affine, origin: number, site: Site): LinearTerm {
    if (!Number.isFinite(sum.constant)) refuseCoefficient(sum.constant, site);
    return sum.terms.length === 1 && sum.constant === 0
      ? sum.terms[0]
      : [1, this.table.affine(sum, origin)];
  }

  private curve(
    code: CurveCode,
    sum: Affine,
    origin: number,
    site: Site,
    exponent?: number,
  ): number {
    const [coefficient, column] = this.factor(sum, origin, site);
    const operand = coefficient === 1 ? column : this.table.affine(sum, origin);
    return this.table.curve(code, operand, origin, exponent);
  }

  product(left: Affine, right: Affine, origin: number, site: Site): Affine {
    if (left.terms.length === 0) return scaled(right, left.constant);
    if (right.terms.length === 0) return scaled(left, right.constant);
    const first = this.factor(left, origin, site);
    const second = this.factor(right, origin, site);
    return single(this.table.product(first[1], second[1], origin), first[0] * second[0]);
  }

  quotient(dividend: Affine, divisor: Affine, origin: number, site: Site): Affine {
    if (divisor.terms.length === 0) {
      if (divisor.constant === 0) fault(site, "arithmetic", "this divides by 0");
      return scaled(dividend, 1 / divisor.constant);
    }
    if (dividend.terms.length === 0)
      return scaled(this.power(divisor, -1, origin, site), dividend.constant);
    const [a, x] = this.factor(dividend, origin, site);
    const [b, y] = this.factor(divisor, origin, site);
    if (x !== y) return single(this.table.quotient(x, y, origin), a / b);
    return this.product(dividend, this.power(divisor, -1, origin, site), origin, site);
  }

  private wholePower(column: number, exponent: number, origin: number): number {
    if (exponent <= HIGHEST_EXPONENT)
      return exponent === 1 ? column : this.table.power(column, exponent, origin);
    const rest = exponent % HIGHEST_EXPONENT;
    const inner = this.table.power(column, HIGHEST_EXPONENT, origin);
    const most = this.wholePower(inner, (exponent - rest) / HIGHEST_EXPONENT, origin);
    return rest === 0
      ? most
      : this.table.product(most, this.wholePower(column, rest, origin), origin);
  }

  power(base: Affine, exponent: number, origin: number, site: Site): Affine {
    if (!Number.isFinite(exponent))
      fault(site, "degree", `a variable's exponent must be finite, not ${exponent}`);
    if (exponent === 0) return { terms: [], constant: 1 };
    if (base.terms.length === 0)
      return folded(base.constant ** exponent, `${base.constant} ^ ${exponent}`, site);
    if (exponent === 1) return base;
    const [coefficient, column] = this.factor(base, origin, site);
    const isWhole = Number.isInteger(exponent);
    if (!isWhole && coefficient < 0)
      return single(this.curve(CURVES.realPower, base, origin, site, exponent));
    const result =
      isWhole && exponent > 0
        ? this.wholePower(column, exponent, origin)
        : this.table.curve(CURVES.realPower, column, origin, exponent);
    return single(result, coefficient ** exponent);
  }

  /** exp(exponent · log(base)), so the base must be above 0. */
  variablePower(base: Affine, exponent: Affine, origin: number, site: Site): Affine {
    if (exponent.terms.length === 0) return this.power(base, exponent.constant, origin, site);
    if (base.terms.length === 0 && !(base.constant > 0))
      fault(
        site,
        "arithmetic",
        `the base of a variable exponent must be above 0, not ${base.constant}`,
      );
    const logarithm = this.call("log", base, origin, site);
    if (logarithm.terms.length === 0 && logarithm.constant === 0) return { terms: [], constant: 1 };
    return this.call("exp", this.product(exponent, logarithm, origin, site), origin, site);
  }

  call(name: FunctionName, operand: Affine, origin: number, site: Site): Affine {
    const of = (code: CurveCode, sum: Affine = operand): number =>
      this.curve(code, sum, origin, site);
    if (operand.terms.length === 0 && name in Math)
      return folded(Math[name as "exp"](operand.constant), `${name}(${operand.constant})`, site);
    switch (name) {
      case "sqrt":
        return this.power(operand, 0.5, origin, site);
      case "log10":
        return single(of(CURVES.log), Math.LOG10E);
      case "acos":
        return single(of(CURVES.asin), -1, Math.PI / 2);
      case "sinh":
      case "cosh": {
        const falling: LinearTerm = [
          name === "sinh" ? -0.5 : 0.5,
          of(CURVES.exp, scaled(operand, -1)),
        ];
        return { terms: [[0.5, of(CURVES.exp)], falling], constant: 0 };
      }
      case "exp":
      case "log":
      case "sin":
      case "cos":
      case "tan":
      case "asin":
      case "atan":
      case "tanh":
        return single(of(CURVES[name]));
      default:
        throw new Error(`${name} takes no variables`);
    }
  }
}
