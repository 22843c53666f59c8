import {
  DiagnosticError,
  type Command,
  type Diagnostic,
  type Limits,
  type SolvedDeclaration,
} from "@psec/dsl";
import type { Problem } from "@psec/problem";
import type { Host } from "../commands/host.js";
import { runCommand } from "../commands/run-command.js";
import type { Data } from "../data/data.js";
import { attempt } from "../generate/fold.js";
import { allRows, assemble } from "./assemble.js";
import { ErrorList, withinResources } from "./error-list.js";
import { Instance } from "./instance.js";
import { pointSolution, type Point } from "./point-solution.js";

type Warn = (warning: Diagnostic) => void;

export interface InstantiateOptions {
  readonly limits: Limits;
  readonly host: Host;
  readonly seed: number;
  readonly objective?: string;
  /** Without it, a fault in data that the model never uses is an error too. */
  readonly warn?: Warn;
  /** Is told the name of each constraint or objective, as work on it begins. */
  readonly onRows?: (name: string) => void;
}

export interface Instantiated {
  readonly problem: Problem;
  /** Runs the statements below `solve`. */
  afterSolve(point: Point): void;
}

/**
 * Checks all the data that was given.
 * @param warn if given, it takes the faults in data that the model never uses
 */
export function checkData(instance: Instance, errors: ErrorList, warn?: Warn): void {
  const { sets, parameters, overrides, model } = instance.data;
  const harmless = new Map<Diagnostic, string>();
  for (const declared of model.declarations.values()) {
    const declaration = declared.kind === "var" ? declared.start : declared;
    if (declaration.kind !== "set" && declaration.kind !== "param") continue;
    if (![sets, parameters, overrides].some((given) => given.has(declaration))) continue;
    const open = (): unknown =>
      declaration.kind === "set" ? instance.set(declaration) : instance.parameter(declaration);
    if (!warn || model.used.has(declared)) errors.try(declaration.nameSpan, open);
    else {
      const outcome = attempt(() => withinResources(declaration.nameSpan, open));
      for (const fault of outcome instanceof DiagnosticError ? outcome.diagnostics : [])
        if (!harmless.has(fault)) harmless.set(fault, declaration.name);
    }
  }
  errors.throwAny();
  for (const [fault, name] of harmless) {
    const note = `the model never uses ${name}, so its data is ignored`;
    warn?.({ ...fault, severity: "warning", notes: [...(fault.notes ?? []), note] });
  }
}

function runStep(instance: Instance, host: Host, step: SolvedDeclaration | Command): void {
  if ("nameSpan" in step) instance.buildRows(step);
  else runCommand(instance, host, step);
}

/** Runs a model's statements above `solve` on its data, and yields after each. Throws a `DiagnosticError` on any fault. */
export function* instantiateInSteps(
  data: Data,
  options: InstantiateOptions,
): Generator<void, Instantiated> {
  const { host } = options;
  const { steps, afterSolve } = data.model;
  const instance = new Instance(data, options.limits, options.seed, options.warn);
  const errors = new ErrorList();
  const dataComplete = steps.findLastIndex((step) => step.kind === "table-in") + 1;
  for (const step of steps.slice(0, dataComplete)) {
    withinResources(step.span, () => runStep(instance, host, step));
    yield;
  }
  // A model of declarations alone is there to check its data.
  const runsAnything = steps.length > dataComplete || afterSolve.length > 0;
  checkData(instance, errors, runsAnything ? options.warn : undefined);
  for (const step of steps.slice(dataComplete)) {
    // After an error the run only looks for more, and prints nothing.
    if (!errors.isEmpty && !["constraint", "objective", "var", "check"].includes(step.kind))
      continue;
    if (step.kind === "constraint" || step.kind === "objective") options.onRows?.(step.name);
    errors.try(step.span, () => runStep(instance, host, step));
    yield;
  }
  errors.throwAny();

  const assembled = withinResources(undefined, () =>
    assemble(instance, allRows(instance, options.objective)),
  );
  return {
    problem: assembled.problem,
    afterSolve(point: Point): void {
      instance.solution = pointSolution(assembled, point);
      for (const command of afterSolve)
        withinResources(command.span, () => runCommand(instance, host, command));
    },
  };
}

export function instantiate(data: Data, options: InstantiateOptions): Instantiated {
  const steps = instantiateInSteps(data, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
