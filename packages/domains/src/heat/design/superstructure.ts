/** Which exchangers a site may have, and what it costs to finish a stream with a utility. */
import { positions } from "../../library.js";
import { isUtility } from "../streams.js";
import { areaOf, costOf, type Site } from "./exchanger.js";

/** An approach may fall short of dt_min by this share, for rounding. */
const ROUNDING = 1e-9;

export class Superstructure {
  /** For each stream or utility, those that it may meet in a stage. */
  readonly partners: readonly (readonly number[])[];
  /** For each process stream, the utilities that can take it to its target. */
  readonly finishers: readonly (readonly number[])[];
  readonly process: readonly number[];
  /** By stream: the change in temperature for a unit of heat. It is 0 for a utility. */
  readonly slopes: Float64Array;
  readonly inlets: Float64Array;
  /** By stream: how far a utility's outlet lies from its inlet. */
  readonly glides: Float64Array;
  /** By stream. A utility's is infinite. */
  readonly duties: Float64Array;
  readonly prices: Float64Array;
  readonly leastApproach: number;
  /** Some utility stands in the stages, which design.pse does not allow. */
  readonly hasInnerUtilities: boolean;
  /** What the last call of `finish` chose: a utility, or −1 if none can do it. */
  finisher: number = -1;

  constructor(readonly site: Site) {
    const { all, approach, forbidden, isStrict } = site;
    const least = (this.leastApproach = approach * (1 - ROUNDING));
    const barred = new Set(forbidden.map(String));
    const role = (own: number, other: number): "stage" | "end" | undefined => {
      const pair = all[own].isHot ? [own, other] : [other, own];
      const [hot, cold] = pair.map((at) => all[at]);
      const isIdle = [hot, cold].some((stream) => !isUtility(stream) && stream.duty === 0);
      if (!hot.isHot || cold.isHot || isIdle || barred.has(String(pair))) return undefined;
      if (isUtility(hot) && isUtility(cold)) return undefined;
      const [entering, leaving] = [hot.inlet - cold.outlet, hot.outlet - cold.inlet];
      const widest = hot.inlet - cold.inlet;
      if (!isUtility(hot) && !isUtility(cold)) return widest >= least ? "stage" : undefined;
      if (Math.min(entering, leaving) >= least) return "end";
      // A utility that cannot finish a stream may still do a part of it.
      return !isStrict && Math.min(widest, isUtility(hot) ? leaving : entering) > approach
        ? "stage"
        : undefined;
    };
    const others = (wanted: string): number[][] =>
      positions(all).map((own) => positions(all).filter((other) => role(own, other) === wanted));
    [this.partners, this.finishers] = [others("stage"), others("end")];
    this.process = positions(all).filter((at) => all[at].duty > 0);
    this.hasInnerUtilities = all.some(
      (stream, at) => isUtility(stream) && this.partners[at].length > 0,
    );
    this.slopes = Float64Array.from(
      all,
      ({ inlet, outlet, duty }) => duty && (outlet - inlet) / duty,
    );
    this.inlets = Float64Array.from(all, ({ inlet }) => inlet);
    this.glides = Float64Array.from(all, (stream) =>
      isUtility(stream) ? stream.outlet - stream.inlet : 0,
    );
    this.duties = Float64Array.from(all, (stream) => (isUtility(stream) ? Infinity : stream.duty));
    this.prices = Float64Array.from(all, ({ cost = 0 }) => cost);
  }

  /**
   * The cost of the cheapest heater or cooler for the rest of a stream's duty. If there is none, gives
   * the heat by which the rest must change for there to be one, as a negative number.
   */
  finish(stream: number, rest: number): number {
    const { site, slopes, prices, leastApproach } = this;
    const { isHot, outlet } = site.all[stream];
    const entering = outlet - slopes[stream] * rest;
    const sign = isHot ? 1 : -1;
    let [least, distance] = [Infinity, rest];
    this.finisher = -1;
    for (const utility of this.finishers[stream]) {
      const own = site.all[utility];
      const near = sign * (entering - own.outlet);
      if (near < leastApproach) {
        distance = Math.min(distance, (site.approach - near) / Math.abs(slopes[stream]));
        continue;
      }
      const area = areaOf(site, stream, utility, rest, near, sign * (outlet - own.inlet));
      const cost = costOf(site, area) + prices[utility] * rest;
      if (cost < least) [least, this.finisher] = [cost, utility];
    }
    return this.finisher < 0 ? -distance : least;
  }
}
