/** Fixing one factor of every product leaves an LP. These are two ways to choose them. */
import { coveringFactors } from "@psec/compiler";
import { AFFINE, factorsOf, firstArgument, lastArgument, type Problem } from "@psec/problem";

/** The columns in an equation with one that is no factor. Fixing many of them seldom leaves a point. */
function tiedColumns({ rows, terms }: Problem): Set<number> {
  const factors = new Set(factorsOf(terms));
  const tied = new Set<number>();
  for (let row = 0; row < rows.count; row++) {
    if (rows.lower[row] !== rows.upper[row]) continue;
    const columns = rows.columns.subarray(rows.starts[row], rows.starts[row + 1]);
    if (columns.some((column) => !factors.has(column)))
      for (const column of columns) tied.add(column);
  }
  return tied;
}

/** The first side has factors that are not tied, such as proportions, and else as few as it can. */
export function sidesOf(problem: Problem): [number[], number[]] {
  const { terms } = problem;
  const [cover, tied] = [coveringFactors(terms), tiedColumns(problem)];
  const [first, second] = [new Set<number>(), new Set<number>()];
  for (let at = 0; at < terms.count; at++) {
    if (terms.operator[at] === AFFINE) continue;
    const [x, y] = [firstArgument(terms, at), lastArgument(terms, at)];
    const leads = tied.has(x) === tied.has(y) ? cover.has(x) : tied.has(y);
    first.add(leads ? x : y);
    second.add(leads ? y : x);
  }
  return [[...first], [...second]];
}
