/**
 * Decides how an indexing expression is run: which filters become look-ups, and how far out each
 * other filter reaches. The plan keeps the order of the tuples, and which errors occur.
 */
import {
  operandsOf,
  type Condition,
  type Indexing,
  type IndexingEntry,
  type Scalar,
  type Term,
  type TermOf,
} from "@psec/dsl";
import { joinGroups, type Groups } from "@psec/problem";
import { dependenciesOf } from "./dependencies.js";
import { foldParameter, foldSet, foldSize } from "./fold.js";
import type { Routine } from "./routine.js";

/** The loop over one entry. */
export interface Scan {
  readonly entry: IndexingEntry;
  /** The components whose values are known before the loop starts. */
  readonly fixed: Map<number, Scalar>;
  /** Stands for a filter such as `(i,j) in S`: the tuples that pass, by the other members. */
  join?: { readonly groups: Groups; readonly key: readonly Scalar[] };
}

export interface Test {
  readonly condition: Condition;
  /** The scan that moves on when the test fails; −1 ends them all. */
  readonly resumeAt: number;
}

export interface Plan {
  readonly scans: readonly Scan[];
  /** Run in order inside the innermost loop. */
  readonly tests: readonly Test[];
}

function conjuncts(condition: Condition | undefined): Condition[] {
  if (condition === undefined) return [];
  return condition.kind === "and" ? condition.operands.flatMap(conjuncts) : [condition];
}

function cannotFail(routine: Routine, term: Term): boolean {
  if (term.type === "set") return foldSize(routine, term) !== undefined;
  switch (term.kind) {
    case "parameter":
      return foldParameter(routine, term) !== undefined;
    case "number":
    case "string":
    case "index":
    case "comparison":
    case "membership":
    case "not":
    case "and":
    case "or":
      return operandsOf(term).every((operand) => cannotFail(routine, operand));
    default:
      return false;
  }
}

function entryTerms({ components, set }: IndexingEntry): Term[] {
  return [set, ...components.flatMap((part) => (part.kind === "match" ? [part.value] : []))];
}

class Planner {
  readonly scans: Scan[];
  readonly tests: Test[] = [];
  /** The last scan whose set can raise an error. Loops from here outward cannot be narrowed. */
  private readonly lastFallibleScan: number;
  /** The deepest scan on which something that can fail depends. Its turns cannot be skipped. */
  private errorLevel: number = -1;
  private hasFallibleTest: boolean = false;

  constructor(
    private readonly routine: Routine,
    private readonly indexing: Indexing,
  ) {
    this.scans = indexing.entries.map((entry) => ({
      entry,
      fixed: new Map(
        entry.components.flatMap((part, at) => (part.kind === "match" ? [[at, part.value]] : [])),
      ),
    }));
    const fallible = indexing.entries.map((entry) =>
      indexing.filter ? entryTerms(entry).filter((term) => !cannotFail(routine, term)) : [],
    );
    this.lastFallibleScan = fallible.findLastIndex((terms) => terms.length > 0);
    for (const term of fallible.flat())
      this.errorLevel = Math.max(this.errorLevel, this.level(term));
  }

  /** The innermost scan that binds an index of the term, or −1. */
  private level(term: Term): number {
    const { names, isVolatile } = dependenciesOf(term);
    return this.indexing.entries.findLastIndex(({ components }) =>
      components.some((part) => isVolatile || (part.kind === "index" && names.has(part))),
    );
  }

  add(condition: Condition): void {
    const level = this.level(condition);
    if (level >= 0 && level > this.lastFallibleScan && !this.hasFallibleTest) {
      if (condition.kind === "comparison" && this.lookUpEqual(condition, level)) return;
      if (condition.kind === "membership" && this.lookUpMember(condition, level)) return;
    }
    this.tests.push({ condition, resumeAt: Math.max(level, this.errorLevel) });
    if (!cannotFail(this.routine, condition)) {
      this.errorLevel = Math.max(level, this.errorLevel);
      this.hasFallibleTest = true;
    }
  }

  private componentOf(term: Scalar, level: number): number {
    return term.kind === "index" ? this.scans[level].entry.components.indexOf(term.index) : -1;
  }

  /** `k = value` fixes k before its loop, which then visits only that slice. */
  private lookUpEqual({ operator, left, right }: TermOf<"comparison">, level: number): boolean {
    const scan = this.scans[level];
    const [index, value] = this.level(left) === level ? [left, right] : [right, left];
    const component = this.componentOf(index, level);
    if (operator !== "=" || component < 0 || this.level(value) >= level) return false;
    const set =
      scan.join || scan.fixed.has(component) ? undefined : foldSet(this.routine, scan.entry.set);
    if (set === undefined) return false;
    if (!cannotFail(this.routine, value)) {
      // It may move only if it was certain to be evaluated anyway.
      const isInnermost = level === this.scans.length - 1;
      if (!isInnermost || this.tests.length > 0 || scan.fixed.size > 0 || set.size === 0)
        return false;
      this.errorLevel = Math.max(this.level(value), this.errorLevel);
      this.hasFallibleTest = true;
    }
    scan.fixed.set(component, value);
    return true;
  }

  /** `(i,j) in S`, with i known, makes the loop over j visit only the partners of i. */
  private lookUpMember(condition: TermOf<"membership">, level: number): boolean {
    const scan = this.scans[level];
    const { tuple } = condition;
    if (scan.join || scan.fixed.size > 0 || condition.set.kind !== "set") return false;
    const components = tuple.map((term) => this.componentOf(term, level));
    const inner = scan.entry.components.map((_, at) => components.indexOf(at));
    const outer = [...tuple.keys()].filter((at) => components[at] < 0);
    const isPartition = !inner.includes(-1) && inner.length + outer.length === tuple.length;
    if (!isPartition || outer.length === 0 || !cannotFail(this.routine, condition)) return false;
    const set = foldSet(this.routine, scan.entry.set);
    const relation = foldSet(this.routine, condition.set);
    if (set === undefined || relation === undefined) return false;
    const groups = joinGroups(set, relation, inner, outer);
    scan.join = { groups, key: outer.map((at) => tuple[at]) };
    return true;
  }
}

export function planLoops(routine: Routine, indexing: Indexing): Plan {
  const planner = new Planner(routine, indexing);
  for (const condition of conjuncts(indexing.filter)) planner.add(condition);
  return planner;
}
