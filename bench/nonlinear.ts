/** The global search on MINLPLib, and on two large convex models. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { instances, printRow, psecJson, type Solved } from "./measure.js";

const SECONDS = 10;
/** A run may end this long after its limit, the start of its process included. */
const GRACE_SECONDS = 1.5;
/** The references are known to 1e-4, and so is a proved value. */
const TOLERANCE = { relative: 2e-4, absolute: 1e-5 };
const SCIP_INFINITY = 1e20;

interface Reference {
  readonly sense: "min" | "max";
  readonly optimum: number;
  readonly process: boolean;
}

function outcomeOf(
  { status, objective, bound }: Omit<Solved, "seconds">,
  { sense, optimum }: Reference,
): string {
  const allowed = TOLERANCE.relative * Math.abs(optimum) + TOLERANCE.absolute;
  const loss = (value: number): number => (sense === "min" ? value - optimum : optimum - value);
  const isPast =
    (bound !== null && loss(bound) > allowed) || (objective !== null && loss(objective) < -allowed);
  if (isPast || status === "infeasible" || status === "unbounded") return "FALSE";
  if (objective === null) return "no point";
  return status === "optimal" ? "proved" : loss(objective) <= allowed ? "found" : "worse";
}

/** What SCIP itself says of psec's NL file, with psec's limit and gap. */
function byScip(model: string, scratch: string): Omit<Solved, "seconds"> {
  psecJson("compile", model, "--relax", "none", "-o", join(scratch, "problem.nl"));
  const commands = `read problem.nl set limits time ${SECONDS} set limits gap 1e-4 optimize quit`;
  const { stdout, error } = spawnSync("scip", ["-c", commands], {
    cwd: scratch,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw new Error(`scip did not run: ${error.message}`);
  const said = (label: string): string =>
    new RegExp(`^${label} *: (.*)`, "m").exec(stdout)?.[1] ?? "";
  const [objective, bound] = ["Primal Bound", "Dual Bound"].map((label) => {
    const value = parseFloat(said(label));
    return Math.abs(value) < SCIP_INFINITY ? value : null;
  });
  const isProved = /optimal solution|gap limit/.test(said("SCIP Status"));
  const status = isProved
    ? "optimal"
    : (/\[(infeasible|unbounded)\]/.exec(said("SCIP Status"))?.[1] ?? "feasible");
  return { status, objective, bound };
}

export function minlplib(scratch: string): void {
  printRow(["instance", "psec", "SCIP", "objective", "bound", "optimum", "seconds"], true);
  const runs = instances<Reference>("minlplib", "pse").map((instance) => {
    const { name, file, optimum } = instance;
    const result = psecJson("solve", file, "--time-limit", `${SECONDS}`);
    const psec = outcomeOf(result, instance);
    const scip = outcomeOf(byScip(file, scratch), instance);
    const values = [result.objective, result.bound, optimum].map(
      (value) => value?.toPrecision(7) ?? "",
    );
    printRow([name, psec, scip, ...values, result.seconds]);
    return { ...instance, psec, scip, seconds: result.seconds };
  });
  console.log();
  printRow(
    [
      `of ${runs.length}`,
      "proved",
      "process instances proved",
      "optimum reached",
      "no point",
      "false",
    ],
    true,
  );
  for (const solver of ["psec", "scip"] as const) {
    const having = (...outcomes: string[]): typeof runs =>
      runs.filter((run) => outcomes.includes(run[solver]));
    const groups = [
      having("proved"),
      having("proved").filter((run) => run.process),
      having("proved", "found"),
      having("no point"),
      having("FALSE"),
    ];
    printRow([solver, ...groups.map(({ length }) => length)]);
  }
  console.log(
    `\nOverruns: ${runs.filter(({ seconds }) => seconds > SECONDS + GRACE_SECONDS).length}.`,
  );
}

const CONVEX_MODELS = {
  "portfolio of 200 assets": `set A := 1..200;
    param exposure{A, 1..20} := Normal(0, 0.05);
    param covariance{i in A, j in A} := sum{k in 1..20} exposure[i,k] * exposure[j,k] + (if i = j then 0.01 + i / 5000);
    param gain{A} := Uniform(0.02, 0.15);
    var x{A} >= 0;
    minimize risk: sum{i in A, j in A} covariance[i,j] * x[i] * x[j];
    s.t. all: sum{i in A} x[i] = 1;
    s.t. enough: sum{i in A} gain[i] * x[i] >= 0.11;`,
  "least squares in 50 free variables": `param a{1..200, 1..50} := Normal01();
    param b{1..200} := Normal(0, 10);
    var x{1..50};
    minimize error: sum{i in 1..200} (sum{j in 1..50} a[i,j] * x[j] - b[i])^2;`,
};

export function convexModels(scratch: string): void {
  printRow(["model", "status", "seconds"], true);
  for (const [name, text] of Object.entries(CONVEX_MODELS)) {
    const file = join(scratch, "convex.pse");
    writeFileSync(file, text);
    const { status, seconds } = psecJson("solve", file, "--time-limit", "60");
    printRow([name, status, seconds]);
  }
}
