/** Runs a script. It solves nothing itself: it stops at each `solve` with a problem, and is given the outcome. */
import {
  DiagnosticError,
  limitError,
  warning,
  type Command,
  type CommandOf,
  type Condition,
  type DataDeclaration,
  type Indexing,
  type Script,
  type Span,
} from "@psec/dsl";
import { formatGeneral, type Problem } from "@psec/problem";
import type { Host } from "../commands/host.js";
import { emitAssignments, isPassive, runCommand } from "../commands/run-command.js";
import type { Data } from "../data/data.js";
import { readDat } from "../data/read-dat.js";
import { emitCondition } from "../generate/condition-code.js";
import { emitKeys } from "../generate/loop-code.js";
import { NO_INDICES, Routine, type OuterIndices } from "../generate/routine.js";
import { objectiveNamed } from "../instantiate/assemble.js";
import { ErrorList, withinResources } from "../instantiate/error-list.js";
import { Instance } from "../instantiate/instance.js";
import type { InstantiateOptions } from "../instantiate/instantiate.js";
import { CurrentValues } from "./current-values.js";
import { gatherProblem } from "./gather.js";
import { Problems } from "./problems.js";
import { forgetDependents } from "./staleness.js";
import { storeOutcome, type Outcome } from "./store-outcome.js";

/** AMPL's `solve_result` and its number, for each status. */
const RESULTS = {
  optimal: ["solved", 0],
  feasible: ["limit", 400],
  infeasible: ["infeasible", 200],
  unbounded: ["unbounded", 300],
  unknown: ["failure", 500],
} as const;

export interface Request {
  readonly problem: Problem;
  /** The same for each solve of one named problem. */
  readonly identity: object;
  /** Before the script goes on. */
  accept(outcome: Outcome): void;
}

type Jump = CommandOf<"break" | "continue" | "exit">;
type Steps = Generator<Request | undefined, Jump | undefined>;

export class Session {
  private readonly instance: Instance;
  private readonly values: CurrentValues;
  private readonly problems: Problems;
  private readonly host: Host;
  private readonly steps: Steps;
  /** As in AMPL, only the first `>` to a file empties it, until it is closed. */
  private readonly openFiles = new Set<string>();
  private readonly warned = new Set<string>();
  private solves: number = 0;
  private turns: number = 0;

  constructor(
    data: Data,
    private readonly script: Script,
    private readonly options: InstantiateOptions,
  ) {
    const instance = (this.instance = new Instance(data, options.limits, options.seed, (found) => {
      if (!this.warned.has(found.message)) options.warn?.(found);
      this.warned.add(found.message);
    }));
    instance.solution = this.values = new CurrentValues(instance);
    instance.onChange = (declaration) => this.forget([declaration]);
    const problems = (this.problems = new Problems(instance));
    const { host } = options;
    this.host = {
      get omitsZeros(): boolean {
        return Boolean(problems.optionsOf(undefined).get("omit_zero_rows"));
      },
      print: (text) => host.print(text),
      read: (path) => host.read(path),
      write: (path, text, append) => {
        host.write(path, text, append || this.openFiles.has(path));
        this.openFiles.add(path);
      },
    };
    this.steps = this.all();
  }

  private forget(changed: readonly DataDeclaration[], andThemselves?: boolean): void {
    forgetDependents(this.instance, changed, andThemselves);
    this.values.noteChange();
  }

  /** Runs on to the next solve, and yields between statements. Gives nothing once the script has ended. */
  *advance(): Generator<void, Request | undefined> {
    for (;;) {
      const step = this.steps.next();
      if (step.done || step.value) return step.done ? undefined : step.value;
      yield;
    }
  }

  /** A script that never says `solve` is solved at its end. */
  private *all(): Steps {
    const { commands, result } = this.script;
    yield* this.block(commands, NO_INDICES);
    if (this.solves === 0) yield this.request(result.span, true);
    return undefined;
  }

  private *block(commands: readonly Command[], outer: OuterIndices): Steps {
    for (const command of commands) {
      const jump = yield* this.run(command, outer);
      if (jump) return jump;
    }
    return undefined;
  }

  private evaluate<Value>(
    span: Span,
    outer: OuterIndices,
    emit: (routine: Routine<Instance>) => string,
  ): Value {
    const routine = new Routine(this.instance).bindOuter(outer);
    return withinResources(span, () => routine.finish<() => Value>(emit(routine))());
  }

  private holds(condition: Condition | undefined, outer: OuterIndices): boolean {
    return (
      !condition ||
      this.evaluate(condition.span, outer, (routine) => emitCondition(routine, condition))
    );
  }

  private *turnsOf(domain: Indexing, outer: OuterIndices): Generator<OuterIndices> {
    for (const key of this.evaluate<Int32Array[]>(domain.span, outer, (routine) =>
      emitKeys(routine, domain),
    ))
      yield {
        indices: [...outer.indices, ...domain.indices],
        key: Int32Array.of(...outer.key, ...key),
      };
  }

  private *repetitions(
    { before, after }: CommandOf<"repeat">,
    outer: OuterIndices,
  ): Generator<OuterIndices> {
    while (this.holds(before, outer)) {
      yield outer;
      if (!this.holds(after, outer)) return;
    }
  }

  private *loop(command: CommandOf<"for" | "repeat">, outer: OuterIndices): Steps {
    const { limits } = this.instance;
    for (const inner of command.kind === "for"
      ? this.turnsOf(command.domain, outer)
      : this.repetitions(command, outer)) {
      if (++this.turns > limits.combinations)
        throw new DiagnosticError([
          limitError(limits, "combinations", "this script", command.span),
        ]);
      const jump = yield* this.block(command.body, inner);
      if (jump && (jump.kind === "exit" || (jump.label ?? command.label) !== command.label))
        return jump;
      if (jump?.kind === "break") break;
      yield undefined;
    }
    return undefined;
  }

  private *run(command: Command, outer: OuterIndices): Steps {
    if (isPassive(command))
      withinResources(command.span, () => runCommand(this.instance, this.host, command, outer));
    else if (command.kind === "for" || command.kind === "repeat")
      return yield* this.loop(command, outer);
    else if (command.kind === "if")
      return yield* this.block(
        this.holds(command.condition, outer) ? command.body : command.otherwise,
        outer,
      );
    else if (command.kind === "break" || command.kind === "continue" || command.kind === "exit")
      return command;
    else if (command.kind === "solve") {
      if (command.problem) this.problems.switchTo(command.problem, outer);
      yield this.request(command.span, command.isQuiet);
    } else withinResources(command.span, () => this.act(command, outer));
    yield undefined;
    return undefined;
  }

  private assign(command: CommandOf<"let">, outer: OuterIndices): void {
    const { instance } = this;
    const { target, span } = command;
    if (target.kind === "parameter" && instance.data.overrides.has(target.declaration))
      instance.warn(
        warning(
          "let",
          `this sets ${target.declaration.name}, and may replace the value that --set or --vary gave`,
          span,
        ),
      );
    if (target.kind !== "suffix" || target.suffix === "val")
      return runCommand(instance, this.host, command, outer);
    const table = this.values.table(target.suffix, target.declaration);
    for (const [key, value] of this.evaluate<[Int32Array, number][]>(span, outer, (routine) =>
      emitAssignments(routine, command),
    ))
      table.set(key, value);
    this.forget([]);
  }

  private act(command: Command, outer: OuterIndices): void {
    const { instance, problems } = this;
    const { data } = instance;
    switch (command.kind) {
      case "let":
        return this.assign(command, outer);
      case "declare":
        return problems.declare(command.declaration);
      case "problem":
        return problems.switchTo(command.problem, outer);
      case "select":
        return problems.select(command, outer);
      case "option":
        if (command.name === "randseed") instance.reseed(command.value | 0);
        return void problems.optionsOf(command.problem).set(command.name, command.value);
      case "close":
        return command.path === undefined
          ? this.openFiles.clear()
          : void this.openFiles.delete(command.path);
      case "reset":
      case "update":
        return this.reopen(command);
      case "data":
        return this.readData(() =>
          readDat(command.span.source, data, command.span.start, command.span.end),
        );
      case "table-in": {
        const targets = [
          command.controlSet ?? [],
          command.parameters.map(({ target }) => target),
        ].flat();
        for (const target of targets) data.clear(target);
        this.forget(targets, true);
        runCommand(instance, this.host, command, outer);
        return this.forget(targets, true);
      }
      default:
        return runCommand(instance, this.options.host, command, outer);
    }
  }

  /** After `reset data` nothing is left. After `update data` the old values stand until new ones come. */
  private reopen({ kind, declarations }: CommandOf<"reset" | "update">): void {
    const { data } = this.instance;
    const targets = declarations.flatMap((each) =>
      each.kind === "var" ? each.start : each.kind === "set" || each.kind === "param" ? each : [],
    );
    for (const target of targets) {
      if (kind === "reset") data.clear(target);
      else data.updatable.add(target);
    }
    if (kind === "reset") this.forget(targets, true);
  }

  private readData(read: () => void): void {
    const { sets, parameters } = this.instance.data;
    const blocks = (): Map<DataDeclaration, unknown> =>
      new Map([...sets, ...parameters].map(([declaration, list]) => [declaration, list.at(-1)]));
    const before = blocks();
    read();
    this.forget(
      [...blocks()].flatMap(([declaration, last]) =>
        before.get(declaration) === last ? [] : declaration,
      ),
      true,
    );
  }

  private request(span: Span, isQuiet: boolean): Request {
    const { instance, problems, options } = this;
    const { selection } = problems.current;
    if (this.solves++ === 0 && options.objective !== undefined) {
      problems.dropObjectives();
      selection.set(objectiveNamed(instance.model, options.objective), "in");
    }
    const errors = new ErrorList();
    for (const step of instance.model.steps)
      if (step.kind === "check") errors.try(step.span, () => runCommand(instance, this.host, step));
    for (const declaration of problems.declared)
      if (declaration.kind === "constraint" && selection.mayHave(declaration))
        errors.try(declaration.span, () => instance.row(declaration));
    errors.throwAny();
    const problem = withinResources(span, () =>
      gatherProblem(instance, problems.declared, selection, this.values, span),
    );
    const accept = (outcome: Outcome): void => {
      const { status, point } = outcome;
      this.store(problem, outcome, span);
      if (isQuiet || selection.options.get("solver_msg") === 0) return;
      const value = point
        ? `, ${problem.objective.name ?? "objective"} = ${formatGeneral(point.objective, 10)}`
        : "";
      this.host.print(`solve${selection.label ? ` ${selection.label}` : ""}: ${status}${value}\n`);
    };
    return { problem, identity: selection, accept };
  }

  private store(problem: Problem, outcome: Outcome, span: Span): void {
    const { instance, script, values } = this;
    const { declaration, key, selection } = this.problems.current;
    const [word, number] = RESULTS[outcome.status];
    const none = new Int32Array(0);
    instance.assign(script.result, [[none, instance.members.of(word)]], span);
    instance.assign(script.resultNumber, [[none, number]], span);
    if (declaration && key)
      instance.assign(declaration.result, [[key, instance.members.of(word)]], span);
    storeOutcome({ instance, values, selection, wanted: script.suffixes }, problem, outcome, span);
    this.forget([]);
  }
}
