/** Runs one job at a time, away from the page. */
import type { Reply, Request } from "../jobs/protocol.js";
import { runJob } from "../jobs/run-job.js";
import { SOLVER_WORKERS } from "../jobs/solver-workers.js";

const MILLISECONDS_BETWEEN_REPORTS = 100;

let running = new AbortController();

onmessage = async ({ data }: MessageEvent<Request>) => {
  if (data === "stop") return running.abort();
  running = new AbortController();
  if (data.kind === "result") void SOLVER_WORKERS.warmUp();
  let latest: string | undefined;
  let told = -Infinity;
  const flush = (): void => {
    if (latest !== undefined) postMessage({ progress: latest } satisfies Reply);
    [latest, told] = [undefined, performance.now()];
  };
  // Work that never pauses reports as it goes, and the timer sends what came too soon after the last.
  const timer = setInterval(flush, MILLISECONDS_BETWEEN_REPORTS);
  const answer = await runJob(data, running.signal, (progress) => {
    latest = progress;
    if (performance.now() > told + MILLISECONDS_BETWEEN_REPORTS) flush();
  });
  clearInterval(timer);
  postMessage({ answer } satisfies Reply);
};
