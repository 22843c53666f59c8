import { line, shortNumber, text, textWidth, type Markup } from "../drawing/index.js";
import { amountMarks, qualityMarks } from "./binding-limits.js";
import type { Mixture } from "./network/check-flows.js";
import type { Network } from "./network/network.js";

const SMALL = 10;
const BINDING = "#a63603";

export interface PlacedOutput {
  readonly output: Network["outputs"][number];
  readonly mixture: Mixture;
  readonly y: number;
}

function rangeText(least: number, most: number): string {
  // A narrow window needs more digits than the rest.
  const digits = 2 + Math.ceil(Math.log10(Math.abs(most) / (most - least)));
  const [low, high] = [least, most].map((end) =>
    digits > 3 && digits < 13 ? `${Number(end.toPrecision(digits))}` : shortNumber(end),
  );
  if (least === most) return `= ${low}`;
  if (least === -Infinity) return most === Infinity ? "any" : `≤ ${high}`;
  return most === Infinity ? `≥ ${low}` : `${low} to ${high}`;
}

/** A table beside the outputs: the amount and each quality, over what is specified for it. */
export function drawSpecifications(
  network: Network,
  outputs: readonly PlacedOutput[],
  left: number,
  headingY: number,
): { parts: Markup[]; right: number } {
  const rows = outputs.map(({ output, mixture }) => {
    const { least, most, floor, ceiling } = output;
    const { amount, levels, doubts } = mixture;
    const qualities = qualityMarks(network, output, mixture).map((mark, k) => ({
      value: shortNumber(levels[k]) + (doubts[k] > 0 ? ` ± ${shortNumber(doubts[k])}` : ""),
      mark,
      range: rangeText(floor[k], ceiling[k]),
    }));
    return [
      {
        value: shortNumber(amount),
        mark: amountMarks(least, amount, most),
        range: rangeText(least || -Infinity, most),
      },
      ...qualities,
    ];
  });
  let right = left;
  const parts = ["amount", ...network.qualities.map(String)].flatMap((heading, column) => {
    const cells = rows.map((row) => row[column]);
    const width =
      14 +
      Math.max(
        1.1 * textWidth(heading),
        ...cells.flatMap(({ value, mark, range }) => [
          textWidth(`${value} ${mark} `),
          textWidth(range, SMALL),
        ]),
      );
    const x = right + width / 2;
    right += width;
    return [
      text(x, headingY, heading, { anchor: "middle", isBold: true }),
      ...cells.flatMap(({ value, mark, range }, at) => [
        text(x, outputs[at].y - 6, `${value} ${mark}`.trim(), {
          anchor: "middle",
          ...(mark && { isBold: true, fill: BINDING }),
        }),
        text(x, outputs[at].y + 7, range, { anchor: "middle", size: SMALL, fill: "#555" }),
      ]),
    ];
  });
  return {
    parts: [...outputs.map(({ y }) => line(left, y + 16, right, y + 16, "#e2e2e2")), ...parts],
    right,
  };
}
