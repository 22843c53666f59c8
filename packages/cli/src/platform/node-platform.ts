import type { Platform } from "@psec/core";
import { BACKENDS } from "@psec/solvers";
import { DISK } from "../files/disk.js";
import { packageFile } from "../files/package-file.js";
import { findProgram } from "../programs/find-program.js";
import { runProgram } from "../programs/run-program.js";
import { annealAside, threadedEngine } from "../threads/threaded-engine.js";

export const NODE_PLATFORM: Platform = {
  files: DISK,
  libraryPath: (model) => packageFile(`models/${model}`),
  backends: BACKENDS,
  programs: { find: findProgram, run: runProgram },
  stoppableEngine: threadedEngine,
  annealAside,
  // Only between two turns is the event loop certain to have looked at timers and signals.
  pause: () => new Promise((resume) => setImmediate(() => setImmediate(resume))),
};
