/** Cuts in the network of a greatest flow that does not deliver all. */
import type { Residual } from "./heat-flow.js";
import type { Loads } from "./loads.js";

/** Every network has a pair whose hot stream's `hottest` is no colder than its cold stream's `coldest`. */
export interface Cut {
  readonly hottest: Int32Array;
  readonly coldest: Int32Array;
}

/** A node that lacks heat, or has some spare, with a chance in proportion to how much. */
function seedOf(
  { numbers, hotNodes, nodes, tiny }: Residual,
  isLack: boolean,
  draw: number,
): number {
  const [from, to] = isLack ? [hotNodes, nodes] : [0, hotNodes];
  let rest = 0;
  for (let node = from; node < to; node++) if (numbers[node] > tiny) rest += draw * numbers[node];
  let seed = from;
  while (seed < to - 1 && (numbers[seed] <= tiny || (rest -= numbers[seed]) > 0)) seed++;
  return seed;
}

/** Marks the nodes from which heat could come to a lack, or those to which spare heat could go. */
function mark(residual: Residual, { intervals }: Loads, isLack: boolean, seed: number): void {
  const { numbers, pairs, slotsOf, hotNodes, nodes, tiny, hasLoad, marks, queue } = residual;
  marks.fill(0);
  let count = 0;
  const visit = (node: number): void => {
    if (marks[node] === 0) queue[count++] = node;
    marks[node] = 1;
  };
  visit(seed);
  for (let next = 0; next < count; next++) {
    const node = queue[next];
    const stream = (node / intervals) | 0;
    const at = node - stream * intervals;
    const isHot = node < hotNodes;
    for (const slot of slotsOf[stream]) {
      const pair = pairs[slot];
      if (pair === undefined) continue;
      const other = (isHot ? hotNodes + pair[1] * intervals : pair[0] * intervals) + at;
      if (
        isHot === isLack
          ? numbers[nodes + hotNodes + slot * intervals + at] > tiny
          : isLack || hasLoad[other] === 1
      )
        visit(other);
    }
    if (!isHot) continue;
    if (at > 0 && (isLack || numbers[nodes + node - 1] > tiny)) visit(node - 1);
    if (at + 1 < intervals && (!isLack || numbers[nodes + node] > tiny)) visit(node + 1);
  }
}

/** @param draw from 0 to 1, which picks the node that the cut lies around */
export function cutAround(residual: Residual, loads: Loads, isLack: boolean, draw: number): Cut {
  mark(residual, loads, isLack, seedOf(residual, isLack, draw));
  const { marks, hasLoad, hotNodes } = residual;
  const { intervals, supply, demand } = loads;
  const giving = isLack ? 0 : 1;
  const [hottest, coldest] = [new Int32Array(supply.length), new Int32Array(demand.length)];
  for (let hot = 0, first = 0; hot < hottest.length; hot++, first += intervals) {
    let at = 0;
    while (at < intervals && !(marks[first + at] === giving && hasLoad[first + at] === 1)) at++;
    hottest[hot] = at;
  }
  for (let cold = 0, first = hotNodes; cold < coldest.length; cold++, first += intervals) {
    let at = intervals - 1;
    while (at >= 0 && !(marks[first + at] !== giving && hasLoad[first + at] === 1)) at--;
    coldest[cold] = at;
  }
  return { hottest, coldest };
}
