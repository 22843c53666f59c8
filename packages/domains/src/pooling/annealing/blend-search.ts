/** The search on a large standard network: trials of annealing, each from the best flows so far, and a polish of those that promise a gain. */
import type { LpSession } from "@psec/solvers";
import { SeededRandom } from "../../seeded-random.js";
import type { Blend } from "../network/blend.js";
import { noFlows, type Flows, type Network } from "../network/network.js";
import { anneal, type Annealed, type PoolingContext, type Trial, type Worth } from "./anneal.js";
import { amountsMade, mainPools, partFor, scarcityOf, withRecipe } from "./moves.js";
import { packNetwork, type PackedNetwork } from "./packed-network.js";
import { Polisher } from "./polisher.js";
import { Recipes } from "./recipes.js";

const SWEEPS = { least: 400, most: 2000 };
/** That a trial forgets all but the delicate outputs; that it changes one of those; and that it does so by a recipe. */
const CHANCES = { restart: 0.1, change: 0.7, recipe: 0.75 };
/** How much likelier a change is to an output that gets nothing. */
const UNSERVED_ODDS = 4;
/** A trial must promise this share of the cost to be polished. */
const LEAST_GAIN = 3e-4;
const TRIALS_BETWEEN_POLISHES = 4;
/** After this many trials without a gain, the search begins again. */
const STALL = 40;
/** An output is given up if less than this share of it is left. */
const KEPT_SHARE = 0.5;

function markOf(position: Annealed | undefined): number {
  return position ? position.estimate - LEAST_GAIN * Math.abs(position.estimate) : Infinity;
}

/** Flows to go on from. Those into the delicate outputs are feasible, or in the making. */
interface Position extends Annealed {
  readonly isPolished: boolean;
}

class BlendSearch {
  private readonly packed: PackedNetwork;
  private readonly polisher: Polisher;
  private readonly random = new SeededRandom();
  /** Each with the number of turns that it has had. */
  private readonly delicate = new Map<number, number>();
  /** The best that has been polished, and the best of all. */
  private safe: Position | undefined;
  private current: Position | undefined;
  private unpolishedTrials: number = 0;
  private fruitlessTrials: number = 0;
  /** The lanes take turns with what they have found. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly context: PoolingContext,
    private readonly network: Network,
    private readonly session: LpSession,
    private readonly offer: (blend: Blend) => void,
  ) {
    this.packed = packNetwork(network);
    this.polisher = new Polisher(context, network, session);
  }

  private recipesFor(flows: Flows, output: number, worth: Worth, weight: number): Recipes {
    const { context, session, network } = this;
    const held = [...this.delicate.keys()].filter((other) => other !== output);
    return new Recipes(
      context,
      session,
      network,
      output,
      scarcityOf(network, flows, held, worth, weight),
    );
  }

  /** Gives an output a new recipe, or else nothing. */
  private withNewRecipe(flows: Flows, output: number, worth: Worth, mustPay: boolean): Flows {
    const { network, random } = this;
    const recipe = this.recipesFor(flows, output, worth, mustPay ? 1 : random.uniform()).near(
      mainPools(network, flows, output),
      random,
    );
    const rest = partFor(network, flows, (other) => other !== output);
    return recipe && (recipe.cost < 0 || !mustPay) ? withRecipe(network, rest, recipe.flows) : rest;
  }

  private trialFrom(flows: Flows, multipliers: Trial["multipliers"], freed?: number): Trial {
    const { network, random } = this;
    const held = [...this.delicate.keys()].filter((output) => output !== freed);
    const frozen = network.draw
      .filter(({ to }, arc) => held.includes(to) && flows.draw[arc] > 0)
      .map(({ from }) => from);
    return {
      network: this.packed,
      seed: random.below(2 ** 30),
      sweeps: Math.round(
        SWEEPS.least * (SWEEPS.most / SWEEPS.least) ** (this.safe ? random.uniform() : 0.5),
      ),
      flows,
      multipliers,
      held,
      frozen,
      mark: markOf(this.current),
    };
  }

  /** The best blend has been offered, so nothing is lost. */
  private beginAgain(): void {
    [this.safe, this.current, this.fruitlessTrials] = [undefined, undefined, 0];
    this.delicate.clear();
  }

  private nextTrial(): Trial {
    if (++this.fruitlessTrials > STALL && this.current?.isPolished) this.beginAgain();
    const { network, random, current, delicate } = this;
    if (!current) return this.trialFrom(noFlows(network), undefined);
    let [flows, freed]: [Flows, number | undefined] = [current.flows, undefined];
    if (delicate.size > 0 && random.uniform() < CHANCES.change) {
      const output = random.weighted(
        amountsMade(network, flows).map(
          (amount, at) => (amount > 0 ? 1 : UNSERVED_ODDS) / (1 + (delicate.get(at) ?? Infinity)),
        ),
      );
      delicate.set(output, (delicate.get(output) ?? 0) + 1);
      if (random.uniform() < CHANCES.recipe)
        flows = this.withNewRecipe(flows, output, current, false);
      else freed = output;
    }
    return random.uniform() < CHANCES.restart
      ? this.trialFrom(
          partFor(network, flows, (output) => delicate.has(output)),
          undefined,
          freed,
        )
      : this.trialFrom(flows, current.multipliers, freed);
  }

  /** Gives the outputs that it had to give up. */
  private async polish(found: Annealed, mark: number): Promise<number[]> {
    const { network } = this;
    const { flows, blend } = await this.polisher.polish(found.flows, found.needy, mark);
    if (blend && blend.cost < (this.safe?.estimate ?? Infinity)) {
      if (blend.cost < markOf(this.safe)) this.fruitlessTrials = 0;
      this.safe = { ...found, flows: blend.flows, estimate: blend.cost, isPolished: true };
      this.offer(blend);
    }
    [this.current, this.unpolishedTrials] = [this.safe, 0];
    if (blend && blend.cost <= found.estimate + LEAST_GAIN * Math.abs(found.estimate)) return [];
    const [before, after] = [found.flows, flows].map((each) => amountsMade(network, each));
    return [...before.keys()].filter((output) => after[output] < KEPT_SHARE * before[output]);
  }

  private async polishCurrent(): Promise<void> {
    const { current, safe, delicate } = this;
    if (!current || current.isPolished) return;
    for (const output of await this.polish(current, markOf(safe)))
      delicate.set(output, delicate.get(output) ?? 0);
  }

  /** Gives a trial that mends this one, if it is worth that. */
  private async consider(found: Annealed): Promise<Trial | undefined> {
    const { network, delicate } = this;
    if (found.estimate < markOf(this.current)) {
      // A small LP shows at once what the polish would take long over.
      const strays = found.doubtful.filter(
        (output) =>
          !this.recipesFor(found.flows, output, found, 0).from(
            mainPools(network, found.flows, output),
          ),
      );
      if (strays.length > 0) {
        let { flows } = found;
        for (const output of strays) {
          delicate.set(output, delicate.get(output) ?? 0);
          flows = this.withNewRecipe(flows, output, found, true);
        }
        return this.trialFrom(flows, found.multipliers);
      }
      if (found.needy.some((output) => delicate.has(output))) {
        // A delicate output that was set free must be made feasible before it is held again.
        const before = this.current;
        await this.polish(found, markOf(before));
        if (before && before.estimate < (this.safe?.estimate ?? Infinity)) this.current = before;
      } else this.current = { ...found, isPolished: false };
    }
    if (
      !this.current?.isPolished &&
      (!this.safe || ++this.unpolishedTrials >= TRIALS_BETWEEN_POLISHES)
    )
      await this.polishCurrent();
    return undefined;
  }

  /** The first lane is this thread. */
  async runLane(lane: number, isDone: () => boolean): Promise<void> {
    const { context } = this;
    let mending: Trial | undefined;
    while (!isDone() && (await context.mayContinue())) {
      const trial = mending ?? this.nextTrial();
      const found = await (lane === 0
        ? anneal(trial, () => context.mayContinue())
        : context.annealAside(trial));
      if (!found) return;
      const considered = this.turn.then(() => this.consider(found));
      this.turn = considered;
      mending = await considered;
    }
  }
}

export async function searchBlends(
  context: PoolingContext,
  network: Network,
  offer: (blend: Blend) => void,
  isDone: () => boolean,
): Promise<void> {
  const session = await context.engine.backend.open(context.stopping);
  try {
    const search = new BlendSearch(context, network, session, offer);
    const lanes = await Promise.allSettled(
      Array.from({ length: context.threads }, (_, lane) => search.runLane(lane, isDone)),
    );
    for (const lane of lanes) if (lane.status === "rejected") throw lane.reason;
  } finally {
    session.close();
  }
}
