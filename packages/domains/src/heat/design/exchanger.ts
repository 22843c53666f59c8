import type { DataView } from "@psec/compiler";
import { isUtility, withIdealUtilities, type Streams } from "../streams.js";

/** What stands in for data that is left out. The figures are those of Yee and Grossmann, in kW, m², K and $ a year. */
const ASSUMED = { film: 1, fixed_cost: 5500, area_cost: 150, utilities: [80, 15] } as const;

/** Streams, with what their exchangers cost. */
export interface Site extends Streams {
  /** By stream. */
  readonly films: readonly number[];
  readonly fixedCost: number;
  readonly areaCost: number;
  readonly areaExponent: number;
  readonly stages: number;
  /** Only the stages and the end utilities of design.pse may be used. */
  readonly isStrict: boolean;
}

/** A load between two streams or utilities. Heaters at the ends stand in stage 0, and coolers after the last. */
export interface Match {
  readonly hot: number;
  readonly cold: number;
  readonly stage: number;
  readonly load: number;
}

export interface Exchanger extends Match {
  readonly hotIn: number;
  readonly hotOut: number;
  readonly coldIn: number;
  readonly coldOut: number;
  readonly area: number;
  /** A year, without what its utility costs. */
  readonly cost: number;
}

/** From data for design.pse. Also names, in words, what had to be assumed. */
export function readSite(
  view: DataView,
  given: Streams,
  isStrict: boolean,
): { site: Site; assumptions: string[] } {
  const hasUtilities = given.all.some(isUtility);
  const streams = hasUtilities ? given : withIdealUtilities(given, ASSUMED.utilities);
  const films = streams.all.map(({ name }, at) =>
    at < given.all.length ? view.valueIfAny("film", name) : undefined,
  );
  const bare = streams.all.filter((_, at) => films[at] === undefined).map(({ name }) => name);
  const costs = (["fixed_cost", "area_cost"] as const).map((name) => ({
    name,
    value: view.valueIfAny(name),
  }));
  const [fixedCost, areaCost] = costs.map(({ name, value }) => value ?? ASSUMED[name]);
  const assumptions = [
    ...(hasUtilities ? [] : streams.all.filter(isUtility)).map(
      ({ name, inlet, cost }) => `${name} at ${Number(inlet.toPrecision(7))} for ${cost}`,
    ),
    ...(bare.length === 0
      ? []
      : [`film ${ASSUMED.film}${bare.length < films.length ? ` for ${bare.join(", ")}` : ""}`]),
    ...costs.flatMap(({ name, value }) => (value === undefined ? `${name} ${ASSUMED[name]}` : [])),
  ];
  const site = {
    ...streams,
    films: films.map((film) => film ?? ASSUMED.film),
    fixedCost,
    areaCost,
    areaExponent: view.value("area_exponent"),
    stages: view.value("stages"),
    isStrict,
  };
  return { site, assumptions };
}

/** The area for a load, with Chen's mean of the differences in temperature at the two ends. */
export function areaOf(
  { films }: Site,
  hot: number,
  cold: number,
  load: number,
  a: number,
  b: number,
): number {
  return ((1 / films[hot] + 1 / films[cold]) * load) / Math.cbrt((a * b * (a + b)) / 2);
}

export function costOf({ fixedCost, areaCost, areaExponent }: Site, area: number): number {
  return fixedCost + areaCost * (areaExponent === 1 ? area : area ** areaExponent);
}

/** Works out the temperatures, areas and costs that follow from the loads. */
export function exchangersOf(site: Site, matches: readonly Match[]): Exchanger[] {
  const passage = (at: number, stage: number): number[] => {
    const stream = site.all[at];
    const { isHot, inlet, outlet, duty } = stream;
    if (isUtility(stream)) return [inlet, outlet];
    const own = matches.filter((match) => match[isHot ? "hot" : "cold"] === at);
    return [false, true].map((isPassed) => {
      const passed = own.filter((match) =>
        match.stage === stage ? isPassed : match.stage < stage === isHot,
      );
      const heat = passed.reduce((total, { load }) => total + load, 0);
      return passed.length === own.length ? outlet : inlet + ((outlet - inlet) * heat) / duty;
    });
  };
  return matches
    .toSorted((a, b) => a.stage - b.stage || a.hot - b.hot || a.cold - b.cold)
    .map((match) => {
      const { hot, cold, stage, load } = match;
      const [[hotIn, hotOut], [coldIn, coldOut]] = [passage(hot, stage), passage(cold, stage)];
      const area = areaOf(site, hot, cold, load, hotIn - coldOut, hotOut - coldIn);
      return { ...match, hotIn, hotOut, coldIn, coldOut, area, cost: costOf(site, area) };
    });
}
