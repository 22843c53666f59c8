import { fail } from "@psec/dsl";

/** A solver in WebAssembly, loaded on first use. After an abort it is unusable, and the next caller gets a new one. */
export class EmbeddedRuntime<Runtime> {
  private loaded: Promise<Runtime> | undefined = undefined;

  constructor(
    private readonly title: string,
    private readonly load: () => Promise<Runtime>,
  ) {}

  get(): Promise<Runtime> {
    return (this.loaded ??= this.load().catch((failure: unknown) => {
      this.loaded = undefined;
      const cause = failure instanceof Error ? failure.message : String(failure);
      return fail("solver", `cannot load ${this.title}`, undefined, {
        notes: [cause],
        hint: /memory/i.test(cause)
          ? "under ulimit -v, start Node with --disable-wasm-trap-handler, or raise the limit"
          : undefined,
      });
    }));
  }

  /** Reports an abort, which is most often exhausted memory. */
  guard<Value>(work: () => Value, lastWords?: () => string | undefined): Value {
    try {
      return work();
    } catch (failure) {
      this.loaded = undefined;
      const cause = lastWords?.() ?? (failure instanceof Error ? failure.message : String(failure));
      return fail("solver", `${this.title} gave up on this problem`, undefined, {
        notes: [
          cause.replace(/^Aborted\(.*/, "it stopped abruptly, most likely for lack of memory"),
        ],
        hint: "the embedded solvers have limited memory; --solver highs-native or --solver cbc runs an installed one",
      });
    }
  }
}
