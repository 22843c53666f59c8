/** Files that are being written. However the process ends, short of being killed, none is left behind. */
import { rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const SIGNALS: readonly NodeJS.Signals[] =
  process.platform === "win32"
    ? ["SIGINT", "SIGHUP", "SIGBREAK"]
    : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2", "SIGALRM", "SIGXCPU"];

const drafts = new Set<string>();
let draftCount = 0;

function removeAll(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

/** If nobody else handles the signal, it still ends the process. */
function abandon(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  process.off(signal, abandon).kill(process.pid, signal);
}

function listen(method: "on" | "off"): void {
  for (const signal of SIGNALS) process[method](signal, abandon);
  process[method]("exit", removeAll);
}

/** Gives `use` an empty file beside the target, and removes it afterwards if it is still there. */
export async function withDraft(
  target: string,
  use: (draft: string) => Promise<void>,
): Promise<void> {
  const name = `.${basename(target).slice(0, 50)}.${process.pid}-${++draftCount}.tmp`;
  const draft = join(dirname(target), name);
  if (drafts.size === 0) listen("on");
  drafts.add(draft);
  try {
    // Made at once, so that it cannot appear after a signal has removed it.
    writeFileSync(draft, "");
    await use(draft);
  } finally {
    rmSync(draft, { force: true });
    drafts.delete(draft);
    if (drafts.size === 0) listen("off");
  }
}
