/** A network as a point of design.pse, and back. */
import type { Member } from "@psec/problem";
import { positionIn, type Variables } from "../../library.js";
import { isUtility, streamValues } from "../streams.js";
import type { Exchanger, Match, Site } from "./exchanger.js";

/** A load below this share of its smaller stream is a solver's noise. */
const NOISE = 1e-8;

/** Data for design.pse, with positions for names. */
export function siteValues(site: Site): object {
  return {
    ...streamValues(site),
    stages: site.stages,
    film: site.films.map((film, at) => [at, film]),
    fixed_cost: site.fixedCost,
    area_cost: site.areaCost,
    area_exponent: site.areaExponent,
  };
}

/** Starting values for design.pse's variables. */
export function startValues(
  site: Site,
  exchangers: readonly Exchanger[],
  names: readonly Member[],
): object {
  const { all, stages } = site;
  const rows = (
    isKind: (stage: number) => boolean,
    isStaged: boolean,
    field: (one: Exchanger) => number,
  ): Member[][] =>
    exchangers
      .filter(({ stage }) => isKind(stage))
      .map((one) => [
        names[one.hot],
        names[one.cold],
        ...(isStaged ? [one.stage] : []),
        field(one),
      ]);
  const kinds = [
    ["heat", "has_exchanger", (stage: number) => stage >= 1 && stage <= stages],
    ["heating", "has_heater", (stage: number) => stage === 0],
    ["cooling", "has_cooler", (stage: number) => stage > stages],
  ] as const;
  const temperatures = (isHot: boolean): Member[][] =>
    all.flatMap((stream, at) =>
      stream.isHot !== isHot || isUtility(stream)
        ? []
        : Array.from({ length: stages + 1 }, (_, border) => {
            const last = isHot
              ? exchangers.findLast(({ hot, stage }) => hot === at && stage <= border)?.hotOut
              : exchangers.find(({ cold, stage }) => cold === at && stage > border)?.coldOut;
            return [names[at], border, last ?? stream.inlet];
          }),
    );
  return {
    hot_temperature: temperatures(true),
    cold_temperature: temperatures(false),
    ...Object.fromEntries(
      kinds.flatMap(([load, built, isKind]) => [
        [load, rows(isKind, load === "heat", (one) => one.load)],
        [built, rows(isKind, load === "heat", () => 1)],
      ]),
    ),
  };
}

export function matchesIn(
  { all, stages }: Site,
  variables: Variables,
  names: readonly Member[],
): Match[] {
  const at = positionIn(names);
  return [["heating", 0] as const, ["heat", undefined] as const, ["cooling", stages + 1] as const]
    .flatMap(([name, end]) =>
      variables(name).map(({ subscripts: [hot, cold, stage], value }) => ({
        hot: at(hot),
        cold: at(cold),
        stage: end ?? Number(stage),
        load: value,
      })),
    )
    .filter(
      ({ hot, cold, load }) =>
        load > NOISE * Math.min(all[hot].duty || Infinity, all[cold].duty || Infinity),
    );
}
