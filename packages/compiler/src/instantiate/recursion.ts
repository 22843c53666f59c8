import { fault, type Site } from "../runtime/fault.js";
import type { Domain } from "./domain.js";

const DEEPEST_CALL = 48;

/** Unwinds the call stack so that a slot deep in a recursion can be computed from the top. */
class Postponed {
  constructor(readonly slot: number) {}
}

/** Computes slots whose definitions refer to other slots, to any depth, and finds circular ones. */
export class Recursion {
  private readonly active: number[] = [];
  private readonly pending: number[] = [];
  private readonly waiting = new Set<number>();

  /** @param compute stores the value of one slot */
  constructor(
    private readonly domain: Domain,
    private readonly compute: (slot: number) => void,
  ) {}

  run(slot: number, site: Site): void {
    if (this.active.length === 0) return this.runFromTop(slot);
    if (this.active.includes(slot) || this.waiting.has(slot)) {
      fault(site, "circular", `${this.domain.describe(slot)} is defined in terms of itself`);
    }
    if (this.active.length === DEEPEST_CALL) throw new Postponed(slot);
    this.enter(slot);
  }

  private enter(slot: number): void {
    this.active.push(slot);
    try {
      this.compute(slot);
    } finally {
      this.active.pop();
    }
  }

  private runFromTop(first: number): void {
    const { pending } = this;
    for (let slot: number | undefined = first; slot !== undefined;) {
      try {
        this.enter(slot);
        slot = pending.pop();
        if (slot !== undefined) this.waiting.delete(slot);
      } catch (failure) {
        if (!(failure instanceof Postponed) || slot === undefined) {
          this.waiting.clear();
          pending.length = 0;
          throw failure;
        }
        pending.push(slot);
        this.waiting.add(slot);
        slot = failure.slot;
      }
    }
  }
}
