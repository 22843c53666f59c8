import type { Highs } from "highs";
import { highsModel } from "./highs-model.js";
import type { Basis, LinearProgram, LpOutcome, LpSession } from "./lp-session.js";
import { secondsLeft, type Stopping } from "./stopping.js";

const OPTIONS = {
  output_flag: false,
  small_matrix_value: 1e-12,
  // Devex weights cost nothing to set up for a given basis; steepest-edge ones cost a solve a row.
  simplex_dual_edge_weight_strategy: 1,
};

/** Keeps one persistent model, and starts each LP from the basis that it is given. */
export function openHighsSession(highs: Highs, stopping: Stopping): LpSession {
  const model = highs.createModel();
  const codes = highs.constants.modelStatus;
  model.options.set(OPTIONS);
  const usualScaling = model.options.get("simplex_scale_strategy");
  let wasScaled: boolean | undefined;
  let lastLimit: number | undefined;

  let loadedRows = 0;

  function load(program: LinearProgram, start?: Basis): boolean {
    const from = loadedRows;
    loadedRows = program.rows.count;
    if (program.extendsLast) {
      const { lower, upper, starts, columns, coefficients } = program.rows;
      const matrix = {
        format: "csr" as const,
        numRows: loadedRows - from,
        numCols: program.costs.length,
        starts: starts.subarray(from).map((place) => place - starts[from]),
        indices: columns.subarray(starts[from]),
        values: coefficients.subarray(starts[from]),
      };
      return (
        model.raw.addRows({ lower: lower.subarray(from), upper: upper.subarray(from), matrix })
          .status >= 0
      );
    }
    if (model.raw.passLp(highsModel(program)).status < 0) return false;
    if (start) model.raw.setBasis({ colStatus: start.columns, rowStatus: start.rows });
    return true;
  }

  function solve(program: LinearProgram, start?: Basis): LpOutcome {
    if (!load(program, start)) return { status: "failed", iterations: 0 };
    // The model's clock runs on from one solve to the next.
    if (stopping.deadline < Infinity)
      model.raw.setOptionValue("time_limit", model.getRunTime() + secondsLeft(stopping));
    if (program.mostIterations !== lastLimit)
      model.raw.setOptionValue("simplex_iteration_limit", program.mostIterations ?? 2 ** 31 - 1);
    lastLimit = program.mostIterations;
    if (program.isScaled !== wasScaled)
      model.raw.setOptionValue("simplex_scale_strategy", program.isScaled ? 0 : usualScaling);
    wasScaled = program.isScaled;
    model.raw.run();
    const iterations = Math.max(
      0,
      Number(model.raw.getInfoValue("simplex_iteration_count").value ?? 0),
    );
    switch (model.getModelStatus()) {
      case codes.optimal: {
        const { colValue: values, rowDual: duals } = model.getSolution();
        const { colStatus, rowStatus } = model.getBasis();
        const basis = { columns: colStatus, rows: rowStatus };
        return {
          status: "optimal",
          iterations,
          objective: model.getObjectiveValue(),
          values,
          duals,
          basis,
        };
      }
      case codes.infeasible:
        return {
          status: "infeasible",
          iterations,
          ray: program.wantsRay ? model.raw.getDualRay().value?.values : undefined,
        };
      case codes.unbounded:
      case codes.unboundedOrInfeasible:
        return { status: "unbounded", iterations };
      default:
        return start && secondsLeft(stopping) > 0
          ? solve({ ...program, extendsLast: false })
          : { status: "failed", iterations };
    }
  }

  return { solve, close: () => model.dispose() };
}
