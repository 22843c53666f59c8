import type {
  ChainOperator,
  ComparisonOperator,
  ImplicationOperator,
  IteratedOperator,
  RelationOperator,
} from "./tree.js";

/** How tightly each form binds, loosest first. */
export const Precedence = {
  equivalence: -1,
  implication: 0,
  or: 1,
  and: 2,
  relation: 3,
  union: 4,
  inter: 5,
  cross: 6,
  range: 7,
  concatenation: 8,
  additive: 9,
  multiplicative: 10,
  power: 11,
} as const;

export type InfixOperator = ChainOperator | RelationOperator | ImplicationOperator | ".." | "^";

export const INFIX_PRECEDENCE: Readonly<Record<InfixOperator, number>> = {
  complements: Precedence.equivalence,
  "<==>": Precedence.equivalence,
  "==>": Precedence.implication,
  "<==": Precedence.implication,
  or: Precedence.or,
  and: Precedence.and,
  "<": Precedence.relation,
  "<=": Precedence.relation,
  "=": Precedence.relation,
  ">=": Precedence.relation,
  ">": Precedence.relation,
  "<>": Precedence.relation,
  in: Precedence.relation,
  "not in": Precedence.relation,
  within: Precedence.relation,
  "not within": Precedence.relation,
  union: Precedence.union,
  diff: Precedence.union,
  symdiff: Precedence.union,
  inter: Precedence.inter,
  cross: Precedence.cross,
  "..": Precedence.range,
  "&": Precedence.concatenation,
  "+": Precedence.additive,
  "-": Precedence.additive,
  less: Precedence.additive,
  "*": Precedence.multiplicative,
  "/": Precedence.multiplicative,
  div: Precedence.multiplicative,
  mod: Precedence.multiplicative,
  "^": Precedence.power,
};

/** The loosest operator that the body of each iterated form takes in. */
export const BODY_PRECEDENCE: Readonly<Record<IteratedOperator, number>> = {
  sum: Precedence.multiplicative,
  prod: Precedence.multiplicative,
  min: Precedence.multiplicative,
  max: Precedence.multiplicative,
  setof: Precedence.concatenation,
  forall: Precedence.and,
  exists: Precedence.and,
  union: Precedence.inter,
  inter: Precedence.cross,
  alldiff: Precedence.concatenation,
  sos1: Precedence.concatenation,
  sos2: Precedence.concatenation,
};

export function isComparison(operator: string): operator is ComparisonOperator {
  return ["<", "<=", "=", ">=", ">", "<>"].includes(operator);
}

const SYNONYMS = new Map([
  ["||", "or"],
  ["&&", "and"],
  ["==", "="],
  ["!=", "<>"],
  ["**", "^"],
  ["intersect", "inter"],
  ["logical", "binary"],
]);

/** The one spelling that the tree uses for an operator or keyword that has two. */
export function canonical<Spelling extends string>(image: string): Spelling {
  return (SYNONYMS.get(image) ?? image) as Spelling;
}
