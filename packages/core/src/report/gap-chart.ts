import {
  element,
  niceTicks,
  PALETTE,
  svgDocument,
  text,
  textWidth,
  type Markup,
} from "@psec/domains/drawing";
import type { ComparedData } from "../jobs/compare.js";
import { formatPercent } from "./column.js";
import { relaxationLabel, type Shorten } from "./comparison-columns.js";

const WIDTH = 900;
const BAR = 13;
const LEGEND_LINE = 20;

/** A group of bars for each data file, one bar for each formulation. */
export function gapChart(compared: readonly ComparedData[], shorten: Shorten): Markup {
  const labels = compared.map(({ rows }) => shorten(rows[0].data));
  const series = compared[0].rows.map((row) => `${shorten(row.model)}, ${relaxationLabel(row)}`);
  const colourOf = (at: number): string => PALETTE[at % PALETTE.length];
  const left = Math.min(WIDTH / 2, 16 + Math.max(...labels.map((label) => textWidth(label))));
  // Where colours repeat, each bar carries its formulation's name.
  const isNamed = series.length > PALETTE.length;
  const right = WIDTH - 70 - (isNamed ? Math.max(...series.map((name) => textWidth(name, 11))) : 0);
  const largest = Math.max(
    0.01,
    ...compared.flatMap(({ rows }) => rows.map(({ gap }) => gap ?? 0)),
  );
  const x = (gap: number): number => left + (gap / largest) * (right - left);

  const parts: Markup[] = [];
  let [legendX, legendY] = [left, 14];
  for (const [at, name] of isNamed ? [] : series.entries()) {
    if (legendX > left && legendX + textWidth(name) + 20 > WIDTH)
      [legendX, legendY] = [left, legendY + LEGEND_LINE];
    parts.push(
      element("rect", { x: legendX, y: legendY - 6, width: 12, height: 12, fill: colourOf(at) }),
      text(legendX + 17, legendY, name),
    );
    legendX += textWidth(name) + 40;
  }
  const top = legendY + 40;
  const groupHeight = BAR * series.length + 14;
  const bottom = top + groupHeight * compared.length;
  for (const percent of niceTicks(0, 100 * largest)) {
    const at = x(percent / 100);
    parts.push(
      element("line", { x1: at, x2: at, y1: top - 4, y2: bottom - 6, stroke: "#ddd" }),
      text(at, top - 14, `${percent}%`, { anchor: "middle", fill: "#555" }),
    );
  }
  compared.forEach(({ rows }, group) => {
    const groupTop = top + group * groupHeight;
    parts.push(
      text(left - 8, groupTop + (BAR * series.length) / 2, labels[group], { anchor: "end" }),
    );
    rows.forEach(({ gap }, at) => {
      const [y, end] = [groupTop + at * BAR, x(gap ?? 0)];
      const value =
        (gap === null ? "no gap known" : formatPercent(gap)) + (isNamed ? `  ${series[at]}` : "");
      if (gap !== null)
        parts.push(
          element("rect", {
            class: "bar",
            x: left,
            y,
            width: Math.max(1.5, end - left),
            height: BAR - 2,
            fill: colourOf(at),
          }),
        );
      parts.push(text(end + 6, y + BAR / 2 - 1, value, { size: 11, fill: "#444" }));
    });
  });
  return svgDocument(WIDTH, bottom, "Gap from each bound to the best solution", parts);
}
