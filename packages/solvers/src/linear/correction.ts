/**
 * Iterative refinement (Gleixner, Steffy and Wolter, 2016). What a point x and duals y still lack is
 * itself an LP, with the limits moved by x and the costs by y:
 *   minimise  Δd·(d·δ + y·s)   with  A·δ = s,  s within Δp·(limits − A·x),  δ within Δp·(bounds − x)
 * Δp and Δd magnify the errors until a solver's tolerances can see them.
 */
import { measure, rowActivity, RowList, rowViolation, type LinearProblem } from "@psec/problem";
import { programOf } from "../backends/linear-program.js";
import type { LinearProgram } from "../backends/lp-session.js";
import { BOUND_ROUNDING, CLEAN } from "../verdict/tolerances.js";
import { dualBound } from "./dual-bound.js";
import { powerOfTwoNear } from "./find-units.js";

/** A solver loses the small costs beside one larger than this. A cost that is cut to it still keeps its sign. */
const LARGEST_COST = 1e7;
/** After magnifying, a limit further off than this is of no concern, or is moved in to here. */
const FARTHEST = 1e9;
/** A value is at a limit if it is this near, relative to the size of its terms. */
const AT_LIMIT = 1e-12;
/** A dual that its correction cancels to this share of its size was meant to become 0. */
const CANCELLED = 1e-9;

export interface Iterate {
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

export interface Correction {
  readonly program: LinearProgram;
  readonly primalZoom: number;
  apply(step: Iterate): Iterate;
}

/** A column, or the slack of a row, as seen from the iterate. */
interface Move {
  readonly down: number;
  readonly up: number;
  readonly cost: number;
}

export function clippedCost(cost: number): number {
  return Math.max(-LARGEST_COST, Math.min(LARGEST_COST, cost));
}

function moveOf(value: number, size: number, lower: number, upper: number, cost: number): Move {
  const snapped = (distance: number): number =>
    Math.abs(distance) <= AT_LIMIT * size ? 0 : distance;
  return { down: snapped(lower - value), up: snapped(upper - value), cost };
}

/** How far the move's cost would take it. */
function reach({ down, up, cost }: Move): number {
  return cost === 0 ? 0 : Math.max(0, cost > 0 ? -down : up);
}

/** The move that has the most to gain. */
function mostPromising(moves: readonly Move[]): Move | undefined {
  const gain = (move: Move): number => Math.abs(move.cost) * Math.min(reach(move), 1e150);
  return moves.reduce<Move | undefined>(
    (best, move) => (gain(move) > (best ? gain(best) : 0) ? move : best),
    undefined,
  );
}

/**
 * Gives nothing if the iterate has no error left.
 * @param lastZoom the `primalZoom` of the correction before
 */
export function correctionOf(
  problem: LinearProblem,
  iterate: Iterate,
  lastZoom: number,
): Correction | undefined {
  const { rows, columns } = problem;
  const point = measure(problem, iterate.values);
  const { values } = point;
  const { duals, reducedCosts, sizes } = dualBound(programOf(problem), iterate.duals);
  const moves = Array.from(values, (value, column) => {
    const cost =
      Math.abs(reducedCosts[column]) <= 2 * BOUND_ROUNDING * sizes[column]
        ? 0
        : reducedCosts[column];
    return moveOf(value, 0, columns.lower[column], columns.upper[column], cost);
  });
  let miss = 0;
  const slacks = Array.from(duals, (dual, row): Move => {
    let size = 0;
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
      size += Math.abs(rows.coefficients[at] * values[rows.columns[at]]);
    const isMissed = rowViolation(problem, rows, row, point) > CLEAN;
    const move = moveOf(
      rowActivity(rows, row, values),
      isMissed ? 0 : size,
      rows.lower[row],
      rows.upper[row],
      dual,
    );
    if (isMissed) miss = Math.max(miss, move.down, -move.up);
    else if (rows.lower[row] === rows.upper[row]) return { down: 0, up: 0, cost: dual };
    return isMissed ? move : { down: Math.min(0, move.down), up: Math.max(0, move.up), cost: dual };
  });
  const promising = mostPromising([...moves, ...slacks.filter(({ down, up }) => down < up)]);
  if (miss === 0 && promising === undefined) return undefined;
  const primalZoom = powerOfTwoNear(
    miss > 0
      ? 1 / miss
      : Math.min(lastZoom, promising && reach(promising) < Infinity ? 1e6 / reach(promising) : 1),
  );
  const dualZoom = promising ? powerOfTwoNear(1 / Math.abs(promising.cost)) : 1;

  const magnified = ({ down, up, cost }: Move): Move => {
    const far = (limit: number, isPushed: boolean): number =>
      Math.abs(limit) <= FARTHEST || !Number.isFinite(limit)
        ? limit
        : Math.sign(limit) * (isPushed ? FARTHEST : Infinity);
    return {
      down: far(down * primalZoom, cost > 0),
      up: far(up * primalZoom, cost < 0),
      cost: clippedCost(cost * dualZoom),
    };
  };
  const all = moves.map(magnified);
  const list = new RowList();
  slacks.map(magnified).forEach((slack, row) => {
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++)
      list.addTerm(rows.columns[at], rows.coefficients[at]);
    if (slack.cost === 0 || slack.down === slack.up) return list.endRow(slack.down, slack.up);
    list.addTerm(all.push(slack) - 1, -1);
    list.endRow(0, 0);
  });
  const [lower, upper, costs] = (["down", "up", "cost"] as const).map((field) =>
    Float64Array.from(all, (move) => move[field]),
  );
  const corrected = (old: number, step: number): number =>
    Math.abs(old + step) <= CANCELLED * Math.abs(old) ? 0 : old + step;
  return {
    program: { rows: list.view(), lower, upper, costs },
    primalZoom,
    apply: (step) => ({
      values: values.map((value, column) => {
        const move = step.values[column] / primalZoom;
        if (move <= moves[column].down) return columns.lower[column];
        return move >= moves[column].up ? columns.upper[column] : corrected(value, move);
      }),
      duals: duals.map((dual, row) => corrected(dual, step.duals[row] / dualZoom)),
    }),
  };
}
