/** Judges a network from its exchangers' stated loads, temperatures and areas. It shares no code with the search. */
import type { Exchanger, Site } from "./exchanger.js";

/** The share of a stream's duty or range, of dt_min, or of an area, that may be missed. */
const TOLERANCE = 1e-6;
/** The share of a temperature that arithmetic may lose. */
const ROUNDING = 1e-13;

export interface DesignCheck {
  readonly utilityCost: number;
  readonly exchangerCost: number;
  readonly faults: readonly string[];
}

function faultOf(site: Site, exchanger: Exchanger): string | undefined {
  const { hot, cold, load, hotIn, hotOut, coldIn, coldOut, area } = exchanger;
  if (!site.all[hot].isHot || site.all[cold].isHot) return "does not join a hot and a cold side";
  if (site.forbidden.some((pair) => pair[0] === hot && pair[1] === cold)) return "is forbidden";
  if (!(load > 0 && load < Infinity)) return `cannot have a load of ${load}`;
  const [first, second] = [hotIn - coldOut, hotOut - coldIn];
  if (!(Math.min(first, second) >= site.approach * (1 - TOLERANCE) - ROUNDING * Math.abs(hotIn)))
    return "comes closer than dt_min";
  const coefficient = (site.films[hot] * site.films[cold]) / (site.films[hot] + site.films[cold]);
  const mean = (first * second * (first + second) * 0.5) ** (1 / 3);
  return coefficient * area * mean >= load * (1 - TOLERANCE) ? undefined : "has too little area";
}

/** Follows a stream from its inlet through its exchangers, of which those in one stage are side by side. */
function streamFault(
  { all }: Site,
  at: number,
  exchangers: readonly Exchanger[],
): string | undefined {
  const { isHot, inlet, outlet, duty, cost } = all[at];
  const passes = exchangers
    .filter(({ hot, cold }) => hot === at || cold === at)
    .map(({ stage, load, hotIn, hotOut, coldIn, coldOut }) =>
      isHot
        ? { order: stage, load, from: hotIn, to: hotOut }
        : { order: -stage, load, from: coldIn, to: coldOut },
    );
  const slack = TOLERANCE * Math.abs(inlet - outlet) + ROUNDING * Math.abs(inlet);
  const isOff = (a: number, b: number): boolean => !(Math.abs(a - b) <= slack);
  if (cost !== undefined) {
    const isWrong = passes.some(({ from, to }) => isOff(from, inlet) || isOff(to, outlet));
    return isWrong ? "does not go from its inlet to its outlet" : undefined;
  }
  let [temperature, moved] = [inlet, 0];
  for (const order of [...new Set(passes.map((pass) => pass.order))].sort((a, b) => a - b)) {
    const branches = passes.filter((pass) => pass.order === order);
    for (const { load } of branches) moved += load;
    const next = inlet + (outlet - inlet) * (moved / duty);
    if (branches.some(({ from, to }) => isOff(from, temperature) || isOff(to, next)))
      return "has temperatures that its loads do not give";
    temperature = next;
  }
  return Math.abs(moved - duty) <= TOLERANCE * duty ? undefined : `moves ${moved} of its ${duty}`;
}

export function checkDesign(site: Site, exchangers: readonly Exchanger[]): DesignCheck {
  const { all } = site;
  const faults: string[] = [];
  let [utilityCost, exchangerCost] = [0, 0];
  for (const exchanger of exchangers) {
    const [hot, cold] = [all[exchanger.hot], all[exchanger.cold]];
    const fault = faultOf(site, exchanger);
    if (fault) faults.push(`the exchanger from ${hot.name} to ${cold.name} ${fault}`);
    utilityCost += ((hot.cost ?? 0) + (cold.cost ?? 0)) * exchanger.load;
    exchangerCost += site.fixedCost + site.areaCost * exchanger.area ** site.areaExponent;
  }
  all.forEach(({ name }, at) => {
    const fault = streamFault(site, at, exchangers);
    if (fault) faults.push(`${name} ${fault}`);
  });
  return { utilityCost, exchangerCost, faults };
}
