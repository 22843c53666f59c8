export type { Answer, Context } from "./context.js";
export { drawCompositeCurves } from "./heat/draw-composite-curves.js";
export { drawMatches } from "./heat/draw-matches.js";
export { heatByPair, readLoads, type Loads } from "./heat/loads.js";
export { MATCHES_METHODS, solveMatches } from "./heat/solve-matches.js";
export { readStreams } from "./heat/streams.js";
export { findTargets } from "./heat/targets.js";
export { dataText, Library, QUIET_OPTIONS } from "./library.js";
export { classify } from "./pooling/classify.js";
export { drawNetwork } from "./pooling/draw-network.js";
export { ARC_KINDS, readNetwork, type Flows, type Network } from "./pooling/network.js";
export { POOLING_METHODS, solvePooling } from "./pooling/solve-pooling.js";
export { drawGantt } from "./scheduling/draw-gantt.js";
export { readPlant } from "./scheduling/plant.js";
export {
  SCHEDULE_METHODS,
  SCHEDULE_OBJECTIVES,
  solveSchedule,
} from "./scheduling/solve-schedule.js";
