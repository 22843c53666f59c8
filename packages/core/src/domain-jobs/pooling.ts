import {
  ARC_KINDS,
  checkFlows,
  classify,
  drawNetwork,
  endsOf,
  flowsIn,
  POOLING_METHODS,
  readNetwork,
  solvePooling,
  type Flows,
  type Network,
} from "@psec/domains";
import { fail, warning } from "@psec/dsl";
import { Pacer } from "../jobs/pacer.js";
import type { Reporter } from "../jobs/reporter.js";
import { oneOf } from "../jobs/settings.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { readDomainData, type DataOptions } from "./domain-data.js";
import { domainJob, type DomainOptions, type DomainReport, type FieldsOf } from "./domain-job.js";
import { OwnModel } from "./own-model.js";

export const POOLING_SECONDS = 60;
export const DEFAULT_COPIES = 2;
export const DEFAULT_PIECES = 4;
const BASE = {
  files: "a formulation such as pooling/pq.pse",
  names: ["feed", "draw", "bypass", "quality"],
  objectives: ["net_cost"],
};

type PoolingOptions = DomainOptions & Pick<Api.PoolingOptions, "copies" | "pieces">;
type PoolingFields = FieldsOf<Api.PoolingResult>;

async function networkFrom(pacer: Pacer, options: DataOptions): Promise<Network> {
  const network = await readDomainData(pacer, "pooling/general-data.pse", options, readNetwork);
  if (network.budget === 0 && network.inputs.some(({ deviation }) => deviation.some(Boolean))) {
    const hint = "set uncertainty_budget to the number of inputs that may be off at once";
    pacer.reporter.warn(
      warning(
        "not-run",
        "quality_deviation has no effect while uncertainty_budget is 0",
        undefined,
        { hint },
      ),
    );
  }
  return network;
}

export async function classifyJob(
  platform: Platform,
  options: DataOptions,
  reporter: Reporter,
): Promise<Api.PoolingClass> {
  const { complexity, reason, cases } = classify(
    await networkFrom(new Pacer(platform, reporter), options),
  );
  return { complexity, reason, cases };
}

function flowValues(network: Network, flows: Flows): Api.Values {
  const entries = ARC_KINDS.filter((kind) => kind !== "link" || network.link.length > 0).map(
    (kind) => [
      kind,
      network[kind].flatMap((arc, at) =>
        flows[kind][at] > 0 ? [[...endsOf(network, kind, arc), flows[kind][at]]] : [],
      ),
    ],
  );
  return Object.fromEntries(entries) as Api.Values;
}

export function poolingJob(
  platform: Platform,
  options: PoolingOptions,
  reporter: Reporter,
): Promise<DomainReport<PoolingFields>> {
  const method = oneOf(
    "method",
    options.method ?? (options.model ? "exact" : "best"),
    POOLING_METHODS,
  );
  const { copies = DEFAULT_COPIES, pieces = DEFAULT_PIECES } = options;
  for (const [flag, count] of Object.entries({ copies, pieces }))
    if (!Number.isInteger(count) || count < 1)
      fail("usage", `--${flag} takes a whole number, at least 1`);
  const seconds = method === "exact" || method === "single-output" ? undefined : POOLING_SECONDS;
  const nothing = { fields: { method, violation: null, variables: {} }, details: undefined };
  return domainJob<PoolingFields, undefined>(
    platform,
    options,
    reporter,
    seconds,
    nothing,
    async (context, pacer) => {
      const own = await OwnModel.open(context, pacer, options, BASE);
      const network = await (own ? own.read(readNetwork) : networkFrom(pacer, options));
      const answer = await (own
        ? own.solve((variables) => {
            const flows = flowsIn(network, variables);
            return { solution: flows, fault: checkFlows(network, flows).faults.at(0) };
          })
        : solvePooling(context, network, method, method === "piecewise" ? pieces : copies));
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
