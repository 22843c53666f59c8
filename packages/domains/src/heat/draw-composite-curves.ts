import { bottomAxis, line, linearScale, polyline, shortNumber } from "../drawing/axes.js";
import { niceTicks, PALETTE, svgDocument, text } from "../drawing/index.js";
import { sum } from "../library.js";
import type { Stream, Streams } from "./streams.js";
import type { Targets } from "./targets.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 480, 64, 700, 40, 428];
const [COLD, HOT] = [PALETTE[0], PALETTE[5]];

function heatBelow(streams: readonly Stream[], temperature: number): number {
  return sum(
    streams.map(
      ({ inlet, outlet, heatCapacityFlow = 0 }) =>
        heatCapacityFlow *
        Math.max(0, Math.min(temperature, Math.max(inlet, outlet)) - Math.min(inlet, outlet)),
    ),
  );
}

/** The process streams' temperature against their heat, with the cold curve moved right by the cooling target. */
export function drawCompositeCurves(
  { all, approach }: Streams,
  { duties, pinches }: Targets,
): string {
  const [hot, cold] = [true, false].map((isHot) =>
    all.filter((stream) => stream.isHot === isHot && stream.cost === undefined),
  );
  const [heating, cooling] = [true, false].map((isHot) =>
    sum(duties.filter((_, at) => all[at].isHot === isHot && all[at].cost !== undefined)),
  );
  const temperaturesOf = (streams: readonly Stream[]): number[] =>
    [...new Set(streams.flatMap(({ inlet, outlet }) => [inlet, outlet]))].sort((a, b) => a - b);
  const temperatures = temperaturesOf([...hot, ...cold]);
  const [least, most] = [temperatures.at(0) ?? 0, temperatures.at(-1) ?? 1];
  const hotTotal = heatBelow(hot, Infinity);
  const x = linearScale(0, 1.02 * (hotTotal + heating), LEFT, RIGHT);
  const y = linearScale(least - 0.14 * (most - least), most + 0.12 * (most - least), BOTTOM, TOP);
  const curve = (
    streams: readonly Stream[],
    offset: number,
    colour: string,
  ): ReturnType<typeof polyline> =>
    polyline(
      temperaturesOf(streams).map((temperature) => [
        x.at(offset + heatBelow(streams, temperature)),
        y.at(temperature),
      ]),
      colour,
      2.2,
    );
  const span = (
    from: number,
    to: number,
    level: number,
    label: string,
    isAtRight: boolean,
  ): ReturnType<typeof line>[] =>
    to - from <= 0
      ? []
      : [
          line(x.at(from), level, x.at(to), level, "#333"),
          ...[from, to].map((end) => line(x.at(end), level - 5, x.at(end), level + 5, "#333")),
          text(
            x.at(isAtRight ? to : from) + (isAtRight ? 0 : 4),
            level + (isAtRight ? -13 : 15),
            `${label} ${shortNumber(to - from)}`,
            { anchor: isAtRight ? "end" : undefined, hasHalo: true },
          ),
        ];
  const pinchMarks = pinches.flatMap((temperature, at) => {
    const across = x.at(heatBelow(hot, temperature));
    const isLeft = across > WIDTH / 2;
    return [
      line(across, y.at(temperature), across, BOTTOM, "#333", { "stroke-dasharray": "4 4" }),
      text(
        across + (isLeft ? -6 : 6),
        BOTTOM - 60 - 16 * at,
        `pinch ${shortNumber(temperature)} / ${shortNumber(temperature - approach)}`,
        { anchor: isLeft ? "end" : undefined, hasHalo: true },
      ),
    ];
  });
  const legend = (
    [
      ["hot composite", HOT],
      ["cold composite", COLD],
    ] as const
  ).flatMap(([name, colour], at) => [
    line(LEFT + 150 * at, 20, LEFT + 150 * at + 24, 20, colour, { "stroke-width": 2.2 }),
    text(LEFT + 150 * at + 30, 20, name),
  ]);
  const parts = [
    ...niceTicks(y.least, y.most).flatMap((tick) => [
      line(LEFT - 4, y.at(tick), RIGHT, y.at(tick), "#e2e2e2"),
      text(LEFT - 8, y.at(tick), shortNumber(tick), { anchor: "end" }),
    ]),
    ...bottomAxis(x, TOP, BOTTOM, "Heat"),
    line(LEFT, TOP, LEFT, BOTTOM, "#333"),
    text(16, (TOP + BOTTOM) / 2, "Temperature", { anchor: "middle", isTurned: true }),
    curve(hot, 0, HOT),
    curve(cold, cooling, COLD),
    ...pinchMarks,
    ...span(0, cooling, y.at(least) + 12, "cold utility", false),
    ...span(hotTotal, hotTotal + heating, y.at(most) - 12, "hot utility", true),
    ...legend,
  ];
  return svgDocument(WIDTH, HEIGHT, "Composite curves", parts).source;
}
