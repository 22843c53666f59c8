import { BASIC, type Basis } from "./lp-session.js";

const MOST_KEPT = 64;

/** The last optimal basis of each series of LPs. */
export class EarlierBases {
  private readonly bases = new Map<number, Basis>();

  keep(series: number, basis: Basis): void {
    this.bases.delete(series);
    this.bases.set(series, basis);
    const [oldest] = this.bases.keys();
    if (this.bases.size > MOST_KEPT) this.bases.delete(oldest);
  }

  /** Further rows are taken to be the last ones. If they are not, the start is only a worse one. */
  fitting(series: number, rowCount: number, columnCount: number): Basis | undefined {
    const basis = this.bases.get(series);
    if (basis?.columns.length !== columnCount || basis.rows.length > rowCount) return undefined;
    const rows = new Int32Array(rowCount).fill(BASIC);
    rows.set(basis.rows);
    return { columns: basis.columns, rows };
  }
}
