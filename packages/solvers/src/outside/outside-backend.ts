/** Back ends that run an installed solver. */
import { fail } from "@psec/dsl";
import { isLinear, type ReformulatedProblem } from "@psec/problem";
import type { Backend, Hints, Outcome, SolverSettings } from "../backends/backend.js";
import { HIGHS_BACKEND } from "../backends/highs.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { signOf } from "../verdict/verdict.js";
import { AMPL_SOLVERS, amplDriver } from "./ampl.js";
import { CBC_DRIVER } from "./cbc.js";
import type { Call, Driver, Task } from "./driver.js";
import { dualProblem } from "./dual-problem.js";
import { GLPSOL_DRIVER } from "./glpsol.js";
import { HIGHS_DRIVER } from "./native-highs.js";
import type { Programs } from "./programs.js";

/** Before a name or path, it says that the program speaks AMPL's protocol, whatever it is called. */
const AMPL_PREFIX = "nl:";
const DRIVERS = { cbc: CBC_DRIVER, glpsol: GLPSOL_DRIVER, highs: HIGHS_DRIVER };
const LAST_LINES = 4;

export const OUTSIDE_SOLVERS = ["highs-native", "cbc", "glpsol", ...AMPL_SOLVERS];

/** The name or path of the program that a `--solver` stands for. */
export function programOf(solver: string): string {
  return solver === "highs-native"
    ? "highs"
    : solver.replace(AMPL_PREFIX, (prefix, at) => (at === 0 ? "" : prefix));
}

function driverOf(solver: string): Driver {
  const file = programOf(solver)
    .replace(/^.*[\\/]/, "")
    .toLowerCase();
  if (solver.startsWith(AMPL_PREFIX)) return amplDriver(file);
  return Object.entries(DRIVERS).find(([name]) => file.startsWith(name))?.[1] ?? amplDriver(file);
}

function optionsOf(
  solver: string,
  { refused }: Driver,
  options: SolverSettings["options"],
): Task<ReformulatedProblem>["options"] {
  return Object.entries(options).map(([name, value]) => {
    if (!/^\w[\w/.:-]*$/.test(name) || !/^[^\p{Cc}]+$/u.test(String(value)))
      fail("usage", `${solver} cannot be given the option '${name}' with the value '${value}'`);
    if (refused?.test(name))
      fail(
        "usage",
        `the option ${name} cannot be set, as psec could not check or show what ${solver} then does`,
      );
    return [name, String(value)];
  });
}

export function outsideBackend(solver: string, programs: Programs): Backend {
  const driver = driverOf(solver);
  const located = (): string =>
    programs.find(programOf(solver)) ??
    fail("solver", `cannot find a program ${programOf(solver)} to run`, undefined, {
      hint: "install it, or give its path as --solver; psec solvers lists what is found",
    });

  /** The solver is given a minimisation with no constant, as solvers differ in how they read both. */
  async function run<Kind extends ReformulatedProblem>(
    callOf: (task: Task<Kind>) => Call,
    given: Kind,
    stopping: Stopping,
    hints: Hints = {},
  ): Promise<Outcome> {
    const program = located();
    if (reasonToStop(stopping)) return { status: "stopped" };
    const { sense, coefficients, constant } = given.objective;
    const sign = signOf(sense);
    const problem = {
      ...given,
      objective: {
        sense: "minimize",
        coefficients: coefficients.map((cost) => sign * cost + 0),
        constant: 0,
      },
    };
    const options = optionsOf(solver, driver, hints.settings?.options ?? {});
    const call = callOf({
      problem,
      hasIntegers: given.columns.isInteger.includes(1),
      stopping,
      hints,
      options,
    });
    const ended = await programs.run({ ...call, program, stopping, onLine: hints.settings?.onLog });
    const complaint = options.length > 0 && driver.complaint.exec(ended.log)?.[0];
    if (complaint)
      fail("usage", `${solver} does not take one of the options`, undefined, {
        notes: [complaint.trim()],
      });
    const outcome = call.read(ended);
    if (outcome === undefined && reasonToStop(stopping)) return { status: "stopped" };
    // Most crashes are in a presolver.
    if (outcome === undefined && /SIG(?:ABRT|SEGV)/.test(ended.failure ?? "") && !hints.isCareful)
      return run(callOf, given, stopping, { ...hints, isCareful: true });
    if (outcome === undefined)
      return fail(
        "solver",
        `${solver} ${ended.failure ?? "ended"}, and left no answer that psec can read`,
        undefined,
        {
          notes: ended.log
            .split("\n")
            .filter((line) => line.trim() !== "")
            .slice(-LAST_LINES),
          hint: "--log shows all that it says",
        },
      );
    // A solver that is stopped early may take an unfinished step for a proof.
    const isDoubtful = reasonToStop(stopping) !== undefined && outcome.status !== "optimal";
    return {
      ...outcome,
      status: isDoubtful ? "stopped" : outcome.status,
      duals: outcome.duals?.map((dual) => sign * dual + 0),
      bound: outcome.bound === undefined ? undefined : sign * outcome.bound + constant,
    };
  }

  const { formulas, takes, isGlobal } = driver;
  return {
    name: solver,
    accepts: isLinear,
    readsObjectiveSense: driver.readsObjectiveSense,
    outside: { takes, isGlobal, solveFormulas: formulas && ((...task) => run(formulas, ...task)) },
    async solve(problem, stopping, hints): Promise<Outcome> {
      const outcome = await run(driver.linear, problem, stopping, hints);
      const lacksDuals =
        outcome.status === "optimal" && !outcome.duals && !problem.columns.isInteger.includes(1);
      if (!lacksDuals || problem.objective.sense !== "minimize") return outcome;
      const { dual, dualsAt } = dualProblem(problem);
      const { values } = await run(driver.linear, dual, stopping, {
        settings: hints?.settings,
        isCareful: hints?.isCareful,
      });
      return { ...outcome, duals: values && dualsAt(values) };
    },
    // A search's many short LPs would each cost a process.
    open: HIGHS_BACKEND.open,
    async checkOptions(options): Promise<void> {
      located();
      optionsOf(solver, driver, options);
    },
  };
}
