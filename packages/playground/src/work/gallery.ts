/** The library, as works to open. */
import library from "psec:library";
import type { Command, Work } from "./work.js";

type Example = readonly [
  title: string,
  command: Command,
  files: string,
  settings?: Work["settings"],
];

const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  pooling: [
    ["P against PQ", "compare", "p.pse pq.pse adhya1.json"],
    [
      "Five formulations, and cuts",
      "compare",
      "p.pse q.pse pq.pse tp.pse stp.pse pq-plus.pse adhya1.json",
    ],
    ["A global optimum", "solve", "pq.pse haverly1.json"],
    [
      "What if the price moves?",
      "sweep",
      "pq.pse haverly1.json",
      { vary: "price[premium]=12..18 by 0.5" },
    ],
    ["A network and its flows", "pooling solve", "adhya1.json"],
    ["Links and fixed charges", "solve", "general.pse haverly1.json"],
    ["A MILP restriction", "solve", "discretized.pse haverly1.json"],
  ],
  heat: [
    ["Targets and the pinch", "heat targets", "streams.csv"],
    ["The fewest matches", "heat matches", "4sp1.json"],
    ["A network of exchangers", "heat design", "yee-grossmann.json"],
    ["Utilities as an LP", "solve", "utility.pse 4sp1.json"],
    [
      "Two MILPs for the matches",
      "compare",
      "transshipment.pse transportation.pse 4sp1-matches.json",
      { relax: "lp" },
    ],
  ],
  scheduling: [
    ["Kondili's plant", "schedule solve", "kondili.json"],
    ["Changeovers, steam and dates", "schedule solve", "paint.json"],
    ["Continuous time", "solve", "continuous.pse bakery.json"],
    ["A resource-task network", "solve", "rtn.pse kondili-rtn.json"],
    ["Uncertain demand", "solve", "stochastic.pse kondili.json kondili-scenarios.json"],
    ["Lexicographic loads", "solve", "lexicographic.pse jobs.json"],
    ["Recovery", "solve", "recovery.pse jobs-disturbed.json"],
  ],
  water: [["Reuse and treatment", "solve", "treatment.pse karuppiah-grossmann.json"]],
  batch: [["Plant design", "solve", "design.pse kocis-grossmann.json"]],
};

const OWN_MODEL = `# Two products share two machines. Change this, or drop your own files on the page.

set PRODUCTS := {"pipe", "sheet"};

var make{PRODUCTS} >= 0;

maximize profit: 5 * make["pipe"] + 4 * make["sheet"];

subject to press: 6 * make["pipe"] + 4 * make["sheet"] <= 24;
subject to oven: make["pipe"] + 2 * make["sheet"] <= 6;
`;

/** Each is made afresh, by a key that names its saved copy too. The first opens the page. */
export const GALLERY = new Map<string, () => Work>([
  ...Object.entries(EXAMPLES).flatMap(([topic, examples]) =>
    examples.map(([title, command, names, settings]): [string, () => Work] => [
      `${topic}/${title}`,
      () => ({
        ...{ format: 1, title, topic, command, settings: { ...settings } },
        files: names
          .split(" ")
          .map((name) => ({ name, content: library[`${topic}/${name}`] ?? "", isInput: true })),
      }),
    ]),
  ),
  [
    "own",
    () => ({
      format: 1,
      title: "A model of your own",
      topic: "own",
      command: "solve",
      settings: {},
      files: [{ name: "model.pse", content: OWN_MODEL, isInput: true }],
    }),
  ],
]);

/** By name, the files of a topic. */
export function libraryFiles(topic: string): Map<string, string> {
  return new Map(
    Object.entries(library).flatMap(([path, text = ""]) =>
      path.startsWith(`${topic}/`) ? [[path.slice(topic.length + 1), text] as const] : [],
    ),
  );
}
