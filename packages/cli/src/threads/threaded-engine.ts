/**
 * Runs solves on other threads. A solver can overrun its time limit in presolve, and cannot see
 * Ctrl-C; a thread can be ended at any moment, and what it last reported is then the result.
 */
import type { Worker } from "node:worker_threads";
import type { Annealed, Trial } from "@psec/domains";
import { DiagnosticError, error } from "@psec/dsl";
import { copyBox, withoutNames } from "@psec/problem";
import {
  BACKENDS,
  engineInThisThread,
  INTERRUPTED_REASON,
  LatestFindings,
  TIME_LIMIT_REASON,
  type Backend,
  type Engine,
  type Progress,
  type Result,
  type Stopping,
} from "@psec/solvers";
import type { CtrlC } from "./ctrl-c.js";
import type { Reply, Task, WarmUp, Work } from "@psec/core";
import { runStoppably } from "./run-stoppably.js";
import { startThread } from "./start-thread.js";

/** How long a thread may take to stop by itself, once its time is up. */
const GRACE_MILLISECONDS = 700;
/** How long work in this thread may go on past its time, so that no limit costs a small model its errors or its size. */
const OWN_GRACE_MILLISECONDS = 300;
/** HiGHS's presolver can loop for ever. A MILP this small that reports nothing for this long is solved again without it. */
const SILENCE = { nonzeros: 2000, milliseconds: 8000 };
const LONGEST_TIMER = 2 ** 31 - 1;

const idle: Worker[] = [];

/** Starts a thread that loads a back end, while this one builds the problem. If that fails, a later thread says why. */
export async function warmUp(backendName: string | undefined): Promise<void> {
  const worker = await startThread();
  worker.once("error", () => idle.includes(worker) && idle.splice(idle.indexOf(worker), 1));
  worker.postMessage({ warms: backendName } satisfies WarmUp);
  worker.unref();
  idle.push(worker);
}

/** @param fallback gives the result of work that was cut short */
async function runOnThread<Value>(
  backend: Backend,
  { signal, ...stopping }: Stopping,
  work: Work,
  fallback: (reason: string) => Value,
  onProgress?: (progress: Progress) => void,
): Promise<Value> {
  if (signal?.aborted) return fallback(INTERRUPTED_REASON);
  const worker = idle.pop() ?? (await startThread());
  worker.ref();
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
      resolve(fallback(reason));
    };
    const interrupt = (): void => cutShort(INTERRUPTED_REASON);
    const crash = (failure: Error): void => {
      release(false);
      const hint =
        "if it ran out of memory, --solver highs-native or --solver cbc runs an installed solver";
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
      if ("log" in message) return backend.settings?.onLog?.(message.log);
      if ("progress" in message) return onProgress?.(message.progress);
      release("result" in message);
      if ("result" in message) resolve(message.result as Value);
      else reject(new DiagnosticError(message.errors));
    };
    const wait = Math.max(0, stopping.deadline - performance.now()) + GRACE_MILLISECONDS;
    const timer =
      wait < LONGEST_TIMER ? setTimeout(() => cutShort(TIME_LIMIT_REASON), wait) : undefined;
    signal?.addEventListener("abort", interrupt);
    const task: Task = {
      backendName: backend.name,
      options: backend.settings?.options ?? {},
      isLogged: backend.settings?.onLog !== undefined,
      work,
      stopping: { ...stopping, deadline: performance.timeOrigin + stopping.deadline },
    };
    worker.on("message", receive).on("error", crash).postMessage(task);
    if (signal?.aborted) interrupt();
  });
}

export function annealAside(trial: Trial, stopping: Stopping): Promise<Annealed | undefined> {
  const signal = AbortSignal.any(stopping.signal ? [stopping.signal] : []);
  return runOnThread<Annealed | undefined>(
    BACKENDS[0],
    { ...stopping, signal },
    { kind: "anneal", trial },
    () => undefined,
  );
}

/**
 * @param signal ends every solve, now and later, with the best that it has
 * @param ctrlC the source of that signal, if Ctrl-C is to end work in this thread too
 */
export function threadedEngine(backend: Backend, signal?: AbortSignal, ctrlC?: CtrlC): Engine {
  function onThread<Value>(
    stopping: Stopping,
    work: Work,
    fallback: (reason: string) => Value,
    onProgress?: (progress: Progress) => void,
  ): Promise<Value> {
    // A signal of its own, as many solves that listen to one signal would make Node warn.
    const own = AbortSignal.any([signal, stopping.signal].filter((each) => each !== undefined));
    const running = runOnThread(backend, { ...stopping, signal: own }, work, fallback, onProgress);
    return ctrlC?.whileIdle(running) ?? running;
  }
  return {
    ...engineInThisThread(backend),
    within<Value>(stopping: Stopping, work: () => Value): Value | undefined {
      ctrlC?.poll();
      if (signal?.aborted || stopping.signal?.aborted) return undefined;
      const milliseconds = stopping.deadline + OWN_GRACE_MILLISECONDS - performance.now();
      return runStoppably(work, milliseconds, ctrlC?.press);
    },
    async solve(problem, stopping, { onProgress, ...hints } = {}): Promise<Result> {
      const latest = new LatestFindings(problem);
      const stuck = new AbortController();
      const { rows, columns, terms } = problem;
      const mayHang =
        terms.count === 0 &&
        rows.starts[rows.count] <= SILENCE.nonzeros &&
        columns.isInteger.includes(1);
      const timer = mayHang ? setTimeout(() => stuck.abort(), SILENCE.milliseconds) : undefined;
      const run = (limits: Stopping, isCareful?: boolean): Promise<Result> =>
        onThread(
          limits,
          { kind: "solve", problem: withoutNames(problem), hints: { isCareful, ...hints } },
          (reason) => latest.result(stopping, reason),
          (progress) => {
            clearTimeout(timer);
            const verified = latest.note(progress);
            onProgress?.(verified);
          },
        );
      const watched = AbortSignal.any([
        stuck.signal,
        ...(stopping.signal ? [stopping.signal] : []),
      ]);
      const result = await run({ ...stopping, signal: watched }).finally(() => clearTimeout(timer));
      return stuck.signal.aborted ? run(stopping, true) : result;
    },
    solveLocally: (problem, start, stopping) =>
      onThread<Result>(
        stopping,
        { kind: "local", problem: withoutNames(problem), start },
        (reason) => ({ status: "unknown", reason }),
      ),
    tighten: (problem, usesRlt, stopping) =>
      onThread(stopping, { kind: "tighten", problem: withoutNames(problem), usesRlt }, () =>
        copyBox(problem.columns),
      ),
  };
}
