// Pooling networks whose optimum is known.
//
// An input has a `cost`, its `levels` of the qualities, and feeds the pool if it `isPooled`, or else goes
// straight to every output. So does the pool. An output has a `price`, the `least` and
// `most` that is sold, and the `floors` and `ceilings` of its qualities. Only an input's `supply` binds.
import { times } from "../lists.js";

/** A network is used only if moving every quality limit this far, in or out, hardly moves its optimum. */
const MARGIN = 1e-6;
const HARDLY = 0.05;
const ROUNDING = 1e-11;
const GRID = 400;
const ZOOMS = 4;

const input = (cost, level, isPooled, supply) => ({ cost, levels: [level], isPooled, supply });
const output = (price, most, ceiling) => ({
  price,
  least: 0,
  most,
  floors: [-Infinity],
  ceilings: [ceiling],
});

const haverly = (sweetCost, regularDemand, optimum, more = []) => ({
  inputs: [input(6, 3, true), input(sweetCost, 1, true), input(10, 2, false), ...more],
  outputs: [output(9, regularDemand, 2.5), output(15, 200, 1.5)],
  optimum,
});

/** Haverly's three cases (1978), and problem 4 of Ben-Tal, Eiger and Gershovitz (1994). */
const CLASSICS = [
  haverly(16, 100, -400),
  haverly(16, 600, -600),
  haverly(13, 100, -750),
  haverly(16, 100, -450, [input(15, 1, true, 50)]),
];

/** The least net cost of an output that blends the pool with the direct input. */
function netCost({ price, least, most, floors, ceilings }, pool, direct, margin) {
  let [low, high] = [0, 1];
  const demand = (slope, room) => {
    if (slope > 0) high = Math.min(high, room / slope);
    else if (slope < 0) low = Math.max(low, room / slope);
    else if (room < 0) low = Infinity;
  };
  direct.levels.forEach((level, at) => {
    demand(pool.levels[at] - level, ceilings[at] + margin - level);
    demand(level - pool.levels[at], level - floors[at] + margin);
  });
  if (low > high) return least > 0 ? Infinity : 0;
  const unit =
    direct.cost + (pool.cost - direct.cost) * (pool.cost < direct.cost ? high : low) - price;
  return unit * (unit < 0 ? most : least);
}

/** The least value on a range, by a grid that is refined around each of its dips. */
function leastOn(valueAt, low, high, zooms) {
  const steps = zooms === ZOOMS ? GRID : 20;
  const places = times(steps + 1, (at) => low + ((high - low) * at) / steps);
  const values = places.map(valueAt);
  const isDip = (at) =>
    values[at] < (values[at - 1] ?? Infinity) - ROUNDING &&
    values[at] <= (values[at + 1] ?? Infinity) + ROUNDING;
  const dips = zooms > 0 ? [...places.keys()].filter(isDip) : [];
  return Math.min(
    ...values,
    ...dips.map((at) => leastOn(valueAt, places[at - 1] ?? low, places[at + 1] ?? high, zooms - 1)),
  );
}

/**
 * Given the share of the first input in the pool, the outputs are independent. The shares are searched
 * in pieces, which end where the pool meets a limit, or lines up with the direct input and two limits.
 */
function leastOverShares({ inputs: [first, second, direct], outputs }, margin) {
  const mix = (share, left, right) => right + share * (left - right);
  const valueAt = (share) => {
    const levels = first.levels.map((level, at) => mix(share, level, second.levels[at]));
    const pool = { cost: mix(share, first.cost, second.cost), levels };
    return outputs.reduce((cost, sold) => cost + netCost(sold, pool, direct, margin + ROUNDING), 0);
  };
  const breaks = outputs.flatMap(({ floors, ceilings }) => {
    // Each limit is tight where (start + share * slope) times the pool's part of the blend equals room.
    const limits = direct.levels.flatMap((level, at) =>
      [floors[at] - margin, ceilings[at] + margin].filter(Number.isFinite).map((limit) => ({
        start: second.levels[at] - level,
        slope: first.levels[at] - second.levels[at],
        room: limit - level,
      })),
    );
    return limits.flatMap((one) =>
      [{ start: 1, slope: 0, room: 1 }, ...limits].map(
        (other) =>
          (one.room * other.start - other.room * one.start) /
          (other.room * one.slope - one.room * other.slope),
      ),
    );
  });
  const ends = [...new Set([0, 1, ...breaks.filter((share) => share > 0 && share < 1)])].sort(
    (a, b) => a - b,
  );
  return Math.min(...ends.slice(1).map((end, at) => leastOn(valueAt, ends[at], end, ZOOMS)));
}

/** Haverly's layout, with other numbers, more outputs and qualities, floors and firm orders. */
function onePool(random) {
  const qualities = random.integer(1, 2);
  const inputs = [true, true, false].map((isPooled) => ({
    cost: random.integer(4, 16),
    levels: times(qualities, () => random.integer(1, 8)),
    isPooled,
  }));
  const outputs = times(random.integer(2, 3), () => {
    const ceilings = times(qualities, () => random.integer(3, 7) + 0.25);
    return {
      price: random.integer(9, 18),
      least: random.chance(0.15) ? 10 : 0,
      most: 10 * random.integer(2, 20),
      floors: ceilings.map((ceiling) => (random.chance(0.25) ? ceiling - 1.5 : -Infinity)),
      ceilings,
    };
  });
  const network = { inputs, outputs };
  const [tight, best, loose] = [-MARGIN, 0, MARGIN].map((margin) =>
    leastOverShares(network, margin),
  );
  if (loose === Infinity) return { ...network, optimum: "infeasible" };
  return tight - loose < HARDLY ? { ...network, optimum: best } : onePool(random);
}

export const POOLING_NETWORKS = {
  classic: { weight: 1, make: (random) => random.pick(CLASSICS) },
  "one pool": { weight: 3, make: onePool },
};
