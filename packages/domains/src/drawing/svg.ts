import { element, type Markup } from "./markup.js";

/** Okabe and Ito's colours, which stay distinct for colour-blind readers. */
export const PALETTE: readonly string[] = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#8c8c8c",
  "#c9bc1a",
];
const FONT_SIZE = 12;

export interface TextStyle {
  readonly anchor?: "middle" | "end";
  readonly size?: number;
  readonly fill?: string;
  readonly isBold?: boolean;
  /** A white outline keeps it legible over lines. */
  readonly hasHalo?: boolean;
  /** Reads upward. */
  readonly isTurned?: boolean;
}

/** Text whose middle line is at y. */
export function text(x: number, y: number, content: string, style: TextStyle = {}): Markup {
  const { anchor, size, fill, isBold, isTurned, hasHalo } = style;
  const halo = hasHalo ? { stroke: "#fff", "stroke-width": 3, "paint-order": "stroke" } : {};
  const transform = isTurned ? `rotate(-90 ${x.toFixed(2)} ${y.toFixed(2)})` : undefined;
  const baseline = y + 0.35 * (size ?? FONT_SIZE);
  return element(
    "text",
    {
      x,
      y: baseline,
      "text-anchor": anchor,
      "font-size": size,
      fill,
      "font-weight": isBold ? "bold" : undefined,
      transform,
      ...halo,
    },
    content,
  );
}

/** A generous estimate, as there is no font to measure. */
export function textWidth(content: string, size: number = FONT_SIZE): number {
  return (
    size *
    [...content].reduce(
      (width, character) =>
        width + (character > "\u2e7f" ? 1 : /[A-Z_mw%]/.test(character) ? 0.7 : 0.56),
      0,
    )
  );
}

/** Round values from `least` to `most`, about six of them. */
export function niceTicks(least: number, most: number): number[] {
  const rough = (most - least) / 7 || 1;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.ceil(least / step - 1e-9);
  return Array.from({ length: Math.floor(most / step + 1e-9) - first + 1 }, (_, at) =>
    Number(((first + at) * step).toPrecision(12)),
  );
}

export function svgDocument(
  width: number,
  height: number,
  title: string,
  parts: readonly Markup[],
): Markup {
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width: across,
    height: down,
    viewBox: `0 0 ${across} ${down}`,
    role: "img",
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": FONT_SIZE,
  };
  return element("svg", attributes, [
    element("title", {}, title),
    element("rect", { width: across, height: down, fill: "#fff" }),
    ...parts,
  ]);
}
