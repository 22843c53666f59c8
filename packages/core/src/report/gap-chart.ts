import {
  element,
  line,
  niceTicks,
  PALETTE,
  svgDocument,
  text,
  textWidth,
  type Markup,
} from "@psec/domains/drawing";
import type { ComparedData } from "../jobs/compare-table.js";
import { formatPercent } from "./column.js";
import { relaxationLabel, type Shorten } from "./comparison-columns.js";

const WIDTH = 900;
const BAR = 14;
const SMALL = 11;
/** A gap below this is as good as none. */
export const LEAST_GAP = 1e-4;
/** The axis is logarithmic once the largest gap is this many times the lower quartile. */
const WIDE_SPREAD = 20;

interface GapAxis {
  /** From 0 to 1. */
  place(gap: number): number;
  readonly ticks: readonly number[];
  readonly title: string;
}

function axisFor(gaps: readonly number[]): GapAxis {
  const open = gaps.filter((gap) => gap > LEAST_GAP).sort((a, b) => a - b);
  const largest = Math.max(0.01, open.at(-1) ?? 0);
  const small = open.at(Math.floor((open.length - 1) / 4)) ?? largest;
  if (largest < WIDE_SPREAD * small)
    return { place: (gap) => gap / largest, ticks: niceTicks(0, largest), title: "gap" };
  // Linear up to the first power of ten, so that 0 has a place.
  const first = Math.floor(Math.log10(small));
  const stretch = (gap: number): number => {
    const times = gap / 10 ** first;
    return times <= 1 ? times : 1 + Math.log10(times);
  };
  const step = Math.ceil(stretch(largest) / 7);
  const powers = Array.from(
    { length: Math.ceil(Math.floor(stretch(largest)) / step) },
    (_, at) => 10 ** (first + at * step),
  );
  return {
    place: (gap) => stretch(gap) / stretch(largest),
    ticks: [0, ...powers],
    title: "gap, logarithmic",
  };
}

export function seriesNames(compared: readonly ComparedData[], shorten: Shorten): string[] {
  return compared[0].rows.map((row) => `${shorten(row.model)}, ${relaxationLabel(row)}`);
}

/** A group of bars for each data file. Each bar carries its formulation's name and its value. */
export function gapChart(compared: readonly ComparedData[], shorten: Shorten): Markup {
  const series = seriesNames(compared, shorten);
  const left = 28 + Math.max(...series.map((name) => textWidth(name, SMALL)));
  const width = Math.max(WIDTH, left + 400);
  const axis = axisFor(compared.flatMap(({ rows }) => rows.flatMap(({ gap }) => gap ?? [])));
  const x = (gap: number): number => left + axis.place(Math.max(0, gap)) * (width - 80 - left);
  const top = 30;
  const groupHeight = BAR * series.length + 28;
  const bottom = top + groupHeight * compared.length;
  const grid = axis.ticks.flatMap((tick) => [
    line(x(tick), top - 4, x(tick), bottom - 6, "#ddd"),
    text(x(tick), top - 14, `${Number((100 * tick).toPrecision(6))}%`, {
      anchor: "middle",
      fill: "#555",
    }),
  ]);
  const groups = compared.flatMap(({ rows }, group) => {
    const groupTop = top + group * groupHeight;
    const bars = rows.flatMap(({ gap }, at) => {
      const [y, end] = [groupTop + 20 + at * BAR, x(gap ?? 0)];
      const shape = {
        class: "bar",
        x: left,
        y,
        width: Math.max(1.5, end - left),
        height: BAR - 2,
        fill: PALETTE[at % PALETTE.length],
      };
      return [
        text(left - 8, y + BAR / 2 - 1, series[at], { anchor: "end", size: SMALL }),
        ...(gap === null ? [] : [element("rect", shape)]),
        text(end + 6, y + BAR / 2 - 1, gap === null ? "no gap known" : formatPercent(gap), {
          size: SMALL,
          fill: "#444",
        }),
      ];
    });
    return [
      text(4, groupTop + 10, shorten(rows[0].data), { isBold: true, hasHalo: true }),
      ...bars,
    ];
  });
  const title = text(left - 16, top - 14, axis.title, { anchor: "end", fill: "#555" });
  return svgDocument(width, bottom, "Gap from each bound to the best solution", [
    title,
    ...grid,
    ...groups,
  ]);
}
