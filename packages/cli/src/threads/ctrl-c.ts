/**
 * Hears Ctrl-C on a thread of its own. A listener on the process will not do beside `runStoppably`:
 * `node:vm` takes the listeners off for each run, and a Ctrl-C in between is lost, or ends the process.
 * While this thread waits inside a run of its own, the signal always goes to the newest run.
 */
import { once } from "node:events";
import { Worker } from "node:worker_threads";

const [IS_RELEASED, IS_PRESSED] = [0, 1];

const WATCHER = `
  const { parentPort, workerData: flags } = require("node:worker_threads");
  globalThis.wait = () => {
    parentPort.postMessage("waiting");
    Atomics.wait(flags, ${IS_RELEASED}, 0);
  };
  try {
    require("node:vm").runInThisContext("wait()", { breakOnSigint: true });
  } catch {
    Atomics.store(flags, ${IS_PRESSED}, 1);
  }
  parentPort.postMessage("done");`;

export interface CtrlC {
  /** Is aborted by the first Ctrl-C. A second one ends the process. */
  readonly signal: AbortSignal;
  /** Brings the signal up to date, without waiting for the event loop. */
  poll(): void;
  /** For a run in this thread that took the Ctrl-C itself. */
  press(): void;
  /** Gives Ctrl-C its usual meaning again. */
  release(): Promise<void>;
}

export async function watchCtrlC(): Promise<CtrlC> {
  const flags = new Int32Array(new SharedArrayBuffer(8));
  const controller = new AbortController();
  const watcher = new Worker(WATCHER, { eval: true, workerData: flags, execArgv: [] });
  const poll = (): void => {
    if (Atomics.load(flags, IS_PRESSED) === 1) controller.abort();
  };
  const done = new Promise<void>((resolve) =>
    watcher.on("message", (message) => message === "done" && resolve()),
  ).then(poll);
  const release = (): Promise<void> => {
    Atomics.store(flags, IS_RELEASED, 1);
    Atomics.notify(flags, IS_RELEASED);
    return done;
  };
  await once(watcher, "message");
  return {
    signal: controller.signal,
    poll,
    press(): void {
      controller.abort();
      void release();
    },
    release,
  };
}
