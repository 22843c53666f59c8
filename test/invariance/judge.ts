// Judges a result against a known optimum. It shares no code with psec, and works in the original units.

/** Twice the default gap. It is relative to the optimum, or to 1 if that is larger. */
const OBJECTIVE_TOLERANCE = 2e-4;
/** Ten times what psec allows a point. */
const POINT_TOLERANCE = 1e-5;

/** The fault, if a value is outside its limits by more than its size excuses. */
export function outside(name, value, lower, upper, size = 1) {
  const slack = POINT_TOLERANCE * Math.max(1, size);
  if (value >= lower - slack && value <= upper + slack) return [];
  return [`${name} is ${value}, outside [${lower}, ${upper}]`];
}

function falsehoods({ optimum, isMaximum, objectiveUnit, inspect }, result) {
  const { status } = result;
  if (status === "infeasible" || status === "unbounded")
    return status === optimum ? [] : [`called ${status}`];

  // From here on, less is better.
  const sign = isMaximum ? -1 : 1;
  const best = { infeasible: Infinity, unbounded: -Infinity }[optimum] ?? sign * optimum;
  const slack = Number.isFinite(best) ? OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(best)) : 0;
  const original = (value) => (sign * value) / objectiveUnit;
  const faults = [];
  if (result.bound !== null && !(original(result.bound) <= best + slack))
    faults.push(`the bound ${result.bound / objectiveUnit} is past the optimum`);
  if (result.objective === null)
    return status === "unknown" ? faults : [...faults, `${status} without a point`];

  const claimed = original(result.objective);
  const shown = sign * claimed;
  const point = inspect(result);
  if (!(claimed >= best - slack)) faults.push(`the objective ${shown} beats the optimum`);
  if (status === "optimal" && !(claimed <= best + slack)) faults.push(`called optimal at ${shown}`);
  if (!(Math.abs(point.objective - shown) <= OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(shown))))
    faults.push(`the point is worth ${point.objective}, not ${shown}`);
  return [...faults, ...point.faults];
}

/**
 * @param known has the `optimum` (a number, "infeasible" or "unbounded"), `isMaximum`, the
 *   `objectiveUnit`, and `inspect`, which gives the `objective` and the `faults` of a result's point
 * @returns the verdict "solved", "open" or "false", and why
 */
export function judge(known, result) {
  const faults = falsehoods(known, result);
  if (faults.length > 0)
    return { verdict: "false", why: `${faults.join("; ")} (right: ${known.optimum})` };
  if (["optimal", "infeasible", "unbounded"].includes(result.status)) return { verdict: "solved" };
  return { verdict: "open", why: `${result.status}: ${result.reason}` };
}
