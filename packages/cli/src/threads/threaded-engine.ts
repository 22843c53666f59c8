/**
 * Runs solves on other threads. A solver can overrun its time limit in presolve, and cannot see
 * Ctrl-C; a thread can be ended at any moment, and what it last reported is then the result.
 */
import { Worker } from "node:worker_threads";
import { DiagnosticError, error } from "@psec/dsl";
import { verify, withoutNames, type Problem } from "@psec/problem";
import {
  TIME_LIMIT_REASON,
  type Engine,
  type Result,
  type SolverName,
  type Stopping,
} from "@psec/solvers";
import { packageFile } from "../files/package-file.js";
import type { Reply, Task } from "./protocol.js";

/** How long a thread may take to stop by itself, once its time is up. */
const GRACE_MILLISECONDS = 700;
const LONGEST_TIMER = 2 ** 31 - 1;
const INTERRUPTED_REASON = "the search was interrupted";

const idle: Worker[] = [];

function takeWorker(): Worker {
  const worker = idle.pop() ?? new Worker(packageFile("dist/solver-thread.js"), { execArgv: [] });
  worker.ref();
  return worker;
}

function solveOnThread(
  solverName: SolverName,
  problem: Problem,
  { onProgress, signal, ...stopping }: Stopping,
): Promise<Result> {
  if (signal?.aborted) return Promise.resolve({ status: "unknown", reason: INTERRUPTED_REASON });
  const worker = takeWorker();
  let best: Pick<Result, "point" | "bound"> = {};
  return new Promise((resolve, reject) => {
    const release = (isReusable: boolean): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", interrupt);
      worker.off("message", receive).off("error", crash).unref();
      if (isReusable) idle.push(worker);
      else void worker.terminate();
    };
    const cutShort = (reason: string): void => {
      release(false);
      resolve({ status: best.point ? "feasible" : "unknown", ...best, reason });
    };
    const interrupt = (): void => cutShort(INTERRUPTED_REASON);
    const crash = (failure: Error): void => {
      release(false);
      const hint = "write a file with psec compile for a native solver";
      reject(
        new DiagnosticError([
          error("solver", "the solver's thread failed", undefined, {
            notes: [failure.message],
            hint,
          }),
        ]),
      );
    };
    const receive = (message: Reply): void => {
      if ("progress" in message) {
        const { values, bound = best.bound } = message.progress;
        best = { point: (values && verify(problem, values)) ?? best.point, bound };
        return onProgress?.({ ...message.progress, values: values && best.point?.values });
      }
      release("result" in message);
      if ("result" in message) resolve(message.result);
      else reject(new DiagnosticError(message.errors));
    };
    const wait = Math.max(0, stopping.deadline - performance.now()) + GRACE_MILLISECONDS;
    const timer =
      wait < LONGEST_TIMER ? setTimeout(() => cutShort(TIME_LIMIT_REASON), wait) : undefined;
    signal?.addEventListener("abort", interrupt);
    const task: Task = {
      solverName,
      problem: withoutNames(problem),
      stopping: { ...stopping, deadline: performance.timeOrigin + stopping.deadline },
    };
    worker.on("message", receive).on("error", crash).postMessage(task);
  });
}

/** @param signal ends every solve, now and later, with the best that it has */
export function threadedEngine(solverName: SolverName, signal?: AbortSignal): Engine {
  return {
    solverName,
    solve(problem, stopping): Promise<Result> {
      const either =
        signal && stopping.signal
          ? AbortSignal.any([signal, stopping.signal])
          : (signal ?? stopping.signal);
      return solveOnThread(solverName, problem, { ...stopping, signal: either });
    },
  };
}
