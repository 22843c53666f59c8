// Turns a network whose optimum is known into a changed case.
import { outside } from "../judge.js";
import { dot, sum } from "../lists.js";

const POOL = "pool";

function inspectFlows({ inputs, outputs }, variables, flowUnit) {
  const flow = (kind, from, to) =>
    (variables[kind]?.find((row) => row[0] === from && row[1] === to)?.[2] ?? 0) / flowUnit;
  const feeds = inputs.map(({ name }) => flow("feed", name, POOL));
  const draws = outputs.map(({ name }) => flow("draw", POOL, name));
  const fed = sum(feeds);
  /** By output, then input. */
  const contents = outputs.map((output, to) =>
    inputs.map(
      ({ name }, from) =>
        flow("bypass", name, output.name) + (fed > 0 ? (draws[to] * feeds[from]) / fed : 0),
    ),
  );
  const used = inputs.map((_, from) => sum(contents.map((content) => content[from])));
  const made = contents.map(sum);
  const faults = [
    ...Object.values(variables)
      .flat()
      .flatMap(([from, to, amount]) => outside(`${from} to ${to}`, amount / flowUnit, 0, Infinity)),
    ...outside("the pool's outflow", sum(draws), fed, fed, fed),
    ...inputs.flatMap(({ name, supply = Infinity }, at) =>
      outside(name, used[at], 0, supply, used[at]),
    ),
    ...outputs.flatMap(({ name, least, most, floors, ceilings }, to) => [
      ...outside(name, made[to], least, most, made[to]),
      ...ceilings.flatMap((ceiling, at) => {
        const amount = dot(
          contents[to],
          inputs.map(({ levels }) => levels[at]),
        );
        return outside(
          `q${at} in ${name}`,
          amount,
          Math.max(floors[at], 0) * made[to],
          ceiling * made[to],
          amount,
        );
      }),
    ]),
  ];
  const objective =
    dot(
      used,
      inputs.map(({ cost }) => cost),
    ) -
    dot(
      made,
      outputs.map(({ price }) => price),
    );
  return { objective, faults };
}

export function poolingCase(network, random, changes) {
  const penalty = network.optimum === "infeasible" ? undefined : changes.penalty();
  const qualities = network.inputs[0].levels.map((_, at) => ({
    name: `q${at}`,
    unit: changes.rowUnit(),
  }));
  const pure = { cost: penalty, levels: qualities.map(() => 0), isPooled: random.chance(0.5) };
  const inputs = [...network.inputs, ...(penalty ? [pure] : [])].map((input, at) => ({
    ...input,
    name: `in${at}`,
  }));
  const outputs = network.outputs.map((output, at) => ({ ...output, name: `out${at}` }));

  const [flowUnit, priceUnit] = [changes.variableUnit(), changes.objectiveUnit()];
  const ample = () => changes.wideLimit() ?? sum(outputs.map(({ most }) => most));
  const names = (items) => items.map(({ name }) => name);
  const each = (items, valueOf, unit) => items.map((item) => [item.name, valueOf(item) * unit]);
  const levels = (items, field) =>
    items
      .flatMap((item) =>
        qualities.map(({ name, unit }, at) => [item.name, name, item[field][at] * unit]),
      )
      .filter((row) => Number.isFinite(row[2]));
  const data = {
    INPUTS: names(inputs),
    POOLS: [POOL],
    OUTPUTS: names(outputs),
    QUALITIES: names(qualities),
    FEEDS: inputs.flatMap(({ name, isPooled }) => (isPooled ? [[name, POOL]] : [])),
    DRAWS: outputs.map(({ name }) => [POOL, name]),
    BYPASSES: inputs.flatMap(({ name, isPooled }) =>
      isPooled ? [] : names(outputs).map((to) => [name, to]),
    ),
    cost: each(inputs, ({ cost }) => cost, priceUnit),
    price: each(outputs, ({ price }) => price, priceUnit),
    supply_max: each(inputs, ({ supply }) => supply ?? ample(), flowUnit),
    pool_capacity: [[POOL, ample() * flowUnit]],
    demand_min: each(outputs, ({ least }) => least, flowUnit),
    demand_max: each(outputs, ({ most }) => most, flowUnit),
    quality: levels(inputs, "levels"),
    quality_min: levels(outputs, "floors"),
    quality_max: levels(outputs, "ceilings"),
  };
  return {
    command: "pooling solve",
    method: random.pick(["best", "exact"]),
    text: JSON.stringify(data),
    optimum: network.optimum,
    objectiveUnit: flowUnit * priceUnit,
    inspect: ({ variables }) => inspectFlows({ inputs, outputs }, variables, flowUnit),
  };
}
