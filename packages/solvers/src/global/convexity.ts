/**
 * A relaxation can gain by a term's error in one direction only, or in both. Where the term is convex and can only
 * gain by being too low, or concave and too high, tangents alone close the gap: no bounds, and no branching.
 */
import { FALLING, helpfulDirections, RISING } from "@psec/compiler";
import { AFFINE, confineTerms, copyBox, operatorOf, type Box, type Problem } from "@psec/problem";
import { findConvexPieces } from "./pieces/convex-pieces.js";
import type { ConvexPiece } from "./pieces/piece.js";

export class Convexity {
  readonly pieces: ReadonlyMap<number, ConvexPiece>;
  /** Whether tangents suffice for every term. */
  readonly isConvex: boolean = true;
  private readonly directions: Uint8Array;
  /** By term: it is used only inside pieces whose own tangents suffice. */
  private readonly isCovered: Uint8Array;

  constructor(private readonly problem: Problem) {
    const { terms, rows, columns, objective } = problem;
    const box = copyBox(columns);
    confineTerms(terms, box);
    this.directions = helpfulDirections(problem, box);
    this.pieces = findConvexPieces(problem, box);
    const isExposed = Uint8Array.from(objective.coefficients, (cost) => Number(cost !== 0));
    for (const column of rows.columns) isExposed[column] = 1;
    this.isCovered = new Uint8Array(terms.count);
    for (let at = terms.count - 1; at >= 0; at--) {
      if (isExposed[terms.result[at]] === 0 && this.isCovered[at] === 1) continue;
      this.isCovered[at] = 0;
      const piece = this.pieces.get(at);
      const inner = piece && !this.matters(at, -piece.curvature) ? piece.inner : [];
      for (const term of inner) this.isCovered[term] = 1;
      const isInner = new Set(inner.map((term) => terms.result[term]));
      for (const term of [at, ...inner]) {
        for (let place = terms.starts[term]; place < terms.starts[term + 1]; place++)
          if (!isInner.has(terms.columns[place])) isExposed[terms.columns[place]] = 1;
      }
      const isSettled = (side: number): boolean =>
        !this.matters(at, side) || this.bendsAway(at, side, box);
      this.isConvex &&= terms.operator[at] === AFFINE || (isSettled(1) && isSettled(-1));
    }
  }

  /** Whether a relaxation can gain by a term's being too low, if `side` is 1, or too high, if it is −1. */
  matters(at: number, side: number): boolean {
    const direction = side > 0 ? FALLING : RISING;
    return (
      this.isCovered[at] === 0 && (this.directions[this.problem.terms.result[at]] & direction) !== 0
    );
  }

  /** Whether every tangent on that side holds over the box. */
  bendsAway(at: number, side: number, box: Box): boolean {
    const { terms } = this.problem;
    return (
      this.pieces.get(at)?.curvature === side ||
      operatorOf(terms, at).curvature(terms, at, box) === side
    );
  }
}
