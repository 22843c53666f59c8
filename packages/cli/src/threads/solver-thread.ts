/** The entry point of a thread that solves one problem after another. */
import { parentPort } from "node:worker_threads";
import { DiagnosticError } from "@psec/dsl";
import { engineInThisThread, type Progress } from "@psec/solvers";
import type { Reply, Task } from "./protocol.js";

const MILLISECONDS_BETWEEN_BOUNDS = 50;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

async function run({ solverName, problem, stopping }: Task): Promise<void> {
  let lastReport = -Infinity;
  const onProgress = (progress: Progress): void => {
    if (!progress.values && performance.now() < lastReport + MILLISECONDS_BETWEEN_BOUNDS) return;
    lastReport = performance.now();
    reply({ progress });
  };
  const deadline = stopping.deadline - performance.timeOrigin;
  try {
    reply({
      result: await engineInThisThread(solverName).solve(problem, {
        ...stopping,
        deadline,
        onProgress,
      }),
    });
  } catch (failure) {
    if (!(failure instanceof DiagnosticError)) throw failure;
    reply({ errors: failure.diagnostics });
  }
}

parentPort?.on("message", run);
