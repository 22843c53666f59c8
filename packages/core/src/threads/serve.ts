/** The far side of a `ThreadPool`: it solves one problem after another. */
import { anneal } from "@psec/domains";
import { DiagnosticError } from "@psec/dsl";
import { engineInThisThread, withSettings, type Backend, type Progress } from "@psec/solvers";
import type { Reply, Task, WarmUp } from "./protocol.js";

const MILLISECONDS_BETWEEN_BOUNDS = 50;

function outcomeOf(
  backend: Backend,
  { options, isLogged, stopping, work }: Task,
  reply: (message: Reply) => void,
): Promise<Extract<Reply, { result: unknown }>["result"]> {
  let lastReport = -Infinity;
  const onProgress = (progress: Progress): void => {
    if (!progress.values && performance.now() < lastReport + MILLISECONDS_BETWEEN_BOUNDS) return;
    lastReport = performance.now();
    reply({ progress });
  };
  const limits = { ...stopping, deadline: stopping.deadline - performance.timeOrigin };
  const engine = engineInThisThread(
    withSettings(backend, { options, onLog: isLogged ? (log) => reply({ log }) : undefined }),
  );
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
}

/** Gives what the thread is to call with each message. */
export function serve(
  backends: readonly Backend[],
  reply: (message: Reply) => void,
): (message: Task | WarmUp) => Promise<void> {
  return async (message) => {
    if ("warms" in message) {
      const { warms = backends[0].name } = message;
      const loading = backends.find(({ name }) => name === warms)?.checkOptions({});
      // The solve that follows loads it again if this fails, and reports why.
      return loading?.catch(() => undefined);
    }
    const [backend] = backends.filter(({ name }) => name === message.backendName);
    try {
      reply({ result: await outcomeOf(backend, message, reply) });
    } catch (failure) {
      if (failure instanceof DiagnosticError) reply({ errors: failure.diagnostics });
      else reply({ crash: String(failure) });
    }
  };
}
