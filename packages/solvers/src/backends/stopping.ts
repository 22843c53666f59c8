/** When a solve may end. */
export interface Stopping {
  /** On the clock of `performance.now()`; infinite for no limit. */
  readonly deadline: number;
  /** The relative gap at which a search may stop. */
  readonly gap: number;
  /** A limit on the search that, unlike the deadline, gives the same result on every run. */
  readonly mostNodes?: number;
  /** Ends a solve on another thread, with the best that it has. */
  readonly signal?: AbortSignal;
}

export const TIME_LIMIT_REASON = "the time limit was reached";
export const INTERRUPTED_REASON = "the search was interrupted";

export function secondsLeft({ deadline }: Stopping): number {
  return Math.max(0, (deadline - performance.now()) / 1000);
}

/** The same limits, and one more signal. */
export function alsoAt(signal: AbortSignal | undefined, stopping: Stopping): Stopping {
  const signals = [signal, stopping.signal].filter((each) => each !== undefined);
  return { ...stopping, signal: signals.length > 0 ? AbortSignal.any(signals) : undefined };
}

/** Why work must end now, if it must. */
export function reasonToStop({ deadline, signal }: Stopping): string | undefined {
  if (signal?.aborted) return INTERRUPTED_REASON;
  return performance.now() >= deadline ? TIME_LIMIT_REASON : undefined;
}
