import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";
import { positionIn, positions } from "../library.js";

export interface Assignment {
  readonly task: number;
  readonly unit: number;
  readonly duration: number;
  readonly durationPerAmount: number;
  readonly smallest: number;
  readonly largest: number;
}

/** A material that a task takes or gives. */
export interface Portion {
  readonly task: number;
  readonly state: number;
  readonly fraction: number;
  /** How long before the task's end an output leaves. */
  readonly early: number;
}

export interface Plant {
  readonly tasks: readonly Member[];
  readonly units: readonly Member[];
  readonly states: readonly {
    readonly name: Member;
    readonly initial: number;
    readonly most: number;
    readonly demand: number;
    readonly value: number;
  }[];
  readonly assignments: readonly Assignment[];
  readonly consumes: readonly Portion[];
  readonly produces: readonly Portion[];
  readonly horizon?: number;
  /** Present if time is continuous. */
  readonly points?: number;
}

/** A batch holds its unit from its start to its end. */
export interface Batch {
  readonly task: number;
  readonly unit: number;
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** From data for discrete.pse or continuous.pse. */
export function readPlant(
  { tuples, value }: DataView,
  isContinuous: boolean,
  hasHorizon: boolean,
): Plant {
  const [tasks, units, states] = ["TASKS", "UNITS", "STATES"].map((set) => tuples(set).flat());
  const [taskAt, unitAt, stateAt] = [tasks, units, states].map(positionIn);
  const portions = (set: string, parameter: string): Portion[] =>
    tuples(set).map(([task, state]) => ({
      task: taskAt(task),
      state: stateAt(state),
      fraction: value(parameter, task, state),
      early: set === "PRODUCES" && !isContinuous ? value("released_early", task, state) : 0,
    }));
  return {
    tasks,
    units,
    states: states.map((name) => ({
      name,
      initial: value("stock_initial", name),
      most: value("stock_max", name),
      demand: value("demand", name),
      value: value("value", name),
    })),
    assignments: tuples("ASSIGNMENTS").map(([task, unit]) => ({
      task: taskAt(task),
      unit: unitAt(unit),
      duration: value("duration", task, unit),
      durationPerAmount: isContinuous ? value("duration_per_amount", task, unit) : 0,
      smallest: value("batch_min", task, unit),
      largest: value("batch_max", task, unit),
    })),
    consumes: portions("CONSUMES", "fraction_in"),
    produces: portions("PRODUCES", "fraction_out"),
    horizon: hasHorizon ? value("horizon") : undefined,
    points: isContinuous ? value("points") : undefined,
  };
}

/** Data for the library's models, with positions for names. */
export function plantValues(
  { tasks, units, states, assignments, consumes, produces, points }: Plant,
  horizon: number,
): object {
  const byState = (field: "initial" | "most" | "demand" | "value"): number[][] =>
    states.map((state, at) => [at, state[field]]);
  const byAssignment = (field: keyof Assignment): number[][] =>
    assignments.map((assignment) => [assignment.task, assignment.unit, assignment[field]]);
  const byPortion = (portions: readonly Portion[], field: keyof Portion): number[][] =>
    portions.map((portion) => [portion.task, portion.state, portion[field]]);
  return {
    STATES: positions(states),
    TASKS: positions(tasks),
    UNITS: positions(units),
    ASSIGNMENTS: assignments.map(({ task, unit }) => [task, unit]),
    CONSUMES: consumes.map(({ task, state }) => [task, state]),
    PRODUCES: produces.map(({ task, state }) => [task, state]),
    horizon,
    points,
    duration: byAssignment("duration"),
    duration_per_amount: byAssignment("durationPerAmount"),
    batch_min: byAssignment("smallest"),
    batch_max: byAssignment("largest"),
    fraction_in: byPortion(consumes, "fraction"),
    fraction_out: byPortion(produces, "fraction"),
    released_early: byPortion(produces, "early"),
    stock_initial: byState("initial"),
    stock_max: byState("most"),
    demand: byState("demand"),
    value: byState("value"),
  };
}
