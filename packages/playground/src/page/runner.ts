/** The page's end of a job worker. */
import type { Answer, Job, Reply, Request } from "../jobs/protocol.js";

/** A job that has not heard a stop after this long is in work that never pauses. */
const PATIENCE_MILLISECONDS = 3000;

function failed(text: string): Answer {
  return { messages: [{ severity: "error", text, file: null, line: null }] };
}

export class Runner {
  private worker: Worker | undefined = undefined;
  private finish: ((answer: Answer | undefined) => void) | undefined = undefined;

  get isBusy(): boolean {
    return this.finish !== undefined;
  }

  /** Ends any job at once. */
  abandon(answer?: Answer): void {
    if (!this.isBusy) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish?.(answer);
  }

  /** Gives nothing if it is abandoned for another job. */
  run(
    job: Job,
    onProgress: (progress: string) => void = () => undefined,
  ): Promise<Answer | undefined> {
    this.abandon();
    const worker = (this.worker ??= new Worker(new URL("job-worker.js", import.meta.url), {
      type: "module",
    }));
    return new Promise((resolve) => {
      this.finish = (answer) => {
        this.finish = undefined;
        resolve(answer);
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        "answer" in data ? this.finish?.(data.answer) : onProgress(data.progress);
      worker.onerror = ({ message }) =>
        this.abandon(failed(`The worker failed: ${message ?? "it could not be loaded"}`));
      worker.postMessage(job satisfies Request);
    });
  }

  /** The job then gives the best that it has. */
  stop(): void {
    const { finish } = this;
    this.worker?.postMessage("stop" satisfies Request);
    setTimeout(
      () =>
        this.finish === finish &&
        this.abandon(failed("It was stopped in a step that cannot give a result.")),
      PATIENCE_MILLISECONDS,
    );
  }
}
