/** Runs what is asked for, and shows the result, the mathematics or the compiled file. */
import type { Job } from "../jobs/protocol.js";
import type { Work } from "../work/work.js";
import { viewOf } from "./answer-view.js";
import { byId, make, showTabs } from "./dom.js";
import type { FilePane } from "./file-pane.js";
import { Runner } from "./runner.js";

const RESULT = "Result";
const KINDS: Readonly<Record<string, Job["kind"]>> = {
  [RESULT]: "result",
  Mathematics: "mathematics",
  LP: "lp",
  MPS: "mps",
  NL: "nl",
};
const STALE = "Changed since this result.";

export class OutputPane {
  /** A long solve does not hold up the other tabs. */
  private readonly runners = { result: new Runner(), other: new Runner() };
  private result: HTMLElement[] = [];
  private tab: string = RESULT;
  private isStale: boolean = false;

  constructor(
    private work: Work,
    private readonly files: FilePane,
  ) {
    byId("stop").onclick = () => this.runners.result.stop();
  }

  setWork(work: Work): void {
    this.work = work;
    this.runners.result.abandon();
    this.result = [];
    this.setStatus("");
    void this.show(RESULT);
  }

  noteChange(): void {
    this.isStale = true;
    if (!this.runners.result.isBusy && this.result.length > 0) this.setStatus(STALE);
  }

  private setStatus(text: string): void {
    const [stop, { isBusy }] = [byId<HTMLButtonElement>("stop"), this.runners.result];
    if (!isBusy && document.activeElement === stop) byId("run").focus();
    stop.disabled = !isBusy;
    byId("status").textContent = text;
    byId("progress").textContent = "";
  }

  private job(kind: Job["kind"]): Job {
    return { work: this.work, kind, shown: this.files.shown?.name ?? "" };
  }

  private async show(tab: string): Promise<void> {
    this.tab = tab;
    this.runners.other.abandon();
    showTabs(byId("output-tabs"), Object.keys(KINDS), tab, (name) => void this.show(name));
    const waiting =
      tab !== RESULT || this.runners.result.isBusy
        ? "Working…"
        : "Nothing has been run. Press Run, or Ctrl+Enter.";
    byId("output").replaceChildren(
      ...(tab === RESULT && this.result.length > 0
        ? this.result
        : [make("p", { className: "empty" }, waiting)]),
    );
    const answer = tab === RESULT ? undefined : await this.runners.other.run(this.job(KINDS[tab]));
    const view = answer && (await viewOf(answer, this.files));
    if (view && this.tab === tab) byId("output").replaceChildren(...view);
  }

  async run(): Promise<void> {
    const begun = performance.now();
    let latest = "";
    const running = this.runners.result.run(this.job("result"), (progress) => (latest = progress));
    [this.result, this.isStale] = [[], false];
    this.setStatus("Running");
    void this.show(RESULT);
    const timer = setInterval(
      () =>
        (byId("progress").textContent =
          `${((performance.now() - begun) / 1000).toFixed(0)} s  ${latest}`),
      200,
    );
    const answer = await running;
    clearInterval(timer);
    if (answer === undefined) return;
    this.result = await viewOf(answer, this.files);
    this.setStatus(this.isStale ? STALE : "Done");
    if (this.tab === RESULT) await this.show(RESULT);
  }
}
