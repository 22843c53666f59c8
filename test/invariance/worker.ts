// Tries the cases that run.ts sends, in a process that can be ended if a solver never returns.
import { caseOf } from "./cases.js";
import { tryCase } from "./try-case.js";

process.on("message", async ({ seed, isChanged, timeLimit }) => {
  process.send(await tryCase(caseOf(seed, isChanged), { timeLimit }));
});
process.send("ready");
