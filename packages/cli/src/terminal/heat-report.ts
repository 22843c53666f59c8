/** The tables of the heat commands. */
import { formatNumber, type UtilityUse } from "@psec/core";
import type * as Api from "@psec/core/types";
import { formatTable, numberColumn } from "./table.js";

type Fields<Result> = Omit<Result, keyof Api.PlantResult>;

function short(value: number | null): string {
  return value === null ? "-" : formatNumber(value, 7);
}

export function formatTargets(
  { heating, cooling, pinches, table, range }: Fields<Api.TargetsResult>,
  utilities: readonly UtilityUse[],
): string {
  const loads = formatTable<UtilityUse>(
    [
      { title: "utility", cell: (row) => String(row.name) },
      { title: "kind", cell: (row) => (row.isHot ? "hot" : "cold") },
      numberColumn("load", (row) => row.load),
      numberColumn("cost", (row) => row.cost),
    ],
    utilities,
  );
  const pinchLines = pinches.map(
    ({ hot, cold }) =>
      `Pinch at ${formatNumber(hot)} on the hot side, ${formatNumber(cold)} on the cold.\n`,
  );
  const problemTable = formatTable<Api.ProblemTableRow>(
    [
      numberColumn("hot side", (row) => row.hot),
      numberColumn("cold side", (row) => row.cold),
      {
        title: "surplus",
        cell: (row) => (row === table[0] ? "" : short(row.surplus)),
        isNumeric: true,
      },
      numberColumn("cascade", (row) => row.cascade),
    ],
    table,
  );
  const approaches = formatTable<Api.ApproachTargets>(
    [
      numberColumn("dt_min", (row) => row.dtMin),
      numberColumn("heating", (row) => row.heating),
      numberColumn("cooling", (row) => row.cooling),
      ...(utilities.length > 0
        ? [{ title: "cost", cell: (row: Api.ApproachTargets) => short(row.cost), isNumeric: true }]
        : []),
      {
        title: "pinch",
        cell: (row) =>
          row.pinches.map(({ hot, cold }) => `${short(hot)} / ${short(cold)}`).join(", ") || "-",
      },
    ],
    range,
  );
  const parts = [
    utilities.length > 0 && loads,
    heating !== null &&
      `The process needs ${short(heating)} of heating and ${short(cooling)} of cooling.\n${pinchLines.join("") || "There is no pinch.\n"}`,
    table.length > 0 && problemTable,
    range.length > 0 && approaches,
  ];
  return parts.map((part) => (part ? `\n${part}` : "")).join("");
}

export function formatDesign({
  exchangers,
  utilityCost,
  exchangerCost,
}: Fields<Api.DesignResult>): string {
  const numbers = {
    stage: "stage",
    load: "load",
    hotIn: "hot in",
    hotOut: "hot out",
    coldIn: "cold in",
    coldOut: "cold out",
    area: "area",
    cost: "cost",
  };
  const table = formatTable<Api.HeatExchanger>(
    [
      numberColumn("no.", (row) => exchangers.indexOf(row) + 1),
      { title: "hot", cell: (row) => String(row.hot) },
      { title: "cold", cell: (row) => String(row.cold) },
      ...Object.entries(numbers).map(([field, title]) => ({
        title,
        cell: (row: Api.HeatExchanger) => formatNumber(row[field as keyof typeof numbers], 6),
        isNumeric: true,
      })),
    ],
    exchangers,
  );
  return `\nA year, utilities cost ${short(utilityCost)} and exchangers ${short(exchangerCost)}.\n\n${table}`;
}
