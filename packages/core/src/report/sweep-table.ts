import type { SweepPoint } from "../public/types.js";

/** Values that agree to this share of their size are the same. */
const SAME = 1e-9;

export interface Series {
  readonly name: string;
  /** For each point; null where it has no solution. */
  readonly values: readonly (number | null)[];
}

/** Each member of a variable that is not 0 at some point, in the order in which they first appear. */
export function variableSeries(points: readonly SweepPoint[]): Series[] {
  const all = new Map<string, (number | null)[]>();
  points.forEach(({ variables }, at) => {
    for (const [name, rows] of Object.entries(variables)) {
      for (const row of typeof rows === "number" ? [[rows]] : rows) {
        const label = row.length === 1 ? name : `${name}[${row.slice(0, -1).join(",")}]`;
        const values =
          all.get(label) ?? points.map(({ objective }) => (objective === null ? null : 0));
        values[at] = Number(row.at(-1));
        all.set(label, values);
      }
    }
  });
  return Array.from(all, ([name, values]) => ({ name, values }));
}

export function isChanging({ values }: Series): boolean {
  const known = values.filter((value) => value !== null);
  return known.some((value) => Math.abs(value - known[0]) > SAME * Math.abs(value));
}
