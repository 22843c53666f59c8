import type { Platform } from "@psec/core";
import { BACKENDS } from "@psec/solvers";
import { DISK } from "../files/disk.js";
import { packageFile } from "../files/package-file.js";
import { annealAside, threadedEngine } from "../threads/threaded-engine.js";

export const NODE_PLATFORM: Platform = {
  files: DISK,
  libraryPath: (model) => packageFile(`models/${model}`),
  backends: BACKENDS,
  stoppableEngine: threadedEngine,
  annealAside,
  // Only between two turns is the event loop certain to have looked at timers and signals.
  pause: () => new Promise((resume) => setImmediate(() => setImmediate(resume))),
};
