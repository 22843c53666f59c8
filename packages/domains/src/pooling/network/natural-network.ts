/** A network in the units for which the solvers' tolerances and the search's steps are made. */
import { minimum } from "../../library.js";
import { naturalUnit, typicalSize } from "../../natural-unit.js";
import { ARC_KINDS, byKind, isUncertain, type Arc, type Network } from "./network.js";
import { usableFlows, withNarrowCapacities } from "./usable-flows.js";

const TYPICAL = { flow: 128, price: 16, quality: 8 };
/** A limit that lies this many times the inputs' range outside that range is left out. */
const REMOTE = 1000;

export interface NaturalNetwork {
  readonly network: Network;
  /** What a flow of 1 and a cost of 1 stand for. */
  readonly flowUnit: number;
  readonly costUnit: number;
}

type Conversion = (level: number) => number;

function conversionsOf(
  levels: readonly number[],
): Record<"level" | "floor" | "ceiling" | "deviation", Conversion> {
  const [lowest, highest] = [minimum(levels), -minimum(levels.map((level) => -level))];
  const range = highest - lowest;
  // The difference of two numbers within a factor of 2 of each other is exact.
  const zero = range <= Math.min(Math.abs(lowest), Math.abs(highest)) && range >= 0 ? lowest : 0;
  const middle = typicalSize(levels.map((level) => level - lowest)) ?? Math.abs(zero);
  const unit = naturalUnit([middle], TYPICAL.quality);
  const level: Conversion = (given) => (given - zero) / unit;
  return {
    level,
    deviation: (given) => given / unit,
    floor: (given) => (given < lowest - REMOTE * range ? -Infinity : level(given)),
    ceiling: (given) => (given > highest + REMOTE * range ? Infinity : level(given)),
  };
}

export function naturalNetwork(given: Network): NaturalNetwork {
  const network = withNarrowCapacities(given);
  const { inputs, pools, outputs, qualities } = network;
  const usable = usableFlows(network).outputs;
  const flowUnit = naturalUnit(
    [...inputs.map(({ least }) => least), ...outputs.map(({ least }, at) => least || usable[at])],
    TYPICAL.flow,
  );
  const prices = [...inputs.map(({ cost }) => cost), ...outputs.map(({ price }) => price)];
  const tolls = ARC_KINDS.flatMap((kind) => network[kind].map(({ cost }) => cost));
  const priceUnit = naturalUnit(prices.some(Boolean) ? prices : tolls, TYPICAL.price);
  const isDoubted = isUncertain(network);
  const conversions = qualities.map((_, at) =>
    conversionsOf(
      inputs.flatMap(({ quality, deviation }) =>
        isDoubted ? [quality[at] - deviation[at], quality[at] + deviation[at]] : quality[at],
      ),
    ),
  );
  const costUnit = flowUnit * priceUnit;
  const arcs = byKind((kind) =>
    network[kind].map((arc): Arc => ({
      ...arc,
      cost: arc.cost / priceUnit,
      fixedCost: arc.fixedCost / costUnit,
      capacity: arc.capacity / flowUnit,
    })),
  );
  return {
    flowUnit,
    costUnit,
    network: {
      qualities,
      inputs: inputs.map(({ name, least, most, cost, quality, deviation }) => ({
        name,
        least: least / flowUnit,
        most: most / flowUnit,
        cost: cost / priceUnit,
        quality: quality.map((level, at) => conversions[at].level(level)),
        deviation: deviation.map((size, at) => conversions[at].deviation(size)),
      })),
      pools: pools.map(({ name, capacity, fixedCost }) => ({
        name,
        capacity: capacity / flowUnit,
        fixedCost: fixedCost / costUnit,
      })),
      outputs: outputs.map(({ name, least, most, price, floor, ceiling }) => ({
        name,
        least: least / flowUnit,
        most: most / flowUnit,
        price: price / priceUnit,
        floor: floor.map((level, at) => conversions[at].floor(level)),
        ceiling: ceiling.map((level, at) => conversions[at].ceiling(level)),
      })),
      ...arcs,
      budget: network.budget,
    },
  };
}
