/**
 * Relax and fix. The starts inside one window of time are integers, those before it are fixed, and
 * those after it are still fractional. Half of each window is then fixed, and the window moves on.
 * Where that leaves no way forward, the window reaches back over what was fixed.
 */
import { copyBox, withoutIntegrality, type Problem } from "@psec/problem";
import { boundOf, strongerBound, TIME_LIMIT_REASON, verdict, type Result } from "@psec/solvers";
import { partOfTime, solveWith, type Context } from "../context.js";
import { columnsOf } from "../library.js";

const NODES_FOR_A_WINDOW = 200;
const GAP_OF_A_WINDOW = 2e-4;
/** How far a window looks ahead, in widths, if the plant may stand still from there on. */
const FORESIGHT = 2;
/** The share of the time for the windows. The rest is kept for winding up. */
const UNHURRIED = 0.9;
const GAP_OF_WINDING_UP = 0.01;

/** Decisions before `from` keep their values, those before `to` are whole, and those from `end` on are 0. */
function windowed(
  problem: Problem,
  values: Float64Array,
  from: number,
  to: number,
  end: number,
): Problem {
  const box = copyBox(problem.columns);
  const isInteger = problem.columns.isInteger.slice();
  for (const { column, at } of ["start", "stop"].flatMap((name) => columnsOf(problem, name))) {
    if (at[2] < from) box.lower[column] = box.upper[column] = values[column];
    if (at[2] >= to) isInteger[column] = 0;
    if (at[2] >= end) box.upper[column] = box.lower[column];
  }
  return { ...problem, columns: { ...problem.columns, ...box, isInteger } };
}

/**
 * @param width of a window, in slots or time points
 * @param mayIdle no demand needs the far future, which can then be left out of each window's problem
 */
export async function roundWindows(
  context: Context,
  problem: Problem,
  width: number,
  mayIdle: boolean,
): Promise<Result> {
  const relaxation = await solveWith(context, withoutIntegrality(problem));
  const { sense } = problem.objective;
  let bound = boundOf(relaxation, sense);
  const resultWith = ({ point, reason }: Pick<Result, "point" | "reason">): Result => {
    const { gap } = context.stopping;
    const { nearZero } = relaxation;
    const findings = { sense, gap, value: point?.objective, bound, nearZero, reason };
    return { ...verdict(findings), point, nearZero };
  };
  let values = relaxation.point?.values ?? relaxation.estimate;
  if (values === undefined) return resultWith(relaxation);
  const last =
    columnsOf(problem, "start").reduce((latest, { at }) => Math.max(latest, at[2]), 0) + 1;
  const stride = Math.ceil(width / 2);
  const rounding = {
    ...context,
    stopping: { ...context.stopping, deadline: partOfTime(context, UNHURRIED) },
  };
  let [from, to] = [0, width];
  while ((await context.mayContinue()) && performance.now() < rounding.stopping.deadline) {
    const windowsLeft = Math.max(0, Math.ceil((last + 1 - to) / stride));
    const end = mayIdle ? to + FORESIGHT * width : Infinity;
    const result = await solveWith(context, windowed(problem, values, from, to, end), {
      mostNodes: NODES_FOR_A_WINDOW,
      gap: GAP_OF_A_WINDOW,
      deadline: partOfTime(rounding, Math.min(0.9, 2 / (windowsLeft + 2))),
    });
    const { point } = result;
    // With nothing fixed and nothing left out, a window's problem is a relaxation.
    if (from === 0 && end > last) bound = strongerBound(sense, bound, boundOf(result, sense));
    if (point === undefined) {
      if (from === 0) return resultWith({ reason: "the rounding found no schedule" });
      from = Math.max(0, from - 2 * stride);
    } else if (windowsLeft === 0) return resultWith({ point });
    else [values, from, to] = [point.values, to - width + stride, to + stride];
  }
  // Out of time: what is fixed so far may be a schedule, once one more window has wound it up.
  const { point } = await solveWith(context, windowed(problem, values, from, to, to), {
    gap: GAP_OF_WINDING_UP,
  });
  return resultWith({ point, reason: TIME_LIMIT_REASON });
}
