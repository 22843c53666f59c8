/** The entry point of a thread that solves one problem after another. */
import { parentPort } from "node:worker_threads";
import { anneal } from "@psec/domains";
import { DiagnosticError } from "@psec/dsl";
import { BACKENDS, engineInThisThread, withSettings, type Progress } from "@psec/solvers";
import type { Reply, Task, WarmUp } from "@psec/core";

const MILLISECONDS_BETWEEN_BOUNDS = 50;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

async function run({ backendName, options, isLogged, stopping, work }: Task): Promise<void> {
  let lastReport = -Infinity;
  const onProgress = (progress: Progress): void => {
    if (!progress.values && performance.now() < lastReport + MILLISECONDS_BETWEEN_BOUNDS) return;
    lastReport = performance.now();
    reply({ progress });
  };
  const limits = { ...stopping, deadline: stopping.deadline - performance.timeOrigin };
  const [backend] = BACKENDS.filter(({ name }) => name === backendName);
  const engine = engineInThisThread(
    withSettings(backend, { options, onLog: isLogged ? (log) => reply({ log }) : undefined }),
  );
  const outcome = (): Promise<Extract<Reply, { result: unknown }>["result"]> => {
    switch (work.kind) {
      case "anneal":
        return anneal(work.trial, () => performance.now() < limits.deadline);
      case "solve":
        return engine.solve(work.problem, limits, { ...work.hints, onProgress });
      case "local":
        return engine.solveLocally(work.problem, work.start, limits);
      case "tighten":
        return engine.tighten(work.problem, work.usesRlt, limits);
    }
  };
  try {
    reply({ result: await outcome() });
  } catch (failure) {
    if (!(failure instanceof DiagnosticError)) throw failure;
    reply({ errors: failure.diagnostics });
  }
}

/** The solve that follows loads it again if this fails, and reports why. */
function warmUp({ warms = BACKENDS[0].name }: WarmUp): void {
  BACKENDS.find(({ name }) => name === warms)
    ?.checkOptions({})
    .catch(() => undefined);
}

parentPort?.on("message", (message: Task | WarmUp) =>
  "warms" in message ? warmUp(message) : run(message),
);
