import fc from "fast-check";
import { expect, test } from "vitest";
import { problemOf } from "../../../../test/support/models.js";
import { DualSimplex } from "../../src/backends/dual-simplex.js";
import { HIGHS_BACKEND } from "../../src/backends/highs.js";
import { programOf } from "../../src/backends/linear-program.js";
import { NO_LIMIT, programFrom } from "../support/problems.js";

const digit = fc.integer({ min: -4, max: 4 });
const sums = fc.array(digit, { minLength: 6, maxLength: 6 }).filter((list) => list.some(Boolean));
const sumText = (weights) => weights.map((weight, at) => `${weight} * x[${at}]`).join(" + ");
const rows = fc.array(fc.tuple(sums, fc.constantFrom("<=", ">=", "<=", "="), digit), {
  minLength: 1,
  maxLength: 9,
});
const modelOf = (costs, constraints, reach) =>
  `var x{0..5} >= -1, <= ${reach}; minimize o: ${sumText(costs)}; s.t. all: sum{i in 0..5} x[i] <= 99;` +
  constraints
    .map(([sum, relation, limit], at) => `s.t. c${at}: ${sumText(sum)} ${relation} ${limit};`)
    .join("");

test("it agrees with HiGHS, from nothing and from the basis of a wider box", () =>
  fc.assert(
    fc.asyncProperty(sums, rows, async (costs, constraints) => {
      const simplex = new DualSimplex();
      let basis;
      for (const reach of ["Infinity", 3, 0.5]) {
        const problem = problemOf(modelOf(costs, constraints, reach));
        const { status, values } = await HIGHS_BACKEND.solve(problem, NO_LIMIT);
        const ours = simplex.solve(programOf(problem), basis, 200);
        if (ours.status === "failed" && reach === "Infinity") continue;
        expect(ours.status).toBe(status === "optimal" ? status : "infeasible");
        if (values)
          expect(ours.objective).toBeCloseTo(
            costs.reduce((total, cost, at) => total + cost * values[at], 0),
            6,
          );
        ({ basis } = ours);
      }
    }),
    { seed: 1, numRuns: 150 },
  ));

test("it gives up on an unbounded LP, and when its iterations run out", () => {
  const open = programFrom("var x >= 0; var y >= 0; minimize o: -x; s.t. c: x - y <= 1;");
  const closed = programFrom("var x >= 0; var y >= 0; minimize o: x + y; s.t. c: x + 2 * y >= 1;");
  const statusOf = (program, most) => new DualSimplex().solve(program, undefined, most).status;
  expect([statusOf(open, 50), statusOf(closed, 0), statusOf(closed, 50)]).toEqual([
    "failed",
    "failed",
    "optimal",
  ]);
});
