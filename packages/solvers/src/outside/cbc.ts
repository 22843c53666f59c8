import type { LinearProblem } from "@psec/problem";
import type { Outcome } from "../backends/backend.js";
import { secondsLeft } from "../backends/stopping.js";
import { lowerBoundIn, onMps, textOf, type Call, type Driver, type Task } from "./driver.js";

/** Its text has eight digits, so the numbers come from its binary file: two counts, the objective, then rows, duals and columns. */
function numbersIn(
  bytes: Uint8Array | undefined,
): { objective: number; duals: Float64Array; values: Float64Array } | undefined {
  if (!bytes || bytes.length < 16 || bytes.length % 8 !== 0) return undefined;
  const { buffer } = new Uint8Array(bytes);
  const [[rows, columns], numbers] = [new Int32Array(buffer), new Float64Array(buffer)];
  if (numbers.length !== 2 + 2 * (rows + columns)) return undefined;
  return {
    objective: numbers[1],
    duals: numbers.subarray(2 + rows, 2 + 2 * rows),
    values: numbers.subarray(2 + 2 * rows, 2 + 2 * rows + columns),
  };
}

function boundIn(log: string, message: string, objective: number): number | undefined {
  const gap = /Exiting as integer gap of (\S+)/.exec(log)?.[1];
  if (gap !== undefined) return objective - Number(gap) * (1 + 1e-7);
  return /^Optimal -/.test(message)
    ? objective
    : lowerBoundIn(log, /^Cbc0005I.*best possible ([^)]+)\)/gm, 8);
}

function call({
  hasIntegers,
  stopping,
  hints: { start, isCareful },
  options,
}: Task<LinearProblem>): Call {
  const seconds = secondsLeft(stopping);
  const isStarted = hasIntegers && start !== undefined;
  const settings = [
    ...(seconds < Infinity
      ? [
          ["timeMode", "elapsed"],
          ["seconds", seconds],
        ]
      : []),
    ["ratioGap", Math.min(1, stopping.gap)],
    // By default it passes over points that are better by less than 1e-5, whatever the objective's size.
    ["increment", 1e-10],
    ...(stopping.mostNodes === undefined ? [] : [["maxNodes", Math.ceil(stopping.mostNodes)]]),
    ...(isCareful
      ? [
          ["presolve", "off"],
          ["preprocess", "off"],
          ["primalTolerance", 1e-9],
        ]
      : []),
    ...(isStarted ? [["mipStart", "start.txt"]] : []),
    ...options,
  ];
  return {
    args: [
      "problem.mps",
      ...settings.flatMap(([name, value]) => [`-${name}`, String(value)]),
      "-solve",
      "-solution",
      "answer.txt",
      "-saveSolution",
      "answer.bin",
    ],
    inputs: isStarted
      ? { "start.txt": Array.from(start, (value, at) => `${at} c(${at + 1}) ${value}\n`).join("") }
      : {},
    outputs: ["answer.txt", "answer.bin"],
    read({ log, outputs: [text, binary] }): Outcome | undefined {
      const [message] = textOf(text?.subarray(0, 200)).split("\n");
      if (/^(?:integer )?infeasible/i.test(message)) return { status: "infeasible" };
      if (/^unbounded/i.test(message)) return { status: "no-optimum" };
      const numbers = numbersIn(binary);
      if (!numbers || !/^(?:Optimal|Stopped)/.test(message)) return undefined;
      const isOptimal = message.startsWith("Optimal");
      return {
        status: isOptimal ? "optimal" : "stopped",
        values: message.includes("no integer solution") ? undefined : numbers.values,
        duals: isOptimal && !hasIntegers ? numbers.duals : undefined,
        bound: hasIntegers ? boundIn(log, message, numbers.objective) : undefined,
      };
    },
  };
}

export const CBC_DRIVER: Driver = {
  takes: "LP, MILP",
  isGlobal: true,
  readsObjectiveSense: false,
  refused:
    /^(?:max(?:im\w*)?|min\w*|direction|cuto\w*|import|initialS\w*|solu\w*|saveSol\w*|export|quit|exit|stop|end|objective\w*)$/i,
  complaint:
    /^(?:(?:No|Short|Multiple) match\w* for|.* was provided for .* valid range|<Possible options|String of .* is illegal).*/m,
  linear: (task) => onMps(task, call),
};
