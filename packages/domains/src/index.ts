export { partOfTime, UNGUARANTEED, type Answer, type Context } from "./context.js";
export { leastUtilities, targetsOver, usualApproaches } from "./heat/approach-range.js";
export { checkNetwork } from "./heat/check-network.js";
export { checkDesign } from "./heat/design/check-design.js";
export { matchesIn, startValues } from "./heat/design/design-model.js";
export { drawGrid } from "./heat/design/draw-grid.js";
export { exchangersOf, readSite, type Exchanger, type Site } from "./heat/design/exchanger.js";
export { solveDesign } from "./heat/design/solve-design.js";
export { drawTargets } from "./heat/draw-targets.js";
export { drawMatches } from "./heat/draw-matches.js";
export { heatByPair, readLoads, transfersIn, type Loads, type Transfer } from "./heat/loads.js";
export { MATCHES_METHODS, solveMatches } from "./heat/solve-matches.js";
export { isUtility, readStreams, withIdealUtilities, type Streams } from "./heat/streams.js";
export { brokenOutlets, findTargets, targetsFrom, type Targets } from "./heat/targets.js";
export { dataText, Library, QUIET_OPTIONS, type Variables } from "./library.js";
export {
  anneal,
  type Annealed,
  type PoolingContext,
  type Trial,
} from "./pooling/annealing/anneal.js";
export { classify } from "./pooling/classify.js";
export { checkFlows } from "./pooling/network/check-flows.js";
export { drawNetwork } from "./pooling/draw-network.js";
export { flowsIn, readNetwork } from "./pooling/network/network-data.js";
export { ARC_KINDS, endsOf, type Flows, type Network } from "./pooling/network/network.js";
export { POOLING_METHODS, solvePooling } from "./pooling/solve-pooling.js";
export { drawGantt } from "./scheduling/draw-gantt.js";
export { scheduleIn } from "./scheduling/own-schedule.js";
export {
  readPlant,
  SCHEDULE_OBJECTIVES,
  type Plant,
  type Batch,
} from "./scheduling/plant/plant.js";
export { SCHEDULE_METHODS, solveSchedule } from "./scheduling/solve-schedule.js";
