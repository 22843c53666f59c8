import { readLoads, readNetwork, solveMatches, solvePooling } from "@psec/domains";
import { expect, test } from "vitest";
import { instances } from "../support/corpus.js";
import { context, viewOf } from "../support/domains.js";

const PUBLISHED = { "largest-match": "LHM", "largest-fraction": "LFM", "shortest-stream": "SS" };
const OTHERS = [
  "lp-rounding",
  "lagrangian-rounding",
  "covering-rounding",
  "water-filling",
  "water-filling-milp",
  "largest-match-lp",
];
const FURMAN_SAHINIDIS = instances("matches").filter(({ name }) => /^\d/.test(name));

test.each(FURMAN_SAHINIDIS)("the heuristics on $name", async ({ name, file, heuristics }) => {
  const loads = readLoads(viewOf("heat/matches.pse", file));
  const count = async (method) => (await solveMatches(await context(), loads, method)).objective;
  for (const [method, label] of Object.entries(PUBLISHED))
    expect(await count(method), method).toBe(heuristics[label]);
  // A network that fails the checker gives no count.
  for (const method of parseInt(name) <= 15 ? OTHERS : [])
    expect(await count(method), method).toBeGreaterThan(0);
});

test.each(instances("pooling").filter((instance) => "optimum" in instance))(
  "best reaches the optimum of $name",
  async ({ file, optimum, pq }) => {
    const network = readNetwork(viewOf("pooling/general-data.pse", file));
    const within = { ...(await context()), stopping: { deadline: Infinity, gap: 1e-4 } };
    expect((await solvePooling(within, network, "best", 2)).objective / optimum).toBeCloseTo(1, 4);
    expect((await solvePooling(within, network, "single-output", 2)).bound).toBeCloseTo(pq, 2);
  },
);
