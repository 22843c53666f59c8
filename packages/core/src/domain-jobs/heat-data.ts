/** What the heat jobs share: the streams, and what users are told about them. */
import type { DataView } from "@psec/compiler";
import { brokenOutlets, readStreams, type Streams } from "@psec/domains";
import { warning } from "@psec/dsl";
import type { Reporter } from "../jobs/reporter.js";

export const STREAM_MODEL = "heat/process.pse";

export function streamsIn(view: DataView, reporter: Reporter): Streams {
  const streams = readStreams(view);
  for (const { name, inlet, outlet, duty, cost } of streams.all)
    if (cost === undefined && inlet === outlet && duty === 0)
      reporter.warn(
        warning(
          "unused-data",
          `${name} stays at ${inlet} and has no duty, so it moves no heat`,
          undefined,
          {
            hint: `if it boils or condenses, give duty[${name}]`,
          },
        ),
      );
  return streams;
}

/** @param duties by stream */
export function warnOfOutlets(
  streams: Streams,
  duties: readonly number[],
  reporter: Reporter,
): void {
  for (const at of brokenOutlets(streams, duties)) {
    const { name, isHot, inlet, outlet } = streams.all[at];
    const message = `${name} is taken to act wholly at ${inlet}; with this load it cannot ${isHot ? "cool" : "warm"} to ${outlet}`;
    reporter.warn(
      warning("utility-outlet", message, undefined, {
        hint: `to spread its heat over its range, add --set 'utility_glides[${name}]=1'`,
      }),
    );
  }
}
