import type { Problem } from "../problem/problem.js";
import { adoptDefinitions } from "./adopt-definitions.js";
import { factorBox } from "./factor-box.js";
import { mccormick } from "./mccormick.js";

/** A linear problem that keeps every feasible point. The model's variables keep their columns. */
export function relax(problem: Problem): Problem {
  if (problem.products.count === 0) return problem;
  const adopted = adoptDefinitions(problem);
  return mccormick(adopted, factorBox(adopted));
}
