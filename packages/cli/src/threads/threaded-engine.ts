/** Core's engine on Node's threads, where a time limit or Ctrl-C can end work in this thread too. */
import { threadEngine, ThreadPool, type Platform } from "@psec/core";
import { BACKENDS, type Backend, type Engine, type Stopping } from "@psec/solvers";
import type { CtrlC } from "./ctrl-c.js";
import { runStoppably } from "./run-stoppably.js";
import { startThread } from "./start-thread.js";

/** How long work in this thread may go on past its time, so that no limit costs a small model its errors or its size. */
const OWN_GRACE_MILLISECONDS = 300;

export const THREADS = new ThreadPool(async (receive) => {
  const worker = await startThread();
  worker.on("message", receive).on("error", ({ message }: Error) => receive({ crash: message }));
  return {
    post: (message) => worker.postMessage(message),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    end(): void {
      worker.unref();
      void worker.terminate();
    },
  };
}, "if it ran out of memory, --solver highs-native or --solver cbc runs an installed solver");

export const annealAside: Platform["annealAside"] = (trial, stopping) =>
  THREADS.run({
    backend: BACKENDS[0],
    work: { kind: "anneal", trial },
    stopping,
    fallback: () => undefined,
  });

/** @param ctrlC the source of the signal, if Ctrl-C is to end work in this thread too */
export function threadedEngine(backend: Backend, signal?: AbortSignal, ctrlC?: CtrlC): Engine {
  const run: ThreadPool["run"] = (errand) => {
    const running = THREADS.run(errand);
    return ctrlC?.whileIdle(running) ?? running;
  };
  return {
    ...threadEngine({ run }, backend, signal),
    within<Value>(stopping: Stopping, work: () => Value): Value | undefined {
      ctrlC?.poll();
      if (signal?.aborted || stopping.signal?.aborted) return undefined;
      const milliseconds = stopping.deadline + OWN_GRACE_MILLISECONDS - performance.now();
      return runStoppably(work, milliseconds, ctrlC?.press);
    },
  };
}
