// Each of these waits out one of psec's graces, which takes seconds.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { library, PSEC, ROOT, scratch } from "../support/command.js";
import { isAlive, withPrograms } from "../support/fake-solvers.js";

const MODELS = { "lp.pse": "var x >= 0; minimize cost: x; s.t. need: x >= 4;" };

/** It starts a process of its own, and neither ends when asked to. */
const DEAF = `process.on("SIGINT", () => {});
  const child = require("node:child_process").spawn(process.execPath, ["-e", "process.on('SIGINT', () => {}); setInterval(() => {}, 1e3)"]);
  fs.writeFileSync(home + "/pids.new", process.pid + " " + child.pid); fs.renameSync(home + "/pids.new", home + "/pids"); setInterval(() => {}, 1e3);`;

test.runIf(process.platform === "linux").each([
  ["the time limit", ["--time-limit", "1"], undefined, /time limit/],
  ["Ctrl-C", [], "SIGINT", /interrupted/],
  ["SIGTERM", [], "SIGTERM", /^$/],
])("%s ends a solver that will not stop, and leaves nothing", async (_, flags, signal, said) => {
  const folder = withPrograms(MODELS, { cbc: DEAF });
  const child = spawn(
    process.execPath,
    [PSEC, "solve", "lp.pse", "--solver", "cbc", ...flags],
    folder.options,
  );
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  const closed = once(child, "close");
  await vi.waitUntil(() => folder.has("pids"), { timeout: 20_000 });
  if (signal) child.kill(signal);
  await closed;
  expect(output).toMatch(said);
  await vi.waitUntil(() => !folder.read("pids").split(" ").some(isAlive));
  expect(folder.left()).toEqual([]);
});

test("a MILP on which the presolver loops is solved without it", () => {
  const inputs = [
    library("scheduling/discrete.pse"),
    join(ROOT, "test/claims/inputs/presolver-loop.json"),
  ];
  expect(scratch().json("solve", ...inputs, "--time-limit", "50").status).toBe("infeasible");
});
