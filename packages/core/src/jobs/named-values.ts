import type { Axis, Problem } from "@psec/problem";
import type * as Api from "../public/types.js";

/** The nonzero values of the model's own rows or columns, in the rows layout of data files. */
export function namedValues({ members }: Problem, axis: Axis, values: Float64Array): Api.Values {
  const entries = axis.families.flatMap(
    ({ name, span, start, tuples }): [string, Api.Values[string]][] => {
      const rows: (string | number)[][] = [];
      for (let position = 0; span && position < tuples.size; position++) {
        const value = values[start + position];
        if (value !== 0)
          rows.push([...Array.from(tuples.tupleAt(position), (id) => members.get(id)), value]);
      }
      return rows.length === 0 ? [] : [[name, tuples.dimension === 0 ? values[start] : rows]];
    },
  );
  return Object.fromEntries(entries);
}
