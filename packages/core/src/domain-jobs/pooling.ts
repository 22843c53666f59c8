import {
  ARC_KINDS,
  classify,
  drawNetwork,
  POOLING_METHODS,
  readNetwork,
  solvePooling,
  type Flows,
  type Network,
} from "@psec/domains";
import { fail } from "@psec/dsl";
import { Pacer } from "../jobs/pacer.js";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { readDomainData, type DataOptions } from "./domain-data.js";
import { domainJob, type DomainOptions, type DomainReport } from "./domain-job.js";

export const POOLING_SECONDS = 60;
export const DEFAULT_COPIES = 2;

export interface PoolingOptions extends DomainOptions {
  /** Of each pool, for the method `discretize`. */
  readonly copies?: number;
}

export interface PoolingFields extends Pick<Api.SolveResult, "violation" | "variables"> {
  readonly method: string;
  readonly size?: Api.Size;
}

function networkFrom(pacer: Pacer, options: DataOptions): Promise<Network> {
  return readDomainData(pacer, "pooling/network.pse", options, readNetwork);
}

export async function classifyJob(
  platform: Platform,
  options: DataOptions,
  reporter: Reporter,
): Promise<Pick<ReturnType<typeof classify>, "complexity" | "reason" | "cases">> {
  const { complexity, reason, cases } = classify(
    await networkFrom(new Pacer(platform, reporter), options),
  );
  return { complexity, reason, cases };
}

function flowValues(network: Network, flows: Flows): Api.Values {
  const { inputs, pools, outputs } = network;
  const entries = ARC_KINDS.map((kind) => {
    const [sources, targets] = [
      kind === "draw" ? pools : inputs,
      kind === "feed" ? pools : outputs,
    ];
    return [
      kind,
      network[kind].flatMap(({ from, to }, at) =>
        flows[kind][at] > 0 ? [[sources[from].name, targets[to].name, flows[kind][at]]] : [],
      ),
    ];
  });
  return Object.fromEntries(entries) as Api.Values;
}

export function poolingJob(
  platform: Platform,
  options: PoolingOptions,
  reporter: Reporter,
): Promise<DomainReport<PoolingFields>> {
  const method = oneOf("method", options.method ?? "best", POOLING_METHODS);
  const { copies = DEFAULT_COPIES } = options;
  if (!Number.isInteger(copies) || copies < 1)
    fail("usage", "--copies takes a whole number, at least 1");
  const seconds = method === "best" || method === "discretize" ? POOLING_SECONDS : undefined;
  const nothing = { fields: { method, violation: null, variables: {} }, details: undefined };
  return domainJob<PoolingFields, undefined>(
    platform,
    options,
    reporter,
    seconds,
    nothing,
    async (context, pacer) => {
      const network = await networkFrom(pacer, options);
      const answer = await solvePooling(context, network, method, copies);
      const { solution, violation = null, size } = answer;
      const variables = solution ? flowValues(network, solution) : {};
      return {
        answer,
        fields: { method, violation, variables, size },
        details: undefined,
        picture: solution && (() => drawNetwork(network, solution)),
      };
    },
  );
}
