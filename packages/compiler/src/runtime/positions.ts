import type { MemberTable, TupleSet } from "@psec/problem";
import { fault, type Site } from "./fault.js";

/** `first`, `next`, `ord` and their like, for one set of the model. Places count from 1. */
export class Positions {
  constructor(
    private readonly members: MemberTable,
    private readonly name: string,
    private readonly wraps: boolean,
  ) {}

  member(set: TupleSet, site: Site, place: number): number {
    if (Number.isInteger(place) && place >= 1 && place <= set.size) return set.tuples[place - 1];
    return fault(
      site,
      "outside-set",
      set.size === 0
        ? `${this.name} is empty`
        : `${this.name} has no member number ${place}, as it has ${set.size}`,
    );
  }

  first(set: TupleSet, site: Site): number {
    return this.member(set, site, 1);
  }

  last(set: TupleSet, site: Site): number {
    return this.member(set, site, set.size);
  }

  ord0(set: TupleSet, _: Site, member: number): number {
    return set.position(member) + 1;
  }

  ord(set: TupleSet, site: Site, member: number): number {
    return (
      set.position(member) + 1 ||
      fault(site, "outside-set", `${this.members.literal(member)} is not in ${this.name}`)
    );
  }

  next(set: TupleSet, site: Site, member: number, steps: number): number {
    const place = this.ord(set, site, member) + steps;
    if (this.wraps)
      return this.member(set, site, ((((place - 1) % set.size) + set.size) % set.size) + 1);
    if (place >= 1 && place <= set.size) return this.member(set, site, place);
    const way = `${Math.abs(steps) === 1 ? "" : `${Math.abs(steps)} places `}${steps > 0 ? "after" : "before"}`;
    return fault(
      site,
      "outside-set",
      `${this.name} has no member ${way} ${this.members.literal(member)}`,
      {
        hint: "leave that end out with a filter, or declare the set circular",
      },
    );
  }

  prev(set: TupleSet, site: Site, member: number, steps: number): number {
    return this.next(set, site, member, -steps);
  }
}
