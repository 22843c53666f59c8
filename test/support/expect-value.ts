import { expect } from "vitest";

/** Numbers must agree to a relative tolerance, and statuses exactly. */
export function expectValue(actual, expected, tolerance = 1e-6, message = "") {
  if (typeof actual !== "number" || typeof expected !== "number")
    return expect(actual, message).toBe(expected);
  const error = Math.abs(actual - expected) / Math.max(1, Math.abs(expected));
  expect(error, `${actual} should be ${expected} ${message}`).toBeLessThanOrEqual(tolerance);
}

/** A result's objective, or its status if it has none. */
export const valueOf = (result) => result.objective ?? result.status;
