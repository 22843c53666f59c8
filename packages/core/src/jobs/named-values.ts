import { rowActivity, type Axis, type Problem } from "@psec/problem";
import type * as Api from "../public/types.js";

/** The nonzero values of the model's own rows or columns, in the rows layout of data files. */
export function namedValues({ members }: Problem, axis: Axis, values: Float64Array): Api.Values {
  const entries = axis.families.flatMap(
    ({ name, span, isHidden, start, tuples }): [string, Api.Values[string]][] => {
      const rows: (string | number)[][] = [];
      for (let position = 0; span && !isHidden && position < tuples.size; position++) {
        const value = values[start + position];
        if (value !== 0 && !Number.isNaN(value))
          rows.push([...Array.from(tuples.tupleAt(position), (id) => members.get(id)), value]);
      }
      return rows.length === 0 ? [] : [[name, tuples.dimension === 0 ? values[start] : rows]];
    },
  );
  return Object.fromEntries(entries);
}

/** The model's variables at a point, the defined ones included. */
export function variablesAt(problem: Problem, values: Float64Array): Api.Values {
  const { columns, definitions } = problem;
  const own = namedValues(problem, columns, values);
  if (definitions === undefined) return own;
  const defined = definitions.lower.map(
    (constant, row) => constant + rowActivity(definitions, row, values),
  );
  return { ...own, ...namedValues(problem, definitions, defined) };
}
