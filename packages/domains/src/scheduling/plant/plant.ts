import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";
import { positionIn, positions } from "../../library.js";

export const SCHEDULE_OBJECTIVES = ["makespan", "profit"] as const;
export type Objective = (typeof SCHEDULE_OBJECTIVES)[number];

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

export interface Resource {
  readonly name: Member;
  readonly most: number;
  /** By task. */
  readonly use: readonly number[];
}

/** A delivery, or with a negative amount an order that is due. */
export interface Dated {
  readonly state: number;
  readonly time: number;
  readonly amount: number;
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
    /** It cannot wait in its unit either. Its `most` is 0. */
    readonly isZeroWait: boolean;
  }[];
  readonly assignments: readonly Assignment[];
  readonly consumes: readonly Portion[];
  readonly produces: readonly Portion[];
  /** For each unit, the times between two tasks that are not 0, by `changeKey`. */
  readonly changeovers: readonly ReadonlyMap<number, number>[];
  readonly resources: readonly Resource[];
  /** In order of time, one for each material and time. */
  readonly dates: readonly Dated[];
  /** Empty where the data names none. */
  readonly labels: { readonly time: string; readonly amount: string };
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

function changeKey({ tasks }: Pick<Plant, "tasks">, from: number, to: number): number {
  return from * tasks.length + to;
}

export function changeoverOf(plant: Plant, unit: number, from: number, to: number): number {
  return plant.changeovers[unit].get(changeKey(plant, from, to)) ?? 0;
}

export function changeTimes({ changeovers }: Plant): number[] {
  return changeovers.flatMap((times) => [...times.values()]);
}

export function timeOf({ duration, durationPerAmount }: Assignment, size: number): number {
  return duration + (durationPerAmount && durationPerAmount * size);
}

/** For each task, its portions that are not 0. */
export function byTask({ tasks }: Plant, portions: readonly Portion[]): Portion[][] {
  const lists = tasks.map((): Portion[] => []);
  for (const portion of portions) if (portion.fraction > 0) lists[portion.task].push(portion);
  return lists;
}

/** What must be made of each material, beyond what is there or arrives. It may be negative. */
export function needsOf({ states, dates }: Plant): number[] {
  const needs = states.map(({ demand, initial }) => demand - initial);
  for (const { state, amount } of dates) needs[state] -= amount;
  return needs;
}

/** From data for discrete-data.pse or continuous.pse. */
export function readPlant(
  { tuples, value, unit: unitOf }: DataView,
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
  const changeovers = units.map(() => new Map<number, number>());
  for (const [unit, from, to] of tuples("CHANGES"))
    changeovers[unitAt(unit)].set(
      changeKey({ tasks }, taskAt(from), taskAt(to)),
      value("changeover", unit, from, to),
    );
  const dates = tuples("EVENTS").flatMap(([time]) =>
    states.map((name, state) => ({
      state,
      time: Number(time),
      amount: value("inflow", name, time),
    })),
  );
  return {
    tasks,
    units,
    changeovers,
    resources: tuples("RESOURCES").map(([name]) => ({
      name,
      most: value("resource_max", name),
      use: tasks.map((task) => value("resource_use", task, name)),
    })),
    dates: dates.filter(({ amount }) => amount !== 0).sort((a, b) => a.time - b.time),
    labels: {
      time: unitOf("time_unit", "duration"),
      amount: unitOf("amount_unit", "batch_max", "stock_initial", "demand"),
    },
    states: states.map((name) => ({
      name,
      initial: value("stock_initial", name),
      most: value("storage", name),
      isZeroWait: value("zero_wait", name) === 1,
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
  {
    tasks,
    units,
    states,
    assignments,
    consumes,
    produces,
    points,
    changeovers,
    resources,
    dates,
  }: Plant,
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
    zero_wait: states.map(({ isZeroWait }, at) => [at, Number(isZeroWait)]),
    changeover: changeovers.flatMap((times, unit) =>
      [...times].map(([key, time]) => [
        unit,
        Math.floor(key / tasks.length),
        key % tasks.length,
        time,
      ]),
    ),
    RESOURCES: positions(resources),
    resource_max: resources.map(({ most }, at) => [at, most]),
    resource_use: resources.flatMap(({ use }, at) => use.map((amount, task) => [task, at, amount])),
    DATES: [...new Set(dates.map(({ time }) => time))],
    delivery: dates.flatMap(({ state, time, amount }) =>
      amount > 0 ? [[state, time, amount]] : [],
    ),
    due: dates.flatMap(({ state, time, amount }) => (amount < 0 ? [[state, time, -amount]] : [])),
  };
}
