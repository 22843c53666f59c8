export interface Signature {
  /** The type of each operand; the last one repeats. */
  readonly operands: readonly ("number" | "string")[];
  readonly fewest: number;
  readonly most: number;
  readonly result: "number" | "symbol";
  /** Gives another value on each call, so it is never moved or remembered. */
  readonly volatile?: true;
  readonly takesVariables?: true;
}

function numeric(fewest: number, most: number = fewest): Signature {
  return { operands: ["number"], fewest, most, result: "number" };
}

function random(operands: number): Signature {
  return { ...numeric(operands), volatile: true };
}

const SMOOTH: Signature = { ...numeric(1), takesVariables: true };

const SIGNATURES = {
  abs: { ...numeric(1), takesVariables: true },
  min: { ...numeric(1, Infinity), takesVariables: true },
  max: { ...numeric(1, Infinity), takesVariables: true },
  ceil: numeric(1),
  floor: numeric(1),
  round: numeric(1, 2),
  trunc: numeric(1, 2),
  sqrt: SMOOTH,
  exp: SMOOTH,
  log: SMOOTH,
  log10: SMOOTH,
  sin: SMOOTH,
  cos: SMOOTH,
  tan: SMOOTH,
  asin: SMOOTH,
  acos: SMOOTH,
  atan: { ...SMOOTH, most: 2 },
  atan2: numeric(2),
  sinh: SMOOTH,
  cosh: SMOOTH,
  tanh: SMOOTH,
  length: { operands: ["string"], fewest: 1, most: 1, result: "number" },
  substr: { operands: ["string", "number"], fewest: 2, most: 3, result: "symbol" },
  str2time: { operands: ["string"], fewest: 2, most: 2, result: "number" },
  time2str: { operands: ["number", "string"], fewest: 2, most: 2, result: "symbol" },
  gmtime: random(0),
  Irand224: random(0),
  Uniform01: random(0),
  Uniform: random(2),
  Normal01: random(0),
  Normal: random(2),
} satisfies Record<string, Signature>;

export type FunctionName = keyof typeof SIGNATURES;

/** The built-in functions of scalars. `card`, which takes a set, stands apart. */
export const FUNCTIONS: Readonly<Record<FunctionName, Signature>> = SIGNATURES;

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}
