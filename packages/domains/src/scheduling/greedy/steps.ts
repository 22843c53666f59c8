/** Batches and dates as what they take from and give to pools: of a material, of room in its tank, or of a resource. */
import {
  byTask,
  timeOf,
  type Assignment,
  type Dated,
  type Plant,
  type Portion,
} from "../plant/plant.js";

export interface Flow {
  readonly pool: number;
  readonly amount: number;
  /** After the step's start. */
  readonly offset: number;
}

export interface Step {
  /** Absent for a date. */
  readonly assignment?: Assignment;
  /** Absent for a batch. */
  readonly date?: Dated;
  readonly size: number;
  readonly duration: number;
  readonly needs: readonly Flow[];
  readonly gives: readonly Flow[];
  /** What it adds to the stocks; the pool is the material. */
  readonly changes: readonly Flow[];
}

export class StepMaker {
  /** What each pool holds at the start. */
  readonly pools: readonly number[];
  readonly inputs: readonly (readonly Portion[])[];
  readonly outputs: readonly (readonly Portion[])[];
  /** By task. */
  readonly assignments: readonly Assignment[][];

  /** Some task has several units. */
  readonly hasChoice: boolean;
  /** Only a pool that is both drawn on and filled can make a step wait. */
  private readonly isTimed: readonly boolean[];

  constructor(readonly plant: Plant) {
    const { states, resources, tasks } = plant;
    this.pools = [
      ...states.map(({ initial }) => initial),
      ...states.map(({ initial, most }) => most - initial),
      ...resources.map(({ most }) => most),
    ];
    [this.inputs, this.outputs] = [byTask(plant, plant.consumes), byTask(plant, plant.produces)];
    this.assignments = tasks.map(() => []);
    for (const own of plant.assignments) this.assignments[own.task].push(own);
    this.hasChoice = this.assignments.some(({ length }) => length > 1);
    const [taken, given] = [plant.consumes, plant.produces].map(
      (portions, side) =>
        new Set([
          ...portions.map(({ state }) => state),
          ...plant.dates.flatMap(({ state, amount }) => (amount > 0 === (side === 1) ? state : [])),
        ]),
    );
    this.isTimed = this.pools.map((held, pool) => {
      const state = pool % states.length;
      return (
        held < Infinity && (pool >= 2 * states.length || (taken.has(state) && given.has(state)))
      );
    });
  }

  /** Material that arrives takes room, and material that leaves gives it back. */
  private moved(state: number, amount: number, offset: number): Flow[] {
    return [
      { pool: state, amount, offset },
      { pool: this.plant.states.length + state, amount: -amount, offset },
    ];
  }

  private split(all: readonly Flow[]): Pick<Step, "needs" | "gives" | "changes"> {
    const flows = all.filter(({ pool }) => this.isTimed[pool]);
    return {
      changes: all.filter(({ pool }) => pool < this.plant.states.length),
      needs: flows.flatMap((flow) => (flow.amount < 0 ? { ...flow, amount: -flow.amount } : [])),
      gives: flows.filter(({ amount }) => amount > 0),
    };
  }

  batch(assignment: Assignment, size: number): Step {
    const { states, resources } = this.plant;
    const { task } = assignment;
    const duration = timeOf(assignment, size);
    const { needs, gives, changes } = this.split([
      ...this.inputs[task].flatMap(({ state, fraction }) => this.moved(state, -fraction * size, 0)),
      ...this.outputs[task].flatMap(({ state, fraction, early }) =>
        this.moved(state, fraction * size, duration - early),
      ),
      ...resources.flatMap(({ use }, at) => [
        { pool: 2 * states.length + at, amount: -use[task], offset: 0 },
        { pool: 2 * states.length + at, amount: use[task], offset: duration },
      ]),
    ]);
    return { assignment, date: undefined, size, duration, needs, gives, changes };
  }

  dated(date: Dated): Step {
    const { needs, gives, changes } = this.split(this.moved(date.state, date.amount, 0));
    return { assignment: undefined, date, size: 0, duration: 0, needs, gives, changes };
  }
}

/** The share by which a size may pass a limit through arithmetic alone. */
const ROUNDING = 1e-8;

export function fits({ smallest, largest }: Assignment, size: number): boolean {
  return size > 0 && size >= smallest * (1 - ROUNDING) && size <= largest * (1 + ROUNDING);
}
