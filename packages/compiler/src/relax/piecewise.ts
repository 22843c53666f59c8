/**
 * Relaxes w = x·y by the envelopes over N equal pieces [aₙ, aₙ₊₁] of x, in disaggregated form.
 * A binary zₙ picks the piece, and x and y are split into parts that are zero outside it:
 *   Σ zₙ = 1    Σ xₙ = x    aₙ·zₙ ≤ xₙ ≤ aₙ₊₁·zₙ      once for x, shared by its products
 *   Σ yₙ = y    b·zₙ ≤ yₙ ≤ B·zₙ                      for each product
 * Each McCormick plane is then the sum of the pieces' planes. The variables that are cut into pieces
 * do not depend on N, so doubling N never weakens the bound.
 */
import {
  AFFINE,
  Cut,
  firstArgument,
  isQuadratic,
  lastArgument,
  linearPart,
  operatorOf,
  ProblemEditor,
  withBox,
  type Box,
  type LinearProblem,
  type LinearTerm,
  type ReformulatedProblem,
  type Terms,
} from "@psec/problem";
import { addEnvelope } from "./mccormick.js";

/** A part of a variable, which lies from `from` to `to` if its piece is picked. */
interface Part {
  readonly column: number;
  readonly from: number;
  readonly to: number;
}

/** A few columns that include a factor of every product, picked greedily, most products first. */
export function coveringFactors(terms: Terms): Set<number> {
  const factorsAt = (at: number): number[] => [firstArgument(terms, at), lastArgument(terms, at)];
  const productsOf = new Map<number, Set<number>>();
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] === AFFINE) continue;
    for (const column of factorsAt(at))
      productsOf.set(column, (productsOf.get(column) ?? new Set<number>()).add(at));
  }
  const cover = new Set<number>();
  const most = [...productsOf.values()].reduce((largest, open) => Math.max(largest, open.size), 0);
  const byCount: number[][] = Array.from({ length: most + 1 }, () => []);
  for (const [column, open] of productsOf) byCount[open.size].push(column);
  for (let size = most; size > 0; size--) {
    for (const column of byCount[size]) {
      const open = productsOf.get(column) ?? new Set<number>();
      if (open.size < size) {
        byCount[open.size].push(column);
        continue;
      }
      cover.add(column);
      for (const at of [...open])
        for (const factor of factorsAt(at)) productsOf.get(factor)?.delete(at);
    }
  }
  return cover;
}

function split(
  editor: ProblemEditor,
  column: number,
  picks: readonly number[],
  rangeOf: (piece: number) => [number, number],
): Part[] {
  const parts = picks.map((pick, piece): Part => {
    const [from, to] = rangeOf(piece);
    const part = editor.addColumn(Math.min(0, from), Math.max(0, to));
    if (from !== 0)
      editor.atLeast(
        [
          [1, part],
          [-from, pick],
        ],
        0,
      );
    if (to !== 0)
      editor.atMost(
        [
          [1, part],
          [-to, pick],
        ],
        0,
      );
    return { column: part, from, to };
  });
  editor.equal([[-1, column], ...parts.map((part): LinearTerm => [1, part.column])], 0);
  return parts;
}

/**
 * For a term other than a product, its last argument is cut into pieces. Its result and any other argument are
 * split too, and each piece has the planes of its own box, with its pick in place of the constant 1.
 */
function addPiecePlanes(
  editor: ProblemEditor,
  terms: Terms,
  at: number,
  box: Box,
  picks: readonly number[],
  pieces: readonly Part[],
): void {
  const [x, y, w] = [lastArgument(terms, at), firstArgument(terms, at), terms.result[at]];
  const { lower, upper } = box;
  const whole = [lower[x], upper[x], lower[w], upper[w]];
  if (!(upper[w] - lower[w] < Infinity)) return;
  const operator = operatorOf(terms, at);
  const enter = (piece: number): [number, number] => {
    [lower[x], upper[x]] = [pieces[piece].from, pieces[piece].to];
    const [least, most] = operator.range(terms, at, box);
    lower[w] = Math.min(Math.max(least, whole[2]), whole[3]);
    upper[w] = Math.max(Math.min(most, whole[3]), lower[w]);
    return [lower[w], upper[w]];
  };
  const parts = new Map([
    [x, pieces],
    [w, split(editor, w, picks, enter)],
  ]);
  if (y !== x)
    parts.set(
      y,
      split(editor, y, picks, () => [lower[y], upper[y]]),
    );
  const cut = new Cut();
  picks.forEach((pick, piece) => {
    enter(piece);
    for (let index = 0; index < (operator.envelope?.planeCount ?? 0); index++) {
      if (!operator.envelope?.plane(terms, at, index, box, cut)) continue;
      const sum = cut.columns
        .slice(0, cut.length)
        .map((column, place): LinearTerm => [
          cut.coefficients[place],
          parts.get(column)?.[piece].column ?? column,
        ]);
      if (cut.lower > -Infinity) editor.atLeast([...sum, [-cut.lower, pick]], 0);
      else editor.atMost([...sum, [-cut.upper, pick]], 0);
    }
  });
  [lower[x], upper[x], lower[w], upper[w]] = whole;
}

export function piecewise(problem: ReformulatedProblem, box: Box, pieces: number): LinearProblem {
  const { lower, upper } = box;
  const { terms } = problem;
  const cut = new Cut();
  const editor = new ProblemEditor(withBox(problem, box), "_piece");
  const cover = coveringFactors(terms);
  const partitions = new Map<number, { picks: number[]; parts: Part[] }>();
  const partition = (x: number): { picks: number[]; parts: Part[] } => {
    const picks = Array.from({ length: pieces }, () => editor.addColumn(0, 1, { isInteger: true }));
    editor.equal(
      picks.map((pick) => [1, pick]),
      1,
    );
    const point = (piece: number): number =>
      piece === pieces ? upper[x] : lower[x] + (piece / pieces) * (upper[x] - lower[x]);
    return { picks, parts: split(editor, x, picks, (piece) => [point(piece), point(piece + 1)]) };
  };

  terms.result.forEach((w, at) => {
    const [left, right] = [firstArgument(terms, at), lastArgument(terms, at)];
    const isPair = isQuadratic(terms, at);
    const [x, y] = cover.has(left) && isPair ? [left, right] : [right, left];
    const isLinear = lower[x] === upper[x] || (isPair && lower[y] === upper[y]);
    if (isLinear || x === y || !isPair) addEnvelope(editor, terms, at, box, cut);
    if (isLinear) return;
    const { picks, parts: xs } = partitions.get(x) ?? partition(x);
    partitions.set(x, { picks, parts: xs });
    if (!isPair) return addPiecePlanes(editor, terms, at, box, picks, xs);
    const ys = x === y ? xs : split(editor, y, picks, () => [lower[y], upper[y]]);
    const plane = (atX: "from" | "to", atY: "from" | "to"): LinearTerm[] => [
      [1, w],
      ...picks.flatMap((pick, piece): LinearTerm[] => [
        [-ys[piece][atY], xs[piece].column],
        [-xs[piece][atX], ys[piece].column],
        [xs[piece][atX] * ys[piece][atY], pick],
      ]),
    ];
    editor.atLeast(plane("from", "from"), 0);
    editor.atLeast(plane("to", "to"), 0);
    editor.atMost(plane("from", "to"), 0);
    if (x !== y) editor.atMost(plane("to", "from"), 0);
  });
  return linearPart(editor.finish());
}
