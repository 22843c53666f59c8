import { DUTY_MISMATCH, type DataView } from "@psec/compiler";
import { fail } from "@psec/dsl";
import type { Member } from "@psec/problem";
import { positionIn } from "../library.js";
import type { Pair } from "./loads.js";

/** An ideal utility stands beyond the process by dt_min, and by this share of its range. */
const BEYOND = 0.1;

/** A process stream or a utility. */
export interface Stream {
  readonly name: Member;
  readonly isHot: boolean;
  readonly inlet: number;
  readonly outlet: number;
  /** 0 for a utility. */
  readonly duty: number;
  /** 0 for a utility, and for a stream that boils or condenses. */
  readonly heatCapacityFlow: number;
  /** Present for a utility. */
  readonly cost?: number;
  /** A utility's heat is spread over its range. */
  readonly glides?: boolean;
}

export interface Streams {
  readonly approach: number;
  /** The process streams, then the utilities. */
  readonly all: readonly Stream[];
  /** By their positions in `all`. */
  readonly forbidden: readonly Pair[];
  /** Empty where the data names none. */
  readonly units: { readonly temperature: string; readonly heat: string };
}

export function isUtility({ cost }: Stream): boolean {
  return cost !== undefined;
}

/** A temperature of a stream, on the hot side's scale. */
export function shifted({ approach }: Streams, { isHot }: Stream, temperature: number): number {
  return temperature + (isHot ? 0 : approach);
}

function heatOf(
  { value, valueIfAny }: DataView,
  name: Member,
  range: number,
): Pick<Stream, "duty" | "heatCapacityFlow"> {
  const duty = valueIfAny("duty", name) ?? value("heat_capacity_flow", name) * range;
  if (range === 0) return { duty, heatCapacityFlow: 0 };
  const flow = valueIfAny("heat_capacity_flow", name) ?? duty / range;
  if (Math.abs(flow * range - duty) > DUTY_MISMATCH * duty) {
    const message = `${name} has a duty of ${duty}, but its heat_capacity_flow gives ${flow * range}`;
    fail("check", message, undefined, { hint: "give only one of the two" });
  }
  return { duty, heatCapacityFlow: flow * range === duty ? flow : duty / range };
}

/** From data for a model that includes streams.pse. */
export function readStreams(view: DataView): Streams {
  const { tuples, value } = view;
  const all = ["HOT", "COLD", "HOT_UTILITIES", "COLD_UTILITIES"].flatMap((set) =>
    tuples(set).map(([name]): Stream => {
      const [inlet, outlet] = [value("t_in", name), value("t_out", name)];
      const own = { name, isHot: set.startsWith("HOT"), inlet, outlet };
      if (!set.endsWith("UTILITIES"))
        return { ...own, ...heatOf(view, name, Math.abs(inlet - outlet)) };
      const glides = view.valueIfAny("utility_glides", name) === 1 && inlet !== outlet;
      return { ...own, duty: 0, heatCapacityFlow: 0, cost: value("utility_cost", name), glides };
    }),
  );
  const endless = all.find(({ inlet, outlet, duty }) => !Number.isFinite(inlet + outlet + duty));
  if (endless) fail("check", `the temperatures and the duty of ${endless.name} must be finite`);
  const at = positionIn(all.map(({ name }) => name));
  return {
    approach: value("dt_min"),
    all,
    forbidden: view.tuplesIfAny("FORBIDDEN").map(([hot, cold]) => [at(hot), at(cold)]),
    units: {
      temperature: view.unit("temperature_unit", "t_in", "t_out"),
      heat:
        view.unit("heat_unit", "duty") ||
        view.unit("heat_unit", "heat_capacity_flow").replace(/\s*\/\s*(?:°\s*)?[KCF℃]$/, ""),
    },
  };
}

/** The process alone, with a hot and a cold utility that can serve all of it. */
export function withIdealUtilities(
  streams: Streams,
  costs: readonly [hot: number, cold: number] = [1, 1],
): Streams {
  const { approach } = streams;
  const process = streams.all.filter((stream) => !isUtility(stream));
  const ends = process.flatMap(({ inlet, outlet }) => [inlet, outlet]).sort((a, b) => a - b);
  const [lowest = 0, highest = 0] = [ends.at(0), ends.at(-1)];
  const margin = approach + (BEYOND * (highest - lowest) || approach || 1);
  const utilities = [true, false].map((isHot): Stream => {
    let name = isHot ? "heating" : "cooling";
    while (process.some((stream) => stream.name === name)) name += "'";
    const inlet = isHot ? highest + margin : lowest - margin;
    const cost = costs[isHot ? 0 : 1];
    return { name, isHot, inlet, outlet: inlet, duty: 0, heatCapacityFlow: 0, cost };
  });
  return {
    ...streams,
    all: [...process, ...utilities],
    forbidden: streams.forbidden.filter((pair) => pair.every((at) => at < process.length)),
  };
}

/** Data for the library's models, with positions for names. */
export function streamValues({ all, approach, forbidden }: Streams, heatUnit: number = 1): object {
  const where = (isHot: boolean, isBought: boolean): number[] =>
    all.flatMap((stream, at) =>
      stream.isHot === isHot && isUtility(stream) === isBought ? at : [],
    );
  const column = (isBought: boolean | undefined, field: (stream: Stream) => number): number[][] =>
    all.flatMap((stream, at) => (isBought === !isUtility(stream) ? [] : [[at, field(stream)]]));
  return {
    HOT: where(true, false),
    COLD: where(false, false),
    HOT_UTILITIES: where(true, true),
    COLD_UTILITIES: where(false, true),
    FORBIDDEN: forbidden,
    dt_min: approach,
    t_in: column(undefined, ({ inlet }) => inlet),
    t_out: column(undefined, ({ outlet }) => outlet),
    duty: column(false, ({ duty }) => duty / heatUnit),
    utility_cost: column(true, ({ cost = 0 }) => cost),
    utility_glides: column(true, ({ glides }) => Number(glides ?? false)),
  };
}
