// Streams between steam that is hotter and water that is colder than all of them, solved by the problem table.
import { outside } from "../judge.js";
import { sum, times } from "../lists.js";

const STEAM = 500;
const WATER = [0, 10];

/** The heat that the streams above a temperature, on the hot side's scale, have to spare. */
function surplusAbove({ streams, approach }, level) {
  return sum(
    streams.map(({ isHot, low, high, flow }) => {
      const own = isHot ? level : level - approach;
      return (isHot ? flow : -flow) * Math.max(0, high - Math.max(low, own));
    }),
  );
}

function streamProblem(random) {
  const stream = (isHot) => (at) => {
    const low = 10 * random.integer(4, 25);
    const name = `${isHot ? "h" : "c"}${at}`;
    return {
      name,
      isHot,
      low,
      high: low + 10 * random.integer(1, 15),
      flow: random.integer(1, 40) / 4,
    };
  };
  const streams = [true, false].flatMap((isHot) => times(random.integer(1, 4), stream(isHot)));
  const problem = { streams, approach: random.pick([5, 10, 20]) };
  const levels = streams.flatMap(({ isHot, low, high }) =>
    [low, high].map((end) => (isHot ? end : end + problem.approach)),
  );
  const steam = Math.max(0, ...levels.map((level) => -surplusAbove(problem, level)));
  const water = steam + surplusAbove(problem, -Infinity);
  return {
    ...problem,
    steam,
    water,
    costs: { steam: random.integer(5, 20), water: random.integer(1, 4) },
  };
}

function lackingSteam(random) {
  const problem = streamProblem(random);
  return problem.steam > 0 ? { ...problem, lacksSteam: true } : lackingSteam(random);
}

export const STREAM_PROBLEMS = {
  "problem table": { weight: 9, make: streamProblem },
  "no steam": { weight: 1, make: lackingSteam },
};

export function targetsCase(problem, random, changes) {
  const { streams, approach, steam, water, lacksSteam } = problem;
  const [loadUnit, priceUnit, shift] = [
    changes.variableUnit(),
    changes.objectiveUnit(),
    changes.shift(),
  ];
  const penalty = lacksSteam ? undefined : changes.penalty();
  const utility = (name, isHot, [low, high], cost) => ({ name, isHot, low, high, cost });
  const utilities = [
    utility("water", false, WATER, problem.costs.water),
    ...(lacksSteam
      ? []
      : [utility("steam", true, [STEAM - random.integer(0, 1), STEAM], problem.costs.steam)]),
    ...(penalty ? [utility("fuel", true, [STEAM + 50, STEAM + 100], penalty)] : []),
  ];
  const names = (items, isHot) =>
    items.filter((item) => item.isHot === isHot).map(({ name }) => name);
  const ends = (isInlet) =>
    [...streams, ...utilities].map(({ name, isHot, low, high }) => [
      name,
      (isHot === isInlet ? high : low) + shift,
    ]);
  const data = {
    HOT: names(streams, true),
    COLD: names(streams, false),
    HOT_UTILITIES: names(utilities, true),
    COLD_UTILITIES: names(utilities, false),
    dt_min: approach,
    t_in: ends(true),
    t_out: ends(false),
    heat_capacity_flow: streams.map(({ name, flow }) => [name, flow * loadUnit]),
    utility_cost: utilities.map(({ name, cost }) => [name, cost * priceUnit]),
  };
  const size = sum(streams.map(({ low, high, flow }) => flow * (high - low)));

  function inspect(result) {
    const load = (name) => (result.utilities[name] ?? 0) / loadUnit;
    const bought = load("steam") + load("fuel");
    const passing = (level) => bought + surplusAbove(problem, level);
    const faults = [
      ...outside("the heat bought", bought, steam, Infinity, size),
      ...outside("the heat left over", passing(-Infinity) - load("water"), 0, 0, size),
      ...result.pinches.flatMap(({ hot }) =>
        outside(`the heat across the pinch ${hot}`, passing(hot - shift), 0, 0, size),
      ),
      ...(result.status === "optimal" && steam > 0 && water > 0 && result.pinches.length === 0
        ? ["the pinch is missing"]
        : []),
    ];
    return { objective: sum(utilities.map(({ name, cost }) => cost * load(name))), faults };
  }

  return {
    command: "heat targets",
    text: JSON.stringify(data),
    optimum: lacksSteam ? "infeasible" : steam * problem.costs.steam + water * problem.costs.water,
    objectiveUnit: loadUnit * priceUnit,
    inspect,
  };
}
