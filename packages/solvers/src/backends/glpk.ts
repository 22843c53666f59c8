/**
 * glpk.js drops GLPK's return codes: a time limit, a reached gap and a presolver's proof of
 * infeasibility all come back as "undefined" or "feasible". GLPK's log tells them apart, and
 * holds the only record of the bound, so the log is captured and read.
 */
import { fail } from "@psec/dsl";
import { isLinear, type LinearProblem } from "@psec/problem";
import type { GLPK, LP } from "glpk.js/node";
import type { Backend, Hints, Outcome, SolverSettings } from "./backend.js";
import { coldSession } from "./cold-session.js";
import { EmbeddedRuntime } from "./embedded-runtime.js";
import type { LpSession } from "./lp-session.js";
import { secondsLeft, type Stopping } from "./stopping.js";

const LONGEST_LIMIT_SECONDS = 2_000_000;
const PROGRESS = /(?:mip =|>>>>>).* [<>]= +([-+]?\d\S*)/;

/** All that glpk.js passes on. */
const OPTIONS = ["mipgap", "presol", "tmlim"];

function optionsOf(given: SolverSettings["options"]): Partial<Record<string, number>> {
  const entries = Object.entries(given).map(([name, value]) => {
    if (!OPTIONS.includes(name))
      fail("usage", `GLPK has no option '${name}' here`, undefined, {
        hint: `choose from: ${OPTIONS.join(", ")}`,
      });
    const number = Number(
      String(value)
        .replace(/^(?:true|on)$/, "1")
        .replace(/^(?:false|off)$/, "0") || NaN,
    );
    return number >= 0
      ? [name, number]
      : fail("usage", `GLPK does not take '${value}' for its option ${name}`);
  });
  return Object.fromEntries(entries);
}

function limits(glpk: GLPK, lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === -Infinity) return { type: ub === Infinity ? glpk.GLP_FR : glpk.GLP_UP, lb: 0, ub };
  if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
  return { type: lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
}

function toLp(glpk: GLPK, { rows, columns, objective }: LinearProblem): LP {
  const names = Array.from(columns.lower, (_, column) => `x${column}`);
  const vars = names.map((name, column) => ({ name, coef: objective.coefficients[column] }));
  const bounds = names.map((name, column) => ({
    name,
    ...limits(glpk, columns.lower[column], columns.upper[column]),
  }));
  // There is no objective constant in this interface, and the gap depends on it.
  vars.push({ name: "one", coef: objective.constant });
  bounds.push({ name: "one", ...limits(glpk, 1, 1) });
  return {
    name: "psec",
    objective: {
      name: "objective",
      direction: objective.sense === "minimize" ? glpk.GLP_MIN : glpk.GLP_MAX,
      vars,
    },
    subjectTo: Array.from(rows.lower, (lower, row) => ({
      name: `r${row}`,
      vars: Array.from(
        rows.columns.subarray(rows.starts[row], rows.starts[row + 1]),
        (column, at) => ({
          name: names[column],
          coef: rows.coefficients[rows.starts[row] + at],
        }),
      ),
      bnds: limits(glpk, lower, rows.upper[row]),
    })),
    bounds,
    // Never `binaries`, which would reset the bounds.
    generals: names.filter((_, column) => columns.isInteger[column] === 1),
  };
}

/** The search's last bound. It is printed to ten digits, so it is loosened by their rounding. */
function loggedBound(log: readonly string[], problem: LinearProblem): number | undefined {
  const printed = Number(PROGRESS.exec(log.findLast((line) => PROGRESS.test(line)) ?? "")?.[1]);
  if (!Number.isFinite(printed)) return undefined;
  return printed + (problem.objective.sense === "minimize" ? -1e-9 : 1e-9) * Math.abs(printed);
}

function run(
  glpk: GLPK,
  log: string[],
  problem: LinearProblem,
  stopping: Stopping,
  hints: Hints,
): Outcome {
  const lp = toLp(glpk, problem);
  const tmlim = Math.min(secondsLeft(stopping), LONGEST_LIMIT_SECONDS);
  const isInteger = problem.columns.isInteger.includes(1);
  const given = optionsOf(hints.settings?.options ?? {});
  log.length = 0;
  const { result } = glpk.solve(lp, {
    msglev: glpk.GLP_MSG_ALL,
    // This interface cannot search over integers without the presolver.
    presol: isInteger || (!hints.isCareful && given.presol !== 0),
    mipgap: given.mipgap ?? stopping.gap,
    tmlim: Math.min(tmlim, given.tmlim ?? Infinity),
  });
  for (const line of log) hints.settings?.onLog?.(line);
  const says = (pattern: RegExp): boolean => log.some((line) => pattern.test(line));
  const point = (): Float64Array =>
    problem.columns.lower.map((_, column) => result.vars[`x${column}`]);

  if (result.status === glpk.GLP_OPT) {
    if (isInteger) return { status: "optimal", values: point(), bound: result.z };
    return {
      status: "optimal",
      values: point(),
      duals: problem.rows.lower.map((_, row) => result.dual?.[`r${row}`] ?? 0),
    };
  }
  if (result.status === glpk.GLP_NOFEAS || says(/HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION/)) {
    return { status: "infeasible" };
  }
  if (says(/HAS UNBOUNDED|HAS NO DUAL FEASIBLE/)) return { status: "no-optimum" };
  const values = result.status === glpk.GLP_FEAS ? point() : undefined;
  const bound = loggedBound(log, problem);
  if (says(/MIP GAP TOLERANCE REACHED/)) return { status: "optimal", values, bound };
  return says(/TIME LIMIT EXCEEDED/) ? { status: "stopped", values, bound } : { status: "failed" };
}

/**
 * The runtime takes no options. It gets its output function from `console.log.bind` as it starts,
 * so for that moment the console's functions, which otherwise work as ever, bind to our log.
 */
async function loadWithLog(log: string[]): Promise<GLPK> {
  const { default: loadRuntime } = await import("glpk.js/node");
  const originals = { log: console.log, warn: console.warn, error: console.error };
  const bind = () => (line: string) => void log.push(line);
  for (const [name, original] of Object.entries(originals)) {
    const standIn = Object.assign((...items: unknown[]) => original(...items), { bind });
    Object.assign(console, { [name]: standIn });
  }
  try {
    return await loadRuntime();
  } finally {
    Object.assign(console, originals);
  }
}

const log: string[] = [];
const runtime = new EmbeddedRuntime("GLPK", () => loadWithLog(log));

function solveNow(glpk: GLPK, problem: LinearProblem, stopping: Stopping, hints: Hints): Outcome {
  return runtime.guard(
    () => run(glpk, log, problem, stopping, hints),
    () => log.findLast((line) => /glp_|Assertion/.test(line)),
  );
}

export const GLPK_BACKEND: Backend = {
  name: "glpk",
  accepts: isLinear,
  readsObjectiveSense: false,
  solve: async (problem, stopping, hints = {}) =>
    solveNow(await runtime.get(), problem, stopping, hints),
  checkOptions: async (options) => void optionsOf(options),
  async open(stopping: Stopping): Promise<LpSession> {
    const glpk = await runtime.get();
    return coldSession((...request) => solveNow(glpk, ...request), stopping);
  },
};
