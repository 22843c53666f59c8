import {
  AFFINE,
  affineOf,
  argumentsOf,
  codeOf,
  completeBounds,
  copyBox,
  firstArgument,
  isCurve,
  isPolynomial,
  isQuadratic,
  joinTerms,
  QUOTIENT,
  lastArgument,
  linearPart,
  markArguments,
  MAXIMUM,
  MissingBounds,
  placesWhere,
  POWER,
  ProblemEditor,
  PRODUCT,
  renumber,
  selectTerms,
  termsByColumn,
  usedColumns,
  withBox,
  type Affine,
  type Box,
  type LinearTerm,
  type OperatorCode,
  type Problem,
  type ReformulatedProblem,
  type Terms,
} from "@psec/problem";
import { addBinaryProduct } from "./binary-product.js";
import { addHulls } from "./hull.js";
import { addImplication } from "./implication.js";
import { IntegerProducts } from "./integer-product.js";
import { addMaximumFromAbove, addMaximumFromBelow } from "./maximum.js";
import { helpfulDirections, RISING } from "./monotonicity.js";
import { SwitchedRows } from "./switched-rows.js";

/** How many terms of each kind were rewritten exactly. */
export interface Rewrites {
  fixedProducts: number;
  binaryProducts: number;
  integerProducts: number;
  /** abs, min and max that needed no binaries. */
  convexMaxima: number;
  maxima: number;
  implications: number;
  hullImplications: number;
}

export interface Rewritten<Result> {
  /** Has the same optimum. The rows and the model's variables keep their numbers. */
  readonly problem: Result;
  readonly rewrites: Rewrites;
}

function noRewrites(): Rewrites {
  return {
    fixedProducts: 0,
    binaryProducts: 0,
    integerProducts: 0,
    convexMaxima: 0,
    maxima: 0,
    implications: 0,
    hullImplications: 0,
  };
}

function placesOf(terms: Terms, operator: OperatorCode): Int32Array {
  return placesWhere(terms.count, (at) => terms.operator[at] === operator);
}

/** Whether anything but a convex maximum or a product of two continuous variables is present. */
function needsBounds(
  { terms, implications, columns }: Problem,
  helpful: Uint8Array,
  isWhole: Uint8Array,
): boolean {
  const isSpecial = (column: number): boolean =>
    isWhole[column] === 1 || columns.lower[column] === columns.upper[column];
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] === MAXIMUM && helpful[terms.result[at]] & RISING) return true;
    if (
      isQuadratic(terms, at) &&
      (isSpecial(firstArgument(terms, at)) || isSpecial(lastArgument(terms, at)))
    )
      return true;
  }
  return implications.count > 0;
}

/** The integers, and the sums, products and powers of integers. */
function wholeColumns({ terms, columns }: Problem): Uint8Array {
  const isWhole = columns.isInteger.slice();
  for (let at = 0; at < terms.count; at++) {
    let whole = isPolynomial(terms.operator[at]) && Number.isInteger(terms.parameter[at]);
    for (let place = terms.starts[at]; whole && place < terms.starts[at + 1]; place++)
      whole = isWhole[terms.columns[place]] === 1 && Number.isInteger(terms.coefficients[place]);
    isWhole[terms.result[at]] = Number(whole);
  }
  return isWhole;
}

class Linearizer {
  readonly rewrites: Rewrites = noRewrites();
  private readonly helpful: Uint8Array;
  private readonly isWhole: Uint8Array;
  private readonly termOf: Int32Array;
  /** The bounds that big-M values come from: declared ones, else what propagation implies. */
  private readonly box: Box;
  private readonly missing: MissingBounds;
  private readonly editor: ProblemEditor;
  private readonly integers: IntegerProducts;
  private readonly switched: SwitchedRows | undefined;

  constructor(
    private readonly original: Problem,
    private readonly widestInteger: number,
    mayUseProducts: boolean,
  ) {
    const { terms, columns } = original;
    this.helpful = helpfulDirections(original);
    this.isWhole = wholeColumns(original);
    this.termOf = termsByColumn(terms, columns.count);
    const below = new ProblemEditor(original, "_above");
    for (const at of placesOf(terms, MAXIMUM))
      addMaximumFromBelow(below, terms.result[at], this.operandsOf(at));
    const problem = below.finish();
    let kept: Box = (this.box = columns);
    if (needsBounds(original, this.helpful, this.isWhole)) {
      kept = copyBox(columns);
      this.box = completeBounds(problem, columns.lower.keys());
      // What was inferred for a term and its factors is kept, since the rows that are left may not imply it.
      for (let at = 0; at < terms.count; at++) {
        const isProduct = terms.operator[at] !== AFFINE && terms.operator[at] !== MAXIMUM;
        for (const column of [terms.result[at], ...(isProduct ? argumentsOf(terms, at) : [])])
          [kept.lower[column], kept.upper[column]] = [
            this.box.lower[column],
            this.box.upper[column],
          ];
      }
    }
    this.missing = new MissingBounds(problem, this.box, "linearize");
    this.editor = new ProblemEditor(withBox(problem, kept), "_exact");
    this.integers = new IntegerProducts(this.editor, this.box);
    this.switched = mayUseProducts ? new SwitchedRows(this.editor) : undefined;
  }

  /** Those of a maximum, with each sum written out. */
  private operandsOf(at: number): Affine[] {
    const { terms } = this.original;
    return Array.from(argumentsOf(terms, at), (column): Affine => {
      const inner = this.termOf[column];
      return terms.operator[inner] === AFFINE
        ? affineOf(terms, inner)
        : { terms: [[1, column]], constant: 0 };
    });
  }

  /** The number of steps that a column can take; infinite if it is continuous. */
  private width(column: number): number {
    const { lower, upper } = this.box;
    if (lower[column] === upper[column]) return 0;
    return this.isWhole[column] === 1
      ? Math.floor(upper[column]) - Math.ceil(lower[column])
      : Infinity;
  }

  /** Returns false unless the product has a fixed, binary or small integer factor. */
  private rewriteProduct(at: number): boolean {
    const { editor, rewrites } = this;
    const { terms } = this.original;
    const { lower, upper } = this.box;
    const left = firstArgument(terms, at);
    const right = lastArgument(terms, at);
    const n = this.width(right) < this.width(left) ? right : left;
    if (!(this.width(n) <= this.widestInteger)) return false;
    const [w, x] = [terms.result[at], left + right - n];
    if (this.isWhole[n] === 1)
      [lower[n], upper[n]] = [Math.ceil(lower[n]) + 0, Math.floor(upper[n])];
    if (this.width(n) === 0) {
      editor.equal(
        [
          [1, w],
          [-lower[n], x],
        ],
        0,
      );
      rewrites.fixedProducts++;
    } else if (this.switched && !(upper[x] - lower[x] < Infinity)) return false;
    else if (!this.missing.require(x, "both", terms.origin[at])) return true;
    else if (lower[n] === 0 && upper[n] === 1) {
      addBinaryProduct(editor, w, n, x, lower[x], upper[x]);
      rewrites.binaryProducts++;
    } else {
      this.integers.add(w, n, x);
      rewrites.integerProducts++;
    }
    return true;
  }

  private isBounded(terms: readonly LinearTerm[]): boolean {
    return terms.every(([, column]) => this.box.upper[column] - this.box.lower[column] < Infinity);
  }

  private rewriteMaximum(at: number): void {
    const { result, origin } = this.original.terms;
    const isConvex = (this.helpful[result[at]] & RISING) === 0;
    const operands = this.operandsOf(at);
    if (!isConvex && this.switched && !operands.every((operand) => this.isBounded(operand.terms)))
      this.switched.addMaximum(result[at], operands, origin[at]);
    else if (!isConvex)
      addMaximumFromAbove(this.editor, this.box, result[at], operands, this.missing, origin[at]);
    this.rewrites[isConvex ? "convexMaxima" : "maxima"]++;
  }

  /** Whether a term stays in the table. One that nothing depends on does not. */
  private stays(at: number): boolean {
    const { terms } = this.original;
    const code = codeOf(terms, at);
    if (isCurve(code)) return this.helpful[terms.result[at]] !== 0;
    switch (code) {
      case AFFINE:
        return true;
      case QUOTIENT:
      case PRODUCT:
      case POWER:
        return (
          this.helpful[terms.result[at]] !== 0 &&
          !(isQuadratic(terms, at) && this.rewriteProduct(at))
        );
      case MAXIMUM:
        return false;
    }
  }

  finish(): ReformulatedProblem {
    const { terms, implications } = this.original;
    const staying = selectTerms(terms, (at) => this.stays(at));
    for (const at of placesOf(terms, MAXIMUM)) this.rewriteMaximum(at);
    const left =
      implications.reformulation === "hull"
        ? addHulls(this.original, this.editor, this.box)
        : [...implications.row.keys()];
    for (const at of left)
      addImplication(this.editor, this.box, implications, at, this.missing, this.switched);
    this.rewrites.implications = left.length;
    this.rewrites.hullImplications = implications.count - left.length;
    this.missing.throwAny();
    const kept = this.switched ? joinTerms(staying, this.switched.table.view()) : staying;
    const problem: ReformulatedProblem = {
      ...linearPart(this.editor.finish()),
      stage: "reformulated",
      terms: kept,
    };
    if (!kept.operator.includes(AFFINE)) return problem;
    // A sum that only a maximum used has been written out in its rows.
    const isUsed = usedColumns(problem);
    kept.result.forEach((result, at) => (isUsed[result] |= Number(kept.operator[at] !== AFFINE)));
    markArguments(kept, isUsed);
    const isNeeded = (column: number): boolean =>
      isUsed[column] === 1 || terms.operator[this.termOf[column]] !== AFFINE;
    return isUsed.every((_, column) => isNeeded(column))
      ? { ...problem, mentions: undefined, definitions: undefined }
      : renumber(problem, { columns: placesWhere(isUsed.length, isNeeded) });
  }
}

/**
 * Rewrites all that can be made linear without any loss. Throws if a bound that it needs is missing.
 * @param widestInteger the most steps between the bounds of a factor that is taken apart into binary digits
 * @param mayUseProducts where a big-M would need a missing bound, a product is used instead, and nothing is thrown
 */
export function linearize(
  original: Problem,
  widestInteger: number,
  mayUseProducts: boolean = false,
): Rewritten<ReformulatedProblem> {
  if (original.terms.count + original.implications.count === 0)
    return { problem: linearPart(original), rewrites: noRewrites() };
  const linearizer = new Linearizer(original, widestInteger, mayUseProducts);
  return { problem: linearizer.finish(), rewrites: linearizer.rewrites };
}
