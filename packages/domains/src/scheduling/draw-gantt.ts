import {
  bottomAxis,
  element,
  line,
  linearScale,
  PALETTE,
  shortNumber,
  svgDocument,
  text,
  textWidth,
  withUnit,
  type Markup,
  type Scale,
} from "../drawing/index.js";
import { dateMark, drawLevels, LEVEL_ROW, type LevelRow } from "./draw-levels.js";
import { changeoverOf, type Batch, type Plant } from "./plant/plant.js";
import { replay } from "./replay.js";

const UNIT_ROW = 34;
const MOST_STOCKS = 14;
/** The share of its largest level within which a stock stays the same. */
const SAME = 1e-9;

type Key = readonly [name: string, mark: (x: number, y: number) => Markup];

function bar(x: number, y: number, width: number, height: number, fill: string): Markup {
  return element("rect", {
    x,
    y,
    width,
    height,
    fill,
    "fill-opacity": 0.6,
    stroke: "#fff",
    "stroke-width": Math.min(1.5, width / 10),
  });
}

/** A colour for each task. If there are too few, those that materials link share one, under the name of their product. */
function colouring({ tasks, states, consumes, produces }: Plant): {
  groupOf: number[];
  names: string[];
} {
  const plain = { groupOf: [...tasks.keys()], names: tasks.map(String) };
  if (tasks.length <= PALETTE.length) return plain;
  const leader = [...tasks.keys()];
  const find = (task: number): number =>
    leader[task] === task ? task : (leader[task] = find(leader[task]));
  const maker = new Map(produces.map(({ state, task }) => [state, task]));
  for (const { state, task } of consumes) leader[find(maker.get(state) ?? task)] = find(task);
  const leaders = [...new Set(leader.map((_, task) => find(task)))];
  if (leaders.length === 1 || leaders.length === tasks.length) return plain;
  const names = leaders.map((own) => {
    const product = produces.findLast(
      ({ task, state }) => find(task) === own && states[state].demand > 0,
    );
    return product ? `for ${states[product.state].name}` : `with ${tasks[own]}`;
  });
  return { groupOf: leader.map((_, task) => leaders.indexOf(find(task))), names };
}

function colourOf(group: number): string {
  return PALETTE[group] ?? `hsl(${Math.round((group * 137.5) % 360)} 55% ${group % 2 ? 28 : 55}%)`;
}

function legendOf(
  keys: readonly Key[],
  left: number,
  right: number,
): { parts: Markup[]; bottom: number } {
  let [x, y] = [left, 16];
  const parts = keys.flatMap(([name, mark]) => {
    if (x + textWidth(name) + 20 > right) [x, y] = [left, y + 18];
    const own = [mark(x, y), text(x + 17, y, name)];
    x += textWidth(name) + 36;
    return own;
  });
  return { parts, bottom: y + 18 };
}

function batchBars(
  plant: Plant,
  batches: readonly Batch[],
  groupOf: readonly number[],
  x: Scale,
  top: number,
): Markup[] {
  const last = new Map<number, Batch>();
  const hasSizes = batches.some(({ size }) => size !== 1);
  return batches.flatMap((batch) => {
    const { task, unit, start, end, size } = batch;
    const [from, width, y, before] = [
      x.at(start),
      x.at(end) - x.at(start),
      top + UNIT_ROW * unit,
      last.get(unit),
    ];
    last.set(unit, batch);
    const change = before ? from - x.at(start - changeoverOf(plant, unit, before.task, task)) : 0;
    const labels = hasSizes
      ? [`${plant.tasks[task]}: ${shortNumber(size)}`, shortNumber(size)]
      : [String(plant.tasks[task])];
    const label = labels.find((words) => textWidth(words, 11) <= width - 2);
    return [
      ...(change > 0 ? [bar(from - change, y + UNIT_ROW / 2 - 5, change, 10, "#444")] : []),
      bar(from, y + 4, width, UNIT_ROW - 8, colourOf(groupOf[task])),
      ...(label
        ? [text(from + width / 2, y + UNIT_ROW / 2, label, { anchor: "middle", size: 11 })]
        : []),
    ];
  });
}

/** The resources, and the stocks that change. Of very many, those that change most often. */
function levelRows(
  plant: Plant,
  batches: readonly Batch[],
): { resources: LevelRow[]; stocks: LevelRow[]; leftOut: number } {
  const { stocks, uses } = replay(plant, batches);
  const changing = plant.states
    .map(({ name, initial, most }, at) => ({
      name: String(name),
      initial,
      most,
      levels: stocks[at],
      dates: plant.dates.filter(({ state }) => state === at),
    }))
    .filter(({ initial, levels, dates }) => {
      const size = batches.reduce((largest, batch) => Math.max(largest, batch.size), 0);
      return (
        dates.length > 0 || levels.some(({ level }) => Math.abs(level - initial) > SAME * size)
      );
    });
  const busy = changing.filter(({ levels, dates }) => levels.length > 3 || dates.length > 0);
  const shown = new Set(
    changing.length <= MOST_STOCKS
      ? changing
      : busy.sort((a, b) => b.levels.length - a.levels.length).slice(0, MOST_STOCKS),
  );
  return {
    resources: plant.resources.map(({ name, most }, at) => ({
      name: String(name),
      initial: 0,
      most,
      levels: uses[at],
      dates: [],
    })),
    stocks: changing.filter((row) => shown.has(row)),
    leftOut: changing.length - shown.size,
  };
}

/** A bar for each batch on its unit, over the use of each resource and the level of each stock. */
export function drawGantt(plant: Plant, batches: readonly Batch[], end: number): string {
  const { resources, stocks, leftOut } = levelRows(plant, batches);
  const { labels, units, dates } = plant;
  const rows = [...resources, ...stocks];
  const left =
    44 +
    Math.max(
      0,
      ...[...units.map(String), ...rows.map(({ name }) => name)].map((name) => textWidth(name)),
    );
  const busiest = Math.max(
    0,
    ...units.map((_, unit) => batches.filter((batch) => batch.unit === unit).length),
  );
  const right = left + Math.min(1300, Math.max(batches.length > 40 ? 1000 : 720, 12 * busiest));
  const x = linearScale(0, Math.max(end, dates.at(-1)?.time ?? 0), left, right);

  const { groupOf, names } = colouring(plant);
  const limit: Key = [
    "limit",
    (from, y) => line(from, y, from + 12, y, PALETTE[5], { "stroke-dasharray": "4 3" }),
  ];
  const legend = legendOf(
    [
      ...(names.length > 3 * PALETTE.length ? [] : names).map((name, group): Key => [
        name,
        (from, y) => bar(from, y - 6, 12, 12, colourOf(group)),
      ]),
      ...(plant.changeovers.some(({ size }) => size > 0)
        ? [["changeover", (from, y) => bar(from, y - 4, 12, 8, "#444")] as Key]
        : []),
      ...[true, false].flatMap((isDelivery): Key[] =>
        dates.some(({ amount }) => amount > 0 === isDelivery)
          ? [[isDelivery ? "delivery" : "due", (from, y) => dateMark(from + 6, y, isDelivery)]]
          : [],
      ),
      ...(rows.some(({ most }) => most > 0 && most < Infinity) ? [limit] : []),
    ],
    left,
    right,
  );
  const top = legend.bottom;
  const title = (words: string, from: number, to: number): Markup =>
    text(14, (from + to) / 2, words, { anchor: "middle", isBold: true, isTurned: true });
  let bottom = top + UNIT_ROW * units.length;
  const parts = [
    ...legend.parts,
    title("Units", top, bottom),
    ...units.map((name, unit) =>
      text(left - 8, top + UNIT_ROW * (unit + 0.5), String(name), { anchor: "end" }),
    ),
    ...batchBars(plant, batches, groupOf, x, top),
  ];
  for (const [heading, own] of [
    ["In use", resources],
    [withUnit("Stocks", labels.amount), stocks],
  ] as const) {
    if (own.length === 0) continue;
    const from = bottom + 18;
    bottom = from + LEVEL_ROW * own.length;
    parts.push(
      title(heading, from, bottom),
      ...own.flatMap((row, at) => drawLevels(row, x, from + LEVEL_ROW * at)),
    );
  }
  if (leftOut > 0)
    parts.push(
      text(right, bottom + 34, `${leftOut} stocks are not shown`, {
        anchor: "end",
        size: 10,
        fill: "#555",
      }),
    );
  const axis = bottomAxis(x, top, bottom, withUnit("Time", labels.time));
  return svgDocument(right + 56, bottom + 48, "Schedule and stock levels", [...axis, ...parts])
    .source;
}
