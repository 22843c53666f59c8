/**
 * Warns of the numbers in a file that a reader would drop or misread, once for each declaration.
 * The thresholds are those of HiGHS 1.15, glpsol 5.0 and CBC 2.10, with their default options.
 */
import {
  counted,
  warning,
  type Declaration,
  type Diagnostic,
  type Model,
  type Span,
} from "@psec/dsl";
import {
  familyOf,
  labelOf,
  ownColumnCount,
  type Axis,
  type Problem,
  type QuadraticProblem,
} from "../form/problem.js";
import { firstArgument, lastArgument, termsByColumn } from "../form/terms.js";
import { columnText } from "../operators/column-text.js";
import { RewriteTracer, type Source } from "./rewrite-tracer.js";

type Format = "lp" | "mps";
/** An entry is one of the matrix, or of the objective's Hessian. */
type Role = "entry" | "cost" | "limit";

const HIGHS_DROPS = 1e-9;
const HIGHS_REFUSES = 1e15;
const HIGHS_INFINITY = 1e20;
/** glpsol reads what is smaller as 0. From an LP file, that is only a subnormal number. */
const GLPSOL_LEAST = { lp: 2 ** -1022, mps: 1e-12 };
const CBC_DROPS = { lp: 1e-20, mps: 1e-14 };
const CBC_GREATEST = { entry: 1e20, cost: 1e25, limit: 1e27 };

/** @param size of a finite number that is not 0 */
function isMisread(format: Format, role: Role, size: number): boolean {
  return role === "entry"
    ? size <= HIGHS_DROPS || size >= HIGHS_REFUSES
    : size < GLPSOL_LEAST[format] || size >= HIGHS_INFINITY;
}

function misreadings(format: Format, role: Role, size: number): string[] {
  const found: [boolean, string][] = [
    [role === "entry" && size <= HIGHS_DROPS, "HiGHS drops it"],
    [role === "entry" && size >= HIGHS_REFUSES, "HiGHS refuses the file"],
    [role !== "entry" && size >= HIGHS_INFINITY, "HiGHS takes it for infinite"],
    [size < GLPSOL_LEAST[format], "glpsol reads it as 0"],
    [role === "entry" && size < CBC_DROPS[format], "CBC drops it"],
    [size > CBC_GREATEST[role], role === "limit" ? "CBC takes it for infinite" : "CBC gives up"],
  ];
  return found.flatMap(([applies, text]) => (applies ? [text] : []));
}

/** The places of the numbers that lie at or outside a range, but for zeros and infinities. */
function placesOutside(numbers: Float64Array, least: number, most: number): number[] {
  const places: number[] = [];
  for (let at = 0; at < numbers.length; at++) {
    const size = Math.abs(numbers[at]);
    if (size !== 0 && size !== Infinity && (size <= least || size >= most)) places.push(at);
  }
  return places;
}

function shown(value: number): string {
  return Number(value.toPrecision(3)).toExponential().replace("+", "");
}

function hintFor({ isAdded }: Source, role: Role, size: number): string {
  if (isAdded)
    return "psec works this number out from coefficients and bounds: bring them nearer to 1, by other units or tighter bounds";
  if (size < 1) return "choose units that make it larger, or write 0 if it is negligible";
  return role === "limit"
    ? "choose units that make it smaller, or write Infinity if there is no limit"
    : "choose units that make it smaller";
}

class Scan {
  private readonly found = new Map<Declaration | undefined, { first: Diagnostic; more: number }>();
  private readonly owners = new Map<Span | undefined, Declaration | undefined>();
  private tracer: RewriteTracer | undefined = undefined;

  constructor(
    private readonly file: QuadraticProblem,
    private readonly format: Format,
    private readonly original: Problem,
    private readonly model: Model,
  ) {}

  private get traced(): RewriteTracer {
    return (this.tracer ??= new RewriteTracer(this.original, this.file));
  }

  private declarationAt(place: Span | undefined): Declaration | undefined {
    if (place && !this.owners.has(place)) {
      const owner = [...this.model.declarations.values()].find(
        ({ span }) =>
          span.source === place.source && span.start <= place.start && place.end <= span.end,
      );
      this.owners.set(place, owner);
    }
    return this.owners.get(place);
  }

  private columnName(column: number): string {
    const { file } = this;
    const isNamed = column < ownColumnCount(file) || file.terms.result.includes(column);
    return isNamed ? columnText(file, column) : this.traced.termText(column);
  }

  private sourceOf(axis: Axis, index: number): Source {
    const { file } = this;
    const { span } = familyOf(axis, index);
    if (span) return { span, isAdded: false, name: () => labelOf(file, axis, index) };
    return axis === file.rows ? this.traced.ofRow(index) : this.traced.ofColumn(index);
  }

  /** @param size as the reader holds it, which for a square is doubled */
  private note(source: Source, role: Role, size: number, describe: () => string): void {
    if (!isMisread(this.format, role, size)) return;
    const owner = this.declarationAt(source.span);
    const earlier = this.found.get(owner);
    if (earlier) return void earlier.more++;
    const first = warning("unreadable-number", `${source.name()} has ${describe()}`, source.span, {
      notes: [misreadings(this.format, role, size).join("; ")],
      hint: hintFor(source, role, size),
    });
    this.found.set(owner, { first, more: 0 });
  }

  objective(): void {
    const { objective, terms, columns } = this.file;
    const span = this.model.declarations.get(objective.name ?? "")?.nameSpan;
    const source = { span, isAdded: false, name: () => objective.name ?? "the objective" };
    const noteCost = (column: number, role: Role, factor: number): void => {
      const cost = objective.coefficients[column];
      this.note(
        source,
        role,
        factor * Math.abs(cost),
        () => `a coefficient of ${shown(cost)} on ${this.columnName(column)}`,
      );
    };
    const suspects = placesOutside(objective.coefficients, HIGHS_DROPS, HIGHS_REFUSES / 2);
    const termOf = termsByColumn(terms, suspects.length > 0 ? columns.count : 0);
    for (const column of suspects) {
      const at = termOf[column];
      if (at < 0) noteCost(column, "cost", 1);
      else noteCost(column, "entry", firstArgument(terms, at) === lastArgument(terms, at) ? 2 : 1);
    }
    // It is written as the cost of a fixed column.
    const { constant } = objective;
    if (constant !== 0)
      this.note(source, "cost", Math.abs(constant), () => `a constant of ${shown(constant)}`);
  }

  entries(): void {
    const { rows } = this.file;
    let row = 0;
    for (const at of placesOutside(rows.coefficients, HIGHS_DROPS, HIGHS_REFUSES)) {
      while (rows.starts[row + 1] <= at) row++;
      const [value, column, source] = [
        rows.coefficients[at],
        rows.columns[at],
        this.sourceOf(rows, row),
      ];
      const name = (): string =>
        source.isAdded && column >= ownColumnCount(this.file)
          ? "an added column"
          : this.columnName(column);
      this.note(
        source,
        "entry",
        Math.abs(value),
        () => `a coefficient of ${shown(value)} on ${name()}`,
      );
    }
  }

  limits(axis: Axis, noun: string): void {
    const { terms, columns } = this.file;
    // The column of a product that is kept is not written.
    const unwritten =
      axis === columns ? termsByColumn(terms, terms.count > 0 ? axis.count : 0) : [];
    for (const [side, words] of [
      ["lower", "a lower"],
      ["upper", "an upper"],
    ] as const) {
      for (const index of placesOutside(axis[side], GLPSOL_LEAST[this.format], HIGHS_INFINITY)) {
        const value = axis[side][index];
        const isFixed = axis.lower[index] === axis.upper[index];
        if (unwritten[index] >= 0 || (isFixed && side === "upper")) continue;
        this.note(
          this.sourceOf(axis, index),
          "limit",
          Math.abs(value),
          () => `${isFixed ? "a fixed" : words} ${noun} of ${shown(value)}`,
        );
      }
    }
  }

  warnings(): Diagnostic[] {
    return Array.from(this.found.values(), ({ first, more }) => ({
      ...first,
      notes: [
        ...(first.notes ?? []),
        ...(more > 0 ? [`${counted(more, "more number")} from here would be misread`] : []),
      ],
    }));
  }
}

/**
 * @param file what is written
 * @param original the problem that it was rewritten from
 */
export function unreadableNumbers(
  file: QuadraticProblem,
  format: Format,
  original: Problem,
  model: Model,
): Diagnostic[] {
  const scan = new Scan(file, format, original, model);
  scan.objective();
  scan.entries();
  scan.limits(file.rows, "limit");
  scan.limits(file.columns, "bound");
  return scan.warnings();
}
