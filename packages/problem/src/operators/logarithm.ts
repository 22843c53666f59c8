/** w = log x, for x > 0. */
import { callText, curveOperator } from "./curve.js";

export const logarithmOperator = curveOperator({
  value: Math.log,
  slope: (x) => 1 / x,
  bend: (x) => -1 / (x * x),
  domain: () => [0, Infinity],
  inverse: Math.exp,
  curvature: () => -1,
  prefixForm: () => ["o43", 0],
  text: callText("log"),
});
