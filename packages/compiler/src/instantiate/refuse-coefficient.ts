import { NOT_A_NUMBER_HINT } from "../runtime/arithmetic.js";
import { fault, type Site } from "../runtime/fault.js";

export function refuseCoefficient(coefficient: number, site: Site): never {
  if (Number.isNaN(coefficient)) {
    fault(site, "not-a-number", "this coefficient is not a number (NaN)", {
      hint: NOT_A_NUMBER_HINT,
    });
  }
  return fault(site, "infinite-coefficient", `this coefficient is ${coefficient}`, {
    hint: "only a bound or a right-hand side may be infinite; filter this term or row out",
  });
}
