// What a web page would bundle: core on a platform that holds its files in memory.
import { memoryFiles, psecOn, targetsJob, type Platform } from "@psec/core";
import { engineInThisThread, HIGHS_BACKEND } from "@psec/solvers";

export function open(texts: Record<string, string>) {
  const given = Object.entries(texts).map(([path, text]) => [`/${path}`, text] as const);
  const platform: Platform = {
    files: memoryFiles(new Map(given), new Map()),
    libraryPath: (model) => `/library/${model}`,
    backends: [HIGHS_BACKEND],
    stoppableEngine: engineInThisThread,
    pause: () => new Promise((resume) => setTimeout(resume)),
  };
  const silent = { warn: () => undefined, print: () => undefined };
  return {
    ...psecOn(platform),
    targets: (options) => targetsJob(platform, options, silent),
    read: (path) => platform.files.readText(path, silent.warn).text,
  };
}
