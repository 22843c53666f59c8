/**
 * Where a row says w = x·y, the product takes w as its result, and both that row and the
 * product's own column go. The model's variables keep their column numbers.
 */
import {
  numberedFamily,
  ownColumnCount,
  RowList,
  TupleSet,
  type Columns,
  type Problem,
  type Rows,
} from "@psec/problem";

function findDefinitions(problem: Problem): {
  variableOf: Map<number, number>;
  definingRows: Set<number>;
} {
  const { rows, products } = problem;
  const own = ownColumnCount(problem);
  const productOf = new Map(Array.from(products.result, (column, product) => [column, product]));
  const variableOf = new Map<number, number>();
  const definingRows = new Set<number>();
  const adopted = new Set<number>();
  for (let row = 0; row < rows.count; row++) {
    const start = rows.starts[row];
    if (rows.starts[row + 1] - start !== 2 || rows.lower[row] !== 0 || rows.upper[row] !== 0)
      continue;
    if (rows.coefficients[start] !== -rows.coefficients[start + 1]) continue;
    const variable = Math.min(rows.columns[start], rows.columns[start + 1]);
    const result = Math.max(rows.columns[start], rows.columns[start + 1]);
    const product = productOf.get(result);
    if (product === undefined || variable >= own || result < own) continue;
    if (adopted.has(variable) || variableOf.has(result)) continue;
    if (variable === products.left[product] || variable === products.right[product]) continue;
    variableOf.set(result, variable);
    adopted.add(variable);
    definingRows.add(row);
  }
  return { variableOf, definingRows };
}

function withoutColumns(
  columns: Columns,
  isKept: (_: unknown, column: number) => boolean,
): Columns {
  const lower = columns.lower.filter(isKept);
  let next = 0;
  const families = columns.families.map((family) => {
    const start = next;
    const kept = columns.lower.subarray(family.start, family.start + family.tuples.size);
    next += kept.filter((_, at) => isKept(_, family.start + at)).length;
    return family.span ? family : numberedFamily(family.name, start, next - start);
  });
  const [upper, isInteger] = [columns.upper.filter(isKept), columns.isInteger.filter(isKept)];
  return { count: lower.length, lower, upper, isInteger, families };
}

function copyRow(
  { starts, columns, coefficients, lower, upper }: Rows,
  row: number,
  renumbered: Int32Array,
  list: RowList,
): void {
  for (let at = starts[row]; at < starts[row + 1]; at++)
    list.addTerm(renumbered[columns[at]], coefficients[at]);
  list.mergeRow(lower[row], upper[row]);
}

export function adoptDefinitions(problem: Problem): Problem {
  const { variableOf, definingRows } = findDefinitions(problem);
  if (definingRows.size === 0) return problem;
  const { rows, columns, objective, products } = problem;
  let next = 0;
  const renumbered = Int32Array.from(
    columns.lower,
    (_, column) => variableOf.get(column) ?? next++,
  );
  const renumber = (column: number): number => renumbered[column];

  const list = new RowList();
  for (const family of rows.families) {
    const tuples = new TupleSet(family.tuples.dimension);
    list.families.push({ ...family, start: list.count, tuples });
    for (let position = 0; position < family.tuples.size; position++) {
      const row = family.start + position;
      if (definingRows.has(row)) continue;
      copyRow(rows, row, renumbered, list);
      tuples.append(family.tuples.tupleAt(position));
    }
  }
  const coefficients = new Float64Array(next);
  objective.coefficients.forEach((cost, column) => (coefficients[renumber(column)] += cost));
  const [result, left, right] = [products.result, products.left, products.right].map((part) =>
    part.map(renumber),
  );
  return {
    ...problem,
    columns: withoutColumns(columns, (_, column) => !variableOf.has(column)),
    rows: list.view(),
    objective: { ...objective, coefficients },
    products: { ...products, result, left, right },
  };
}
