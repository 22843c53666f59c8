/**
 * Hears Ctrl-C on a thread of its own. A listener on the process will not do beside `runStoppably`:
 * `node:vm` takes the listeners off for each run, and a Ctrl-C in between is lost, or ends the process.
 * While this thread waits inside a run of its own, the signal always goes to the newest run.
 */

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
  /** Starts the thread, if it has not started. Until it has, Ctrl-C between two runs ends the process. */
  listen(): Promise<void>;
  /** Until the thread is started, a plain listener hears Ctrl-C while this one only waits. */
  whileIdle<Value>(waiting: Promise<Value>): Promise<Value>;
  /** Brings the signal up to date, without waiting for the event loop. */
  poll(): void;
  /** For a run in this thread that took the Ctrl-C itself. */
  press(): void;
  /** Gives Ctrl-C its usual meaning again. */
  release(): Promise<void>;
}

export function watchCtrlC(): CtrlC {
  const flags = new Int32Array(new SharedArrayBuffer(8));
  const controller = new AbortController();
  let listening: Promise<void> | undefined;
  let done = Promise.resolve();
  const poll = (): void => {
    if (Atomics.load(flags, IS_PRESSED) === 1) controller.abort();
  };
  const start = (): Promise<void> => {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const watcher = new Worker(WATCHER, { eval: true, workerData: flags, execArgv: [] });
    const said = (word: string): Promise<void> =>
      new Promise((resolve) => watcher.on("message", (message) => message === word && resolve()));
    done = said("done").then(poll);
    return said("waiting");
  };
  const release = (): Promise<void> => {
    listening ??= done;
    Atomics.store(flags, IS_RELEASED, 1);
    Atomics.notify(flags, IS_RELEASED);
    return done;
  };
  const press = (): void => {
    controller.abort();
    void release();
  };
  let waits = 0;
  return {
    signal: controller.signal,
    whileIdle<Value>(waiting: Promise<Value>): Promise<Value> {
      if (listening) return waiting;
      if (waits++ === 0) process.once("SIGINT", press);
      return waiting.finally(() => --waits === 0 && process.off("SIGINT", press));
    },
    listen: () => (listening ??= start()),
    poll,
    press,
    release,
  };
}
