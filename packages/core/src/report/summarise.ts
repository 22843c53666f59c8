import { isWithinGap } from "@psec/solvers";
import type { ComparedData } from "../jobs/compare-table.js";
import { relaxationLabel } from "./comparison-columns.js";

/** How one model under one relaxation did over all the data. */
export interface Summary {
  readonly model: string;
  readonly relaxation: string;
  /** Over the data files on which every formulation has a gap, so that the means compare. */
  readonly meanGap: number | null;
  /** Ties count for each. */
  readonly timesStrongest: number;
  readonly instances: number;
  readonly seconds: number;
}

export function summarise(compared: readonly ComparedData[]): Summary[] {
  const common = compared.filter(({ rows }) => rows.every(({ gap }) => gap !== null));
  return (compared.at(0)?.rows ?? []).map((first, at): Summary => {
    const wins = compared.filter(({ rows, sense }) => {
      const { bound } = rows[at];
      const strongest = (sense === "maximize" ? Math.min : Math.max)(
        ...rows.flatMap((row) => row.bound ?? []),
      );
      return bound !== null && isWithinGap(strongest, bound, 2e-6);
    });
    return {
      model: first.model,
      relaxation: relaxationLabel(first),
      meanGap:
        common.length === 0
          ? null
          : common.reduce((total, { rows }) => total + (rows[at].gap ?? 0), 0) / common.length,
      timesStrongest: wins.length,
      instances: compared.length,
      seconds: compared.reduce((total, { rows }) => total + rows[at].seconds, 0),
    };
  });
}
