/** Formulas for an NL file, which writes each term out in prefix form wherever it is used. */
import type { LinearTerm } from "../form/problem-editor.js";
import type { Problem } from "../form/problem.js";
import { argumentsOf, termsByColumn } from "../form/terms.js";
import { prefixSum } from "../operators/affine.js";
import { operatorOf } from "../operators/registry.js";

/** A term that is shared and longer than this, or is deeper than this, stays a column. Readers recurse. */
const LONGEST_SHARED = 200;
const DEEPEST = 100;

export function unwieldyTerms({ terms, columns, rows }: Problem): Set<number> {
  const [uses, lengths, depths] = [0, 1, 2].map(() => new Float64Array(columns.count));
  for (const list of [terms.columns, rows.columns]) for (const column of list) uses[column]++;
  const found = new Set<number>();
  terms.result.forEach((result, at) => {
    const operands = argumentsOf(terms, at);
    const length = operands.reduce((total, column) => total + lengths[column] + 1, 0);
    const depth = operands.reduce((most, column) => Math.max(most, depths[column] + 1), 0);
    if ((uses[result] > 1 && length > LONGEST_SHARED) || depth > DEEPEST) found.add(result);
    else [lengths[result], depths[result]] = [length, depth];
  });
  return found;
}

export class NlExpressions {
  /** For each column, its term or −1. */
  readonly termOf: Int32Array;

  constructor(private readonly problem: Problem) {
    this.termOf = termsByColumn(problem.terms, problem.columns.count);
  }

  /** The parts of a sum that are terms. */
  nonlinearParts(sum: readonly LinearTerm[]): LinearTerm[] {
    return sum.filter(([weight, column]) => weight !== 0 && this.termOf[column] >= 0);
  }

  /** The variables that the terms of a sum depend on. */
  variablesIn(sum: readonly LinearTerm[]): number[] {
    const seen = new Set(this.nonlinearParts(sum).map(([, column]) => column));
    for (const column of seen)
      if (this.termOf[column] >= 0)
        for (const operand of argumentsOf(this.problem.terms, this.termOf[column]))
          seen.add(operand);
    return [...seen].filter((column) => this.termOf[column] < 0);
  }

  /** The lines for the terms of a sum. `numbers` has the file's number for each variable. */
  *lines(sum: readonly LinearTerm[], numbers: Int32Array): Generator<string> {
    const { terms } = this.problem;
    const stack = prefixSum(this.nonlinearParts(sum), 0, true).reverse();
    for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
      const at = typeof item === "number" ? this.termOf[item] : -1;
      if (at < 0) yield typeof item === "string" ? item : `v${numbers[item]}`;
      for (const part of at < 0 ? [] : operatorOf(terms, at).prefixForm(terms, at).reverse())
        stack.push(typeof part === "string" ? part : terms.columns[terms.starts[at] + part]);
    }
  }
}
