/** Work that must be done however the process ends, short of being killed. */

const SIGNALS: readonly NodeJS.Signals[] =
  process.platform === "win32"
    ? ["SIGHUP", "SIGBREAK"]
    : ["SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2", "SIGALRM", "SIGXCPU"];
const pending = new Set<() => void>();
/** Those for which Ctrl-C is to end the process. */
const onCtrlC = new Set<() => void>();

function runAll(): void {
  for (const work of pending) work();
}

function end(signal: NodeJS.Signals): void {
  // A listener of the host program decides for itself whether the process ends.
  if (process.listenerCount(signal) > 1) return;
  runAll();
  process.off(signal, end).kill(process.pid, signal);
}

export interface CleanUp {
  /** Also at Ctrl-C. That takes the signal from `watchCtrlC` for good. */
  coverCtrlC(): void;
  /** Does the work now. */
  finish(): void;
}

export function cleanUp(work: () => void): CleanUp {
  if (pending.size === 0) {
    process.on("exit", runAll);
    for (const signal of SIGNALS) process.on(signal, end);
  }
  pending.add(work);
  return {
    coverCtrlC(): void {
      if (onCtrlC.size === 0) process.on("SIGINT", end);
      onCtrlC.add(work);
    },
    finish(): void {
      work();
      if (onCtrlC.delete(work) && onCtrlC.size === 0) process.off("SIGINT", end);
      if (!pending.delete(work) || pending.size > 0) return;
      process.off("exit", runAll);
      for (const signal of SIGNALS) process.off(signal, end);
    },
  };
}
