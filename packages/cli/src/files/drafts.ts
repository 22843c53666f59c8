/** Files that are being written. However the process ends, short of being killed, none is left behind. */
import { rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cleanUp } from "./clean-up.js";

let draftCount = 0;

/** Gives `use` an empty file beside the target, and removes it afterwards if it is still there. */
export async function withDraft(
  target: string,
  use: (draft: string) => Promise<void>,
): Promise<void> {
  const name = `.${basename(target).slice(0, 50)}.${process.pid}-${++draftCount}.tmp`;
  const draft = join(dirname(target), name);
  const guard = cleanUp(() => rmSync(draft, { force: true }));
  guard.coverCtrlC();
  try {
    // Made at once, so that it cannot appear after a signal has removed it.
    writeFileSync(draft, "");
    await use(draft);
  } finally {
    guard.finish();
  }
}
