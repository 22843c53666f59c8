// A seed gives one case: a problem whose optimum is known, changed in ways that must not matter.
import { INTEGER_PROGRAMS } from "./algebraic/integer-programs.js";
import { LINEAR_PROGRAMS } from "./algebraic/linear-programs.js";
import { modelCase } from "./algebraic/model-case.js";
import { NONLINEAR_PROGRAMS } from "./algebraic/nonlinear-programs.js";
import { POLYNOMIAL_PROGRAMS } from "./algebraic/polynomial-programs.js";
import { changesOf, NO_CHANGES } from "./changes.js";
import { LOAD_PROBLEMS, matchesCase } from "./domains/heat-matches.js";
import { STREAM_PROBLEMS, targetsCase } from "./domains/heat-targets.js";
import { poolingCase } from "./domains/pooling-case.js";
import { POOLING_NETWORKS } from "./domains/pooling-networks.js";
import { times } from "./lists.js";
import { randomOf } from "./random.js";

const GLPK_SHARE = 0.2;

export const FAMILIES = {
  lp: { weight: 3, kinds: LINEAR_PROGRAMS, change: modelCase },
  milp: { weight: 2, kinds: INTEGER_PROGRAMS, change: modelCase },
  polynomial: { weight: 2, kinds: POLYNOMIAL_PROGRAMS, change: modelCase },
  nonlinear: { weight: 2, kinds: NONLINEAR_PROGRAMS, change: modelCase },
  pooling: { weight: 1, kinds: POOLING_NETWORKS, change: poolingCase },
  targets: { weight: 1, kinds: STREAM_PROBLEMS, change: targetsCase },
  matches: { weight: 1, kinds: LOAD_PROBLEMS, change: matchesCase },
};

const byWeight = (table) =>
  Object.entries(table).flatMap(([name, { weight }]) => times(weight, () => name));
const TURNS = byWeight(FAMILIES);

export const familyOf = (seed) => TURNS[seed % TURNS.length];

/** @param family if given, the seeds of the others are passed over */
export function seedsFrom(first, count, family) {
  const seeds = [];
  for (let seed = first; seeds.length < count; seed++)
    if (family === undefined || familyOf(seed) === family) seeds.push(seed);
  return seeds;
}

export function caseOf(seed, isChanged = true) {
  const random = randomOf(seed);
  const family = familyOf(seed);
  const { kinds, change } = FAMILIES[family];
  const kind = random.pick(byWeight(kinds));
  const solver = random.chance(GLPK_SHARE) ? "glpk" : "highs";
  const original = kinds[kind].make(random);
  return {
    seed,
    family,
    kind,
    solver,
    ...change(original, random, isChanged ? changesOf(random) : NO_CHANGES),
  };
}
