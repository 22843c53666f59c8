/** The grid diagram: hot streams run to the right, cold ones to the left, and an exchanger joins two of them. */
import { counted } from "@psec/dsl";
import {
  element,
  line,
  polyline,
  shortNumber,
  svgDocument,
  text,
  textWidth,
  type Markup,
} from "../../drawing/index.js";
import { positions, sum } from "../../library.js";
import { COLD_COLOUR, HOT_COLOUR } from "../draw-targets.js";
import { problemTable } from "../problem-table.js";
import { isUtility } from "../streams.js";
import type { Exchanger, Site } from "./exchanger.js";

const [COLUMN, GAP, RADIUS, BRANCH, LANE, TOP] = [46, 34, 10, 36, 56, 62];
const PINCH_COLOUR = "#009e73";
/** A temperature this close to the pinch, as a share of dt_min, is at it. */
const AT_PINCH = 1e-4;
const SMALL = { size: 10, anchor: "middle", hasHalo: true } as const;

/** A stream's way through one stage. */
interface Passage {
  /** The exchangers, by their places in the list. */
  readonly branches: readonly number[];
  readonly left: number;
  readonly right: number;
  /** The temperatures at its left and its right. */
  readonly ends: readonly [number, number];
}

interface Lane {
  readonly stream: number;
  readonly y: number;
  readonly bottom: number;
  readonly passages: readonly Passage[];
}

/** Each exchanger between two streams has its own column. Heaters share one, and so do coolers. */
function columnsOf({ stages }: Site, exchangers: readonly Exchanger[], left: number): number[] {
  let x = left;
  return exchangers.map(({ stage, hot, cold }, at) => {
    const before = exchangers[at - 1];
    if (before?.stage !== stage) return (x += COLUMN + GAP / (before ? 1 : 4));
    const isShared = exchangers
      .slice(0, at)
      .some((own) => own.stage === stage && (stage === 0 ? own.cold === cold : own.hot === hot));
    return (stage === 0 || stage > stages) && !isShared ? x : (x += COLUMN);
  });
}

function lanesOf(
  { all }: Site,
  exchangers: readonly Exchanger[],
  columns: readonly number[],
): Lane[] {
  let y = TOP;
  return positions(all)
    .filter((at) => all[at].duty > 0)
    .map((stream) => {
      const own = positions(exchangers).filter((at) =>
        [exchangers[at].hot, exchangers[at].cold].includes(stream),
      );
      const passages = [...new Set(own.map((at) => exchangers[at].stage))].map((stage): Passage => {
        const branches = own.filter((at) => exchangers[at].stage === stage);
        const { hotIn, hotOut, coldIn, coldOut } = exchangers[branches[0]];
        const reach = branches.length > 1 ? COLUMN / 2 + 4 : RADIUS;
        return {
          branches,
          left: columns[branches[0]] - reach,
          right: columns[branches[branches.length - 1]] + reach,
          ends: all[stream].isHot ? [hotIn, hotOut] : [coldOut, coldIn],
        };
      });
      const bottom =
        y + BRANCH * (Math.max(1, ...passages.map(({ branches }) => branches.length)) - 1);
      const lane = { stream, y, bottom, passages };
      y = bottom + LANE;
      return lane;
    });
}

function drawLane(
  { all }: Site,
  { stream, y, passages }: Lane,
  left: number,
  right: number,
): Markup[] {
  const { name, isHot, inlet, outlet } = all[stream];
  const colour = isHot ? HOT_COLOUR : COLD_COLOUR;
  const [tip, back] = isHot ? [right + 4, right - 7] : [left - 4, left + 7];
  return [
    text(14, y, String(name), { isBold: true, fill: colour }),
    text(left - 10, y, shortNumber(Math.max(inlet, outlet)), { anchor: "end" }),
    text(right + 10, y, shortNumber(Math.min(inlet, outlet))),
    line(left, y, right, y, colour, { "stroke-width": 2 }),
    element("polygon", { points: `${tip},${y} ${back},${y - 5} ${back},${y + 5}`, fill: colour }),
    ...passages.flatMap(({ branches, left: from, right: to, ends }, at) => [
      ...branches.slice(1).map((_, branch) => {
        const level = y + BRANCH * (branch + 1);
        return polyline(
          [
            [from, y],
            [from + 8, level],
            [to - 8, level],
            [to, y],
          ],
          colour,
          1.4,
        );
      }),
      ...(at + 1 < passages.length
        ? [text(to + 17, y - 9, shortNumber(ends[1]), { ...SMALL, fill: colour })]
        : []),
    ]),
  ];
}

/** The line crosses each stream where that is at the pinch, which may be inside an exchanger. It is as straight as that allows. */
function drawPinch(
  site: Site,
  lanes: readonly Lane[],
  pinch: { hot: number; cold: number },
  left: number,
  right: number,
): Markup[] {
  const slack = AT_PINCH * site.approach;
  const ranges = lanes.map(({ stream, passages }) => {
    const level = site.all[stream].isHot ? pinch.hot : pinch.cold;
    const above = passages.findLast(({ ends }) => ends[0] > level + slack);
    const below = passages.find(({ ends }) => ends[1] < level - slack);
    if (above && above === below) return [above.left + RADIUS, above.right - RADIUS];
    return [above ? above.right + 6 : left, below ? below.left - 6 : right];
  });
  const middle = ranges.flat().sort((a, b) => a - b);
  const usual = (middle[lanes.length - 1] + middle[lanes.length]) / 2;
  const points = lanes.flatMap(({ y, bottom }, at) =>
    [y - 18, bottom + 22].map((level): [number, number] => [
      Math.min(ranges[at][1], Math.max(ranges[at][0], usual)),
      level,
    ]),
  );
  const label = `pinch ${shortNumber(pinch.hot)} / ${shortNumber(pinch.cold)} ${site.units.temperature}`;
  return [
    element(
      "g",
      { "stroke-dasharray": "5 4" },
      polyline([[points[0][0], TOP - 32], ...points], PINCH_COLOUR, 1.4),
    ),
    text(Math.max(points[0][0], textWidth(label) / 2 + 8), TOP - 42, label, {
      anchor: "middle",
      fill: PINCH_COLOUR,
      isBold: true,
    }),
  ];
}

export function drawGrid(site: Site, exchangers: readonly Exchanger[], cost: number): string {
  const { all, units } = site;
  const widest = (label: (at: number) => string): number =>
    Math.max(0, ...positions(all).map((at) => (isUtility(all[at]) ? 0 : textWidth(label(at)))));
  const temperatureWidth = widest((at) => shortNumber(Math.max(all[at].inlet, all[at].outlet)));
  const left = 44 + 1.1 * widest((at) => String(all[at].name)) + temperatureWidth;
  const columns = columnsOf(site, exchangers, left);
  const right = Math.max(left + 360, (columns.at(-1) ?? 0) + COLUMN + 10);
  const lanes = lanesOf(site, exchangers, columns);
  const levelsOf = (exchanger: number): number[] =>
    lanes.flatMap(({ y, passages }) =>
      passages.flatMap(({ branches }) =>
        branches.includes(exchanger) ? y + BRANCH * branches.indexOf(exchanger) : [],
      ),
    );
  const levels = positions(exchangers).map(levelsOf);
  const circles = exchangers.flatMap(({ hot, cold, load }, at) => {
    const utility = [all[hot], all[cold]].find(isUtility);
    const [x, fill] = [columns[at], utility ? (utility.isHot ? HOT_COLOUR : COLD_COLOUR) : "#fff"];
    return [
      ...levels[at].flatMap((y) => [
        element("circle", { cx: x, cy: y, r: RADIUS, fill, stroke: "#333" }),
        text(x, y, String(at + 1), { size: 10, anchor: "middle", fill: utility ? "#fff" : "#000" }),
      ]),
      text(x, Math.max(...levels[at]) + RADIUS + 8, shortNumber(load), { ...SMALL, isBold: true }),
      ...(utility
        ? [text(x, levels[at][0] - RADIUS - 8, String(utility.name), { ...SMALL, fill })]
        : []),
    ];
  });
  const bought = (isHot: boolean): string =>
    `${shortNumber(sum(exchangers.map(({ hot, cold, load }) => (isUtility(all[isHot ? hot : cold]) ? load : 0))))} ${units.heat}`.trim();
  const captions = [
    `${counted(exchangers.length, "exchanger")}; heating ${bought(true)}, cooling ${bought(false)}; annual cost ${shortNumber(cost)}.`,
    `Loads${units.heat && ` in ${units.heat}`} stand under the exchangers, and temperatures${units.temperature && ` in ${units.temperature}`} on the streams.`,
  ];
  const bottom = (lanes.at(-1)?.bottom ?? TOP) + 50;
  const pinch = problemTable(site).pinches.at(0);
  return svgDocument(
    Math.max(
      right + temperatureWidth + 24,
      ...captions.map((caption) => textWidth(caption, 11) + 14),
    ),
    bottom + 34,
    "Grid diagram of the heat exchanger network",
    [
      ...lanes.flatMap((lane) => drawLane(site, lane, left, right)),
      ...(pinch ? drawPinch(site, lanes, pinch, left + 12, right - 12) : []),
      ...levels.flatMap(([from, to], at) =>
        to === undefined ? [] : line(columns[at], from, columns[at], to, "#333"),
      ),
      ...circles,
      ...captions.map((caption, at) =>
        text(14, bottom + 16 * at, caption, { size: 11, fill: "#444" }),
      ),
    ],
  ).source;
}
