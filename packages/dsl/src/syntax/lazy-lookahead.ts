import { LLkLookaheadStrategy, type ILookaheadStrategy } from "chevrotain";

type Strategy = ILookaheadStrategy;
type Choose = ReturnType<Strategy["buildLookaheadForAlternation"]>;

/** Works out each decision of the grammar when it is first met. A model meets few, and all of them take 15 ms. */
export class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(
    options: Parameters<Strategy["buildLookaheadForAlternation"]>[0],
  ): Choose {
    const build = (): Choose => super.buildLookaheadForAlternation(options);
    let decide: Choose | undefined;
    return function (this: unknown, alternatives) {
      return (decide ??= build()).call(this, alternatives);
    };
  }

  override buildLookaheadForOptional(
    options: Parameters<Strategy["buildLookaheadForOptional"]>[0],
  ): () => boolean {
    const build = (): (() => boolean) => super.buildLookaheadForOptional(options);
    let decide: (() => boolean) | undefined;
    return function (this: unknown) {
      return (decide ??= build()).call(this);
    };
  }
}
