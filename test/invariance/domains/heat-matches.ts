// Loads in whole numbers, whose fewest matches are found by trying every set of pairs.
import { outside } from "../judge.js";
import { combinations, sum, times } from "../lists.js";

/**
 * Hall's condition: whichever top intervals of the cold streams are chosen, the hot streams paired with
 * them have that much heat at or above those intervals.
 */
function canCarry({ supply, demand }, pairs, depthChoices) {
  const above = (loads, depth) => sum(loads.slice(0, depth));
  return depthChoices.every((depths) => {
    const reach = (hot) =>
      Math.max(0, ...pairs.map(([from, to]) => (from === hot ? depths[to] : 0)));
    const needed = sum(demand.map((loads, cold) => above(loads, depths[cold])));
    return needed <= sum(supply.map((loads, hot) => above(loads, reach(hot))));
  });
}

function loadProblem(random) {
  const [hots, colds, intervals] = [
    random.integer(2, 4),
    random.integer(2, 3),
    random.integer(1, 3),
  ];
  const [supply, demand] = [hots, colds].map((count) =>
    times(count, () => times(intervals, () => 0)),
  );
  for (let transfer = random.integer(4, 9); transfer > 0; transfer--) {
    const [from, amount] = [random.integer(0, intervals - 1), random.integer(1, 12)];
    supply[transfer % hots][from] += amount;
    random.pick(demand)[random.integer(from, intervals - 1)] += amount;
  }
  const pairs = combinations([[...supply.keys()], [...demand.keys()]]);
  const depthChoices = combinations(demand.map(() => times(intervals + 1, (depth) => depth)));
  const fewest = combinations(pairs.map(() => [false, true]))
    .map((isUsed) => pairs.filter((_, at) => isUsed[at]))
    .sort((left, right) => left.length - right.length)
    .find((used) => canCarry({ supply, demand }, used, depthChoices));
  return { supply, demand, intervals, optimum: fewest.length };
}

export const LOAD_PROBLEMS = { "every set of pairs": { weight: 1, make: loadProblem } };

export function matchesCase({ supply, demand, intervals, optimum }, random, changes) {
  // With half the digits, the unit times a load is exact, so groups of streams that balance still do.
  const unit = Math.fround(changes.variableUnit());
  const [hot, cold] = [supply.map((_, at) => `h${at}`), demand.map((_, at) => `c${at}`)];
  const cells = (names, loads) =>
    names.flatMap((name, at) => loads[at].map((load, interval) => [name, interval + 1, load]));
  const [given, taken] = [cells(hot, supply), cells(cold, demand)];
  const inUnits = (rows) =>
    rows.filter((row) => row[2] > 0).map(([name, interval, load]) => [name, interval, load * unit]);
  const wide = changes.wideLimit();
  const data = {
    HOT: hot,
    COLD: cold,
    intervals,
    supply: inUnits(given),
    demand: inUnits(taken),
    ...(wide && { big_m: combinations([hot, cold, [wide * unit]]) }),
  };

  function inspect({ heat }) {
    const unmet = (rows, place) =>
      rows.flatMap(([name, interval, load]) => {
        const moved = heat.filter((row) => row[place] === name && row[place + 1] === interval);
        return outside(
          `${name} in interval ${interval}`,
          sum(moved.map((row) => row[4])) / unit,
          load,
          load,
          load,
        );
      });
    const wrongWay = heat.filter(([, from, , to, amount]) => to < from || amount < 0);
    return {
      objective: new Set(heat.map(([from, , to]) => `${from} ${to}`)).size,
      faults: [
        ...unmet(given, 0),
        ...unmet(taken, 2),
        ...wrongWay.map((row) => `heat flows upward: ${row}`),
      ],
    };
  }

  const method = random.pick(["best", "exact"]);
  return {
    command: "heat matches",
    method,
    text: JSON.stringify(data),
    optimum,
    objectiveUnit: 1,
    inspect,
  };
}
