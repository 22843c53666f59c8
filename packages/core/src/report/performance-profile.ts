/** Dolan and Moré's performance profile: the share of instances on which each rival is within some factor of the best. */
import {
  element,
  line,
  PALETTE,
  svgDocument,
  text,
  textWidth,
  type Markup,
} from "@psec/domains/drawing";

const PLOT = { left: 64, right: 620, top: 16, bottom: 276 };
const DASHES = ["none", "8 4", "2 3", "10 3 2 3", "14 6", "6 2 2 2 2 2", "4 8"];
const LEGEND_LINE = 20;

/**
 * For each rival, its ratios to the best, in rising order. Where it has no measure, it has no ratio.
 * @param measures by instance and rival; positive, and the less the better
 */
export function ratiosToBest(measures: readonly (readonly (number | null)[])[]): number[][] {
  const bests = measures.map((row) => Math.min(...row.map((measure) => measure ?? Infinity)));
  return measures[0].map((_, rival) =>
    measures
      .flatMap(({ [rival]: measure }, at) => (measure === null ? [] : measure / bests[at]))
      .sort((a, b) => a - b),
  );
}

export function performanceProfile(
  names: readonly string[],
  measures: readonly (readonly (number | null)[])[],
  measured: string,
): Markup {
  const { left, right, top, bottom } = PLOT;
  const ratios = ratiosToBest(measures);
  const largest = 1.2 * Math.max(2, ...ratios.map((own) => own.at(-1) ?? 1));
  const x = (ratio: number): number =>
    left + (Math.log(ratio) / Math.log(largest)) * (right - left);
  const y = (share: number): number => bottom - share * (bottom - top);
  const base = largest > 100 ? 10 ** Math.ceil(Math.log10(largest) / 7) : 2;
  const factors = Array.from(
    { length: 1 + Math.floor(Math.log(largest) / Math.log(base)) },
    (_, power) => base ** power,
  );
  const grid = [
    ...factors.flatMap((factor) => [
      line(x(factor), top, x(factor), bottom + 4, "#e2e2e2"),
      text(x(factor), bottom + 14, `${factor}`, { anchor: "middle" }),
    ]),
    ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
      line(left - 4, y(share), right, y(share), "#e2e2e2"),
      text(left - 8, y(share), `${100 * share}%`, { anchor: "end" }),
    ]),
    text(
      (left + right) / 2,
      bottom + 34,
      `${measured}, as a multiple of the least on the same data`,
      { anchor: "middle" },
    ),
    text(12, (top + bottom) / 2, "share of the data sets", { anchor: "middle", isTurned: true }),
  ];
  const curves = ratios.flatMap((own, rival) => {
    const style = {
      fill: "none",
      stroke: PALETTE[rival % PALETTE.length],
      "stroke-width": 2,
      "stroke-dasharray": DASHES[rival % DASHES.length],
    };
    const steps = own.map(
      (ratio, at) => `H${x(ratio).toFixed(1)}V${y((at + 1) / measures.length).toFixed(1)}`,
    );
    const key = top + 6 + LEGEND_LINE * rival;
    return [
      element("path", {
        class: "profile",
        d: `M${left} ${bottom}${steps.join("")}H${right}`,
        ...style,
      }),
      element("path", { d: `M${right + 16} ${key}h40`, ...style }),
      text(right + 62, key, names[rival]),
    ];
  });
  const width = right + 72 + Math.max(...names.map((name) => textWidth(name)));
  const height = Math.max(bottom + 48, top + LEGEND_LINE * names.length);
  return svgDocument(width, height, `Performance profile of the ${measured}`, [...grid, ...curves]);
}
