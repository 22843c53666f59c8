import library from "psec:library";
import { forOneRun, memoryFiles, threadEngine, type Platform } from "@psec/core";
import { HIGHS_BACKEND } from "@psec/solvers";
import { libraryFiles } from "../work/gallery.js";
import type { Work } from "../work/work.js";
import { SOLVER_WORKERS } from "./solver-workers.js";

const LIBRARY = "/psec/models/";

/** A timer would wait several milliseconds; a message lets other messages in at once. */
function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

/** The work's files lie at the root, over those of its topic. */
export function pagePlatform({ topic, files }: Work, written: Map<string, Uint8Array>): Platform {
  const given = new Map([
    ...Object.entries(library).map(([path, text = ""]) => [LIBRARY + path, text] as const),
    ...[...libraryFiles(topic)].map(([name, text]) => [`/${name}`, text] as const),
    ...files.map(({ name, content }) => [`/${name}`, content] as const),
  ]);
  return forOneRun({
    files: memoryFiles(given, written),
    libraryPath: (model) => LIBRARY + model,
    backends: [HIGHS_BACKEND],
    stoppableEngine: (backend, signal) => threadEngine(SOLVER_WORKERS, backend, signal),
    // It is asked for only with several threads, which the page does not offer.
    annealAside: async () => undefined,
    pause,
  });
}
