/** w = eˣ. A power with a variable exponent, aˣ or xʸ, is exp(y·log x). */
import { callText, curveOperator } from "./curve.js";

export const exponentialOperator = curveOperator({
  value: Math.exp,
  slope: Math.exp,
  bend: Math.exp,
  inverse: Math.log,
  curvature: () => 1,
  prefixForm: () => ["o44", 0],
  text: callText("exp"),
});
