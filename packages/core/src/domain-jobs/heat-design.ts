import type { DataView } from "@psec/compiler";
import {
  checkDesign,
  drawGrid,
  exchangersOf,
  matchesIn,
  partOfTime,
  readSite,
  solveDesign,
  startValues,
  type Answer,
  type Context,
  type Exchanger,
  type Site,
} from "@psec/domains";
import { warning } from "@psec/dsl";
import type { Pacer } from "../jobs/pacer.js";
import type { Reporter } from "../jobs/reporter.js";
import type { Platform } from "../platform/platform.js";
import type * as Api from "../public/types.js";
import { readDomainData } from "./domain-data.js";
import { domainJob, type DomainOptions, type DomainReport, type FieldsOf } from "./domain-job.js";
import { streamsIn } from "./heat-data.js";
import { OwnModel } from "./own-model.js";

export const DESIGN_SECONDS = 25;
/** The share of the time in which a start for a user's model is sought. */
const FOR_A_START = 0.2;
const BASE = {
  files: "heat/design.pse",
  names: ["has_exchanger", "heating", "cooling", "film"],
  objectives: ["annual_cost"],
};

type DesignFields = FieldsOf<Api.DesignResult>;

async function solved(
  context: Context,
  pacer: Pacer,
  options: DomainOptions,
): Promise<{ site: Site; assumptions: string[]; answer: Answer<Exchanger[]> }> {
  const read = (view: DataView, isStrict: boolean): ReturnType<typeof readSite> =>
    readSite(view, streamsIn(view, pacer.reporter), isStrict);
  const own = await OwnModel.open(context, pacer, options, BASE);
  if (own === undefined) {
    const { site, assumptions } = await readDomainData(
      pacer,
      "heat/design.pse",
      options,
      (view, isGiven) => read(view, isGiven("stages")),
    );
    if (assumptions.length > 0)
      pacer.reporter.warn(
        warning(
          "assumed-data",
          `the data leaves out costs, so these are assumed: ${assumptions.join("; ")}`,
          undefined,
          {
            hint: "they suit kW, K, m² and $ a year; give your own in the data, or with --set",
          },
        ),
      );
    return { site, assumptions, answer: await solveDesign(context, site) };
  }
  const { site, assumptions } = await own.read((view) => read(view, true));
  const names = site.all.map(({ name }) => name);
  if (assumptions.length === 0) {
    const stopping = { ...context.stopping, deadline: partOfTime(context, FOR_A_START) };
    const { solution } = await solveDesign(
      { ...context, stopping, onProgress: () => undefined },
      site,
      false,
    );
    if (solution) own.startFrom(startValues(site, solution, names));
  }
  const answer = await own.solve((variables) => {
    const solution = exchangersOf(site, matchesIn(site, variables, names));
    return { solution, fault: checkDesign(site, solution).faults.at(0) };
  });
  return { site, assumptions: [], answer };
}

export function designJob(
  platform: Platform,
  options: DomainOptions,
  reporter: Reporter,
): Promise<DomainReport<DesignFields>> {
  const nothing = {
    fields: { utilityCost: null, exchangerCost: null, assumptions: [], exchangers: [] },
    details: undefined,
  };
  return domainJob<DesignFields, undefined>(
    platform,
    options,
    reporter,
    DESIGN_SECONDS,
    nothing,
    async (context, pacer) => {
      const { site, assumptions, answer } = await solved(context, pacer, options);
      const { solution } = answer;
      if (solution === undefined)
        return { answer, ...nothing, fields: { ...nothing.fields, assumptions } };
      const { utilityCost, exchangerCost } = checkDesign(site, solution);
      const exchangers = solution.map((one) => ({
        ...one,
        hot: site.all[one.hot].name,
        cold: site.all[one.cold].name,
      }));
      return {
        answer,
        fields: { utilityCost, exchangerCost, assumptions, exchangers },
        details: undefined,
        picture: () => drawGrid(site, solution, utilityCost + exchangerCost),
      };
    },
  );
}
