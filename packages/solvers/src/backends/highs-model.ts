import type { ModelData } from "highs";
import type { LinearProgram } from "./lp-session.js";

export function highsModel({ rows, lower, upper, costs }: LinearProgram): ModelData {
  const shape = { numRows: rows.count, numCols: costs.length };
  return {
    ...shape,
    colCost: costs,
    colLower: lower,
    colUpper: upper,
    rowLower: rows.lower,
    rowUpper: rows.upper,
    matrix: {
      format: "csr",
      ...shape,
      starts: rows.starts,
      indices: rows.columns,
      values: rows.coefficients,
    },
  };
}
