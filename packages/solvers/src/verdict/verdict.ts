/** The one place where a checked point and a checked bound become a status. */
import type { Sense } from "@psec/problem";
import { isWithinGap, type Leeway } from "./gap.js";
import type { Claim, Proof } from "./result.js";
import { LEAST_GAP, NEGLIGIBLE_GAP } from "./tolerances.js";

/** No feasible point is better than the value. One that no point can reach says that there is none. */
export interface Bound {
  readonly value: number;
  readonly proof: Proof;
}

export interface Findings extends Leeway {
  readonly sense: Sense;
  readonly gap: number;
  /** The objective at a verified point. */
  readonly value?: number;
  readonly bound?: Bound;
  /** A checked direction improves the objective for ever, from any feasible point. */
  readonly hasRay?: boolean;
  /** What to say if the findings settle nothing. */
  readonly reason?: string;
}

/** Makes smaller better. */
export function signOf(sense: Sense): 1 | -1 {
  return sense === "minimize" ? 1 : -1;
}

/** The bound that a claim holds, for use in a further verdict. */
export function boundOf({ status, bound, proof }: Claim, sense: Sense): Bound | undefined {
  const value = status === "infeasible" ? signOf(sense) * Infinity : bound;
  return value === undefined || proof === undefined ? undefined : { value, proof };
}

/** Of two equal bounds, a checked one. */
export function strongerBound(
  sense: Sense,
  first: Bound | undefined,
  second: Bound | undefined,
): Bound | undefined {
  if (!first || !second) return first ?? second;
  if (first.value === second.value) return first.proof === "checked" ? first : second;
  return signOf(sense) * first.value > signOf(sense) * second.value ? first : second;
}

const REFUTED: Readonly<Record<Proof, string>> = {
  solver: "the solver's bound is withdrawn, as a verified point beats it",
  checked: "the point holds only within the tolerances, and no exact point is as good",
};

export function verdict(findings: Findings): Claim {
  const { sense, gap, value, hasRay, reason, rounding = 0, nearZero = 0 } = findings;
  const sign = signOf(sense);
  const bound =
    findings.bound && sign * findings.bound.value > -Infinity ? findings.bound : undefined;
  if (value === undefined) {
    if (bound && !Number.isFinite(bound.value)) return { status: "infeasible", proof: bound.proof };
    return { status: "unknown", bound: bound?.value, proof: bound?.proof, reason };
  }
  if (hasRay) return { status: "unbounded", proof: "checked" };
  if (bound === undefined) return { status: "feasible", reason };

  const { proof } = bound;
  const lead = sign * (value - bound.value);
  if (-lead > Math.max(gap, NEGLIGIBLE_GAP) * Math.abs(value) + rounding + nearZero)
    return { status: "feasible", reason: REFUTED[proof] };
  if (lead <= LEAST_GAP * Math.abs(value) + rounding)
    return { status: "optimal", bound: value, proof };
  return isWithinGap(value, bound.value, gap, findings)
    ? { status: "optimal", bound: bound.value, proof }
    : { status: "feasible", bound: bound.value, proof, reason };
}
