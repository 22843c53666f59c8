import {
  completeBounds,
  greatest,
  MissingBounds,
  NO_IMPLICATIONS,
  NO_MAXIMA,
  operandsOfMaximum,
  ProblemEditor,
  type Box,
  type Problem,
  type Products,
} from "@psec/problem";
import { addBinaryProduct } from "./binary-product.js";
import { addImplication } from "./implication.js";
import { IntegerProducts, WIDEST_INTEGER } from "./integer-product.js";
import { addMaximumFromAbove, addMaximumFromBelow } from "./maximum.js";
import { pressures, UP } from "./pressures.js";

/** How many terms of each kind were rewritten exactly. */
export interface Rewrites {
  fixedProducts: number;
  binaryProducts: number;
  integerProducts: number;
  /** abs, min and max that needed no binaries. */
  convexMaxima: number;
  maxima: number;
  implications: number;
}

export interface Linearized {
  /** Has the same optimum, and no maxima or implications. Rows and columns keep their numbers. */
  readonly problem: Problem;
  readonly rewrites: Rewrites;
}

/** The bounds that big-M values come from: declared ones, else what propagation implies. */
function boundsOf(problem: Problem): Box {
  const { maxima } = problem;
  const all = [...problem.columns.lower.keys()];
  let box = completeBounds(problem, all);
  // Rows cannot carry a maximum's upper bound, and each one found may lead to more.
  for (let isNew = true; isNew;) {
    isNew = false;
    for (const [at, result] of maxima.result.entries()) {
      const upper = operandsOfMaximum(maxima, at).reduce(
        (most, operand) => Math.max(most, greatest(box, operand)),
        -Infinity,
      );
      isNew ||= box.upper[result] === Infinity && upper < Infinity;
      box.upper[result] = Math.max(box.lower[result], Math.min(box.upper[result], upper));
    }
    if (isNew) box = completeBounds({ ...problem, columns: { ...problem.columns, ...box } }, all);
  }
  return box;
}

/** Rewrites the products that have a fixed, binary or small integer factor. Returns the others. */
function rewriteProducts(
  { products, columns }: Problem,
  editor: ProblemEditor,
  box: Box,
  isNeeded: Uint8Array,
  missing: MissingBounds,
  rewrites: Rewrites,
): Products {
  const { lower, upper } = box;
  const isWhole = columns.isInteger.slice();
  const integers = new IntegerProducts(editor, box);
  const width = (column: number): number =>
    isWhole[column] === 1 || lower[column] === upper[column]
      ? upper[column] - lower[column]
      : Infinity;
  const kept = Int32Array.from(products.result.keys()).filter((at) => {
    const [w, left, right] = [products.result[at], products.left[at], products.right[at]];
    const [n, x] = width(right) < width(left) ? [right, left] : [left, right];
    isWhole[w] = isWhole[left] & isWhole[right];
    if (isNeeded[w] === 0) return false;
    if (!(width(n) <= WIDEST_INTEGER)) return true;
    if (width(n) === 0) {
      editor.equal(
        [
          [1, w],
          [-lower[n], x],
        ],
        0,
      );
      rewrites.fixedProducts++;
    } else if (!missing.require(x, "both", products.origin[at])) return false;
    else if (lower[n] === 0 && upper[n] === 1) {
      addBinaryProduct(editor, w, n, x, lower[x], upper[x]);
      rewrites.binaryProducts++;
    } else {
      integers.add(w, n, x);
      rewrites.integerProducts++;
    }
    return false;
  });
  const [result, left, right, origin] = [
    products.result,
    products.left,
    products.right,
    products.origin,
  ].map((part) => kept.map((at) => part[at]));
  return { count: kept.length, result, left, right, origin };
}

/** Whether anything but a convex maximum or a product of two continuous variables is present. */
function needsBounds(
  { products, maxima, implications, columns }: Problem,
  pushed: Uint8Array,
): boolean {
  const isSpecial = (column: number): boolean =>
    columns.isInteger[column] === 1 || columns.lower[column] === columns.upper[column];
  const hasFactor = (test: (column: number) => boolean): boolean =>
    products.left.some(test) || products.right.some(test);
  return (
    implications.count > 0 ||
    maxima.result.some((result) => pushed[result] & UP) ||
    hasFactor(isSpecial)
  );
}

/** Rewrites all that can be made linear without any loss. Throws if a bound that it needs is missing. */
export function linearize(original: Problem): Linearized {
  const { products, maxima, implications } = original;
  const rewrites = {
    fixedProducts: 0,
    binaryProducts: 0,
    integerProducts: 0,
    convexMaxima: 0,
    maxima: 0,
    implications: implications.count,
  };
  if (products.count + maxima.count + implications.count === 0)
    return { problem: original, rewrites };

  const pushed = pressures(original);
  const below = new ProblemEditor(original, "_above");
  for (const [at, result] of maxima.result.entries())
    addMaximumFromBelow(below, result, operandsOfMaximum(maxima, at));
  const problem = below.finish();
  const box = needsBounds(original, pushed) ? boundsOf(problem) : problem.columns;
  const missing = new MissingBounds(problem, box, "linearize");
  // What was inferred for a term and its factors is kept, since the rows that are left may not imply it.
  const [lower, upper] = [problem.columns.lower.slice(), problem.columns.upper.slice()];
  for (const column of [
    ...maxima.result,
    ...products.result,
    ...products.left,
    ...products.right,
  ]) {
    [lower[column], upper[column]] = [box.lower[column], box.upper[column]];
  }

  const editor = new ProblemEditor(
    { ...problem, columns: { ...problem.columns, lower, upper } },
    "_exact",
  );
  const kept = rewriteProducts(problem, editor, box, pushed, missing, rewrites);
  for (const [at, result] of maxima.result.entries()) {
    const isConvex = (pushed[result] & UP) === 0;
    if (!isConvex)
      addMaximumFromAbove(
        editor,
        box,
        result,
        operandsOfMaximum(maxima, at),
        missing,
        maxima.origin[at],
      );
    rewrites[isConvex ? "convexMaxima" : "maxima"]++;
  }
  for (let at = 0; at < implications.count; at++)
    addImplication(editor, box, implications, at, missing);
  missing.throwAny();
  return {
    problem: {
      ...editor.finish(),
      products: kept,
      maxima: NO_MAXIMA,
      implications: NO_IMPLICATIONS,
    },
    rewrites,
  };
}
