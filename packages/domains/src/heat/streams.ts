import type { DataView } from "@psec/compiler";
import type { Member } from "@psec/problem";

export interface Stream {
  readonly name: Member;
  readonly isHot: boolean;
  readonly inlet: number;
  readonly outlet: number;
  /** Of a process stream. */
  readonly heatCapacityFlow?: number;
  /** Of a utility. */
  readonly cost?: number;
}

export interface Streams {
  readonly approach: number;
  /** The process streams, then the utilities. */
  readonly all: readonly Stream[];
  /** The boundaries of the temperature intervals, hottest first, on the hot side's scale. */
  readonly boundaries: readonly number[];
  /** Temperatures that differ by no more than this are the same. */
  readonly resolution: number;
  /** For each stream, the position of the boundary at its inlet. */
  readonly inlets: readonly number[];
  /** By stream, then interval; 0 for a utility. */
  readonly loads: readonly (readonly number[])[];
}

/** From data for utility.pse. */
export function readStreams({ tuples, value }: DataView): Streams {
  const all = ["HOT", "COLD", "HOT_UTILITIES", "COLD_UTILITIES"].flatMap((set) =>
    tuples(set).map(([name]): Stream => ({
      name,
      isHot: set.startsWith("HOT"),
      inlet: value("t_in", name),
      outlet: value("t_out", name),
      ...(set.endsWith("UTILITIES")
        ? { cost: value("utility_cost", name) }
        : { heatCapacityFlow: value("heat_capacity_flow", name) }),
    })),
  );
  const boundaries = Array.from({ length: value("intervals") + 1 }, (_, at) =>
    value("boundary", at),
  );
  const loads = all.map(({ name, cost }) =>
    boundaries.slice(1).map((_, at) => (cost === undefined ? value("load", name, at + 1) : 0)),
  );
  const inlets = all.map(({ name }) => boundaries.indexOf(value("inlet", name)));
  const resolution = value("resolution");
  return { approach: value("dt_min"), all, boundaries, resolution, inlets, loads };
}
