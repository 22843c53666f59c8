/**
 * An interior point stays just off its bounds, and meets its rows only to an absolute tolerance. Here it is put
 * on the bounds that it presses against, and the rest is moved by least squares until the verifier is satisfied.
 */
import type { Problem, VerifiedPoint } from "@psec/problem";
import { cleanestPoint } from "../linear/cleanest-point.js";
import { CLEAN_IN_SEARCH } from "../verdict/tolerances.js";
import type { InteriorPoint } from "./interior-point.js";
import { iterateAt, negatedSide } from "./iterate.js";
import type { StandardForm } from "./standard-form.js";

/** A variable is put on a bound if it is this near, and nearer than its multiplier is large. One try for each. */
const NEAR = [1e-4, 1e-7, 0];
/** The regularisation of each projection. A row in small units is met only once it is weak. */
const DUAL_SHIFTS = [1e-12, 1e-12, 1e-15, 1e-18, 1e-18, 1e-15, 1e-12, 1e-12];
/** The weight against moving a variable that is on its bound. */
const HELD = 1e30;

function projected(
  problem: Problem,
  form: StandardForm,
  method: InteriorPoint,
  near: number,
): VerifiedPoint | undefined {
  const { barrier, system } = method;
  const x = method.current.x.slice();
  const isHeld = new Uint8Array(form.size);
  barrier.variables.forEach((at, bound) => {
    const distance = barrier.distance(method.current.x, bound);
    if (!(distance < near * Math.max(1, Math.abs(x[at])) && distance < barrier.multipliers[bound]))
      return;
    x[at] = form.exactBound(at, barrier.signs[bound] > 0 ? "lower" : "upper");
    isHeld[at] = 1;
  });
  let best: VerifiedPoint | undefined;
  let before = Infinity;
  for (const [count, shift] of DUAL_SHIFTS.entries()) {
    x.forEach((value, at) => {
      x[at] = Math.min(Math.max(value, form.exactBound(at, "lower")), form.exactBound(at, "upper"));
      isHeld[at] ||= Number(x[at] !== value);
    });
    const point = cleanestPoint(problem, form.columnsAt(x), CLEAN_IN_SEARCH);
    if (point && !(best && best.violation <= point.violation)) best = point;
    const { misses, violation } = iterateAt(form, x);
    if (
      (best && best.violation <= CLEAN_IN_SEARCH) ||
      !(violation > 0) ||
      (count > 3 && violation > before / 2)
    )
      break;
    before = violation;
    form.differentiate();
    form.jacobianColumns.forEach((at, entry) => isHeld[at] === 1 && (form.jacobian[entry] = 0));
    system.hessian.fill(0);
    isHeld.forEach(
      (held, at) => (system.diagonal[at] = held ? HELD : 1 / Math.max(1, Math.abs(x[at]))),
    );
    const step = negatedSide(new Float64Array(form.size), misses);
    if (!system.factorise(0, shift) && !system.factorise(0, 1e4 * DUAL_SHIFTS[0])) break;
    system.solve(step);
    x.forEach((_, at) => (x[at] += step[at]));
  }
  return best;
}

/** The cleanest verified point that lies beside the method's last one. */
export function finishPoint(
  problem: Problem,
  form: StandardForm,
  method: InteriorPoint,
): VerifiedPoint | undefined {
  let best: VerifiedPoint | undefined;
  for (const near of NEAR) {
    const point = projected(problem, form, method, near);
    if (point && point.violation <= CLEAN_IN_SEARCH) return point;
    if (point && !(best && best.violation <= point.violation)) best = point;
  }
  return best;
}
