/**
 * The heat that is not yet committed. R[u] is the heat that must cross the boundary under interval u.
 * Committing x from (i,s) to (j,t) lowers that supply, that demand and each R[u] with s ≤ u < t by x,
 * and R ≥ 0 keeps the rest solvable.
 */
import { sum } from "../library.js";
import type { Loads, Transfer } from "./loads.js";
import type { NaturalLoads } from "./natural-loads.js";

export class Remainder {
  readonly supply: number[][];
  readonly demand: number[][];
  readonly cascade: number[] = [];
  readonly intervals: number;
  readonly transfers: Transfer[] = [];
  readonly negligible: number;
  private readonly limits: Loads["limits"];

  constructor(loads: NaturalLoads) {
    [this.negligible, this.limits] = [loads.negligible, loads.limits];
    this.supply = loads.supply.map((profile) => [...profile]);
    this.demand = loads.demand.map((profile) => [...profile]);
    this.intervals = loads.intervals;
    for (let at = 0, passing = 0; at < loads.intervals; at++) {
      passing +=
        sum(this.supply.map((profile) => profile[at])) -
        sum(this.demand.map((profile) => profile[at]));
      this.cascade.push(Math.max(0, passing));
    }
  }

  /** The transfers that give G(i,j), the most that a pair can exchange. Nothing is committed. */
  greedyTransfers(hot: number, cold: number): Transfer[] {
    const [supply, demand, cascade] = [
      [...this.supply[hot]],
      [...this.demand[cold]],
      [...this.cascade],
    ];
    const transfers: Transfer[] = [];
    let allowed = this.limits?.[hot][cold] ?? Infinity;
    const move = (from: number, to: number, most: number): void => {
      const amount = Math.min(most, allowed);
      allowed -= amount;
      supply[from] -= amount;
      demand[to] -= amount;
      for (let at = from; at < to; at++) cascade[at] -= amount;
      transfers.push({ hot, from, cold, to, amount });
    };
    for (let at = 0; at < this.intervals; at++) {
      if (supply[at] > 0 && demand[at] > 0) move(at, at, Math.min(supply[at], demand[at]));
    }
    for (let from = 0; from < this.intervals; from++) {
      let room = supply[from];
      for (let to = from + 1; to < this.intervals && room > 0; to++) {
        room = Math.min(room, cascade[to - 1]);
        const amount = Math.min(room, demand[to]);
        if (amount <= 0) continue;
        move(from, to, amount);
        room -= amount;
      }
    }
    return transfers;
  }

  capacity(hot: number, cold: number): number {
    return sum(this.greedyTransfers(hot, cold).map(({ amount }) => amount));
  }

  /** G for every pair. */
  capacities(): number[][] {
    return this.supply.map((_, hot) => this.demand.map((_, cold) => this.capacity(hot, cold)));
  }

  commit(transfers: readonly Transfer[]): void {
    for (const transfer of transfers) {
      const { hot, from, cold, to, amount } = transfer;
      this.supply[hot][from] = Math.max(0, this.supply[hot][from] - amount);
      this.demand[cold][to] = Math.max(0, this.demand[cold][to] - amount);
      for (let at = from; at < to; at++) this.cascade[at] = Math.max(0, this.cascade[at] - amount);
      if (amount > 0) this.transfers.push(transfer);
    }
  }
}
