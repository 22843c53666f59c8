import { didYouMean, fail } from "@psec/dsl";
import type { Model } from "highs";
import type { SolverSettings } from "./backend.js";

/** With these HiGHS would report on another problem than the one that it was given, or needs files. */
export const REFUSED_BY_HIGHS =
  /^(?:objective_bound|objective_target|solve_relaxation|infinite_\w+|user_\w+_scale|write_\w+|\w+_file|log_to_console|output_flag)$/;
export const CAREFUL_OPTIONS = {
  presolve: "off",
  primal_feasibility_tolerance: 1e-9,
  mip_feasibility_tolerance: 1e-9,
};
const TRUTHS = new Map([
  ...["true", "on", "1"].map((word) => [word, true] as const),
  ...["false", "off", "0"].map((word) => [word, false] as const),
]);

/** A value that is given as text is taken as the kind that its option has. */
export function setHighsOptions({ options }: Model, given: SolverSettings["options"]): void {
  for (const [name, value] of Object.entries(given)) {
    if (!options.names().includes(name))
      fail("usage", `HiGHS has no option '${name}'`, undefined, {
        hint: didYouMean(name, options.names()),
      });
    if (REFUSED_BY_HIGHS.test(name))
      fail(
        "usage",
        `the option ${name} cannot be set, as psec could not check or show what HiGHS then does`,
      );
    const kind = typeof options.get(name);
    const text = String(value).trim();
    const typed =
      kind === "boolean"
        ? TRUTHS.get(text)
        : kind === "string"
          ? text
          : Number(text.replace(/^inf$/, "Infinity") || NaN);
    try {
      if (typed === undefined || Number.isNaN(typed)) throw new TypeError();
      options.set(name, typed);
    } catch {
      fail("usage", `HiGHS does not take '${value}' for its option ${name}`, undefined, {
        hint: `it is a ${kind}, by default ${options.get(name)}`,
      });
    }
  }
}
