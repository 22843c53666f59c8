// --sensitivity against glpsol --ranges. Random real coefficients make an LP nondegenerate.
import { expect, test } from "vitest";
import { times } from "../invariance/lists.js";
import { randomOf } from "../invariance/random.js";
import { solved } from "../support/api.js";
import { scratch } from "../support/command.js";

function modelOf(random) {
  const number = (low, high) => random.between(low, high).toFixed(4);
  const names = times(random.integer(5, 9), (at) => `x${at}`);
  const sum = () => names.map((name) => `${number(-3, 6)} * ${name}`).join(" + ");
  const rows = [
    () => `${sum()} <= ${number(5, 30)}`,
    () => `${sum()} >= ${number(-20, -2)}`,
    () => `${number(-9, -1)} <= ${sum()} <= ${number(3, 20)}`,
  ];
  return [
    ...names.map((name) => `var ${name} >= ${number(-4, -1)}, <= ${number(2, 9)};`),
    `${random.pick(["minimize", "maximize"])} o: ${sum()};`,
    `s.t. e: ${sum()} = ${number(-1, 1)};`,
    ...times(random.integer(2, 6), (at) => `s.t. c${at}: ${random.pick(rows)()};`),
    "end;\n",
  ].join("\n");
}

/** By name, from the report's fixed columns, in which each entry takes two lines. */
function entriesOf(report) {
  const cell = (line, place) => {
    const text = line.slice(place, place + 13).trim();
    return /Inf/.test(text) ? null : text === "." ? 0 : Number(text);
  };
  const entries = Array.from(
    report.matchAll(/^( +\d+ (\w+) +(\w\w) .*)\n(.*)$/gm),
    ([, first, name, status, second]) => [
      name,
      {
        status,
        marginal: cell(second, 37),
        activities: [cell(first, 66), cell(second, 66)],
        costs: [cell(first, 80), cell(second, 80)],
      },
    ],
  );
  return Object.fromEntries(entries);
}

const near = (value) =>
  value === null ? null : expect.closeTo(value, Math.abs(value) > 1e4 ? 0 : 3);

test.each(times(60, (seed) => seed))("LP %i", async (seed) => {
  const text = modelOf(randomOf(seed));
  const folder = scratch({ "m.mod": text });
  folder.run("glpsol", "-m", "m.mod", "--ranges", "ranges.txt");
  const entries = entriesOf(folder.read("ranges.txt"));
  const { constraints, variables, notes } = (await solved(text, { sensitivity: true })).sensitivity;
  expect(notes).toEqual([]);
  for (const { name, dual, range } of constraints) {
    expect(dual, name).toEqual(near(entries[name].marginal));
    if (entries[name].status !== "BS")
      expect(range, name).toEqual(entries[name].activities.map(near));
  }
  for (const { name, reducedCost, range } of variables)
    expect([reducedCost, ...range], name).toEqual(
      [entries[name].marginal, ...entries[name].costs].map(near),
    );
});
