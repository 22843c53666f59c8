/** Gives each row of the stream tables a name of its own and a side. */
import { fail, warning, type Diagnostic } from "@psec/dsl";
import type { Member } from "@psec/problem";
import type { StreamRow } from "./stream-rows.js";

export interface NamedStream extends StreamRow {
  readonly name: Member;
  /** As the table calls it, which its other segments share. */
  readonly family: Member;
  readonly isHot: boolean;
}

/** For a row at one temperature that no word calls hot or cold. */
function sideOf({ duty, isUtility, inlet, span }: StreamRow, all: readonly StreamRow[]): boolean {
  const process = all.filter((row) => !row.isUtility);
  if (isUtility) {
    const canHeat = process.some((row) => !row.isHot && row.inlet < inlet);
    const canCool = process.some((row) => row.isHot !== false && row.inlet > inlet);
    if (canHeat !== canCool) return canHeat;
  } else if (duty) {
    // Tables differ in which side they call negative, so the other rows must show it.
    const signs = [true, false].map(
      (isHot) =>
        new Set(
          process.flatMap((row) => (row.isHot === isHot && row.duty ? Math.sign(row.duty) : [])),
        ),
    );
    if (signs.every(({ size }) => size === 1) && signs[0].has(1) !== signs[1].has(1))
      return signs[0].has(Math.sign(duty));
  }
  return fail(
    "missing-value",
    `nothing tells whether this is hot or cold, as it stays at ${inlet}`,
    span,
    {
      hint: "add a column Type, with hot or cold in this row",
    },
  );
}

export function classifyStreams(
  rows: readonly StreamRow[],
  warn: (warning: Diagnostic) => void,
): NamedStream[] {
  const segments = new Map<Member, NamedStream[]>();
  const taken = new Set(rows.map(({ name }) => name));
  let above: Member | undefined;
  return rows.map((row, at) => {
    const { span, inlet, outlet, isUtility, duty, capacityFlow } = row;
    const family =
      row.name ??
      (row.header.columns.name ? above : at + 1) ??
      fail("bad-cell", "this row has no name", span);
    const earlier = segments.get(family) ?? [];
    const last = earlier.at(-1);
    if (last && (last.outlet !== inlet || last.isUtility || isUtility))
      fail(
        "duplicate-member",
        row.name === undefined ? "this row has no name" : `${family} is given twice`,
        span,
        {
          related: [{ span: last.span, message: `${family} ends at ${last.outlet} here` }],
          hint: "a further segment of a stream starts where the last one ends",
        },
      );
    if (!isUtility && duty === undefined && (capacityFlow === undefined || inlet === outlet))
      fail(
        "missing-value",
        inlet === outlet
          ? `${family} stays at ${inlet}, so it needs a duty`
          : `${family} has no heat capacity flow and no duty`,
        span,
        {
          hint: "give it one; or, if it is a utility, a cost",
        },
      );
    let name = last ? `${family} (${earlier.length + 1})` : family;
    while (last && taken.has(name)) name = `${name}'`;
    if (earlier.length === 1)
      warn(
        warning(
          "ambiguous-table",
          `each segment of ${family} counts as a stream; this one is ${name}`,
          span,
        ),
      );
    const stream = { ...row, name, family, isHot: row.isHot ?? last?.isHot ?? sideOf(row, rows) };
    segments.set((above = family), [...earlier, stream]);
    return stream;
  });
}
