export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  readonly isNumeric?: boolean;
}

/** Nine digits: enough to tell values apart, without a solver's rounding noise. */
export function formatNumber(value: number | null, digits: number = 9): string {
  if (value === null) return "-";
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}

export function formatPercent(fraction: number | null): string {
  return fraction === null ? "-" : `${(100 * fraction).toFixed(2)}%`;
}
