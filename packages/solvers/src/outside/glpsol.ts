import { readGlpkSolution, rowActivity, type LinearProblem } from "@psec/problem";
import type { Outcome } from "../backends/backend.js";
import { secondsLeft } from "../backends/stopping.js";
import { lowerBoundIn, onMps, textOf, type Call, type Driver, type Task } from "./driver.js";

const LONGEST_SECONDS = 2e6;

function startText({ rows, columns, objective }: LinearProblem, start: Float64Array): string {
  const value = start.reduce((all, own, column) => all + own * objective.coefficients[column], 0);
  return [
    `s mip ${rows.count} ${columns.count} f ${value}`,
    ...Array.from(rows.lower, (_, row) => `i ${row + 1} ${rowActivity(rows, row, start)}`),
    ...Array.from(start, (own, column) => `j ${column + 1} ${own}`),
    "e o f\n",
  ].join("\n");
}

function call({
  problem,
  hasIntegers,
  stopping,
  hints: { start, isCareful },
  options,
}: Task<LinearProblem>): Call {
  const seconds = Math.ceil(secondsLeft(stopping));
  const isStarted = hasIntegers && start !== undefined && problem.rows.count > 0;
  return {
    args: [
      ...["--freemps", "problem.mps", "--write", "answer.txt"],
      ...(seconds < LONGEST_SECONDS ? ["--tmlim", String(seconds)] : []),
      ...(hasIntegers ? ["--mipgap", String(stopping.gap)] : []),
      ...(isCareful ? ["--nopresol", "--nointopt"] : []),
      ...(isStarted ? ["--use", "start.txt"] : []),
      ...options.flatMap(([name, value]) =>
        value === "false" ? [] : value === "true" ? `--${name}` : [`--${name}`, value],
      ),
    ],
    inputs: isStarted ? { "start.txt": startText(problem, start) } : {},
    outputs: ["answer.txt"],
    read({ log, outputs }): Outcome | undefined {
      const solution = readGlpkSolution(textOf(outputs[0]));
      if (solution === undefined) return undefined;
      const { status, dualStatus, objective, values, duals } = solution;
      if (/HAS NO (?:PRIMAL|INTEGER) FEASIBLE/.test(log)) return { status: "infeasible" };
      if (/HAS NO DUAL FEASIBLE|HAS UNBOUNDED/.test(log)) return { status: "no-optimum" };
      if (status === "o" || (status === "f" && dualStatus === "f"))
        return { status: "optimal", values, duals, bound: hasIntegers ? objective : undefined };
      return {
        status: log.includes("GAP TOLERANCE REACHED")
          ? "optimal"
          : log.includes("LIMIT EXCEEDED")
            ? "stopped"
            : "failed",
        values: status === "f" ? values : undefined,
        bound: lowerBoundIn(log, /^\+ *\d+: .*>= +(\S+)/gm, 10),
      };
    },
  };
}

export const GLPSOL_DRIVER: Driver = {
  takes: "LP, MILP",
  isGlobal: true,
  readsObjectiveSense: false,
  refused:
    /^(?:max|min|nomip|check|objbnd|minisat|read|write|output|(?:free)?mps|lp|glp|math|cnf)$/,
  complaint: /^(?:Invalid|No .* specified|Only one input).*/m,
  linear: (task) => onMps(task, call),
};
