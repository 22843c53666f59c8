import { readHighsTable, type LinearProblem } from "@psec/problem";
import type { Outcome } from "../backends/backend.js";
import { CAREFUL_OPTIONS, REFUSED_BY_HIGHS } from "../backends/highs-options.js";
import { secondsLeft } from "../backends/stopping.js";
import { lowerBoundIn, onMps, textOf, type Call, type Driver, type Task } from "./driver.js";

function startText(start: Float64Array): string {
  const lines = Array.from(start, (value, at) => `c(${at + 1}) ${value}\n`);
  return `Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective 0\n# Columns ${start.length}\n${lines.join("")}`;
}

function call({
  problem,
  hasIntegers,
  stopping,
  hints: { start, isCareful },
  options,
}: Task<LinearProblem>): Call {
  const seconds = secondsLeft(stopping);
  const isStarted = hasIntegers && start !== undefined && problem.rows.count > 0;
  const settings = [
    ...(seconds < Infinity ? [["time_limit", seconds]] : []),
    ["mip_rel_gap", stopping.gap],
    ["mip_abs_gap", 0],
    ...(stopping.mostNodes === undefined ? [] : [["mip_max_nodes", Math.ceil(stopping.mostNodes)]]),
    ...(isCareful ? Object.entries(CAREFUL_OPTIONS) : []),
    ...options,
  ];
  return {
    args: [
      "problem.mps",
      "--options_file",
      "options.txt",
      "--solution_file",
      "answer.txt",
      ...(isStarted ? ["--read_solution_file", "start.txt"] : []),
    ],
    inputs: {
      "options.txt": settings.map(([name, value]) => `${name}=${value}\n`).join(""),
      ...(isStarted && { "start.txt": startText(start) }),
    },
    outputs: ["answer.txt"],
    read({ log, outputs }): Outcome | undefined {
      const text = textOf(outputs[0]);
      const message = /^Model status\r?\n(.+)/.exec(text)?.[1];
      if (message === undefined) return undefined;
      if (message === "Infeasible") return { status: "infeasible" };
      if (/unbounded/i.test(message)) return { status: "no-optimum" };
      const isOptimal = message === "Optimal";
      const [values, duals] = [
        readHighsTable(text, "Primal", "Columns"),
        isOptimal ? readHighsTable(text, "Dual", "Rows") : undefined,
      ].map((table) => table && Float64Array.from(table.values));
      return {
        status: isOptimal ? "optimal" : /limit|interrupt/i.test(message) ? "stopped" : "failed",
        values,
        duals,
        bound: lowerBoundIn(log, /^ +Dual bound +(\S+)/gm, 12),
      };
    },
  };
}

export const HIGHS_DRIVER: Driver = {
  takes: "LP, MILP",
  isGlobal: true,
  readsObjectiveSense: true,
  refused: REFUSED_BY_HIGHS,
  complaint: /^ERROR: +(?:getOptionIndex|checkOptionValue|setLocalOptionValue|Value ).*/m,
  linear: (task) => onMps(task, call),
};
