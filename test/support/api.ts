// The API on models given as text.
import { solve } from "psec";

export const named = (text, name = "m.pse") => ({ name, text });
export const solved = (text, options = {}) => solve({ model: named(text), ...options });

/** The first error, as the command would print it. */
export const failure = (promise) =>
  promise.then(
    () => "no failure",
    (error) => error.diagnostics.find(({ severity }) => severity === "error").text,
  );

/** The result, with all that the model printed and the codes of its warnings. */
export async function transcript(text, options = {}) {
  let printed = "";
  const warnings = [];
  const result = await solved(text, {
    onPrint: (part) => (printed += part),
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return { ...result, printed, warnings };
}
