/**
 * Runs work on other threads. A solver can overrun its time limit in presolve, and cannot see
 * Ctrl-C; a thread can be ended at any moment.
 */
import { DiagnosticError, error } from "@psec/dsl";
import {
  INTERRUPTED_REASON,
  TIME_LIMIT_REASON,
  type Backend,
  type Progress,
  type Stopping,
} from "@psec/solvers";
import type { Reply, Task, WarmUp, Work } from "./protocol.js";

/** How long a thread may take to stop by itself, once its time is up. */
const GRACE_MILLISECONDS = 700;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A thread that runs `serve`. */
export interface Thread {
  post(message: Task | WarmUp): void;
  /** An idle thread keeps no process alive. */
  setBusy?(isBusy: boolean): void;
  end(): void;
}

export interface Errand<Value> {
  readonly backend: Backend;
  readonly work: Work;
  readonly stopping: Stopping;
  /** Gives the result of work that was cut short. */
  readonly fallback: (reason: string) => Value;
  readonly onProgress?: (progress: Progress) => void;
}

export class ThreadPool {
  private idle: Thread[] = [];
  private readonly listeners = new Map<Thread, (reply: Reply) => void>();

  /**
   * @param start is given where to send the thread's replies, and its crash
   * @param hintAfterCrash what a user can do if a thread ran out of memory
   */
  constructor(
    private readonly start: (receive: (reply: Reply) => void) => Promise<Thread>,
    private readonly hintAfterCrash: string,
  ) {}

  private async started(): Promise<Thread> {
    const thread: Thread = await this.start((reply) => {
      if ("crash" in reply) this.idle = this.idle.filter((other) => other !== thread);
      this.listeners.get(thread)?.(reply);
    });
    return thread;
  }

  private rest(thread: Thread): void {
    thread.setBusy?.(false);
    this.idle.push(thread);
  }

  /** Has a thread load a back end, while this one builds the problem. If that fails, a later thread says why. */
  async warmUp(backendName?: string): Promise<void> {
    const thread = this.idle.pop() ?? (await this.started());
    thread.post({ warms: backendName });
    this.rest(thread);
  }

  async run<Value>(errand: Errand<Value>): Promise<Value> {
    const { backend, work, fallback, onProgress } = errand;
    const { signal: shared, ...stopping } = errand.stopping;
    // A signal of its own, as many solves that listen to one signal would make Node warn.
    const signal = AbortSignal.any(shared ? [shared] : []);
    if (signal.aborted) return fallback(INTERRUPTED_REASON);
    const thread = this.idle.pop() ?? (await this.started());
    thread.setBusy?.(true);
    return new Promise((resolve, reject) => {
      const release = (isReusable: boolean): void => {
        clearTimeout(timer);
        signal.removeEventListener("abort", interrupt);
        this.listeners.delete(thread);
        if (isReusable) this.rest(thread);
        else thread.end();
      };
      const cutShort = (reason: string): void => {
        release(false);
        resolve(fallback(reason));
      };
      const interrupt = (): void => cutShort(INTERRUPTED_REASON);
      this.listeners.set(thread, (reply) => {
        if ("log" in reply) return backend.settings?.onLog?.(reply.log);
        if ("progress" in reply) return onProgress?.(reply.progress);
        release("result" in reply);
        if ("result" in reply) return resolve(reply.result as Value);
        if ("errors" in reply) return reject(new DiagnosticError(reply.errors));
        const extras = { notes: [reply.crash], hint: this.hintAfterCrash };
        reject(
          new DiagnosticError([error("solver", "the solver's thread failed", undefined, extras)]),
        );
      });
      const wait = Math.max(0, stopping.deadline - performance.now()) + GRACE_MILLISECONDS;
      const timer =
        wait < LONGEST_TIMER ? setTimeout(() => cutShort(TIME_LIMIT_REASON), wait) : undefined;
      signal.addEventListener("abort", interrupt);
      thread.post({
        backendName: backend.name,
        options: backend.settings?.options ?? {},
        isLogged: backend.settings?.onLog !== undefined,
        work,
        stopping: { ...stopping, deadline: performance.timeOrigin + stopping.deadline },
      });
      if (signal.aborted) interrupt();
    });
  }
}
