/** Runs solves in a worker, which can be ended at any moment. What it last reported is then the result. */
import { DiagnosticError, error, type Diagnostic } from "@psec/dsl";
import { copyBox, withoutNames } from "@psec/problem";
import {
  engineInThisThread,
  INTERRUPTED_REASON,
  LatestFindings,
  reasonToStop,
  TIME_LIMIT_REASON,
  type Backend,
  type Engine,
  type Progress,
  type Result,
  type Stopping,
} from "@psec/solvers";

/** How long a worker may take to stop by itself, once its time is up. */
const GRACE_MILLISECONDS = 700;
const LONGEST_TIMER = 2 ** 31 - 1;

type Method = "solve" | "solveLocally" | "tighten";

export interface SolverCall {
  readonly method: Method;
  /** The method's arguments before and after its limits. */
  readonly before: readonly unknown[];
  readonly hints?: object;
  /** Its deadline is on the wall clock, as each worker's own clock starts at 0. */
  readonly stopping: Omit<Stopping, "signal">;
}

export type SolverReply =
  | { readonly progress: Progress }
  | { readonly result: unknown }
  | { readonly errors: readonly Diagnostic[] };

const idle: Worker[] = [];

function startWorker(): Worker {
  return new Worker(new URL("solver-worker.js", import.meta.url), { type: "module" });
}

/** Starts a worker, which loads HiGHS while this one builds the problem. */
export function warmUp(): void {
  if (idle.length === 0) idle.push(startWorker());
}

function call<Value>(
  work: Omit<SolverCall, "stopping">,
  { signal, ...stopping }: Stopping,
  fallback: (reason: string) => Value,
  onProgress?: (progress: Progress) => void,
): Promise<Value> {
  if (signal?.aborted) return Promise.resolve(fallback(INTERRUPTED_REASON));
  const worker = idle.pop() ?? startWorker();
  const over = new AbortController();
  return new Promise((resolve, reject) => {
    const release = (isReusable: boolean): void => {
      over.abort();
      clearTimeout(timer);
      if (isReusable) idle.push(worker);
      else worker.terminate();
    };
    const cutShort = (reason: string): void => {
      release(false);
      resolve(fallback(reason));
    };
    const receive = (reply: SolverReply): void => {
      if ("progress" in reply) return onProgress?.(reply.progress);
      release("result" in reply);
      if ("result" in reply) resolve(reply.result as Value);
      else reject(new DiagnosticError(reply.errors));
    };
    const wait = Math.max(0, stopping.deadline - performance.now()) + GRACE_MILLISECONDS;
    const timer =
      wait < LONGEST_TIMER ? setTimeout(() => cutShort(TIME_LIMIT_REASON), wait) : undefined;
    signal?.addEventListener("abort", () => cutShort(INTERRUPTED_REASON), over);
    worker.addEventListener(
      "message",
      ({ data }: MessageEvent<SolverReply>) => receive(data),
      over,
    );
    worker.addEventListener(
      "error",
      ({ message }) =>
        receive({ errors: [error("solver", `the solver's worker failed: ${message}`)] }),
      over,
    );
    worker.postMessage({
      ...work,
      stopping: { ...stopping, deadline: performance.timeOrigin + stopping.deadline },
    } satisfies SolverCall);
  });
}

export function workerEngine(backend: Backend, signal?: AbortSignal): Engine {
  const limited = (stopping: Stopping): Stopping => ({
    ...stopping,
    signal: AbortSignal.any([signal, stopping.signal].filter((each) => each !== undefined)),
  });
  return {
    ...engineInThisThread(backend),
    // Nothing can end such work midway but the page, which ends this whole worker.
    within: (stopping, work) => (reasonToStop(limited(stopping)) ? undefined : work()),
    solve(problem, stopping, { onProgress, ...hints } = {}): Promise<Result> {
      const latest = new LatestFindings(problem);
      const report = (progress: Progress): void => {
        const verified = latest.note(progress);
        onProgress?.(verified);
      };
      return call(
        { method: "solve", before: [withoutNames(problem)], hints },
        limited(stopping),
        (reason) => latest.result(stopping, reason),
        report,
      );
    },
    solveLocally: (problem, start, stopping) =>
      call<Result>(
        { method: "solveLocally", before: [withoutNames(problem), start] },
        limited(stopping),
        (reason) => ({ status: "unknown", reason }),
      ),
    tighten: (problem, usesRlt, stopping) =>
      call({ method: "tighten", before: [withoutNames(problem), usesRlt] }, limited(stopping), () =>
        copyBox(problem.columns),
      ),
  };
}
