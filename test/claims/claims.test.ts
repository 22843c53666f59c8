// Small ordinary problems on which tolerances and rounding invite a false claim. The comment at the
// head of each input gives its optimum, and how that is known.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resultOf } from "../support/in-this-thread.js";

/** Twice the default gap, and a little for an optimum of zero. */
const slackOf = (optimum) => 2e-4 * Math.abs(optimum) + 1e-5;
/** No case needs it. It turns a solver that would never return into a failure. */
const BACKSTOP_SECONDS = 55;

const CASES = [
  { file: "shifted-quartic.pse", optimum: 352, isMaximum: true },
  { file: "shifted-squares.pse", optimum: "infeasible" },
  { file: "shifted-circle.pse", optimum: -1 },
  { file: "ion-product.pse", optimum: 2 },
  { file: "camel.pse", optimum: -1.0316285 },
  { file: "wide-quartic.pse", optimum: -3.513905 },
  { file: "wide-squares.pse", optimum: 0 },
  { file: "cube-root.pse", optimum: 2 },
  { file: "wide-cube-root.pse", optimum: 2 },
  { file: "wide-box.pse", optimum: 25, isMaximum: true },
  { file: "integer-powers.pse", optimum: -5.6847825, hasIntegers: true },
  { file: "long-product.pse", optimum: 3.262038, isMaximum: true, mayStayOpen: true },
  { file: "penalty.pse", optimum: 22 },
  { file: "penalty-global.pse", optimum: 15.491933 },
  { file: "penalty-glpk.pse", options: { solver: "glpk" }, optimum: 62 },
  { file: "small-cost.pse", optimum: 51, isMaximum: true },
  { file: "small-cost-unbounded.pse", optimum: "unbounded", isMaximum: true },
  { file: "small-rhs.pse", optimum: 50 },
  { file: "dropped-coefficient.pse", optimum: 0 },
  { file: "huge-limit.pse", optimum: 1e21 },
  { file: "rounded-bounds.pse", optimum: 0.3 },
  { file: "huge-binary-coefficient.pse", optimum: 0, hasIntegers: true },
  { file: "tiny-coefficient.pse", optimum: 30000000000000.0, isMaximum: true },
  { file: "huge-big-m.pse", optimum: 57, hasIntegers: true },
  { file: "big-m-glpk.pse", options: { solver: "glpk" }, optimum: 1000.5, hasIntegers: true },
  {
    file: "long-chain.pse",
    options: { set: { n: 400 } },
    optimum: 300,
    isMaximum: true,
    hasIntegers: true,
  },
  { file: "parity.pse", optimum: "infeasible", hasIntegers: true },
  { file: "parts-per-million.json", command: "pooling solve", optimum: -2 },
  {
    file: "large-loads.json",
    command: "heat matches",
    options: { method: "exact" },
    optimum: 7,
    hasIntegers: true,
  },
  { file: "forbidden-pair.json", command: "heat matches", optimum: 3, hasIntegers: true },
  {
    file: "utility-range.json",
    command: "heat matches",
    optimum: 3,
    hasIntegers: true,
    mayStayOpen: true,
  },
  {
    file: "unbounded-network.json",
    command: "pooling solve",
    options: { method: "single-output" },
    optimum: "unbounded",
  },
];

function solved(command, file, options) {
  const text = readFileSync(new URL(`inputs/${file}`, import.meta.url), "utf8");
  return resultOf(command, text, { timeLimit: BACKSTOP_SECONDS, ...options });
}

/** Options that stop a search when it first reports its progress. */
function stoppingEarly() {
  const controller = new AbortController();
  return { signal: controller.signal, onProgress: () => controller.abort() };
}

test.each(CASES)(
  "$file: $optimum",
  async ({ command = "solve", file, options, optimum, isMaximum, hasIntegers, mayStayOpen }) => {
    const result = await solved(command, file, { ...options, ...(mayStayOpen && stoppingEarly()) });
    const { status, objective, bound, proof } = result;
    const isOpen = mayStayOpen && ["feasible", "unknown"].includes(status);
    if (!isOpen) {
      expect(status, result.reason).toBe(typeof optimum === "number" ? "optimal" : optimum);
      expect(hasIntegers ? ["checked", "solver"] : ["checked"]).toContain(proof);
    }
    if (typeof optimum !== "number") return;
    const [excess, slack] = [
      (value) => (isMaximum ? optimum - value : value - optimum),
      slackOf(optimum),
    ];
    if (bound !== null) expect(excess(bound)).toBeLessThanOrEqual(slack);
    if (objective !== null) expect(excess(objective)).toBeGreaterThanOrEqual(-slack);
    if (!isOpen) expect(excess(objective ?? NaN)).toBeLessThanOrEqual(slack);
  },
);

test("no-pinch.json: a level that heat crosses is no pinch", async () => {
  expect(await solved("heat targets", "no-pinch.json")).toMatchObject({
    status: "optimal",
    proof: "checked",
    pinches: [],
  });
});
