/**
 * A problem as smooth functions of its free variables, with exact sparse derivatives. Gradients run forward
 * through the term table. The Hessian of a weighted sum is, over each term w and each pair of its arguments,
 *   Σ (weight of w) · ∂²w/∂a∂b · ∇a·∇bᵀ
 * Both are laid out once, as lists of multiplications.
 *
 * A term's result is substituted, unless it is lifted to a variable with an equation of its own: where it has
 * bounds to keep, where it must stay inside a domain, and where its gradient would make the Hessian dense.
 */
import {
  copyBox,
  FloatList,
  IntList,
  operatorOf,
  PRODUCT,
  QUOTIENT,
  termsByColumn,
  type Box,
  type Problem,
} from "@psec/problem";

const LONGEST_GRADIENT = 60;
/** A bound this near a term's range, relative to its size, is implied by that range. */
const IMPLIED = 1e-9;
/** No operator's second derivative vanishes here by chance. */
const ANY_VALUE = 0.3;

/** The entries of a gradient, as a stretch of the list of all of them. */
interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Constraint extends Stretch {
  readonly lower: number;
  readonly upper: number;
  /** The problem's row, or ~term for a lifted term, which then says that its value less its column is 0. */
  readonly source: number;
}

/** The columns' bounds within the domains of the terms that use them, and the results that have bounds to keep. */
function boundsToKeep(
  { terms, columns }: Problem,
  given: Box,
): { box: Box; isBounded: Uint8Array } {
  const box = copyBox(given);
  const { lower, upper } = box;
  for (let at = 0; at < terms.count; at++) {
    const domain = operatorOf(terms, at).domain?.(terms, at);
    const x = terms.columns[terms.starts[at]];
    if (!domain) continue;
    lower[x] = Math.min(Math.max(lower[x], domain[0]), upper[x]);
    upper[x] = Math.max(Math.min(upper[x], domain[1]), lower[x]);
  }
  const isBounded = new Uint8Array(columns.count);
  const reach = copyBox(box);
  for (let at = 0; at < terms.count; at++) {
    const w = terms.result[at];
    const [least, most] = operatorOf(terms, at).range(terms, at, reach);
    const isTighter = (bound: number, end: number): boolean =>
      bound > end && !(bound - end <= IMPLIED * Math.abs(bound));
    isBounded[w] = Number(isTighter(lower[w], least) || isTighter(-upper[w], -most));
    if (isBounded[w] === 0) [reach.lower[w], reach.upper[w]] = [least, most];
  }
  return { box, isBounded };
}

export class Derivatives {
  /** The problem's column for each variable. */
  readonly variables: number[] = [];
  readonly box: Box;
  readonly constraints: Constraint[] = [];
  readonly objective: Stretch;
  /** For each entry of any gradient, its variable and its value. */
  readonly entryVariables: Int32Array;
  readonly entries: Float64Array;
  /** Each entry of the Hessian stands for both triangles. One may be repeated. */
  readonly hessianRows: Int32Array;
  readonly hessianColumns: Int32Array;
  /** By column, at the last point. */
  readonly values: Float64Array;

  private readonly isLifted: Uint8Array;
  private readonly isConstant: Uint8Array;
  private readonly termValues: Float64Array;
  /** Those of the terms' arguments, then the rows' coefficients, then the costs, then 1 and −1. */
  private readonly slopes: Float64Array;
  /** In threes: entries[target] += slopes[edge] · entries[source]. */
  private readonly steps: Int32Array;
  private readonly seeds: Float64Array;
  /** In threes: a term, and two places of its arguments. */
  private readonly pairs: Int32Array;
  /** In threes for each entry of the Hessian: its pair, and two entries of gradients. */
  private readonly products: Int32Array;
  private readonly multiples: Float64Array;
  private readonly bends: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    private readonly problem: Problem,
    given: Box,
  ) {
    const { terms, rows, columns, objective } = problem;
    const { box, isBounded } = boundsToKeep(problem, given);
    this.box = box;
    this.values = box.lower.slice();
    this.termValues = new Float64Array(terms.count);
    this.weights = new Float64Array(columns.count);
    this.isLifted = new Uint8Array(terms.count);
    this.isConstant = new Uint8Array(terms.count);
    const [firstRowEdge, rowEdges] = [terms.starts[terms.count], rows.starts[rows.count]];
    const [firstCost, plusOne] = [firstRowEdge + rowEdges, firstRowEdge + rowEdges + columns.count];
    this.slopes = new Float64Array(plusOne + 2);
    this.slopes.set(rows.coefficients.subarray(0, rowEdges), firstRowEdge);
    this.slopes.set(objective.coefficients, firstCost);
    this.slopes.set([1, -1], plusOne);

    const [entryVariables, seeds, steps] = [new IntList(), new FloatList(), new IntList()];
    const [from, to] = [new Int32Array(columns.count), new Int32Array(columns.count)];
    const lastEntry = new Int32Array(columns.count).fill(-1);
    const declare = (column: number): void => {
      from[column] = seeds.length;
      if (box.lower[column] < box.upper[column]) {
        entryVariables.push(this.variables.push(column) - 1);
        seeds.push(1);
      }
      to[column] = seeds.length;
    };
    /** Adds a multiple of a gradient to the one that began at `start`. */
    const accumulate = (start: number, edge: number, first: number, end: number): void => {
      for (let source = first; source < end; source++) {
        const variable = entryVariables.items[source];
        if (lastEntry[variable] < start) {
          lastEntry[variable] = seeds.length;
          entryVariables.push(variable);
          seeds.push(0);
        }
        steps.push(lastEntry[variable]);
        steps.push(edge);
        steps.push(source);
      }
    };

    const termOf = termsByColumn(terms, columns.count);
    for (let column = 0; column < columns.count; column++) if (termOf[column] < 0) declare(column);
    const isArgument = new Uint8Array(columns.count);
    for (let place = 0; place < firstRowEdge; place++) isArgument[terms.columns[place]] = 1;
    const isZero = (column: number): boolean =>
      from[column] === to[column] && this.values[column] === 0;
    for (let at = 0; at < terms.count; at++) {
      const [w, first, start] = [terms.result[at], terms.starts[at], seeds.length];
      const code = terms.operator[at];
      const vanishes =
        (code === PRODUCT || code === QUOTIENT) &&
        (isZero(terms.columns[first]) || (code === PRODUCT && isZero(terms.columns[first + 1])));
      for (let place = first; place < terms.starts[at + 1] && !vanishes; place++)
        accumulate(start, place, from[terms.columns[place]], to[terms.columns[place]]);
      const end = seeds.length;
      from[w] = start;
      to[w] = end;
      if (start === end) {
        this.isConstant[at] = 1;
        this.values[w] = vanishes ? 0 : operatorOf(terms, at).value(terms, at, this.values);
      } else if (isBounded[w] === 1 || (end - start > LONGEST_GRADIENT && isArgument[w] === 1)) {
        this.isLifted[at] = 1;
        declare(w);
        const opening = seeds.length;
        accumulate(opening, plusOne, start, end);
        accumulate(opening, plusOne + 1, from[w], to[w]);
        this.constraints.push({ from: opening, to: seeds.length, lower: 0, upper: 0, source: ~at });
      }
    }
    for (let row = 0; row < rows.count; row++) {
      const [start, lower, upper] = [seeds.length, rows.lower[row], rows.upper[row]];
      if (lower === -Infinity && upper === Infinity) continue;
      for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
        accumulate(start, firstRowEdge + at, from[rows.columns[at]], to[rows.columns[at]]);
      if (seeds.length > start)
        this.constraints.push({ from: start, to: seeds.length, lower, upper, source: row });
    }
    const start = seeds.length;
    objective.coefficients.forEach(
      (cost, column) =>
        cost !== 0 && accumulate(start, firstCost + column, from[column], to[column]),
    );
    this.objective = { from: start, to: seeds.length };
    this.entryVariables = entryVariables.view();
    this.seeds = seeds.view();
    this.entries = this.seeds.slice();
    this.steps = steps.view();

    [this.pairs, this.products] = this.layOutHessian(from, to);
    const count = this.products.length / 3;
    this.bends = new Float64Array(this.pairs.length / 3);
    this.hessianRows = new Int32Array(count);
    this.hessianColumns = new Int32Array(count);
    this.multiples = new Float64Array(count);
    for (let at = 0; at < count; at++) {
      const pair = 3 * this.products[at * 3];
      const row = (this.hessianRows[at] = this.entryVariables[this.products[at * 3 + 1]]);
      const column = (this.hessianColumns[at] = this.entryVariables[this.products[at * 3 + 2]]);
      this.multiples[at] = row === column && this.pairs[pair + 1] !== this.pairs[pair + 2] ? 2 : 1;
    }
  }

  private layOutHessian(from: Int32Array, to: Int32Array): Int32Array[] {
    const { terms, columns } = this.problem;
    const [pairs, products] = [new IntList(), new IntList()];
    const anywhere = new Float64Array(columns.count).fill(ANY_VALUE);
    for (let at = 0; at < terms.count; at++) {
      const operator = operatorOf(terms, at);
      if (!operator.secondDerivative || this.isConstant[at] === 1) continue;
      for (let first = terms.starts[at]; first < terms.starts[at + 1]; first++) {
        for (let second = first; second < terms.starts[at + 1]; second++) {
          const a = terms.columns[first];
          const b = terms.columns[second];
          if (operator.secondDerivative(terms, at, first, second, anywhere) === 0) continue;
          for (let left = from[a]; left < to[a]; left++) {
            for (let right = first === second ? left : from[b]; right < to[b]; right++) {
              products.push(pairs.length / 3);
              products.push(left);
              products.push(right);
            }
          }
          pairs.push(at);
          pairs.push(first);
          pairs.push(second);
        }
      }
    }
    return [pairs.view(), products.view()];
  }

  /** What one evaluation of everything costs, in multiplications. */
  get work(): number {
    return this.steps.length + this.products.length + 20 * this.problem.terms.count;
  }

  /**
   * Evaluates the terms at `values`, whose variables the caller has set.
   * @param place if given, each lifted variable takes its term's value, as this function moves it
   */
  evaluate(place?: (column: number, value: number) => number): void {
    const { values, termValues, isLifted, isConstant } = this;
    const { terms } = this.problem;
    for (let at = 0; at < terms.count; at++) {
      if (isConstant[at] === 1) continue;
      const value = (termValues[at] = operatorOf(terms, at).value(terms, at, values));
      if (isLifted[at] === 0) values[terms.result[at]] = value + 0 * value;
      else if (place) values[terms.result[at]] = place(terms.result[at], value);
    }
  }

  valueOf({ source }: Constraint): number {
    const { rows, terms } = this.problem;
    if (source < 0) return this.termValues[~source] - this.values[terms.result[~source]];
    let value = 0;
    for (let at = rows.starts[source]; at < rows.starts[source + 1]; at++)
      value += rows.coefficients[at] * this.values[rows.columns[at]];
    return value;
  }

  /** Fills `entries` at the last point. */
  differentiate(): void {
    const { values, slopes, entries, steps, isConstant } = this;
    const { terms } = this.problem;
    for (let at = 0; at < terms.count; at++) {
      if (isConstant[at] === 1) continue;
      const operator = operatorOf(terms, at);
      for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++)
        slopes[place] = operator.derivative(terms, at, place, values);
    }
    entries.set(this.seeds);
    for (let at = 0; at < steps.length; at += 3)
      entries[steps[at]] += slopes[steps[at + 1]] * entries[steps[at + 2]];
  }

  /** That of the objective and the constraints, so weighted, at the point last differentiated. */
  hessian(objectiveWeight: number, multipliers: Float64Array, into: Float64Array): void {
    const { weights, slopes, values, entries, pairs, products, bends, multiples } = this;
    const { terms, rows, objective } = this.problem;
    const termWeights = new Float64Array(terms.count);
    for (let column = 0; column < weights.length; column++)
      weights[column] = objectiveWeight * objective.coefficients[column];
    this.constraints.forEach(({ source }, index) => {
      if (source < 0) termWeights[~source] = multipliers[index];
      for (
        let at = source < 0 ? 0 : rows.starts[source];
        source >= 0 && at < rows.starts[source + 1];
        at++
      )
        weights[rows.columns[at]] += multipliers[index] * rows.coefficients[at];
    });
    for (let at = terms.count - 1; at >= 0; at--) {
      if (this.isConstant[at] === 1) continue;
      if (this.isLifted[at] === 0) termWeights[at] = weights[terms.result[at]];
      for (let place = terms.starts[at]; place < terms.starts[at + 1]; place++)
        weights[terms.columns[place]] += termWeights[at] * slopes[place];
    }
    for (let pair = 0; pair < bends.length; pair++) {
      const at = pairs[3 * pair];
      const bend = operatorOf(terms, at).secondDerivative?.(
        terms,
        at,
        pairs[3 * pair + 1],
        pairs[3 * pair + 2],
        values,
      );
      bends[pair] = termWeights[at] === 0 ? 0 : termWeights[at] * (bend ?? 0);
    }
    for (let at = 0; at < multiples.length; at++) {
      const bend = multiples[at] * bends[products[3 * at]];
      into[at] = bend * entries[products[3 * at + 1]] * entries[products[3 * at + 2]];
    }
  }
}
