/** AMPL's .sol format, as text. Its rows and variables are in the NL file's order. */

export interface SolFile {
  readonly message: string;
  /** AMPL's solve_result_num: below 100 solved, from 200 infeasible, from 300 unbounded, from 400 at a limit, from 500 failed. */
  readonly code?: number;
  /** Each is empty if the solver gave none. */
  readonly duals: Float64Array;
  readonly values: Float64Array;
  /** The suffix `bestbound`. */
  readonly bound?: number;
}

/** Nothing if the text is no such file, or is cut short. */
export function readSol(text: string): SolFile | undefined {
  const lines = text.split(/\r?\n/);
  const first = lines.findIndex((line) => line.trim() === "Options");
  let at = first + 1;
  const next = (): number => Number(lines[at++]?.trim() || NaN);
  const options = Array.from({ length: first < 0 ? 0 : Math.min(next(), 9) || 0 }, next);
  // A second option of 3 says that a tolerance follows the counts, and it counts two options more than there are.
  const hasTolerance = options[1] === 3;
  if (hasTolerance) at -= 2;
  const counts = [next(), next(), next(), next()];
  if (hasTolerance) at++;
  if (
    first < 0 ||
    !counts.every((count) => Number.isInteger(count) && count >= 0) ||
    at + counts[1] + counts[3] > lines.length
  )
    return undefined;
  const [duals, values] = [counts[1], counts[3]].map((length) =>
    Float64Array.from({ length }, next),
  );
  if (/^(?:objno|\s*$)/.test(lines[at - 1])) return undefined;
  const rest = lines.slice(at).join("\n");
  const [code, bound] = [/^objno \d+ (-?\d+)/m, /^bestbound\n0 (\S+)/m].map((pattern) =>
    Number(pattern.exec(rest)?.[1]),
  );
  return {
    message: lines
      .slice(0, first)
      .join(" ")
      .replace(/[\s\b]+/g, " ")
      .trim(),
    code: Number.isNaN(code) ? undefined : code,
    duals,
    values,
    bound: Number.isFinite(bound) ? bound : undefined,
  };
}
