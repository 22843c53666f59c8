/** The objective against the first varied value, with a line for each combination of the others. */
import {
  element,
  line,
  linearScale,
  niceTicks,
  PALETTE,
  polyline,
  svgDocument,
  text,
  textWidth,
  type Markup,
  type Scale,
} from "@psec/domains/drawing";
import type { Swept } from "../jobs/sweep.js";
import type { SweepPoint } from "../public/types.js";
import { formatNumber } from "./column.js";

const PLOT = { width: 620, height: 340, top: 24 };
const LEGEND_LINE = 18;
/** With more points on a line, only those that are not optimal are marked. */
const MOST_MARKS = 40;
const DASHES = ["none", "7 4", "2 3"];

interface Tick {
  readonly value: number;
  readonly label: string;
}

const heightOf = ({ objective, status, bound }: SweepPoint): number | null =>
  status === "relaxed" ? bound : objective;

function paddedScale(values: readonly number[], from: number, to: number): Scale {
  const [least, most] = [
    values.reduce((a, b) => Math.min(a, b), values.at(0) ?? 0),
    values.reduce((a, b) => Math.max(a, b), values.at(0) ?? 1),
  ];
  const margin =
    most - least > 1e-9 * Math.abs(most) ? 0.04 * (most - least) : 0.05 * Math.abs(most) || 1;
  return linearScale(least - margin, most + margin, from, to);
}

function ticksOf({ least, most }: Scale): Tick[] {
  return niceTicks(least, most).map((value) => ({ value, label: formatNumber(value) }));
}

/** A line breaks at a point without a value, which is crossed out under the plot. */
function seriesMarkup(
  points: readonly SweepPoint[],
  x: (point: SweepPoint) => number,
  y: Scale,
  rank: number,
): Markup[] {
  const colour = PALETTE[rank % PALETTE.length];
  const runs: [number, number][][] = [[]];
  const marks = points
    .toSorted((a, b) => x(a) - x(b))
    .flatMap((point) => {
      const value = heightOf(point);
      if (value === null) {
        runs.push([]);
        return text(x(point), PLOT.top + PLOT.height + 9, "×", {
          anchor: "middle",
          fill: colour,
          isBold: true,
          size: 15,
        });
      }
      runs[runs.length - 1].push([x(point), y.at(value)]);
      const isProved = point.status !== "feasible";
      return isProved && points.length > MOST_MARKS
        ? []
        : element("circle", {
            cx: x(point),
            cy: y.at(value),
            r: 3.2,
            fill: isProved ? colour : "#fff",
            stroke: colour,
          });
    });
  const dashes = DASHES[Math.floor(rank / PALETTE.length) % DASHES.length];
  return [
    element(
      "g",
      { "stroke-dasharray": dashes },
      runs.filter((run) => run.length > 1).map((run) => polyline(run, colour, 2)),
    ),
    ...marks,
  ];
}

export function sweepChart({ points, objective = "objective" }: Swept): Markup {
  const [across, ...others] = Object.keys(points.at(0)?.varied ?? {});
  const lines = new Map<string, SweepPoint[]>();
  for (const point of points) {
    const name = others.map((other) => `${other} = ${point.varied[other]}`).join(", ");
    if (!lines.get(name)?.push(point)) lines.set(name, [point]);
  }
  const { width, height, top } = PLOT;
  const bottom = top + height;
  const y = paddedScale(
    points.flatMap((point) => heightOf(point) ?? []),
    bottom,
    top,
  );
  const left = 40 + Math.max(...ticksOf(y).map(({ label }) => textWidth(label)));
  const members = [...new Set(points.map(({ varied }) => varied[across]))];
  const isNumeric = members.every((member) => typeof member === "number");
  const placeOf = (member: string | number): number =>
    isNumeric ? Number(member) : members.indexOf(member);
  const x = isNumeric
    ? paddedScale(members.map(placeOf), left, left + width)
    : linearScale(-0.5, members.length - 0.5, left, left + width);
  const title = points.some(({ status }) => status === "relaxed")
    ? `bound on ${objective}`
    : objective;

  const parts = [
    ...ticksOf(y).flatMap(({ value, label }) => [
      line(left, y.at(value), left + width, y.at(value), "#e2e2e2"),
      text(left - 6, y.at(value), label, { anchor: "end" }),
    ]),
    ...(isNumeric
      ? ticksOf(x)
      : members.map((member, value) => ({ value, label: String(member) }))
    ).flatMap(({ value, label }) => [
      line(x.at(value), top, x.at(value), bottom, "#e2e2e2"),
      text(x.at(value), bottom + 25, label, { anchor: "middle" }),
    ]),
    line(left, bottom, left + width, bottom, "#333"),
    text(left + width / 2, bottom + 46, across ?? "", { anchor: "middle" }),
    text(14, top + height / 2, title, { anchor: "middle", isTurned: true }),
    ...[...lines.values()].flatMap((series, rank) =>
      seriesMarkup(series, ({ varied }) => x.at(placeOf(varied[across])), y, rank),
    ),
  ];
  const names = others.length > 0 ? [...lines.keys()] : [];
  const notes = [
    ...(points.some(({ status }) => status === "feasible") ? ["○  not proved optimal"] : []),
    ...(points.some((point) => heightOf(point) === null) ? ["×  no solution"] : []),
  ];
  const legend = left + width + 20;
  [...names, ...notes].forEach((name, rank) => {
    const at = top + 6 + LEGEND_LINE * rank;
    const dashes = {
      "stroke-width": 2,
      "stroke-dasharray": DASHES[Math.floor(rank / PALETTE.length) % DASHES.length],
    };
    if (rank < names.length)
      parts.push(line(legend, at, legend + 22, at, PALETTE[rank % PALETTE.length], dashes));
    parts.push(text(legend + (rank < names.length ? 28 : 6), at, name));
  });
  const widest = [...names, ...notes].reduce(
    (most, name) => Math.max(most, textWidth(name) + 36),
    0,
  );
  return svgDocument(
    legend + widest,
    Math.max(bottom + 60, top + LEGEND_LINE * (names.length + notes.length + 1)),
    `${title} against ${across}`,
    parts,
  );
}
