import { error, grouped, type Diagnostic } from "./diagnostic.js";
import type { Span } from "./source.js";

/** Sizes past which input is refused, so that a slip ends in a message and not in a crash. */
export interface Limits {
  readonly nesting: number;
  readonly includeDepth: number;
  readonly setSize: number;
  readonly nonzeros: number;
  /** Turns of nested loops, whether or not they pass a filter. */
  readonly combinations: number;
}

export const DEFAULT_LIMITS: Limits = {
  nesting: 250,
  includeDepth: 32,
  setSize: 50_000_000,
  nonzeros: 100_000_000,
  combinations: 10_000_000_000,
};

export const LIMIT_FLAGS: Readonly<Record<keyof Limits, string>> = {
  nesting: "--max-nesting",
  includeDepth: "--max-include-depth",
  setSize: "--max-set-size",
  nonzeros: "--max-nonzeros",
  combinations: "--max-combinations",
};

const LIMIT_NAMES: Readonly<Record<keyof Limits, string>> = {
  nesting: "nesting",
  includeDepth: "include depth",
  setSize: "set size",
  nonzeros: "nonzero",
  combinations: "index combination",
};

/** The refusal of `subject`, which passes one of the limits. */
export function limitError(
  limits: Limits,
  limit: keyof Limits,
  subject: string,
  span?: Span,
): Diagnostic {
  const value = grouped(limits[limit]);
  return error("limit", `${subject} passes the ${LIMIT_NAMES[limit]} limit of ${value}`, span, {
    hint: `if that is intended, raise the limit with ${LIMIT_FLAGS[limit]}`,
  });
}

/** Whether a failure is the engine's call stack running out, which a raised limit can lead to. */
export function isStackOverflow(failure: unknown): boolean {
  return failure instanceof RangeError && failure.message.includes("call stack");
}
