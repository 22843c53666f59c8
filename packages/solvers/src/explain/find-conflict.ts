/**
 * Explains infeasibility by deletion: a group of constraints and bounds is left out whenever the rest
 * can be proved infeasible without it. Whatever the time allows, what remains is a true conflict.
 */
import { solvingForm } from "@psec/compiler";
import { DiagnosticError } from "@psec/dsl";
import {
  copyBox,
  isContradictory,
  placesWhere,
  subproblem,
  termsOfRow,
  withoutObjective,
  type Problem,
  type ReformulatedProblem,
} from "@psec/problem";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import type { Engine } from "../pipeline/engine.js";
import { conflictingMultipliers } from "./conflicting-multipliers.js";

export interface ConflictPart {
  readonly kind: "row" | "implication" | "lower" | "upper";
  /** Of the row, the implication or the column. */
  readonly index: number;
}

export interface Conflict {
  readonly parts: readonly ConflictPart[];
  /** False if time ran out, so that some parts may not be needed. */
  readonly isComplete: boolean;
}

const NODES_FOR_A_PROOF = 2000;
/** The largest dual is 1. */
const LEAST_SUSPECT_DUAL = 1e-9;

/** The problem with only these constraints and bounds. A binary stays a binary. */
function restrictedTo(problem: Problem, parts: readonly ConflictPart[]): Problem {
  const { rows, columns, implications } = problem;
  const [rowLimits, bounds] = [copyBox(rows), copyBox(columns)];
  rowLimits.lower.fill(-Infinity);
  rowLimits.upper.fill(Infinity);
  for (let column = 0; column < columns.count; column++) {
    if (!isBinary(problem, column))
      [bounds.lower[column], bounds.upper[column]] = [-Infinity, Infinity];
    else [bounds.lower[column], bounds.upper[column]] = [0, 1];
  }
  for (const { kind, index } of parts) {
    if (kind === "row")
      [rowLimits.lower[index], rowLimits.upper[index]] = [rows.lower[index], rows.upper[index]];
    else if (kind !== "implication") bounds[kind][index] = columns[kind][index];
  }
  const kept = Int32Array.from(
    parts.flatMap(({ kind, index }) => (kind === "implication" ? [index] : [])),
  );
  const [row, binary, value, origin] = [
    implications.row,
    implications.binary,
    implications.value,
    implications.origin,
  ].map((field) => kept.map((at) => field[at]));
  return withoutObjective({
    ...problem,
    rows: { ...rows, ...rowLimits },
    columns: { ...columns, ...bounds },
    implications: { ...implications, count: kept.length, row, binary, value, origin },
  });
}

function isBinary({ columns }: Problem, column: number): boolean {
  return (
    columns.isInteger[column] === 1 && columns.lower[column] >= 0 && columns.upper[column] <= 1
  );
}

/** Without the rows that restrict nothing, and the columns that are then in no row or term. */
function compacted(problem: ReformulatedProblem): ReformulatedProblem {
  const { rows, terms } = problem;
  const keptRows = [...rows.lower.keys()].filter(
    (row) => rows.lower[row] > -Infinity || rows.upper[row] < Infinity,
  );
  const used = new Set([...terms.result, ...terms.columns]);
  for (const row of keptRows) for (const [, column] of termsOfRow(rows, row)) used.add(column);
  return subproblem(
    problem,
    keptRows,
    [...used].sort((a, b) => a - b),
  );
}

async function isProvedInfeasible(
  engine: Engine,
  problem: Problem,
  stopping: Stopping,
): Promise<boolean> {
  let numeric: ReformulatedProblem;
  try {
    numeric = solvingForm(problem).problem;
  } catch (failure) {
    // A bound that the proof needs was left out.
    if (failure instanceof DiagnosticError) return false;
    throw failure;
  }
  const limits = { ...stopping, gap: 0, mostNodes: NODES_FOR_A_PROOF };
  return (
    isContradictory(numeric) ||
    (await engine.solve(compacted(numeric), limits)).status === "infeasible"
  );
}

/** Rows with a multiplier in the proof for the linear rows are enough. That spares a large model most of the deletion. */
async function suspectRows(
  engine: Engine,
  problem: Problem,
  stopping: Stopping,
): Promise<Set<number> | undefined> {
  const duals = (await conflictingMultipliers(engine, problem, stopping))?.scaled;
  return (
    duals && new Set(placesWhere(duals.length, (row) => Math.abs(duals[row]) > LEAST_SUSPECT_DUAL))
  );
}

function allParts(problem: Problem): ConflictPart[] {
  const { rows, columns, implications } = problem;
  const numbered = (kind: ConflictPart["kind"], count: number): ConflictPart[] =>
    Array.from({ length: count }, (_, index) => ({ kind, index }));
  const bounds = [...numbered("upper", columns.count), ...numbered("lower", columns.count)].filter(
    ({ kind, index }) => {
      const bound = kind === "lower" ? columns.lower[index] : columns.upper[index];
      return (
        Number.isFinite(bound) && !(isBinary(problem, index) && bound === Number(kind === "upper"))
      );
    },
  );
  return [
    ...numbered("implication", implications.count),
    ...numbered("row", rows.count).reverse(),
    ...bounds,
  ];
}

/** @param problem as instantiated, and known to be infeasible */
export async function findConflict(
  engine: Engine,
  problem: Problem,
  stopping: Stopping,
): Promise<Conflict> {
  let parts = allParts(problem);
  const dropIfPossible = async (group: readonly ConflictPart[]): Promise<boolean> => {
    const dropped = new Set(group);
    const rest = parts.filter((part) => !dropped.has(part));
    const isStillInfeasible = await isProvedInfeasible(
      engine,
      restrictedTo(problem, rest),
      stopping,
    );
    if (isStillInfeasible) parts = rest;
    return isStillInfeasible;
  };
  const sift = async (group: readonly ConflictPart[]): Promise<void> => {
    if (
      group.length === 0 ||
      reasonToStop(stopping) ||
      (await dropIfPossible(group)) ||
      group.length === 1
    )
      return;
    await sift(group.slice(0, group.length >> 1));
    await sift(group.slice(group.length >> 1));
  };
  const isConstraint = ({ kind }: ConflictPart): boolean =>
    kind === "row" || kind === "implication";

  const suspects = await suspectRows(engine, problem, stopping);
  if (suspects) {
    const involved = new Set(
      [...suspects].flatMap((row) => termsOfRow(problem.rows, row).map(([, column]) => column)),
    );
    const isSuspect = ({ kind, index }: ConflictPart): boolean =>
      kind !== "implication" && (kind === "row" ? suspects : involved).has(index);
    const others = parts.filter((part) => !isSuspect(part));
    if (!(await dropIfPossible(others))) await dropIfPossible(others.filter(isConstraint));
  }
  await sift(parts.filter(isConstraint));
  await sift(parts.filter((part) => !isConstraint(part)));
  const rank = (part: ConflictPart): number => Number(!isConstraint(part));
  return {
    parts: parts.sort((a, b) => rank(a) - rank(b) || a.index - b.index),
    isComplete: reasonToStop(stopping) === undefined,
  };
}
