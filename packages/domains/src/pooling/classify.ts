/** The known complexity of the special cases of pooling: Table 1 of Letsios et al., and two from its text. */
import { essentialNetwork, hasOnlyFixedDemands } from "./essential-network.js";
import { extensionOf, hasFixedCharges, type Arc, type Network } from "./network/network.js";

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
  /** What solves the first case, if that is polynomial. */
  readonly algorithm?: "one LP" | "served sets" | "pool quality";
}

/** Where the table says "bounded by a constant", one instance is taken to qualify up to this many. */
const FEW = 3;
const HARD_CLASS = "; the class is hard, though this instance may not be";

type Special = [applies: boolean, condition: string, algorithm: Classification["algorithm"]];

function degrees(count: number, end: "from" | "to", ...arcs: (readonly Arc[])[]): number[] {
  const counts = new Array<number>(count).fill(0);
  for (const arc of arcs.flat()) counts[arc[end]]++;
  return counts;
}

/** Only what has an arc counts. */
function inUse(counts: readonly number[]): number {
  return counts.filter(Boolean).length;
}

export function classify(given: Network): Classification {
  const network = essentialNetwork(given);
  const { qualities, feed, draw, bypass } = network;
  const extension = extensionOf(network);
  if (network.link.length > 0 || hasFixedCharges(network))
    return {
      complexity: "np-hard",
      reason: `no special case is known with ${extension}${HARD_CLASS}`,
      cases: [],
    };
  const [poolsIn, poolsOut] = [
    degrees(network.pools.length, "to", feed),
    degrees(network.pools.length, "from", draw),
  ];
  const inputsOut = degrees(network.inputs.length, "from", feed, bypass);
  const outputsIn = degrees(network.outputs.length, "to", draw, bypass);
  const [inputs, pools, outputs] = [inputsOut, poolsIn, outputsIn].map(inUse);
  const atMostTwo = (counts: number[]): boolean => counts.every((count) => count <= 2);
  const isLonePool = pools === 1 && bypass.length === 0;
  const hasOneQuality = qualities.length === 1;
  // Only the cases of one LP are known to stay easy under uncertainty.
  const isCertain = extension === undefined;
  const few = (count: number, what: string): Special => [
    isLonePool && isCertain && count <= FEW,
    `one pool, no bypasses and a bounded number of ${what}`,
    "served sets",
  ];
  const polynomial: Special[] = [
    [qualities.length === 0, "no quality limits", "one LP"],
    [pools === 0, "no pools", "one LP"],
    [inputs === 1, "one input", "one LP"],
    [outputs === 1, "one output", "one LP"],
    [
      pools > 0 && poolsIn.every((count, at) => Math.min(count, poolsOut[at]) <= 1),
      "every pool has one feed or one draw",
      "one LP",
    ],
    few(inputs, "inputs"),
    few(outputs, "outputs"),
    few(qualities.length, "qualities"),
    [
      pools === 1 && hasOneQuality && isCertain && hasOnlyFixedDemands(network),
      "one pool, one quality, fixed demands and unlimited supplies and pool",
      "pool quality",
    ],
  ];
  const hard: [boolean, string, string][] = [
    [isLonePool, "one pool and no bypasses", "independent set"],
    [hasOneQuality, "one quality", "exact cover by 3-sets"],
    [hasOneQuality && inputs === 2, "two inputs and one quality", "exact cover by 3-sets"],
    [hasOneQuality && outputs === 2, "two outputs and one quality", "exact cover by 3-sets"],
    [
      hasOneQuality && inputs === 2 && outputs === 2,
      "two inputs, two outputs and one quality",
      "partition",
    ],
    [
      atMostTwo([...inputsOut, ...poolsOut]),
      "at most two arcs out of each input and pool",
      "maximum satisfiability",
    ],
    [
      atMostTwo([...outputsIn, ...poolsIn]),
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
  const reason = complexity === "polynomial" ? condition : `${condition}${HARD_CLASS}`;
  return { complexity, reason, cases, algorithm: polynomial.find(([applies]) => applies)?.[2] };
}
