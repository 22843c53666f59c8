/** Any solver that takes `STUB -AMPL`, reads STUB.nl and writes STUB.sol. */
import {
  readSol,
  writeNl,
  type NlFile,
  type ReformulatedProblem,
  type SolFile,
} from "@psec/problem";
import type { Outcome } from "../backends/backend.js";
import { secondsLeft } from "../backends/stopping.js";
import { lowerBoundIn, numbered, textOf, type Call, type Driver, type Task } from "./driver.js";

type Setting = readonly [name: string, value: string | number];

/** What psec knows of a solver beyond the protocol. */
interface Dialect {
  /** On which problems its bounds and its `infeasible` hold. One that psec does not know is taken for a local solver. */
  readonly global?: "linear" | "all";
  readonly seconds?: string;
  readonly gap?: string;
  readonly always?: readonly Setting[];
  /** For a second try. */
  readonly careful?: readonly Setting[];
  /** Those that it gives, if any, leave out the rows that it takes for bounds. */
  readonly lacksDuals?: boolean;
  /** It reads its options from this file, and not from its arguments. */
  readonly optionsFile?: string;
  readonly boundInLog?: RegExp;
  readonly refused?: RegExp;
}

const MP_DIALECT: Dialect = {
  global: "linear",
  seconds: "timelim",
  gap: "mipgap",
  always: [["bestbound", 1]],
  refused: /relax$|cutoff|^(?:obj:?no|wantsol)$/,
};

const DIALECTS: Readonly<Record<string, Dialect>> = {
  scip: {
    global: "all",
    seconds: "limits/time",
    gap: "limits/gap",
    careful: [["numerics/feastol", 1e-9]],
    lacksDuals: true,
    optionsFile: "scip.set",
    boundInLog: /^Dual Bound +: (\S+)/gm,
  },
  // By default it lets a point pass its bounds.
  ipopt: { seconds: "max_cpu_time", always: [["bound_relax_factor", 0]] },
  baron: { global: "all", seconds: "maxtime", gap: "epsr" },
  gurobi: MP_DIALECT,
  cplex: MP_DIALECT,
};

export const AMPL_SOLVERS = Object.keys(DIALECTS);

function statusOf({ code = 500 }: SolFile, isGlobal: boolean): Outcome["status"] {
  const statuses = [
    "optimal",
    "optimal",
    isGlobal ? "infeasible" : "failed",
    "no-optimum",
    "stopped",
  ] as const;
  return statuses[Math.floor(code / 100)] ?? "failed";
}

/** From the file's order to the problem's. Nothing unless the solver gave them all. */
function inOwnOrder(
  numbers: Float64Array,
  order: NlFile["rowOrder"],
  count: number,
): Float64Array | undefined {
  if (numbers.length !== order.length) return undefined;
  const own = new Float64Array(count);
  order.forEach((place, at) => (own[place] = numbers[at]));
  return own;
}

function call(
  dialect: Dialect,
  { problem, hasIntegers, stopping, hints, options }: Task<ReformulatedProblem>,
): Call {
  const [seconds, isLinear] = [secondsLeft(stopping), problem.terms.count === 0];
  const isGlobal = dialect.global === "all" || (dialect.global === "linear" && isLinear);
  const settings = new Map<string, string | number>([
    ...(dialect.seconds && seconds < Infinity
      ? [[dialect.seconds, Math.max(seconds, 0.01)] as const]
      : []),
    ...(dialect.gap ? [[dialect.gap, stopping.gap / 2] as const] : []),
    ...(dialect.always ?? []),
    ...(hints.isCareful ? (dialect.careful ?? []) : []),
    ...options,
  ]);
  const lines = [...settings].map(([name, value]) => `${name}=${value}`);
  const nl = writeNl(numbered({ ...problem, start: hints.start ?? hints.guess }), []);
  return {
    args: ["problem", "-AMPL", ...(dialect.optionsFile ? [] : lines)],
    inputs: {
      "problem.nl": nl.chunks,
      ...(dialect.optionsFile && { [dialect.optionsFile]: `${lines.join("\n")}\n` }),
    },
    outputs: ["problem.sol"],
    read({ log, outputs }): Outcome | undefined {
      const sol = readSol(textOf(outputs[0]));
      if (sol === undefined) return undefined;
      const status = statusOf(sol, isGlobal);
      const values = inOwnOrder(sol.values, nl.columnOrder, problem.columns.count);
      if (values === undefined && sol.values.length > 0) return undefined;
      const bound = sol.bound ?? (dialect.boundInLog && lowerBoundIn(log, dialect.boundInLog, 15));
      return {
        status,
        message: sol.message,
        values: status === "infeasible" ? undefined : values,
        duals:
          status === "optimal" && !hasIntegers && !dialect.lacksDuals
            ? inOwnOrder(sol.duals, nl.rowOrder, problem.rows.count)
            : undefined,
        bound: isGlobal && status !== "failed" ? bound : undefined,
      };
    },
  };
}

/** @param name that of the program's file */
export function amplDriver(name: string): Driver {
  const dialect = DIALECTS[AMPL_SOLVERS.find((known) => name.startsWith(known)) ?? ""] ?? {};
  const takes = {
    all: "LP, MILP, nonlinear",
    linear: "LP, MILP; nonlinear with no bound",
    none: "LP; nonlinear with no bound",
  };
  return {
    takes: takes[dialect.global ?? "none"],
    isGlobal: dialect.global !== undefined,
    readsObjectiveSense: true,
    refused: dialect.refused,
    complaint:
      /^.*(?:Unknown keyword|unknown parameter <|Unknown option|[Ii]nvalid (?:parameter )?value|Bad value).*/m,
    linear: (task) => call(dialect, task),
    formulas: (task) => call(dialect, task),
  };
}
