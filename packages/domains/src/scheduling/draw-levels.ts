import {
  element,
  line,
  linearScale,
  PALETTE,
  polyline,
  shortNumber,
  text,
  type Markup,
  type Scale,
} from "../drawing/index.js";
import type { Dated } from "./plant/plant.js";
import type { Levels } from "./replay.js";

export const LEVEL_ROW = 42;
const INK = "#34495e";

/** A stock, or the use of a resource, over time. */
export interface LevelRow {
  readonly name: string;
  readonly initial: number;
  readonly most: number;
  readonly levels: Levels;
  readonly dates: readonly Dated[];
}

/** A triangle that points up for a delivery, and down for an order. */
export function dateMark(x: number, y: number, isDelivery: boolean): Markup {
  const [tip, base] = isDelivery ? [y - 5, y + 4] : [y + 5, y - 4];
  return element("polygon", {
    points: `${x},${tip} ${x - 5},${base} ${x + 5},${base}`,
    fill: PALETTE[isDelivery ? 2 : 5],
    stroke: "#fff",
  });
}

export function drawLevels(
  { name, initial, most, levels, dates }: LevelRow,
  x: Scale,
  top: number,
): Markup[] {
  const [left, right] = [x.at(x.least), x.at(x.most)];
  const peak = levels.reduce((highest, { level }) => Math.max(highest, level), initial);
  const ceiling = most <= 2 * peak ? most : peak;
  const base = top + LEVEL_ROW - 4;
  const y = linearScale(0, ceiling, base, base - LEVEL_ROW + 12);
  const corners = levels.flatMap(({ time, level }, at): [number, number][] => [
    [x.at(time), y.at(level)],
    [x.at(levels[at + 1]?.time ?? x.most), y.at(level)],
  ]);
  const small = { size: 10, fill: "#555" };
  return [
    polyline([[left, base], [left, y.at(initial)], ...corners, [right, base]], INK, 1, INK),
    line(left, base, right, base, "#999", { "stroke-width": 0.6 }),
    ...(ceiling === most && most > 0
      ? [
          line(left, y.at(most), right, y.at(most), PALETTE[5], {
            "stroke-dasharray": "4 3",
            "stroke-width": 0.8,
          }),
        ]
      : []),
    ...dates.flatMap(({ time, amount }, at) => {
      const label = shortNumber(Math.abs(amount));
      const hasRoom = at === 0 || x.at(time) - x.at(dates[at - 1].time) > 14 + 6 * label.length;
      const isAtStart = x.at(time) < left + 40;
      return [
        dateMark(x.at(time), base - 15, amount > 0),
        ...(hasRoom
          ? [
              text(x.at(time) + (isAtStart ? 8 : -8), base - 15, label, {
                ...small,
                anchor: isAtStart ? undefined : "end",
                hasHalo: true,
              }),
            ]
          : []),
      ];
    }),
    text(left - 8, base - LEVEL_ROW / 2 + 6, name, { anchor: "end" }),
    text(right + 8, y.at(y.most), ceiling > 0 ? shortNumber(ceiling) : "", small),
    text(right + 8, base - 2, "0", small),
  ];
}
