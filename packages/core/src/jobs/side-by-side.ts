/** Many solves in one run share the threads. */
import type { Engine } from "@psec/solvers";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { engineOf, threadsOf } from "./settings.js";

/** With fewer items than threads, each search gets several. */
export function engineForMany(
  platform: Platform,
  options: Api.SolverOptions,
  count: number,
  hasLimit: boolean = options.timeLimit !== undefined,
): Engine {
  const threads = threadsOf(options);
  return engineOf(
    platform,
    { ...options, threads: Math.max(1, Math.floor(threads / count)) },
    hasLimit || threads > 1,
  );
}

/**
 * Gives the results in the items' order. Once the signal has fired, no more are begun.
 * @param onDone is told how many are finished, and of how many
 */
export async function inTurns<Item, Result>(
  items: readonly Item[],
  options: Api.SolverOptions,
  work: (item: Item) => Promise<Result>,
  onDone?: (done: number, total: number) => void,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  let done = 0;
  const take = async (): Promise<void> => {
    for (const [at, item] of queue) {
      if (options.signal?.aborted) return;
      onDone?.(done, items.length);
      results[at] = await work(item);
      done++;
    }
  };
  await Promise.all(Array.from({ length: Math.min(threadsOf(options), items.length) }, take));
  return results.filter(() => true);
}
