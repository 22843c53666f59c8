import type { ProblemSize } from "@psec/problem";
import { reasonToStop, type Bound, type Claim, type Result } from "@psec/solvers";
import { Bounds, isSettled } from "../bounds.js";
import type { PoolingContext } from "./annealing/anneal.js";
import { cheaper, checkedBlend, type Blend } from "./network/blend.js";
import type { Formulation } from "./network/formulation.js";
import { carryOver, noFlows, type Network } from "./network/network.js";

/** The share of the turnover by which rounding may move a cost. */
const ROUNDING = 1e-13;

/** What the steps of a method have found. All of it is in the user's units. */
export class PoolingRun {
  blend: Blend | undefined;
  /** Of the exact formulation. */
  size: ProblemSize | undefined = undefined;
  /** The sum of the single outputs' bounds. */
  roundingBound: number | undefined = undefined;
  /** The network that is searched. What it leaves out lowers no cost by more than is forgone. */
  core: Network;
  forgone: number = 0;
  hasRay: boolean = false;
  reason: string | undefined = undefined;
  private readonly bounds = new Bounds("minimize");
  private nearZero: number = 0;

  constructor(
    readonly context: PoolingContext,
    readonly network: Network,
  ) {
    this.core = network;
    this.blend = checkedBlend(network, noFlows(network));
  }

  get claim(): Claim {
    const { blend, hasRay, nearZero, context } = this;
    return this.bounds.claim({
      gap: context.stopping.gap,
      value: blend?.cost,
      hasRay,
      nearZero,
      rounding: ROUNDING * (blend?.turnover ?? 0),
      reason:
        reasonToStop(context.stopping) ??
        this.reason ??
        (blend ? undefined : "this method found no flows that meet the minimums"),
    });
  }

  get isSettled(): boolean {
    return isSettled(this.claim);
  }

  /** Only what passes the checker on the whole network is kept. */
  offer(found: Blend | undefined, source: Network): void {
    const { network } = this;
    if (found && cheaper(this.blend, found) === found)
      this.blend = cheaper(
        this.blend,
        checkedBlend(network, carryOver(found.flows, source, network)),
      );
    this.context.onProgress(this.blend?.cost, this.claim.bound);
  }

  /** Takes the bound of a relaxation or of the problem itself, and its point if that is a true blend. */
  learn(formulation: Formulation, result: Result): void {
    this.addBound(formulation.boundOf(result));
    this.nearZero = (result.nearZero ?? 0) * formulation.natural.costUnit;
    this.reason = result.reason;
    this.offer(formulation.blendAt(result.point?.values), formulation.network);
  }

  /** @param bound on the cost of the core */
  addBound(bound: Bound | undefined): void {
    this.bounds.add(bound && { ...bound, value: bound.value + this.forgone });
  }
}
