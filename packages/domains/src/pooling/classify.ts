/** The known complexity of the special cases of pooling: Table 1 of Letsios et al., and two from its text. */
import type { Arc, Network } from "./network.js";

export interface Case {
  readonly condition: string;
  readonly complexity: "polynomial" | "np-hard";
  /** For a hard case, the problem that reduces to it. */
  readonly reduction?: string;
}

export interface Classification {
  readonly complexity: Case["complexity"];
  readonly reason: string;
  /** Every case that the instance falls in, the polynomial ones first. */
  readonly cases: readonly Case[];
  /** One LP solves it. */
  readonly isOneLp: boolean;
}

/** Where the table says "bounded by a constant", one instance is taken to qualify up to this many. */
const FEW = 3;

function degrees(count: number, end: "from" | "to", ...arcs: (readonly Arc[])[]): number[] {
  const counts = new Array<number>(count).fill(0);
  for (const arc of arcs.flat()) counts[arc[end]]++;
  return counts;
}

export function classify(network: Network): Classification {
  const { inputs, pools, outputs, qualities, feed, draw, bypass } = network;
  const [poolsIn, poolsOut] = [
    degrees(pools.length, "to", feed),
    degrees(pools.length, "from", draw),
  ];
  const atMostTwo = (counts: number[]): boolean => counts.every((count) => count <= 2);
  const isLonePool = pools.length === 1 && bypass.length === 0;
  const hasOneQuality = qualities.length === 1;
  const isUnlimited = ({ floor, ceiling }: Network["outputs"][number]): boolean =>
    ceiling.every((level) => level === Infinity) &&
    floor.every((level, quality) => inputs.every((input) => input.quality[quality] >= level));
  const hasFixedDemands =
    inputs.every(({ least, most }) => least === 0 && most === Infinity) &&
    pools.every(({ capacity }) => capacity === Infinity) &&
    [...feed, ...draw, ...bypass].every(({ capacity }) => capacity === Infinity) &&
    outputs.every(({ least, most }) => least === most);

  const oneLp: [boolean, string][] = [
    [outputs.every(isUnlimited), "no quality limits"],
    [pools.length === 0, "no pools"],
    [inputs.length === 1, "one input"],
    [outputs.length === 1, "one output"],
    [
      pools.length > 0 && poolsIn.every((count, at) => Math.min(count, poolsOut[at]) <= 1),
      "every pool has one feed or one draw",
    ],
  ];
  const polynomial: [boolean, string][] = [
    ...oneLp,
    [isLonePool && inputs.length <= FEW, "one pool, no bypasses and a bounded number of inputs"],
    [isLonePool && outputs.length <= FEW, "one pool, no bypasses and a bounded number of outputs"],
    [
      isLonePool && qualities.length <= FEW,
      "one pool, no bypasses and a bounded number of qualities",
    ],
    [
      pools.length === 1 && hasOneQuality && hasFixedDemands,
      "one pool, one quality, fixed demands and unlimited supplies and pool",
    ],
  ];
  const hard: [boolean, string, string][] = [
    [isLonePool, "one pool and no bypasses", "independent set"],
    [hasOneQuality, "one quality", "exact cover by 3-sets"],
    [hasOneQuality && inputs.length === 2, "two inputs and one quality", "exact cover by 3-sets"],
    [hasOneQuality && outputs.length === 2, "two outputs and one quality", "exact cover by 3-sets"],
    [
      hasOneQuality && inputs.length === 2 && outputs.length === 2,
      "two inputs, two outputs and one quality",
      "partition",
    ],
    [
      atMostTwo([...degrees(inputs.length, "from", feed, bypass), ...poolsOut]),
      "at most two arcs out of each input and pool",
      "maximum satisfiability",
    ],
    [
      atMostTwo([...degrees(outputs.length, "to", draw, bypass), ...poolsIn]),
      "at most two arcs into each pool and output",
      "minimum satisfiability",
    ],
  ];
  const cases = [
    ...polynomial.flatMap(([applies, condition]): Case[] =>
      applies ? [{ condition, complexity: "polynomial" }] : [],
    ),
    ...hard.flatMap(([applies, condition, reduction]): Case[] =>
      applies ? [{ condition, complexity: "np-hard", reduction }] : [],
    ),
  ];
  const complexity = cases.at(0)?.complexity ?? "np-hard";
  const condition = cases.at(0)?.condition ?? "no special case applies";
  const reason =
    complexity === "polynomial"
      ? condition
      : `${condition}; the class is hard, though this instance may not be`;
  return { complexity, reason, cases, isOneLp: oneLp.some(([applies]) => applies) };
}
