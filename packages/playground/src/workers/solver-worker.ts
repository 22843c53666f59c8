/** Solves one problem after another, for the job worker. */
import { DiagnosticError, error } from "@psec/dsl";
import { engineInThisThread, HIGHS_BACKEND, type Progress } from "@psec/solvers";
import type { SolverCall, SolverReply } from "../jobs/worker-engine.js";

const MILLISECONDS_BETWEEN_BOUNDS = 50;

const engine = engineInThisThread(HIGHS_BACKEND);
// If HiGHS does not load, the first solve tries again, and says why.
HIGHS_BACKEND.checkOptions({}).catch(() => undefined);

function reply(message: SolverReply): void {
  postMessage(message);
}

onmessage = async ({ data: { method, before, hints, stopping } }: MessageEvent<SolverCall>) => {
  let lastReport = -Infinity;
  const onProgress = (progress: Progress): void => {
    if (!progress.values && performance.now() < lastReport + MILLISECONDS_BETWEEN_BOUNDS) return;
    lastReport = performance.now();
    reply({ progress });
  };
  const limits = { ...stopping, deadline: stopping.deadline - performance.timeOrigin };
  try {
    const run = engine[method] as (...args: unknown[]) => Promise<unknown>;
    reply({ result: await run(...before, limits, ...(hints ? [{ ...hints, onProgress }] : [])) });
  } catch (failure) {
    reply({
      errors:
        failure instanceof DiagnosticError
          ? failure.diagnostics
          : [error("solver", `the solver failed: ${String(failure)}`)],
    });
  }
};
