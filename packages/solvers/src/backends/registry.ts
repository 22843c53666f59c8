import type { Solver, SolverName } from "./backend.js";

const loaded = new Map<SolverName, Promise<Solver>>();

async function load(name: SolverName): Promise<Solver> {
  // After an abort the WebAssembly instance is unusable, and the next caller gets a new one.
  const forget = (): void => void loaded.delete(name);
  return name === "highs"
    ? (await import("./highs.js")).loadHighs(forget)
    : (await import("./glpk.js")).loadGlpk(forget);
}

/** Loads a solver on first use. */
export function loadSolver(name: SolverName): Promise<Solver> {
  const solver = loaded.get(name) ?? load(name);
  loaded.set(name, solver);
  return solver;
}
