/**
 * Ends synchronous JavaScript from outside, by the watchdogs of `node:vm`, so that no loop pays for
 * checks. No `catch` or `finally` runs in the work, so whatever it was building must be dropped. It
 * must not call WebAssembly, whose memory would stay half-changed for the next caller.
 */
import { createContext, Script, type Context } from "node:vm";
import { errorCode } from "../files/file-error.js";

/** In milliseconds; the watchdog takes no more. */
const LONGEST_TIMEOUT = 2 ** 32 - 1;

let caller: { script: Script; context: Context } | undefined;

/**
 * Gives nothing if the work was ended.
 *
 * @param onCtrlC if given, Ctrl-C ends the work too, and this is then called
 */
export function runStoppably<Value>(
  work: () => Value,
  milliseconds: number,
  onCtrlC?: () => void,
): Value | undefined {
  if (milliseconds <= 0) return undefined;
  const timeout = milliseconds < LONGEST_TIMEOUT ? Math.ceil(milliseconds) : undefined;
  if (timeout === undefined && onCtrlC === undefined) return work();
  const { script, context } = (caller ??= {
    script: new Script("work()"),
    context: createContext(),
  });
  context.work = work;
  try {
    return script.runInContext(context, {
      timeout,
      breakOnSigint: onCtrlC !== undefined,
      displayErrors: false,
    }) as Value;
  } catch (failure) {
    const code = errorCode(failure);
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") onCtrlC?.();
    else if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw failure;
    return undefined;
  } finally {
    context.work = undefined;
  }
}
