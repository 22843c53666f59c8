/** What a person at the terminal sees and does during a long job. */
import { formatNumber, formatPercent, type Platform } from "@psec/core";
import type { SolveProgress } from "@psec/core/types";
import { COMMAND_PLATFORM } from "../platform/command-platform.js";
import { watchCtrlC } from "../threads/ctrl-c.js";
import { threadedEngine } from "../threads/threaded-engine.js";
import { showStatusLine } from "./output.js";

/** A job that keeps this thread busy for less than this starts no other to hear Ctrl-C. */
const BRIEF_MILLISECONDS = 300;

/**
 * Runs a job that the first Ctrl-C asks to stop with what it has. A second one ends the process.
 * @param mayBeBrief the job pauses before any long work in this thread, and never during a solve on another
 */
export async function interruptible<Result>(
  job: (platform: Platform, signal: AbortSignal) => Promise<Result>,
  mayBeBrief: boolean = false,
): Promise<Result> {
  const ctrlC = watchCtrlC();
  const busy = (): number => performance.now() - performance.nodeTiming.idleTime;
  const start = busy();
  if (!mayBeBrief) await ctrlC.listen();
  const platform: Platform = {
    ...COMMAND_PLATFORM,
    stoppableEngine: (backend, signal) => threadedEngine(backend, signal, signal && ctrlC),
    async pause(): Promise<void> {
      if (busy() > start + BRIEF_MILLISECONDS) await ctrlC.listen();
      return COMMAND_PLATFORM.pause();
    },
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
