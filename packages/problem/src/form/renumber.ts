/** Keeps some rows and columns of a problem. Every rewrite that removes a column goes through here. */
import { TupleSet } from "../collections/tuple-set.js";
import { termsOfRow } from "./problem-editor.js";
import {
  numberedFamily,
  ownColumnCount,
  type Axis,
  type Family,
  type Problem,
  type Rows,
  type Stage,
} from "./problem.js";
import { RowList } from "./row-list.js";
import type { Affine } from "./term-range.js";
import { markArguments, selectTerms } from "./terms.js";

export interface Selection {
  /** In rising order. */
  readonly columns: ArrayLike<number>;
  /** In rising order; all if absent. */
  readonly rows?: ArrayLike<number>;
  /** What a column that is left out equals, in columns that are kept. It is asked only of those still in use. */
  readonly replace?: (column: number) => Affine;
}

function keptFamilies({ families, count }: Axis, kept: ArrayLike<number>): readonly Family[] {
  if (kept.length === count) return families;
  let next = 0;
  return families.flatMap((family) => {
    const start = next;
    while (next < kept.length && kept[next] < family.start + family.tuples.size) next++;
    if (next - start === family.tuples.size) return { ...family, start };
    if (!family.span) return next > start ? numberedFamily(family.name, start, next - start) : [];
    const tuples = new TupleSet(family.tuples.dimension);
    for (let at = start; at < next; at++)
      tuples.append(family.tuples.tupleAt(kept[at] - family.start));
    return { ...family, start, tuples };
  });
}

function picked(values: Float64Array, places: ArrayLike<number>): Float64Array {
  const some = new Float64Array(places.length);
  for (let at = 0; at < some.length; at++) some[at] = values[places[at]];
  return some;
}

/** A term is kept if its result is, and its arguments must then be kept too. */
export function renumber<At extends Stage>(
  problem: Problem<At>,
  selection: Selection,
): Problem<At> {
  const { rows, columns, objective, terms, implications } = problem;
  const { columns: kept, rows: keptRows = Int32Array.from(rows.lower.keys()), replace } = selection;
  const renumbered = new Int32Array(columns.count).fill(-1);
  const isInteger = new Uint8Array(kept.length);
  for (let at = 0; at < kept.length; at++) {
    renumbered[kept[at]] = at;
    isInteger[at] = columns.isInteger[kept[at]];
  }

  /** Returns the constant that comes with the column. */
  const add = (into: Pick<RowList, "addTerm">, column: number, coefficient: number): number => {
    if (renumbered[column] >= 0) {
      into.addTerm(renumbered[column], coefficient);
      return 0;
    }
    if (!replace) throw new Error(`column ${column} is left out, but is in use`);
    const { terms: parts, constant } = replace(column);
    for (let at = 0; at < parts.length; at++)
      into.addTerm(renumbered[parts[at][1]], coefficient * parts[at][0]);
    return coefficient * constant;
  };
  const copyRows = (source: Rows, chosen: ArrayLike<number>): Rows => {
    const list = new RowList();
    for (let at = 0; at < chosen.length; at++) {
      const row = chosen[at];
      let constant = 0;
      for (let place = source.starts[row]; place < source.starts[row + 1]; place++)
        constant += add(list, source.columns[place], source.coefficients[place]);
      list.mergeRow(source.lower[row] - constant, source.upper[row] - constant);
    }
    return list.view();
  };

  const coefficients = new Float64Array(kept.length);
  const costs = {
    addTerm: (column: number, cost: number): void => void (coefficients[column] += cost),
  };
  let { constant } = objective;
  for (let column = 0; column < columns.count; column++) {
    const cost = objective.coefficients[column];
    if (cost !== 0) constant += add(costs, column, cost);
  }
  return {
    ...problem,
    mentions: undefined,
    definitions: undefined,
    columns: {
      count: kept.length,
      lower: picked(columns.lower, kept),
      upper: picked(columns.upper, kept),
      isInteger,
      families: keptFamilies(columns, kept),
    },
    rows: { ...copyRows(rows, keptRows), families: keptFamilies(rows, keptRows) },
    objective: { ...objective, coefficients, constant },
    terms: selectTerms(terms, (at) => renumbered[terms.result[at]] >= 0, renumbered),
    implications: {
      ...implications,
      rows: copyRows(implications.rows, implications.row),
      row: implications.row.map((_, at) => at),
      binary: implications.binary.map((column) => renumbered[column]),
    },
  };
}

/** The model's own variables, and what the rows, the objective and the implications need beside them. */
export function usedColumns(problem: Problem): Uint8Array {
  const { rows, columns, objective, implications } = problem;
  const isUsed = new Uint8Array(columns.count).fill(1, 0, ownColumnCount(problem));
  for (let at = 0; at < rows.columns.length; at++) isUsed[rows.columns[at]] = 1;
  for (const row of implications.row)
    for (const [, column] of termsOfRow(implications.rows, row)) isUsed[column] = 1;
  for (let column = 0; column < columns.count; column++)
    if (objective.coefficients[column] !== 0) isUsed[column] = 1;
  markArguments(problem.terms, isUsed);
  return isUsed;
}
