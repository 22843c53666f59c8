/**
 * When no step is acceptable, the objective is set aside, and  ½·‖c(x)‖²  is minimised inside the bounds by
 * damped Newton steps, until the main method can go on.
 */
import { largestOf } from "../sparse/ldl.js";
import type { Barrier } from "./barrier.js";
import { dot, iterateAt, moved, negatedSide, type Iterate } from "./iterate.js";
import type { NewtonSystem } from "./newton-system.js";
import type { StandardForm } from "./standard-form.js";

const MOST_STEPS = 80;
const MOST_HALVINGS = 30;
const TO_BOUNDARY = 0.99;
const SUFFICIENT_DECREASE = 1e-4;
/** The barrier's weight at first and at last, relative to ‖c‖². */
const WEIGHT = { first: 1e-2, last: 1e-9, shrinking: 0.2 };
/** A step that promises less than this share of ‖c‖² has nothing left to gain at this weight. */
const STALLED = 1e-3;

/** Gives nothing if it ends in a point from which the violation cannot be reduced. */
export function restore(
  form: StandardForm,
  system: NewtonSystem,
  barrier: Barrier,
  from: Iterate,
  isAcceptable: (iterate: Iterate) => boolean,
  shouldStop: () => boolean,
): Iterate | undefined {
  let [current, weight] = [from, WEIGHT.first];
  for (let count = 0; count < MOST_STEPS && !shouldStop(); count++) {
    const { x, misses } = iterateAt(form, current.x);
    // Everything is divided by the size of the miss, so that the system's own regularisation stays small beside it.
    const size = Math.sqrt(dot(misses, misses));
    const mu = (weight * size) / Math.max(1, barrier.multipliers.length);
    if (count === 0) barrier.recentre(x, mu);
    const merit = (at: Iterate): number =>
      dot(at.misses, at.misses) / (2 * size) + barrier.value(at.x, mu);
    const y = misses.map((miss) => miss / size);
    form.differentiate();
    form.hessian(0, y, system.hessian);
    const damping = weight * Math.min(1, size);
    x.forEach((value, at) => (system.diagonal[at] = damping / Math.max(1, value * value)));
    barrier.addCurvature(x, system.diagonal);
    const slopes = new Float64Array(form.size);
    barrier.addGradient(x, mu, slopes);
    const step = system.step(negatedSide(slopes, misses), size);
    if (step === undefined) return undefined;
    form.addTransposed(y, slopes);
    const [promise, before] = [dot(slopes, step), merit(current)];
    let length = barrier.longestStep(x, step, TO_BOUNDARY);
    let trial = iterateAt(form, moved(x, step, length));
    for (
      let halvings = 0;
      !(merit(trial) <= before + SUFFICIENT_DECREASE * length * promise);
      halvings++
    ) {
      trial = halvings < MOST_HALVINGS ? iterateAt(form, moved(x, step, (length /= 2))) : current;
      if (trial === current) break;
    }
    barrier.advance(x, step, trial.x, mu, TO_BOUNDARY);
    if (trial !== current && isAcceptable(trial)) return trial;
    if (trial === current || -promise < STALLED * size) weight *= WEIGHT.shrinking;
    if (weight < WEIGHT.last || largestOf(trial.misses) === 0) return undefined;
    current = trial;
  }
  return undefined;
}
