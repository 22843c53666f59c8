import { bottomAxis, line, linearScale, shortNumber, type Scale } from "./axes.js";
import { element, type Markup } from "./markup.js";
import { niceTicks, text, textWidth } from "./svg.js";

export interface Extent {
  readonly title: string;
  readonly least: number;
  readonly most: number;
}

export interface Chart {
  readonly x: Scale;
  readonly y: Scale;
  /** The title, the axes and the grid. */
  readonly frame: readonly Markup[];
}

export function withUnit(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label;
}

/** Two axes in a box of a picture. Under the title, a line is left for a legend. */
export function chart(
  title: string,
  [left, top, width, height]: readonly number[],
  across: Extent,
  up: Extent,
): Chart {
  const [from, to, ceiling, floor] = [left + 78, left + width - 20, top + 50, top + height - 52];
  const x = linearScale(across.least, across.most, from, to);
  const y = linearScale(up.least, up.most, floor, ceiling);
  const frame = [
    text(from, top + 16, title, { isBold: true, size: 13 }),
    ...niceTicks(y.least, y.most).flatMap((tick) => [
      line(from - 4, y.at(tick), to, y.at(tick), "#e2e2e2"),
      text(from - 8, y.at(tick), shortNumber(tick), { anchor: "end" }),
    ]),
    ...bottomAxis(x, ceiling, floor, across.title),
    line(from, ceiling, from, floor, "#333"),
    text(left + 14, (ceiling + floor) / 2, up.title, { anchor: "middle", isTurned: true }),
  ];
  return { x, y, frame };
}

/** Names for a chart's lines, above it. */
export function lineLegend(
  { x, y }: Chart,
  entries: readonly (readonly [name: string, colour: string])[],
): Markup {
  let left = x.at(x.least);
  const level = y.at(y.most) - 14;
  const parts = entries.flatMap(([name, colour]) => {
    const from = left;
    left += textWidth(name) + 46;
    return [
      line(from, level, from + 24, level, colour, { "stroke-width": 2.2 }),
      text(from + 30, level, name),
    ];
  });
  return element("g", {}, parts);
}
