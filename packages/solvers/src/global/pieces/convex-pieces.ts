import { termsByColumn, type Box, type Problem } from "@psec/problem";
import { logSumExpPiece } from "./log-sum-exp.js";
import { mixingPiece } from "./mixing.js";
import { findMonomials, monomialPiece } from "./monomial.js";
import { normPiece } from "./norm.js";
import { perspectivePiece } from "./perspective.js";
import type { ConvexPiece } from "./piece.js";

/** By term. The pieces hold for every point in the box. */
export function findConvexPieces({ terms, columns }: Problem, box: Box): Map<number, ConvexPiece> {
  const formulas = { terms, termOf: termsByColumn(terms, columns.count), box };
  const monomials = findMonomials(formulas);
  const pieces = new Map<number, ConvexPiece>();
  for (let at = 0; at < terms.count; at++) {
    const monomial = monomials.get(at);
    const piece =
      normPiece(formulas, at) ??
      logSumExpPiece(formulas, at) ??
      (monomial && monomialPiece(terms.result[at], monomial, box)) ??
      perspectivePiece(formulas, at) ??
      mixingPiece(formulas, monomials, at);
    if (piece) pieces.set(at, piece);
  }
  return pieces;
}
