import { didYouMean, fail } from "@psec/dsl";

/** What `--relax` asks for. McCormick's envelopes underlie all of it. */
export interface Relaxation {
  /** As the user wrote it. */
  readonly name: string;
  readonly pieces: number;
  readonly rlt: boolean;
  readonly obbt: boolean;
  readonly dropsIntegrality: boolean;
}

const MOST_PIECES = 1000;
const NAMES = ["mccormick", "piecewise:N", "rlt", "obbt", "lp"];

/** Reads a name such as `rlt+piecewise:4`. */
export function parseRelaxation(written: string): Relaxation {
  const parts = written.split("+").map((part) => part.trim());
  const refuse = (message: string, hint?: string): never =>
    fail("usage", message, undefined, { hint });
  const piecewise = parts.filter((part) => part.startsWith("piecewise"));
  const pieces = piecewise.length === 0 ? 1 : Number(/^piecewise:(\d+)$/.exec(piecewise[0])?.[1]);
  if (piecewise.length > 1 || !(pieces >= 1 && pieces <= MOST_PIECES)) {
    refuse(
      `piecewise takes one number of pieces, from 1 to ${MOST_PIECES}`,
      "write it as piecewise:4",
    );
  }
  for (const part of parts) {
    if (part === "none") refuse("--relax none is only for compile, and stands alone");
    if (NAMES.includes(part) || piecewise.includes(part)) continue;
    refuse(
      `there is no relaxation '${part}'`,
      didYouMean(part, NAMES) ?? `choose from ${NAMES.join(", ")}, joined by +`,
    );
  }
  return {
    name: parts.join("+"),
    pieces,
    rlt: parts.includes("rlt"),
    obbt: parts.includes("obbt"),
    dropsIntegrality: parts.includes("lp"),
  };
}
