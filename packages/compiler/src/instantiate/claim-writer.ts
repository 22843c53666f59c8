/**
 * Turns a claim into rows that hold under binaries. A binary of the model serves wherever one does. Otherwise
 * each case of a disjunction gets a new one, a choice:
 *   zₖ = 1 ⇒ case k,   Σ zₖ = 1
 */
import type { Syntax } from "@psec/dsl";
import { numberText, type Affine, type LinearTerm } from "@psec/problem";
import { holds, not, type Claim } from "../runtime/claims.js";
import type { WholeColumns } from "./whole-columns.js";

/** A binary that has a value. */
export interface Literal {
  readonly binary: number;
  readonly value: number;
}

export interface RowSink {
  readonly wholeColumns: WholeColumns;
  newChoice(): number;
  /** @param guard the row holds only under this */
  addRow(lower: number, terms: readonly LinearTerm[], upper: number, guard?: Literal): void;
  /** A strict inequality on continuous values was given this margin. */
  noteMargin(margin: string): void;
  refuse(message: string): never;
}

/** A strict inequality is kept by this share of its limit, or of its largest coefficient if the limit is 0. */
const MARGIN = 1e-5;
const OPPOSITES = { "<": ">=", "<=": ">", "=": "<>", ">=": "<", ">": "<=", "<>": "=" } as const;

const negated = ({ binary, value }: Literal): Literal => ({ binary, value: 1 - value });
const chosen = (binary: number): Literal => ({ binary, value: 1 });

/** Moves a `not` one level in. */
function opened(claim: Claim): Claim {
  if (typeof claim === "boolean" || claim.kind !== "not" || typeof claim.operand === "boolean")
    return claim;
  const inner = claim.operand;
  switch (inner.kind) {
    case "compare":
      return { ...inner, operator: OPPOSITES[inner.operator] };
    case "and":
    case "or":
      return { kind: inner.kind === "and" ? "or" : "and", operands: inner.operands.map(not) };
    case "if":
      return { ...inner, body: not(inner.body), otherwise: not(inner.otherwise) };
    default:
      return claim;
  }
}

export class ClaimWriter {
  constructor(private readonly sink: RowSink) {}

  /** What a claim about one binary alone comes to. */
  private literalOf(given: Claim): Literal | boolean | undefined {
    const claim = opened(given);
    if (typeof claim === "boolean") return claim;
    if (claim.kind !== "compare" || claim.difference.terms.length !== 1) return undefined;
    const { terms, constant } = claim.difference;
    const [[coefficient, binary]] = terms;
    if (this.sink.wholeColumns.kindOf(binary) !== "binary") return undefined;
    const [atZero, atOne] = [constant, coefficient + constant].map((value) =>
      holds(value, claim.operator),
    );
    return atZero === atOne ? atOne : { binary, value: Number(atOne) };
  }

  /** The limit nearest to −constant that a sum can reach while it stays on this side of it. */
  private strictLimit({ terms, constant }: Affine, side: number): number {
    const isWhole = terms.every(
      ([coefficient, column]) =>
        Number.isInteger(coefficient) && this.sink.wholeColumns.kindOf(column) !== "continuous",
    );
    if (isWhole) return side * (Math.floor(-side * constant) + 1) + 0;
    const margin =
      MARGIN *
      (Math.abs(constant) ||
        terms.reduce((most, [coefficient]) => Math.max(most, Math.abs(coefficient)), 0));
    this.sink.noteMargin(numberText(margin));
    return side * margin - constant;
  }

  private compare(operator: Syntax.ComparisonOperator, difference: Affine, guard?: Literal): void {
    const isStrict = !operator.includes("=");
    const limit = isStrict
      ? this.strictLimit(difference, operator === ">" ? 1 : -1)
      : 0 - difference.constant;
    this.sink.addRow(
      operator[0] === "<" ? -Infinity : limit,
      difference.terms,
      operator[0] === ">" ? Infinity : limit,
      guard,
    );
  }

  /** Says that from `least` to `most` of the literals hold. */
  private count(least: number, literals: readonly Literal[], most: number, guard?: Literal): void {
    const zeros = literals.filter(({ value }) => value === 0).length;
    this.sink.addRow(
      least - zeros,
      literals.map(({ binary, value }) => [2 * value - 1, binary]),
      most - zeros,
      guard,
    );
  }

  private casesOf(given: Claim): Claim[] {
    const claim = opened(given);
    if (typeof claim === "boolean" || this.literalOf(claim) !== undefined) return [claim];
    if (claim.kind === "or") return claim.operands.flatMap((operand) => this.casesOf(operand));
    if (claim.kind === "compare" && claim.operator === "<>")
      return (["<", ">"] as const).map((operator) => ({ ...claim, operator }));
    if (claim.kind === "if" && claim.otherwise === true)
      return [not(claim.premise), claim.body].flatMap((part) => this.casesOf(part));
    return [claim];
  }

  private anyOf(all: readonly Claim[], guard?: Literal): void {
    const found = all.map((claim) => this.literalOf(claim));
    if (found.includes(true)) return;
    const literals = [
      ...found.filter((each) => typeof each === "object"),
      ...(guard ? [negated(guard)] : []),
    ];
    const cases = all.filter((_, at) => found[at] === undefined);
    if (cases.length === 1 && literals.length <= 1)
      return this.write(cases[0], literals.map(negated).at(0));
    if (cases.length === 2 && literals.length === 0) {
      const first = chosen(this.sink.newChoice());
      return cases.forEach((claim, at) => this.write(claim, at === 0 ? first : negated(first)));
    }
    const choices = cases.map(() => chosen(this.sink.newChoice()));
    const isExclusive = literals.length <= 1 && choices.length > 0;
    this.count(1, [...choices, ...literals], isExclusive ? 1 : Infinity);
    if (!isExclusive && choices.length > 1) this.count(-Infinity, choices, 1);
    cases.forEach((claim, at) => this.write(claim, choices[at]));
  }

  private conditional(
    { premise, body, otherwise }: Extract<Claim, { kind: "if" }>,
    guard?: Literal,
  ): void {
    const literal = this.literalOf(premise);
    if (typeof literal === "boolean") return this.write(literal ? body : otherwise, guard);
    if (literal && !guard) {
      this.write(body, literal);
      return this.write(otherwise, negated(literal));
    }
    const both = (...operands: Claim[]): Claim => ({ kind: "and", operands });
    this.anyOf(
      otherwise === true
        ? [not(premise), body].flatMap((part) => this.casesOf(part))
        : [both(premise, body), both(not(premise), otherwise)],
      guard,
    );
  }

  /** One window of neighbours is chosen, and an item that no chosen window holds is 0. */
  private orderedSet({ width, items }: Extract<Claim, { kind: "sos" }>, guard?: Literal): void {
    if (items.length <= width) return;
    const windows = items.slice(width - 1).map(() => chosen(this.sink.newChoice()));
    this.count(1, windows, 1, guard);
    items.forEach((item, at) => {
      const around = windows.slice(Math.max(0, at - width + 1), at + 1);
      const isOpen = around.length === 1 ? around[0] : chosen(this.sink.newChoice());
      if (around.length > 1) this.count(1, [...around, negated(isOpen)], guard ? Infinity : 1);
      this.compare("=", item, negated(isOpen));
    });
  }

  write(given: Claim, guard?: Literal): void {
    const claim = opened(given);
    if (typeof claim === "boolean") return claim ? undefined : this.anyOf([], guard);
    switch (claim.kind) {
      case "compare":
        return claim.operator === "<>"
          ? this.anyOf(this.casesOf(claim), guard)
          : this.compare(claim.operator, claim.difference, guard);
      case "and":
        return claim.operands.forEach((operand) => this.write(operand, guard));
      case "or":
        return this.anyOf(this.casesOf(claim), guard);
      case "if":
        return this.conditional(claim, guard);
      case "sos":
        return this.orderedSet(claim, guard);
      case "not":
        return this.sink.refuse("an sos cannot be negated, or stand as a premise");
    }
  }
}
