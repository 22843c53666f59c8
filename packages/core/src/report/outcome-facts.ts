/** What heads every result, on the terminal and in the browser. */
import { counted } from "@psec/dsl";
import type { Size, SolveResult } from "../public/types.js";
import { formatNumber, formatPercent } from "./column.js";

const PROOF_WORDS = { checked: "checked by psec", solver: "on the word of the solver" };

export function formatSize({ rows, columns, nonzeros, integers, products }: Size): string {
  const parts = [counted(rows, "row"), counted(columns, "column"), counted(nonzeros, "nonzero")];
  if (integers > 0) parts.push(counted(integers, "integer"));
  if (products > 0) parts.push(counted(products, "product"));
  return parts.join(", ");
}

export type Outcome = Pick<
  SolveResult,
  "status" | "objective" | "bound" | "gap" | "reason" | "seconds"
> &
  Partial<Pick<SolveResult, "proof" | "violation" | "size">> & { readonly guarantee?: string };

/** A fact that does not apply has no value. */
export function outcomeFacts(result: Outcome): [name: string, value: string | undefined][] {
  const {
    status,
    objective,
    bound,
    gap,
    proof,
    violation = null,
    reason,
    size,
    guarantee,
  } = result;
  const shown = (value: number | null, format: (known: number) => string): string | undefined =>
    value === null ? undefined : format(value);
  const remark = [
    status === "relaxed" ? "a bound on the optimum, not a solution" : undefined,
    reason,
  ].filter(Boolean);
  return [
    ["status", remark.length > 0 ? `${status} (${remark.join("; ")})` : status],
    ["objective", shown(objective, (value) => formatNumber(value, 10))],
    ["bound", shown(bound, (value) => formatNumber(value, 10))],
    ["gap", shown(gap, formatPercent)],
    ["proof", proof ? PROOF_WORDS[proof] : undefined],
    ["violation", shown(violation, (value) => formatNumber(value, 2))],
    ["guarantee", guarantee],
    ["size", size && (status !== "unknown" || size.columns > 0) ? formatSize(size) : undefined],
    ["time", `${result.seconds} s`],
  ];
}
