/** The operators and numeric functions that can fail, or that differ from JavaScript's. */
import { parseNumber, type MemberTable } from "@psec/problem";
import { fault, type Site } from "./fault.js";

export const NOT_A_NUMBER_HINT = "Infinity - Infinity, 0 * Infinity and the like have no value";

function noValue(site: Site, expression: string): never {
  return fault(site, "arithmetic", `${expression} has no value`);
}

/** Stops a NaN before it can decide a condition or become a member. */
export function defined(value: number, site: Site): number {
  if (value === value) return value;
  return fault(site, "not-a-number", "this is not a number (NaN)", { hint: NOT_A_NUMBER_HINT });
}

export function memberToNumber(members: MemberTable, id: number, site: Site): number {
  const member = members.get(id);
  const value = typeof member === "number" ? member : parseNumber(member);
  if (value === value) return value;
  return fault(site, "type", `${members.literal(id)} is a string, and a number is needed here`);
}

export function divide(dividend: number, divisor: number, site: Site): number {
  return divisor === 0 ? fault(site, "arithmetic", "division by zero") : dividend / divisor;
}

export function quotient(dividend: number, divisor: number, site: Site): number {
  return Math.trunc(divide(dividend, divisor, site));
}

/** Takes the divisor's sign; x mod 0 is x. */
export function remainder(dividend: number, divisor: number): number {
  if (divisor === 0) return dividend;
  const rest = dividend % divisor;
  return rest !== 0 && rest < 0 !== divisor < 0 ? rest + divisor : rest;
}

export function less(minuend: number, subtrahend: number): number {
  return minuend < subtrahend ? 0 : minuend - subtrahend;
}

export function power(base: number, exponent: number, site: Site): number {
  const result = base ** exponent;
  if (Number.isFinite(result) || !Number.isFinite(base)) return result;
  return fault(site, "arithmetic", `(${base}) ^ ${exponent} has no finite value`);
}

export function exponential(value: number, site: Site): number {
  const result = Math.exp(value);
  if (result !== Infinity || value === Infinity) return result;
  return fault(site, "arithmetic", `exp(${value}) is too large`);
}

export function squareRoot(value: number, site: Site): number {
  return value < 0 ? noValue(site, `sqrt(${value})`) : Math.sqrt(value);
}

export function logarithm(value: number, site: Site): number {
  return value <= 0 ? noValue(site, `log(${value})`) : Math.log(value);
}

export function decimalLogarithm(value: number, site: Site): number {
  return value <= 0 ? noValue(site, `log10(${value})`) : Math.log10(value);
}

export function inverseWave(name: "asin" | "acos", value: number, site: Site): number {
  return Math.abs(value) > 1 ? noValue(site, `${name}(${value})`) : Math[name](value);
}

function toPlaces(
  cut: (scaled: number) => number,
  value: number,
  places: number,
  site: Site,
): number {
  if (!Number.isInteger(places)) fault(site, "arithmetic", `cannot keep ${places} decimal places`);
  if (places > 17) return value;
  const scale = Number(`1e${places}`);
  if (!Number.isFinite(value * scale)) return value;
  const whole = cut(value * scale);
  return whole === 0 ? 0 : whole / scale;
}

const halfUp = (scaled: number): number => Math.floor(scaled + 0.5);

export function round(value: number, places: number, site: Site): number {
  return toPlaces(halfUp, value, places, site);
}

export function truncate(value: number, places: number, site: Site): number {
  return toPlaces(Math.trunc, value, places, site);
}

export function emptyExtremum(operator: "min" | "max", site: Site): never {
  return fault(site, "empty-set", `${operator} over an empty set has no value`, {
    hint: `guard it: if exists{…} 1 then ${operator}{…} … else …`,
  });
}

export function rangeSize(from: number, to: number, step: number, site: Site): number {
  if (step === 0) fault(site, "arithmetic", "a range cannot step by 0");
  return Math.max(0, Math.floor(defined((to - from) / step, site)) + 1);
}

/** @param value NaN for a string */
export function isInRange(
  value: number,
  from: number,
  to: number,
  step: number,
  site: Site,
): boolean {
  const steps = Math.round((value - from) / step);
  return steps < rangeSize(from, to, step, site) && steps >= 0 && from + steps * step === value;
}
