/** How soon each task can start, and how much must follow it. */
import { minimum } from "../../library.js";
import { byTask, changeTimes, needsOf, timeOf, type Plant, type Portion } from "./plant.js";

export interface Paths {
  /** By task: no batch that is not empty starts sooner. Infinite if none ever can. */
  readonly heads: readonly number[];
  /** By material: none of it is made sooner. */
  readonly made: readonly number[];
  /** By task: in a shortest schedule with no needless batch, at least this much time follows its end. */
  readonly tails: readonly number[];
  /** No schedule that meets the demand is shorter. */
  readonly longest: number;
}

/** By task; infinite for one with no unit. */
function quickest({ tasks, assignments }: Plant): number[] {
  const times = tasks.map(() => Infinity);
  for (const own of assignments)
    if (own.largest > 0) times[own.task] = Math.min(times[own.task], timeOf(own, own.smallest));
  return times;
}

/** Lowers values until a pass lowers none. */
function relax(pass: (lower: (values: number[], at: number, value: number) => void) => void): void {
  let lowered: number;
  do {
    lowered = 0;
    pass((values, at, value) => {
      if (value < values[at]) lowered++;
      values[at] = Math.min(values[at], value);
    });
  } while (lowered > 0);
}

export function pathsOf(plant: Plant): Paths {
  const { tasks, states, dates } = plant;
  const [inputs, outputs] = [byTask(plant, plant.consumes), byTask(plant, plant.produces)];
  const [times, needs] = [quickest(plant), needsOf(plant)];
  // What leaves as its task starts could feed that very task.
  const isInstant = ({ task, early }: Portion): boolean => times[task] <= early;
  const [heads, made] = [tasks.map(() => Infinity), states.map(() => Infinity)];
  const given = states.map(({ initial }): number => (initial > 0 ? 0 : Infinity));
  for (const { state, time, amount } of dates)
    if (amount > 0) given[state] = Math.min(given[state], time);
  for (const portion of outputs.flat()) if (isInstant(portion)) made[portion.state] = 0;
  relax((lower) =>
    tasks.forEach((_, task) => {
      if (times[task] === Infinity) return;
      lower(
        heads,
        task,
        Math.max(0, ...inputs[task].map(({ state }) => Math.min(given[state], made[state]))),
      );
      for (const { state, early } of outputs[task])
        lower(made, state, heads[task] + times[task] - early);
    }),
  );

  // A batch may also be needed to make room in a tank, or to spare a changeover.
  const isPlain = changeTimes(plant).length === 0 && !outputs.flat().some(isInstant);
  const tails = tasks.map((_, task): number =>
    isPlain && inputs[task].every(({ state }) => states[state].most === Infinity) ? Infinity : 0,
  );
  const after = states.map(({ demand }): number => (demand > 0 ? 0 : Infinity));
  for (const { state, amount } of dates) if (amount < 0) after[state] = 0;
  relax((lower) => {
    for (let task = tasks.length - 1; task >= 0; task--) {
      lower(
        tails,
        task,
        Math.max(0, minimum(outputs[task].map(({ state, early }) => after[state] - early))),
      );
      for (const { state } of inputs[task]) lower(after, state, times[task] + tails[task]);
    }
  });

  const ends = states.map(() => Infinity);
  for (const { task, state } of outputs.flat())
    ends[state] = Math.min(ends[state], heads[task] + times[task]);
  return {
    heads,
    made,
    tails: tails.map((tail) => (tail < Infinity ? tail : 0)),
    longest: ends.reduce(
      (most, end, state) =>
        Math.max(most, isLacking(needs[state], states[state].initial) ? end : 0),
      0,
    ),
  };
}

/** The share of a stock that adding up may lose. */
const ROUNDING = 1e-9;

/** Whether a need is more than the rounding of what it was set against. */
export function isLacking(need: number, size: number): boolean {
  return need > ROUNDING * Math.max(size, 1);
}

/** By task: the longest way from its start to the end, round no cycle. An early order counts as a long way. */
export function remainingPaths(plant: Plant): number[] {
  const { tasks, states, dates } = plant;
  const [outputs, times] = [byTask(plant, plant.produces), quickest(plant)];
  const takers = states.map((): number[] => []);
  for (const { task, state } of plant.consumes)
    if (times[task] < Infinity) takers[state].push(task);
  const urgency = states.map(() => 0);
  const last = dates.at(-1)?.time ?? 0;
  for (const { state, time, amount } of dates) if (amount < 0) urgency[state] ||= 2 * last - time;
  const paths = new Map<number, number>();
  const pathOf = (task: number): number => {
    if (!paths.has(task)) {
      paths.set(task, 0);
      const onward = outputs[task].map(({ state }) =>
        takers[state].reduce((most, next) => Math.max(most, pathOf(next)), urgency[state]),
      );
      paths.set(task, times[task] + Math.max(0, ...onward));
    }
    return paths.get(task) ?? 0;
  };
  return tasks.map((_, task) => pathOf(task));
}
