/** w = x·log x, for x > 0. It is convex, which its two factors apart would not show. */
import { callText, curveOperator } from "./curve.js";

const LOWEST_AT = Math.exp(-1);

export const entropyOperator = curveOperator({
  value: (x) => x * Math.log(x),
  limit: (x) => (x === 0 ? 0 : x * Math.log(x)),
  slope: (x) => Math.log(x) + 1,
  bend: (x) => 1 / x,
  domain: () => [0, Infinity],
  parts: (lower, upper) =>
    lower < LOWEST_AT && LOWEST_AT < upper
      ? [
          [lower, LOWEST_AT],
          [LOWEST_AT, upper],
        ]
      : [[lower, upper]],
  curvature: () => 1,
  prefixForm: () => ["o2", 0, "o43", 0],
  text: (operand) => `${operand} * ${callText("log")(operand)}`,
});
