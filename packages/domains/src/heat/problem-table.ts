/** The problem table of the process streams. It needs no utilities, and knows no forbidden match. */
import { sum } from "../library.js";
import { intervalsOf, type Intervals } from "./intervals.js";
import { isUtility, type Streams } from "./streams.js";

/** The digits of a temperature that adding dt_min leaves as they were. */
const DIGITS = 15;
/** The share of a latent duty that adding up may lose. */
const ROUNDING = 1e-15;

export interface TableRow {
  /** A boundary, on each side's scale. */
  readonly hot: number;
  readonly cold: number;
  /** What the hot streams give beyond what the cold ones take, since the row above. */
  readonly surplus: number;
  /** Heat that passes down, with the least heating added at the top. */
  readonly cascade: number;
}

export interface ProblemTable {
  readonly rows: readonly TableRow[];
  readonly heating: number;
  readonly cooling: number;
  /** The rows at inlets, with streams on both sides but no heat between them. */
  readonly pinches: readonly Pick<TableRow, "hot" | "cold">[];
}

/** After an interval: the heat that the process lacks so far, and how much of that may be rounding. */
export interface Deficit {
  readonly interval: number;
  readonly deficit: number;
  readonly noise: number;
}

/** Down the intervals for heating. Cooling is the mirror image. */
export function deficits(
  { all }: Streams,
  { loads, boundaries, resolution }: Intervals,
  isHeating: boolean,
): Deficit[] {
  const begun = new Set<number>();
  const downward = [...boundaries.slice(1).keys()];
  let [deficit, noise] = [0, 0];
  return (isHeating ? downward : downward.toReversed()).map((interval) => {
    all.forEach((stream, at) => {
      const load = isUtility(stream) ? 0 : loads[at][interval];
      deficit += stream.isHot === isHeating ? -load : load;
      if (load > 0 && !begun.has(at))
        noise += stream.heatCapacityFlow * resolution || ROUNDING * stream.duty;
      if (load > 0) begun.add(at);
    });
    return { interval, deficit, noise };
  });
}

function leastBought(steps: readonly Deficit[]): number {
  return steps.reduce(
    (bought, { deficit, noise }) => (deficit - bought > noise ? deficit : bought),
    0,
  );
}

export function problemTable(given: Streams): ProblemTable {
  const streams = { ...given, all: given.all.filter(({ duty }) => duty > 0) };
  const intervals = intervalsOf(streams, true);
  const { boundaries, inlets, loads } = intervals;
  const down = deficits(streams, intervals, true);
  const [heating, cooling] = [down, deficits(streams, intervals, false)].map(leastBought);
  const noise = down.at(-1)?.noise ?? 0;
  const tidy = (temperature: number): number => Number(temperature.toPrecision(DIGITS));
  const rows = boundaries.map((temperature, at): TableRow => {
    const passing = at === down.length ? cooling : heating - (at && down[at - 1].deficit);
    return {
      hot: tidy(temperature),
      cold: tidy(tidy(temperature) - given.approach),
      surplus:
        at && sum(loads.map((own, stream) => (streams.all[stream].isHot ? 1 : -1) * own[at - 1])),
      cascade: at === 0 || at === down.length || passing > noise ? passing : 0,
    };
  });
  const dry = rows.filter(
    ({ cascade }, at) =>
      at > 0 && at < down.length && cascade === 0 && inlets.includes(boundaries[at]),
  );
  const pinches = [...new Map(dry.map(({ hot, cold }) => [hot, { hot, cold }])).values()];
  return { rows, heating, cooling, pinches };
}
