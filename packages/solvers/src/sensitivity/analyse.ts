/** The multipliers at a solution, with its integers fixed, and for a linear model how far they hold. */
import { localForm, solvingForm } from "@psec/compiler";
import {
  copyBox,
  isLinear,
  ownColumnCount,
  reducedCosts,
  verify,
  withBox,
  withoutIntegrality,
  type LinearProblem,
  type Problem,
  type VerifiedPoint,
} from "@psec/problem";
import { HIGHS_BACKEND } from "../backends/highs.js";
import { programOf } from "../backends/linear-program.js";
import { reasonToStop, type Stopping } from "../backends/stopping.js";
import { cleanestPoint } from "../linear/cleanest-point.js";
import { findUnits } from "../linear/find-units.js";
import { ScaledProblem } from "../linear/scaled-problem.js";
import { LOCALLY_OPTIMAL } from "../local/solve-locally.js";
import type { Engine } from "../pipeline/engine.js";
import type { Result } from "../verdict/result.js";
import { CLEAN, NEAR_MISS, NEGLIGIBLE_GAP } from "../verdict/tolerances.js";
import { signOf } from "../verdict/verdict.js";
import { Ranging, type Room } from "./ranging.js";

export interface Analysis {
  /** The point that the multipliers belong to. It is as good as the one that was given. */
  readonly point: VerifiedPoint;
  readonly duals: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly hasFixedIntegers: boolean;
  readonly ranges?: {
    /** By the model's rows and columns, in its units. */
    readonly limits: readonly (Room | undefined)[];
    readonly costs: readonly Room[];
    readonly isDegenerate: boolean;
  };
}

type Found = Omit<Analysis, "point" | "hasFixedIntegers"> & { readonly values: Float64Array };

function withIntegersAt(problem: LinearProblem, values: Float64Array): LinearProblem {
  const box = copyBox(problem.columns);
  problem.columns.isInteger.forEach((isInteger, column) => {
    if (isInteger === 1) box.lower[column] = box.upper[column] = Math.round(values[column]);
  });
  return withoutIntegrality(withBox(problem, box));
}

/** Only HiGHS gives a basis, so it serves whichever solver found the point. */
async function ofLinear(
  problem: LinearProblem,
  written: Problem,
  stopping: Stopping,
  wantsRanges: boolean,
): Promise<Found | undefined> {
  const units = findUnits(problem);
  const scaled = new ScaledProblem(problem, units);
  const program = programOf(scaled.problem);
  const session = await HIGHS_BACKEND.open(stopping);
  const outcome = session.solve(program);
  session.close();
  if (outcome.status !== "optimal" || !outcome.basis) return undefined;
  const point = cleanestPoint(scaled.problem, outcome.values, CLEAN);
  const ranging =
    point && new Ranging(program, { ...outcome, values: point.values, basis: outcome.basis });
  if (!ranging?.isOptimal || !point) return undefined;
  const duals = outcome.duals.map((dual, row) => scaled.value(dual) / units.rows[row]);
  const found = {
    values: scaled.point(point.values),
    duals,
    reducedCosts: reducedCosts(problem, duals),
  };
  if (!wantsRanges) return found;
  const times = (room: Room, factor: number): Room =>
    factor > 0 ? [room[0] * factor, room[1] * factor] : [room[1] * factor, room[0] * factor];
  const [limits, costs]: [(Room | undefined)[], Room[]] = [[], []];
  for (let row = 0; row < written.rows.count && !reasonToStop(stopping); row++) {
    const room = ranging.ofLimit(row);
    limits.push(room && times(room, units.rows[row]));
  }
  for (let column = 0; column < ownColumnCount(written) && !reasonToStop(stopping); column++)
    costs.push(times(ranging.ofCost(column), scaled.value(1) / units.columns[column]));
  return reasonToStop(stopping)
    ? found
    : { ...found, ranges: { limits, costs, isDegenerate: ranging.isDegenerate } };
}

async function ofNonlinear(
  engine: Engine,
  written: Problem,
  values: Float64Array,
  stopping: Stopping,
): Promise<Found | undefined> {
  const {
    point,
    duals,
    reducedCosts: costs,
    reason,
  } = await engine.solveLocally(localForm(written, values), values, stopping);
  return point && duals && costs && reason === LOCALLY_OPTIMAL
    ? { values: point.values, duals, reducedCosts: costs }
    : undefined;
}

/** Gives nothing if no multipliers could be confirmed. */
export async function analyse(
  engine: Engine,
  written: Problem,
  { point: given, estimate }: Result,
  stopping: Stopping,
  wantsRanges: boolean,
): Promise<Analysis | undefined> {
  const form = given && engine.within(stopping, () => solvingForm(written).problem);
  if (!given || !form || written.columns.count === 0) return undefined;
  const isWhole = isLinear(form) && estimate?.length === form.columns.count;
  const found = await (isWhole
    ? ofLinear(withIntegersAt(form, estimate), written, stopping, wantsRanges)
    : ofNonlinear(engine, written, given.values, stopping));
  const point = found && verify(written, found.values, NEAR_MISS);
  const loss = point && signOf(written.objective.sense) * (point.objective - given.objective);
  if (
    !found ||
    !point ||
    !(Number(loss) <= NEGLIGIBLE_GAP * Math.abs(given.objective) + given.rounding + point.rounding)
  )
    return undefined;
  return { ...found, point, hasFixedIntegers: form.columns.isInteger.includes(1) };
}
