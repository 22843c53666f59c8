import { solvingForm } from "@psec/compiler";
import { problemOf } from "../../../../test/support/models.js";
import { programOf } from "../../src/backends/linear-program.js";

export const NO_LIMIT = { deadline: Infinity, gap: 1e-6 };

/** A model as the global search gets it. */
export const searchable = (model) => solvingForm(problemOf(model)).problem;

export const programFrom = (model) => programOf(problemOf(model));
