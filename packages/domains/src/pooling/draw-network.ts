import { shortNumber } from "../drawing/axes.js";
import { element, PALETTE, svgDocument, text, textWidth, type Markup } from "../drawing/index.js";
import { sum } from "../library.js";
import { amountMarks, MARKS } from "./binding-limits.js";
import { checkFlows } from "./network/check-flows.js";
import { drawSpecifications } from "./draw-specifications.js";
import { ARC_KINDS, type Flows, type Network } from "./network/network.js";

const ROW = 34;
const BOX_HEIGHT = 28;
const MOST_LABELLED_ARCS = 24;
const MOST_QUALITIES = 4;
const COLUMNS = { feed: [0, 1], draw: [1, 2], bypass: [0, 2], link: [1, 1] } as const;
const SMALL = 10;

interface Node {
  readonly title: string;
  readonly detail: string;
  /** From 0 at the top to 1 at the bottom. */
  place: number;
}

/** Moves each node toward those that it exchanges flow with, which untangles the arcs. */
function untangle(columns: Node[][], links: readonly { ends: Node[]; flow: number }[]): void {
  const spread = (column: Node[]): void =>
    column.forEach((node, at) => (node.place = (at + 0.5) / column.length));
  columns.forEach(spread);
  for (const column of Array.from({ length: 12 }, (_, turn) => columns[turn % 3])) {
    for (const node of column) {
      const own = links.filter(({ ends }) => ends.includes(node));
      if (own.length > 0)
        node.place =
          sum(own.map(({ ends, flow }) => flow * ends[Number(ends[0] === node)].place)) /
          sum(own.map(({ flow }) => flow));
    }
    spread(column.sort((a, b) => a.place - b.place));
  }
}

/** A link runs round the right of the pools on its way down, and round the left on its way up. */
function drawLink(
  sides: readonly number[],
  from: number,
  to: number,
  width: number,
): { shapes: Markup[]; labelAt: number[] } {
  const way = Math.sign(to - from);
  const side = sides[Number(way > 0)];
  const [start, end] = [from + 8 * way, to - 8 * way];
  const far = side + way * Math.min(110, 30 + Math.abs(to - from) / 4);
  const path = (...parts: (string | number)[]): string =>
    parts.map((part) => (typeof part === "number" ? part.toFixed(1) : part)).join(" ");
  const curve = path("M", side, start, "C", far, start, far, end, side + 8 * way, end);
  return {
    shapes: [
      element("path", {
        class: "link",
        d: curve,
        fill: "none",
        stroke: "#222",
        "stroke-width": Math.max(1.2, width / 2),
        "stroke-dasharray": "6 3",
      }),
      element("path", { d: path("M", side, end, "l", 10 * way, -6, "v", 12, "z"), fill: "#222" }),
    ],
    labelAt: [side + 0.75 * (far - side), (from + to) / 2],
  };
}

/** The nodes in use with their amounts and qualities, and the arcs as wide as their flows. */
export function drawNetwork(network: Network, flows: Flows): string {
  const { used, pools, outputs, cost } = checkFlows(network, flows);
  const nodeOf = (
    name: unknown,
    amount: number,
    levels: readonly number[],
    marks: string = "",
  ): Node | undefined =>
    amount > 0
      ? {
          title: `${String(name)}: ${shortNumber(amount)} ${marks}`.trim(),
          detail: levels.slice(0, MOST_QUALITIES).map(shortNumber).join(" · "),
          place: 0,
        }
      : undefined;
  const nodes = [
    network.inputs.map(({ name, quality, least, most }, at) =>
      nodeOf(name, used[at], quality, amountMarks(least, used[at], most)),
    ),
    network.pools.map(({ name, capacity }, at) =>
      nodeOf(name, pools[at].amount, pools[at].levels, amountMarks(0, pools[at].amount, capacity)),
    ),
    network.outputs.map(({ name }, at) => nodeOf(name, outputs[at].amount, [])),
  ];
  const links = ARC_KINDS.flatMap((kind) =>
    network[kind].flatMap(({ from, to, capacity }, at) => {
      const [source, target] = [nodes[COLUMNS[kind][0]][from], nodes[COLUMNS[kind][1]][to]];
      return source && target && flows[kind][at] > 0
        ? [
            {
              kind,
              ends: [source, target],
              flow: flows[kind][at],
              marks: amountMarks(0, flows[kind][at], capacity),
            },
          ]
        : [];
    }),
  );
  const columns = nodes.map((column) => column.filter((node) => node !== undefined));
  untangle(columns, links);

  const isLabelled = links.length <= MOST_LABELLED_ARCS;
  const boxWidth =
    16 +
    Math.max(
      60,
      ...columns
        .flat()
        .flatMap(({ title, detail }) => [textWidth(title), textWidth(detail, SMALL)]),
    );
  const gap = isLabelled ? 190 : 300;
  const [top, height] = [
    44,
    Math.max(1, ...columns.map((column) => column.length)) * ROW * (isLabelled ? 2 : 1),
  ];
  const left = (column: number): number => 16 + column * (boxWidth + gap);
  const y = (node: Node): number => top + node.place * height;
  const widest = Math.max(...links.map(({ flow }) => flow));
  const bypasses = links.filter(({ kind }) => kind === "bypass");
  // In a small picture, bypasses run in lanes under the pools, and never behind one.
  const lanes = isLabelled && columns[1].length > 0 ? bypasses.length : 0;

  const arcs = links.map((link) => {
    const { kind, ends, flow, marks } = link;
    const width = Math.max(0.6, (flow / widest) * (isLabelled ? 14 : 9));
    const labelAt = ([across, down]: readonly number[]): Markup =>
      text(across, down, isLabelled ? `${shortNumber(flow)} ${marks}`.trim() : marks, {
        anchor: "middle",
        size: 11,
        hasHalo: true,
      });
    if (kind === "link") {
      const drawn = drawLink([left(1), left(1) + boxWidth], y(ends[0]), y(ends[1]), width);
      return { shapes: drawn.shapes, label: labelAt(drawn.labelAt) };
    }
    const [x1, y1, x2, y2] = [
      left(COLUMNS[kind][0]) + boxWidth,
      y(ends[0]),
      left(COLUMNS[kind][1]),
      y(ends[1]),
    ];
    const curve = (xa: number, ya: number, xb: number, yb: number): string =>
      `C${[(xa + xb) / 2, ya, (xa + xb) / 2, yb, xb, yb].map((value) => value.toFixed(1)).join(" ")}`;
    const lane =
      kind === "bypass" && lanes > 0 ? top + height + 18 * bypasses.indexOf(link) : undefined;
    const route =
      lane === undefined
        ? curve(x1, y1, x2, y2)
        : `${curve(x1, y1, left(1), lane)} H${left(1) + boxWidth} ${curve(left(1) + boxWidth, lane, x2, y2)}`;
    const stroke =
      kind === "bypass" ? "#777" : PALETTE[columns[1].indexOf(ends[Number(kind === "feed")]) % 6];
    const path = element("path", {
      d: `M${x1.toFixed(1)} ${y1.toFixed(1)} ${route}`,
      fill: "none",
      stroke,
      "stroke-opacity": 0.55,
      "stroke-width": width,
    });
    // Arcs fan out from a pool, so their labels stand toward the far end.
    const along = kind === "feed" ? 0.3 : 0.7;
    const [xAlong, yAlong] = [
      1.5 * along * (1 - along) + along ** 3,
      along * along * (3 - 2 * along),
    ];
    const place =
      lane === undefined
        ? [x1 + xAlong * (x2 - x1), y1 + yAlong * (y2 - y1)]
        : [left(1) + boxWidth / 2, lane];
    return { shapes: [path], label: labelAt(place) };
  });
  const boxes = columns.flatMap((column, at) =>
    column.flatMap((node): Markup[] => [
      element("rect", {
        x: left(at),
        y: y(node) - BOX_HEIGHT / 2,
        width: boxWidth,
        height: BOX_HEIGHT,
        rx: at === 1 ? 12 : 2,
        fill: "#fff",
        stroke: at === 1 ? PALETTE[column.indexOf(node) % 6] : "#333",
        "stroke-width": at === 1 ? 2 : 1,
      }),
      text(left(at) + boxWidth / 2, y(node) - (node.detail ? 6 : 0), node.title, {
        anchor: "middle",
      }),
      text(left(at) + boxWidth / 2, y(node) + 7, node.detail, {
        anchor: "middle",
        size: SMALL,
        fill: "#555",
      }),
    ]),
  );
  const headings = ["Inputs", "Pools", "Outputs"].map((name, at) =>
    text(left(at) + boxWidth / 2, 20, `${name} (${columns[at].length} of ${nodes[at].length})`, {
      anchor: "middle",
      isBold: true,
    }),
  );
  const { qualities } = network;
  const shown =
    qualities.slice(0, MOST_QUALITIES).join(" · ") +
    (qualities.length > MOST_QUALITIES ? ` (of ${qualities.length} qualities)` : "");
  const captions = [
    `Net cost ${Number(cost.toPrecision(7))}. Nodes in use show their amounts; an arc's width is its flow, and bypasses are grey.`,
    ...(links.some(({ kind }) => kind === "link")
      ? ["Dashed arrows are links between pools."]
      : []),
    `${MARKS.upper} marks what is at its upper limit, and ${MARKS.lower} at its lower. Beside each output, what it gets stands over its specification.`,
    ...(shown ? [`Under each input and pool: ${shown}.`] : []),
  ];
  const bottom = top + height + 18 * lanes + 14;
  const placed = network.outputs.flatMap((output, at) => {
    const node = nodes[2][at];
    return node ? { output, mixture: outputs[at], y: y(node) } : [];
  });
  const specifications = drawSpecifications(network, placed, left(2) + boxWidth + 8, 20);
  const parts = [
    ...specifications.parts,
    ...headings,
    ...arcs.flatMap(({ shapes }) => shapes),
    ...boxes,
    ...arcs.flatMap(({ label }, at) => (isLabelled || links[at].marks ? label : [])),
    ...captions.map((caption, at) =>
      text(16, bottom + 16 * at, caption, { size: 11, fill: "#444" }),
    ),
  ];
  return svgDocument(
    specifications.right + 16,
    bottom + 16 * captions.length,
    "Pooling network",
    parts,
  ).source;
}
