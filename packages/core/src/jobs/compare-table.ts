/** Joins the rows of one data file, which may have been solved apart, into its table. */
import { error, warning } from "@psec/dsl";
import { isWithinGap, signOf, strongerBound, verdict, type Bound } from "@psec/solvers";
import type * as Api from "../public/types.js";
import type { Reporter } from "./reporter.js";
import { publicGap } from "./result-fields.js";
import { stoppingOf } from "./settings.js";

/** Bounds closer than this, relatively, are equally strong, and the first row's model is searched. */
const TIE = 1e-7;
/** A best value that is given may be rounded, so a bound must pass it by this much to contradict it. */
const ROUNDING_OF_BEST = 1e-4;

/** What one solve tells of a data file. It is plain data, so that it can be kept in a file. */
export interface Learned {
  /** Infinite if the model is infeasible. */
  readonly bound?: Bound;
  /** A verified solution. */
  readonly found?: { readonly objective: number; readonly solution: Api.Values };
  /** The gap that the objective's units allow around 0. */
  readonly nearZero?: number;
}

export interface SolvedRow extends Learned {
  readonly row: Omit<Api.Comparison, "best" | "proved" | "gap">;
  /** Absent if no relaxation was solved. */
  readonly sense?: "minimize" | "maximize";
}

/** The rows of one data file, and the best solution found for it. */
export interface ComparedData {
  readonly rows: readonly Api.Comparison[];
  /** That of the models' objective; absent if none could be built. */
  readonly sense?: SolvedRow["sense"];
  readonly solution?: Api.Values;
}

/** A row that claims nothing. */
export function emptyRow(
  names: Pick<Api.Comparison, "data" | "model" | "relaxation" | "reformulation">,
  status: "error" | "unknown",
  reason?: string,
): SolvedRow {
  const { data, model, relaxation, reformulation } = names;
  const nothing = { status, bound: null, proof: null, reason, size: null, seconds: 0 };
  return { row: { data, model, relaxation, reformulation, ...nothing } };
}

export class ComparisonTable {
  private readonly sense: SolvedRow["sense"];
  /** Makes smaller better. */
  private readonly sign: number;
  private readonly rows: SolvedRow[];
  private searched: Learned = {};

  constructor(
    rows: readonly SolvedRow[],
    private readonly options: Api.CompareOptions,
    private readonly reporter: Pick<Reporter, "warn">,
  ) {
    const sense = (this.sense = rows.find((row) => row.sense)?.sense);
    this.sign = signOf(sense ?? "minimize");
    this.rows = rows.map((solved) => {
      if (!solved.sense || solved.sense === sense) return solved;
      const message = `${solved.row.model} would ${solved.sense}, and the model before it ${sense}`;
      const hint = "compare takes formulations of one problem";
      reporter.warn(error("compare", message, undefined, { hint }));
      return emptyRow(solved.row, "error");
    });
  }

  private get learned(): Learned[] {
    return [...this.rows, this.searched];
  }

  private get nearZero(): number {
    return Math.max(...this.learned.map(({ nearZero = 0 }) => nearZero));
  }

  private get found(): Learned["found"] {
    const all = this.learned.flatMap(({ found }) => found ?? []);
    return all.sort((a, b) => this.sign * (a.objective - b.objective)).at(0);
  }

  private get strongest(): SolvedRow | undefined {
    const strength = ({ row }: SolvedRow): number =>
      row.bound === null ? -Infinity : this.sign * row.bound;
    let best: SolvedRow | undefined;
    for (const solved of this.rows.filter(({ sense }) => sense))
      if (!best || strength(solved) > strength(best) + TIE * Math.abs(solved.row.bound ?? 0))
        best = solved;
    return best?.row.status === "infeasible" ? undefined : best;
  }

  private isOptimal(value: number | undefined): boolean {
    const { sense, nearZero } = this;
    if (sense === undefined) return false;
    const bound = strongerBound(sense, this.strongest?.bound, this.searched.bound);
    const { gap } = stoppingOf(this.options);
    return verdict({ sense, gap, value, bound, nearZero }).status === "optimal";
  }

  /** The position of the strongest row, if its model is still to be searched for the best solution. */
  rowToSearch(): number | undefined {
    const { strongest, options } = this;
    const isSpared = (options.searchTime ?? options.timeLimit) === 0 || options.best !== undefined;
    if (!strongest || isSpared || this.isOptimal(this.found?.objective)) return undefined;
    return this.rows.indexOf(strongest);
  }

  addSearch(searched: Learned): void {
    this.searched = searched;
  }

  /** Makes an error of the row whose search was lost. */
  failSearch(position: number, reason: string): void {
    this.rows[position] = emptyRow(this.rows[position].row, "error", reason);
  }

  /** From a row's bound to the best value. Null if that is as good as 0, and with a warning if the bound passes it. */
  private gapOf({ model, bound }: SolvedRow["row"], best: number | undefined): number | null {
    const { sign, nearZero } = this;
    if (best === undefined || bound === null) return null;
    if (sign * bound <= sign * best || isWithinGap(best, bound, ROUNDING_OF_BEST, { nearZero }))
      return best !== bound && Math.abs(best) <= nearZero ? null : publicGap(best, bound);
    const hint =
      this.options.best === undefined
        ? "the models do not describe the same problem"
        : "check the value of --best";
    const message = `the bound ${bound} of ${model} passes the best value ${best}`;
    this.reporter.warn(warning("compare", message, undefined, { hint }));
    return null;
  }

  finish(): ComparedData {
    const { options, sense, found } = this;
    const best = options.best ?? found?.objective;
    const proved = this.isOptimal(best);
    const rows = this.rows.map(({ row }): Api.Comparison => {
      const { data, model, relaxation, reformulation, status, bound, proof, reason } = row;
      return {
        ...{ data, model, relaxation, ...(reformulation && { reformulation }) },
        ...{ status, bound, proof, ...(reason && { reason }) },
        best: best ?? null,
        proved,
        gap: this.gapOf(row, best),
        size: row.size,
        seconds: row.seconds,
      };
    });
    return { rows, sense, solution: options.best === undefined ? found?.solution : undefined };
  }
}
