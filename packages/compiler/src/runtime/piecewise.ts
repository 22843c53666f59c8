/**
 * A piecewise-linear function as a line through its zero, and a hinge at each breakpoint that opens away from there:
 *   f(x) = slope·(x − zero) + Σ bend·max(side·(x − at), 0)
 */
import { counted } from "@psec/dsl";
import { fault, type Site } from "./fault.js";

export interface Pieces {
  readonly zero: number;
  readonly slope: number;
  readonly hinges: readonly { readonly at: number; readonly side: number; readonly bend: number }[];
}

export function piecesOf(
  breakpoints: readonly number[],
  slopes: readonly number[],
  zero: number,
  site: Site,
): Pieces {
  const refuse = (message: string): never => fault(site, "piecewise", message);
  if (slopes.length !== breakpoints.length + 1)
    refuse(
      `${counted(breakpoints.length, "breakpoint")} need${breakpoints.length === 1 ? "s" : ""} ${counted(breakpoints.length + 1, "slope")}, not ${slopes.length}`,
    );
  const falling = breakpoints.findIndex((at, rank) => at < breakpoints[rank - 1]);
  if (falling >= 0)
    refuse(
      `breakpoints must not fall, but ${breakpoints[falling]} follows ${breakpoints[falling - 1]}`,
    );
  if (![zero, ...slopes].every(Number.isFinite))
    refuse("the slopes and the zero of a piecewise-linear term must be finite");
  const hinges = breakpoints.map((at, rank) => ({
    at,
    side: at > zero ? 1 : -1,
    bend: slopes[rank + 1] - slopes[rank],
  }));
  return {
    zero,
    slope: slopes[hinges.filter(({ side }) => side < 0).length],
    hinges: hinges.filter(({ at, bend }) => bend !== 0 && Number.isFinite(at)),
  };
}

export function piecewiseValue({ zero, slope, hinges }: Pieces, x: number): number {
  return hinges.reduce(
    (total, { at, side, bend }) => total + bend * Math.max(side * (x - at), 0),
    slope * (x - zero),
  );
}
