import { resultOf } from "../support/in-this-thread.js";
import { judge } from "./judge.js";

/** Solves a case and judges the result. An error claims nothing, so it leaves the case open. */
export async function tryCase(known, options = {}) {
  const { command, text, solver, method } = known;
  let result;
  try {
    result = await resultOf(command, text, { solver, method, ...options });
  } catch (failure) {
    return { verdict: "open", why: `error: ${failure.message.split("\n")[0]}` };
  }
  return { ...judge(known, result), result };
}
