/** Loads as the methods need them: in a natural unit, balanced, and with a measure of how exact they are. */
import { minimum, positions, sum } from "../library.js";
import { naturalUnit } from "../natural-unit.js";
import { totalHeat, type Loads, type Profiles } from "./loads.js";

const TOTAL_HEAT = 2 ** 14;
/** The share of all heat that a long run of sums may lose, and that one sum may. */
const ROUNDING = { long: 1e-13, short: 1e-15 };
/** The last digits of the data: shares of all heat and of the smallest stream, of which the lesser counts. */
const DIGITS = { ofAll: 1e-10, ofSmallest: 1e-6 };
/** The share of a stream that a method may leave out, and the larger one that a bound must allow for. */
const OF_A_STREAM = { method: 1e-5, bound: 1e-4 };
/** Rounding that leaves the whole out of balance leaves its parts further out, as errors cancel. */
const IMBALANCES = 16;
/** So many negligible amounts can be dropped before they matter. */
const DROPS = 16;

export interface NaturalLoads extends Loads {
  /** What a load of 1 stands for. */
  readonly unit: number;
  /** The data does not tell amounts apart that differ by no more than this. */
  readonly leeway: number;
  /** A network is complete if no more than this is unmet. */
  readonly enough: number;
  /** Heat below this counts as none. */
  readonly negligible: number;
  /** Less than the demand by what a stream may go without. A bound for it holds however the data was rounded. */
  readonly leastDemand: Profiles;
  /** No network moves all the heat, as some would have to flow upward. */
  readonly isStranded: boolean;
}

function reversed(side: Profiles): number[][] {
  return side.map((profile) => profile.toReversed());
}

/**
 * Lowers the loads of the takers, the largest stream first, until they nowhere pass what the givers have
 * given so far. Also gives the greatest shortfall, and whether one was more than the streams can spare.
 */
function trimmed(
  givers: Profiles,
  takers: Profiles,
  rounding: number,
): { loads: number[][]; shortfall: number; isShort: boolean } {
  const loads = takers.map((profile) => [...profile]);
  const spare = takers.map((profile) => OF_A_STREAM.method * sum(profile));
  const order = positions(takers).sort((a, b) => spare[b] - spare[a]);
  const streams = [...givers, ...takers].map((own) => [own.findIndex(Boolean), sum(own)]);
  let [passing, cut, shortfall, isShort] = [0, 0, 0, false];
  for (let at = 0; at < (takers.at(0)?.length ?? 0); at++) {
    const [given, taken] = [givers, takers].map((side) => sum(side.map((own) => own[at])));
    passing += given - taken;
    shortfall = Math.max(shortfall, -passing);
    const begun = sum(streams.map(([first, heat]) => (first <= at ? heat : 0)));
    isShort ||= -passing > OF_A_STREAM.bound * begun;
    for (const stream of -passing - cut > rounding ? order : []) {
      for (let interval = at; interval >= 0; interval--) {
        const part = Math.max(0, Math.min(-passing - cut, spare[stream], loads[stream][interval]));
        loads[stream][interval] -= part;
        spare[stream] -= part;
        cut += part;
      }
    }
  }
  return { loads, shortfall, isShort };
}

export function naturalLoads(given: Loads): NaturalLoads {
  const unit = naturalUnit([totalHeat(given)], TOTAL_HEAT);
  const convert = (side: Profiles): Profiles => side.map((row) => row.map((heat) => heat / unit));
  const [supply, demand] = [given.supply, given.demand].map(convert);
  const total = totalHeat({ supply });
  const smallest = Math.min(total, minimum([...supply, ...demand].map(sum).filter(Boolean)));
  // From the top, demand may not pass supply. From the bottom, supply may not pass demand.
  const cold = trimmed(supply, demand, ROUNDING.short * total);
  const hot = trimmed(reversed(cold.loads), reversed(supply), ROUNDING.short * total);
  const noise =
    ROUNDING.long * total + Math.min(DIGITS.ofAll * total, DIGITS.ofSmallest * smallest);
  const leeway = noise + IMBALANCES * Math.max(cold.shortfall, hot.shortfall);
  return {
    ...given,
    supply: reversed(hot.loads),
    demand: cold.loads,
    limits: given.limits && convert(given.limits),
    unit,
    leeway,
    enough: Math.min(leeway, OF_A_STREAM.method * smallest),
    negligible: Math.min(noise, OF_A_STREAM.method * smallest) / DROPS,
    leastDemand: cold.loads.map((profile) => {
      const slack = Math.min(2 * leeway, OF_A_STREAM.bound * sum(profile));
      return profile.map((heat) => Math.max(0, heat - slack));
    }),
    isStranded: cold.isShort || hot.isShort,
  };
}
