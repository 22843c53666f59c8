import type { Backend } from "./backend.js";
import { GLPK_BACKEND } from "./glpk.js";
import { HIGHS_BACKEND } from "./highs.js";

/** The back ends that come with psec. The first is the default. */
export const BACKENDS: readonly Backend[] = [HIGHS_BACKEND, GLPK_BACKEND];
