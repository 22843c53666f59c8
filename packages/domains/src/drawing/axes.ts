import { element, type Markup } from "./markup.js";
import { niceTicks, text } from "./svg.js";

export interface Scale {
  readonly least: number;
  readonly most: number;
  /** The coordinate of a value. */
  at(value: number): number;
}

export function linearScale(least: number, most: number, from: number, to: number): Scale {
  const end = most > least ? most : least + 1;
  return {
    least,
    most: end,
    at: (value) => from + ((value - least) / (end - least)) * (to - from),
  };
}

/** Three or four digits, without exponents where that is short enough. */
export function shortNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e6) return `${Number((value / 1e6).toPrecision(3))}M`;
  return String(size >= 100 ? Math.round(value) : size < 1e-9 ? 0 : Number(value.toPrecision(3)));
}

export function line(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  stroke: string,
  more: Readonly<Record<string, string | number>> = {},
): Markup {
  return element("line", { x1, y1, x2, y2, stroke, ...more });
}

export function polyline(
  points: readonly (readonly [number, number])[],
  stroke: string,
  width: number,
  fill: string = "none",
): Markup {
  const written = points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  return element("polyline", {
    points: written,
    fill,
    "fill-opacity": 0.15,
    stroke,
    "stroke-width": width,
    "stroke-linejoin": "round",
  });
}

/** An axis along the bottom, with grid lines up to `top`. */
export function bottomAxis(x: Scale, top: number, bottom: number, title: string): Markup[] {
  const ticks = niceTicks(x.least, x.most).flatMap((tick) => [
    line(x.at(tick), top, x.at(tick), bottom + 4, "#e2e2e2"),
    text(x.at(tick), bottom + 14, shortNumber(tick), { anchor: "middle" }),
  ]);
  const [left, right] = [x.at(x.least), x.at(x.most)];
  return [
    ...ticks,
    line(left, bottom, right, bottom, "#333"),
    text((left + right) / 2, bottom + 34, title, { anchor: "middle" }),
  ];
}
