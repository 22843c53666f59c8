import { bottomAxis, line, linearScale, polyline, shortNumber } from "../drawing/axes.js";
import { element, PALETTE, svgDocument, text, textWidth, type Markup } from "../drawing/index.js";
import type { Batch, Plant } from "./plant.js";
import { replay } from "./replay.js";

const UNIT_ROW = 34;
const STOCK_ROW = 42;

/** A bar for each batch on its unit, over the level of each stock. */
export function drawGantt(plant: Plant, batches: readonly Batch[], end: number): string {
  const { stocks } = replay(plant, batches);
  const names = [...plant.units, ...plant.states.map(({ name }) => name)].map(String);
  const left = 44 + Math.max(...names.map((name) => textWidth(name)));
  const busiest = Math.max(
    0,
    ...plant.units.map((_, unit) => batches.filter((batch) => batch.unit === unit).length),
  );
  const right = left + Math.min(1300, Math.max(720, 12 * busiest));
  const x = linearScale(0, end, left, right);
  const colourOf = (task: number): string => PALETTE[task % PALETTE.length];

  const legend: Markup[] = [];
  let [legendX, legendY] = [left, 16];
  plant.tasks.map(String).forEach((name, task) => {
    if (legendX + textWidth(name) + 20 > right) [legendX, legendY] = [left, legendY + 18];
    legend.push(
      element("rect", {
        x: legendX,
        y: legendY - 6,
        width: 12,
        height: 12,
        fill: colourOf(task),
        "fill-opacity": 0.6,
      }),
      text(legendX + 17, legendY, name),
    );
    legendX += textWidth(name) + 36;
  });
  const top = legendY + 18;
  const stocksTop = top + UNIT_ROW * plant.units.length + 18;
  const bottom = stocksTop + STOCK_ROW * plant.states.length;

  const bars = batches.flatMap(({ task, unit, start, end: stop, size }) => {
    const [from, width, y] = [x.at(start), x.at(stop) - x.at(start), top + UNIT_ROW * unit];
    const label =
      [`${plant.tasks[task]}: ${shortNumber(size)}`, shortNumber(size), ""].find(
        (words) => textWidth(words, 11) <= width - 2,
      ) ?? "";
    return [
      element("rect", {
        x: from,
        y: y + 4,
        width,
        height: UNIT_ROW - 8,
        fill: colourOf(task),
        "fill-opacity": 0.6,
        stroke: "#fff",
        "stroke-width": width > 12 ? 1.5 : 0.5,
      }),
      ...(label
        ? [text(from + width / 2, y + UNIT_ROW / 2, label, { anchor: "middle", size: 11 })]
        : []),
    ];
  });
  const levels = stocks.flatMap((steps, state) => {
    const { name, most, initial } = plant.states[state];
    const peak = steps.reduce((highest, { level }) => Math.max(highest, level), initial);
    const ceiling = most <= 2 * peak ? most : peak;
    const base = stocksTop + STOCK_ROW * (state + 1) - 4;
    const y = linearScale(0, ceiling, base, base - STOCK_ROW + 12);
    const corners = steps.flatMap(({ time, level }, at): [number, number][] => [
      [x.at(time), y.at(level)],
      [x.at(steps[at + 1]?.time ?? x.most), y.at(level)],
    ]);
    return [
      polyline(
        [[left, base], [left, y.at(initial)], ...corners, [right, base]],
        "#34495e",
        1,
        "#34495e",
      ),
      line(left, base, right, base, "#999", { "stroke-width": 0.6 }),
      ...(ceiling === most
        ? [
            line(left, y.at(most), right, y.at(most), PALETTE[5], {
              "stroke-dasharray": "4 3",
              "stroke-width": 0.8,
            }),
          ]
        : []),
      text(left - 8, base - STOCK_ROW / 2 + 6, String(name), { anchor: "end" }),
      text(right + 5, y.at(y.most), ceiling > 0 ? shortNumber(ceiling) : "", {
        size: 10,
        fill: "#555",
      }),
      text(right + 5, base - 2, "0", { size: 10, fill: "#555" }),
    ];
  });
  const parts = [
    ...bottomAxis(x, top, bottom, "Time (a dashed line is a storage limit)"),
    ...legend,
    ...plant.units.map((name, unit) =>
      text(left - 8, top + UNIT_ROW * (unit + 0.5), String(name), { anchor: "end" }),
    ),
    ...bars,
    ...levels,
    text(14, (top + stocksTop - 18) / 2, "Units", {
      anchor: "middle",
      isBold: true,
      isTurned: true,
    }),
    text(14, (stocksTop + bottom) / 2, "Stocks", {
      anchor: "middle",
      isBold: true,
      isTurned: true,
    }),
  ];
  return svgDocument(right + 52, bottom + 48, "Schedule and stock levels", parts).source;
}
