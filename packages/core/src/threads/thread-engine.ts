/** An engine whose solves run on other threads. If one is ended, what it last reported is the result. */
import { copyBox, withoutNames } from "@psec/problem";
import {
  alsoAt,
  engineInThisThread,
  LatestFindings,
  reasonToStop,
  type Backend,
  type Engine,
  type Result,
  type Stopping,
} from "@psec/solvers";
import type { Errand, ThreadPool } from "./thread-pool.js";

/** HiGHS's presolver can loop for ever. A MILP this small that reports nothing for this long is solved again without it. */
const SILENCE = { nonzeros: 2000, milliseconds: 8000 };

/** @param signal ends every solve, now and later, with the best that it has */
export function threadEngine(
  pool: Pick<ThreadPool, "run">,
  backend: Backend,
  signal: AbortSignal | undefined,
): Engine {
  const run = <Value>(errand: Omit<Errand<Value>, "backend">): Promise<Value> =>
    pool.run({ ...errand, backend, stopping: alsoAt(signal, errand.stopping) });
  return {
    ...engineInThisThread(backend),
    within: (stopping, work) =>
      reasonToStop(alsoAt(signal, stopping)) === undefined ? work() : undefined,
    async solve(problem, stopping, { onProgress, ...hints } = {}): Promise<Result> {
      const latest = new LatestFindings(problem);
      const stuck = new AbortController();
      const { rows, columns, terms } = problem;
      const mayHang =
        terms.count === 0 &&
        rows.starts[rows.count] <= SILENCE.nonzeros &&
        columns.isInteger.includes(1);
      const timer = mayHang ? setTimeout(() => stuck.abort(), SILENCE.milliseconds) : undefined;
      const attempt = (limits: Stopping, isCareful?: boolean): Promise<Result> =>
        run({
          work: { kind: "solve", problem: withoutNames(problem), hints: { isCareful, ...hints } },
          stopping: limits,
          fallback: (reason) => latest.result(stopping, reason),
          onProgress(progress): void {
            clearTimeout(timer);
            const verified = latest.note(progress);
            onProgress?.(verified);
          },
        });
      const result = await attempt(alsoAt(stuck.signal, stopping)).finally(() =>
        clearTimeout(timer),
      );
      return stuck.signal.aborted ? attempt(stopping, true) : result;
    },
    solveLocally: (problem, start, stopping) =>
      run<Result>({
        work: { kind: "local", problem: withoutNames(problem), start },
        stopping,
        fallback: (reason) => ({ status: "unknown", reason }),
      }),
    tighten: (problem, usesRlt, stopping) =>
      run({
        work: { kind: "tighten", problem: withoutNames(problem), usesRlt },
        stopping,
        fallback: () => copyBox(problem.columns),
      }),
  };
}
