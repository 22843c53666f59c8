import { counted } from "@psec/dsl";
import { line, shortNumber } from "../drawing/axes.js";
import { element, PALETTE, svgDocument, text, textWidth } from "../drawing/index.js";
import { heatByPair, type Loads, type Transfer } from "./loads.js";

const MOST_LABELLED_STREAMS = 24;

/** A row for each hot stream and a column for each cold one, with a cell for each match. */
export function drawMatches(
  { hot, cold }: Loads,
  transfers: readonly Transfer[],
  unit: string = "",
): string {
  const matches = heatByPair(transfers);
  const isLabelled = Math.max(hot.length, cold.length) <= MOST_LABELLED_STREAMS;
  const [width, height, size] = isLabelled ? [46, 26, 12] : [12, 12, 9];
  const longest = (names: readonly unknown[]): number =>
    Math.max(0, ...names.map((name) => textWidth(String(name), size)));
  const isTurned = longest(cold) > width - 4;
  const [left, top] = [38 + longest(hot), 38 + (isTurned ? longest(cold) : 14)];
  const [right, bottom] = [left + width * cold.length, top + height * hot.length];
  const largest = Math.max(...matches.map(({ amount }) => amount));
  const cells = matches.flatMap((match) => {
    const [x, y, strength] = [
      left + width * match.cold,
      top + height * match.hot,
      0.25 + 0.75 * Math.sqrt(match.amount / largest),
    ];
    const label = text(x + width / 2, y + height / 2, shortNumber(match.amount), {
      anchor: "middle",
      size: 11,
      fill: strength > 0.65 ? "#fff" : "#000",
    });
    return [
      element("rect", { x, y, width, height, fill: PALETTE[0], "fill-opacity": strength }),
      ...(isLabelled ? [label] : []),
    ];
  });
  const caption = `${counted(matches.length, "match", "matches")}. ${isLabelled ? `A cell shows the heat exchanged${unit && `, in ${unit}`}.` : `A more strongly shaded cell exchanges more heat, up to ${shortNumber(largest)}${unit && ` ${unit}`}.`}`;
  const parts = [
    ...cells,
    ...[...hot, ""].map((_, at) =>
      line(left, top + height * at, right, top + height * at, "#ccc", { "stroke-width": 0.6 }),
    ),
    ...[...cold, ""].map((_, at) =>
      line(left + width * at, top, left + width * at, bottom, "#ccc", { "stroke-width": 0.6 }),
    ),
    ...hot.map((name, at) =>
      text(left - 6, top + height * (at + 0.5), String(name), { anchor: "end", size }),
    ),
    ...cold.map((name, at) =>
      text(left + width * (at + 0.5), top - (isTurned ? 6 : 11), String(name), {
        size,
        isTurned,
        anchor: isTurned ? undefined : "middle",
      }),
    ),
    text((left + right) / 2, 14, "Cold streams", { anchor: "middle", isBold: true }),
    text(14, (top + bottom) / 2, "Hot streams", { anchor: "middle", isBold: true, isTurned: true }),
    text(16, bottom + 20, caption, { size: 11, fill: "#444" }),
  ];
  return svgDocument(
    Math.max(right, textWidth(caption, 11) + 16) + 16,
    bottom + 36,
    "Matches between hot and cold streams",
    parts,
  ).source;
}
