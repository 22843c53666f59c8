/** What a person at the terminal sees and does during a long job. */
import { formatNumber, formatPercent, type Platform } from "@psec/core";
import type { SolveProgress } from "@psec/core/types";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { watchCtrlC } from "../threads/ctrl-c.js";
import { threadedEngine } from "../threads/threaded-engine.js";
import { showStatusLine } from "./output.js";

/** Runs a job that the first Ctrl-C asks to stop with what it has. A second one ends the process. */
export async function interruptible<Result>(
  job: (platform: Platform, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const ctrlC = await watchCtrlC();
  const platform: Platform = {
    ...COMMAND_PLATFORM,
    stoppableEngine: (backend, signal) => threadedEngine(backend, signal, signal && ctrlC),
  };
  try {
    return await job(platform, ctrlC.signal);
  } finally {
    await ctrlC.release();
    showStatusLine("");
  }
}

export function showProgress({ objective, bound, gap, nodes, seconds }: SolveProgress): void {
  const parts = [
    `best ${formatNumber(objective, 8)}`,
    `bound ${formatNumber(bound, 8)}`,
    `gap ${formatPercent(gap)}`,
  ];
  showStatusLine(
    [`${seconds.toFixed(0)} s`, ...parts, ...(nodes > 0 ? [`${nodes} nodes`] : [])].join("  "),
  );
}
