/** The composite curves, the grand composite curve with the utilities, and the targets against dt_min. */
import {
  chart,
  element,
  line,
  lineLegend,
  PALETTE,
  polyline,
  shortNumber,
  svgDocument,
  text,
  withUnit,
  type Chart,
  type Markup,
} from "../drawing/index.js";
import { sum } from "../library.js";
import type { ApproachTargets } from "./approach-range.js";
import { problemTable, type ProblemTable } from "./problem-table.js";
import { isUtility, type Stream, type Streams } from "./streams.js";

const [WIDTH, HEIGHT, RANGE_HEIGHT] = [580, 470, 280];
export const [COLD_COLOUR, HOT_COLOUR] = [PALETTE[0], PALETTE[5]];
const DASHED = { "stroke-dasharray": "4 4" };
const MOST_NAMED_PINCHES = 4;

type Point = readonly [heat: number, temperature: number];

function curve(
  { x, y }: Chart,
  points: readonly Point[],
  colour: string,
  width: number = 2.2,
): Markup {
  return polyline(
    points.map(([across, up]) => [x.at(across), y.at(up)]),
    colour,
    width,
  );
}

/** @param isReached latent heat at the level itself counts */
function heatBelow(streams: readonly Stream[], level: number, isReached: boolean): number {
  return sum(
    streams.map(({ inlet, outlet, duty, heatCapacityFlow }) => {
      const [low, high] = [Math.min(inlet, outlet), Math.max(inlet, outlet)];
      if (low === high) return low < level || (isReached && low === level) ? duty : 0;
      return heatCapacityFlow * Math.max(0, Math.min(level, high) - low);
    }),
  );
}

/** From the coldest end. */
function composite(streams: readonly Stream[], offset: number): Point[] {
  const temperatures = [...new Set(streams.flatMap(({ inlet, outlet }) => [inlet, outlet]))];
  return temperatures
    .sort((a, b) => a - b)
    .flatMap((level) =>
      [false, true].map((isReached): Point => [
        offset + heatBelow(streams, level, isReached),
        level,
      ]),
    );
}

function padded(values: readonly number[], share: number): { least: number; most: number } {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const margin = share * (most - least || 1);
  return { least: least - margin, most: most + margin };
}

function compositeCurves(
  { all, units }: Streams,
  { heating, cooling, pinches }: ProblemTable,
): Markup[] {
  const sides = [true, false].map((isHot) =>
    all.filter((stream) => stream.isHot === isHot && stream.duty > 0),
  );
  const [hot, cold] = [composite(sides[0], 0), composite(sides[1], cooling)];
  const hotTotal = hot.at(-1)?.[0] ?? 0;
  const plot = chart(
    "Composite curves",
    [0, 0, WIDTH, HEIGHT],
    { title: withUnit("Heat", units.heat), least: 0, most: 1.02 * (hotTotal + heating) },
    {
      title: withUnit("Temperature", units.temperature),
      ...padded(
        [...hot, ...cold].map(([, level]) => level),
        0.15,
      ),
    },
  );
  const { x, y } = plot;
  const [ceiling, floor] = [y.at(y.most), y.at(y.least)];
  const span = (from: number, heat: number, label: string, isAtTop: boolean): Markup[] => {
    const level = isAtTop ? ceiling + 28 : floor - 28;
    const [left, right] = [x.at(from), x.at(from + heat)];
    if (heat <= 0) return [];
    return [
      line(left, level, right, level, "#333"),
      ...[left, right].map((end) => line(end, level - 5, end, level + 5, "#333")),
      text(
        isAtTop ? right : left + 4,
        level + (isAtTop ? -14 : 15),
        `${label} ${shortNumber(heat)} ${units.heat}`,
        {
          anchor: isAtTop ? "end" : undefined,
          hasHalo: true,
        },
      ),
    ];
  };
  const pinchMarks = pinches.flatMap((pinch, at) => {
    // With latent heat, either curve may be level at the pinch, and they meet where the later one arrives.
    const across = x.at(
      Math.max(
        heatBelow(sides[0], pinch.hot, false),
        cooling + heatBelow(sides[1], pinch.cold, false),
      ),
    );
    const isLeft = across > 0.72 * WIDTH;
    const label = `pinch ${shortNumber(pinch.hot)} / ${shortNumber(pinch.cold)} ${units.temperature}`;
    return [
      line(across, y.at(pinch.hot), across, floor, "#333", DASHED),
      ...(at < MOST_NAMED_PINCHES
        ? [
            text(across + (isLeft ? -6 : 6), floor - 48 - 16 * at, label, {
              anchor: isLeft ? "end" : undefined,
              hasHalo: true,
            }),
          ]
        : []),
    ];
  });
  return [
    ...plot.frame,
    curve(plot, hot, HOT_COLOUR),
    curve(plot, cold, COLD_COLOUR),
    ...pinchMarks,
    ...span(0, cooling, "cooling", false),
    ...span(hotTotal, heating, "heating", true),
    lineLegend(plot, [
      ["hot composite", HOT_COLOUR],
      ["cold composite", COLD_COLOUR],
    ]),
  ];
}

/** Each utility in use, at its shifted temperature. Those nearest the pinch come first. */
function utilityLines(
  { all, approach }: Streams,
  duties: readonly number[],
): { stream: Stream; duty: number; ends: Point[] }[] {
  return [true, false].flatMap((isHot) => {
    const sign = isHot ? 1 : -1;
    let heat = 0;
    return all
      .map((stream, at) => ({ stream, duty: duties[at] }))
      .filter(({ stream, duty }) => isUtility(stream) && stream.isHot === isHot && duty > 0)
      .sort((a, b) => sign * (a.stream.inlet - b.stream.inlet))
      .map(({ stream, duty }) => {
        const [inlet, outlet] = [stream.inlet, stream.glides ? stream.outlet : stream.inlet].map(
          (end) => end - (sign * approach) / 2,
        );
        return {
          stream,
          duty,
          ends: [
            [heat, outlet],
            [(heat += duty), inlet],
          ],
        };
      });
  });
}

function grandComposite(
  streams: Streams,
  { rows }: ProblemTable,
  duties: readonly number[],
): Markup[] {
  const { units } = streams;
  const process = rows.map(({ hot, cold, cascade }): Point => [cascade, (hot + cold) / 2]);
  const utilities = utilityLines(streams, duties);
  const points = [...process, ...utilities.flatMap(({ ends }) => ends)];
  const plot = chart(
    "Grand composite curve",
    [WIDTH, 0, WIDTH, HEIGHT],
    {
      title: withUnit("Net heat", units.heat),
      least: 0,
      most: 1.08 * Math.max(0, ...points.map(([heat]) => heat)),
    },
    {
      title: withUnit("Shifted temperature", units.temperature),
      ...padded(
        points.map(([, level]) => level),
        0.1,
      ),
    },
  );
  const { x, y } = plot;
  const taken: number[] = [];
  const marks = utilities.flatMap(({ stream: { name, isHot }, duty, ends }) => {
    const colour = isHot ? HOT_COLOUR : COLD_COLOUR;
    const step = isHot ? -1 : 1;
    let level = y.at(ends[1][1]) + 11 * step;
    while (taken.some((other) => Math.abs(other - level) < 14)) level += 2 * step;
    taken.push(level);
    const isRight = ends[1][0] > 0.5 * x.most;
    return [
      curve(plot, ends, colour, 3.2),
      text(
        isRight ? x.at(ends[1][0]) : x.at(ends[0][0]) + 4,
        level,
        `${name}: ${shortNumber(duty)} ${units.heat}`,
        {
          fill: colour,
          anchor: isRight ? "end" : undefined,
          hasHalo: true,
        },
      ),
    ];
  });
  const names = [
    ["hot utility", HOT_COLOUR],
    ["cold utility", COLD_COLOUR],
  ] as const;
  return [
    ...plot.frame,
    curve(plot, process, "#333"),
    ...marks,
    lineLegend(plot, [["process", "#333"], ...(utilities.length > 0 ? names : [])]),
  ];
}

function approachCurves({ approach, units }: Streams, given: readonly ApproachTargets[]): Markup[] {
  const range = given.toSorted((a, b) => a.approach - b.approach);
  const hasCosts = range.some(({ cost }) => cost !== undefined);
  const across = {
    title: withUnit("dt_min", units.temperature),
    ...padded(
      range.map((row) => row.approach),
      0,
    ),
  };
  const panel = (
    title: string,
    left: number,
    axis: string,
    series: readonly (readonly ["heating" | "cooling" | "cost", string])[],
  ): Markup[] => {
    const lines = series.map(([field]) =>
      range.flatMap((row): Point[] =>
        row[field] === undefined ? [] : [[row.approach, row[field]]],
      ),
    );
    const most = 1.08 * Math.max(0, ...lines.flat().map(([, value]) => value));
    const plot = chart(title, [left, HEIGHT, WIDTH, RANGE_HEIGHT], across, {
      title: axis,
      least: 0,
      most,
    });
    const { x, y } = plot;
    const isShown = approach >= x.least && approach <= x.most;
    return [
      ...plot.frame,
      ...(isShown
        ? [line(x.at(approach), y.at(0), x.at(approach), y.at(y.most), "#333", DASHED)]
        : []),
      ...lines.flatMap((points, at) => [
        curve(plot, points, series[at][1]),
        ...points.map(([gap, value]) =>
          element("circle", { cx: x.at(gap), cy: y.at(value), r: 2.6, fill: series[at][1] }),
        ),
      ]),
      lineLegend(plot, series),
    ];
  };
  return [
    ...panel("Targets against dt_min", 0, withUnit("Heat", units.heat), [
      ["heating", HOT_COLOUR],
      ["cooling", COLD_COLOUR],
    ]),
    ...(hasCosts
      ? panel("Cost of utilities, where they can serve", WIDTH, "Cost", [["cost", "#333"]])
      : []),
  ];
}

/** @param duties by stream */
export function drawTargets(
  streams: Streams,
  duties: readonly number[],
  range: readonly ApproachTargets[],
): string {
  const table = problemTable(streams);
  const height = HEIGHT + (range.length > 1 ? RANGE_HEIGHT : 0);
  const note =
    "The composite curves know no forbidden match, so the targets may be higher than they show.";
  const hasNote = streams.forbidden.length > 0;
  return svgDocument(2 * WIDTH, height + (hasNote ? 24 : 0), "Composite curves and targets", [
    ...compositeCurves(streams, table),
    ...grandComposite(streams, table, duties),
    ...(range.length > 1 ? approachCurves(streams, range) : []),
    ...(hasNote ? [text(78, height + 8, note, { size: 11, fill: "#444" })] : []),
  ]).source;
}
