/** The numbers of stream tables, in the first unit of temperature and the first of heat that they name. */
import { fail, warning, type Diagnostic, type Span } from "@psec/dsl";
import type { CellReader } from "../tables/cell-reader.js";
import { cellSpan, type Row } from "../tables/grid.js";
import {
  DIMENSIONS,
  isOf,
  measureOf,
  powerIn,
  scaleOf,
  YEAR,
  type Measure,
  type NamedUnit,
} from "./measures.js";
import type { Column } from "./stream-header.js";

/** Converting leaves so many digits as they were. */
const DIGITS = 14;

const EXAMPLES = {
  temperature: "°C, K or °F",
  power: "kW, MW or Btu/h",
  capacityFlow: "kW/K or Btu/(h °F)",
  specificHeat: "kJ/(kg K)",
  massFlow: "kg/s or t/h",
  film: "kW/(m² K)",
};

export interface Quantity {
  readonly value: number;
  readonly unit: string;
  readonly span: Span;
  /** How far rounding to its last digit may have moved it. */
  readonly doubt: number;
}

/** A cell may bring its own unit. Nothing for an empty one, or a dash. */
export function quantityIn(
  cells: CellReader,
  row: Row,
  column: Column | undefined,
): Quantity | undefined {
  const cell = column && row[column.at];
  if (!cell || /^(?:|[-–—]+|n\/?a)$/i.test(cell.text)) return undefined;
  const span = cellSpan(cells.grid, cell);
  if (cell.defect) fail("bad-cell", `cannot use ${cell.text}: ${cell.defect}`, span);
  const [, digits = "", own = ""] = /^(.*?\d)\s*([^\d\s.,].*)$/.exec(cell.text) ?? [];
  const text = measureOf(own) ? digits : cell.text;
  const value = cells.number({ ...cell, text });
  if (!Number.isFinite(value))
    fail("type", `${column.header.text} needs a number, not '${cell.text}'`, span);
  const places = /[.,](\d+)$/.exec(text)?.[1].length;
  return {
    value,
    unit: text === cell.text ? column.unit : own,
    span,
    doubt: places ? 0.5 / 10 ** places : 0,
  };
}

function measured({ unit, span }: Quantity, kind: keyof typeof EXAMPLES): Measure | undefined {
  const measure = measureOf(unit);
  if (unit === "" || (measure && isOf(measure, DIMENSIONS[kind]))) return measure;
  return fail("bad-cell", `'${unit}' is not a unit that psec knows for this column`, span, {
    hint: `use one such as ${EXAMPLES[kind]}, or name no unit`,
  });
}

function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(DIGITS));
}

/** A number without a unit is taken as it stands. */
export class Converter {
  scale: ReturnType<typeof scaleOf> | undefined = undefined;
  heat: NamedUnit | undefined = undefined;

  constructor(private readonly warn: (warning: Diagnostic) => void) {}

  private get degree(): number {
    return this.scale?.size ?? 1;
  }

  temperature(quantity: Quantity): number {
    const measure = measured(quantity, "temperature");
    if (!measure) return quantity.value;
    const own = scaleOf(measure);
    const { label, size, zero } = (this.scale ??= own);
    if (quantity.value < own.zero)
      fail("bad-cell", `${quantity.value} ${own.label} is below absolute zero`, quantity.span);
    return own.label === label
      ? quantity.value
      : Number((zero + ((quantity.value - own.zero) * own.size) / size).toFixed(DIGITS - 4));
  }

  difference(quantity: Quantity): number {
    return scaled(
      quantity.value,
      (measured(quantity, "temperature")?.size ?? this.degree) / this.degree,
    );
  }

  duty(quantity: Quantity): number {
    const measure = measured(quantity, "power");
    return measure
      ? scaled(quantity.value, measure.size / (this.heat ??= powerIn([measure])).size)
      : quantity.value;
  }

  /** From itself, or from a mass flow and a specific heat. */
  capacityFlow(...factors: [Quantity] | [Quantity, Quantity]): number {
    const kinds =
      factors.length === 1 ? (["capacityFlow"] as const) : (["massFlow", "specificHeat"] as const);
    const measures = factors.flatMap((factor, at) => measured(factor, kinds[at]) ?? []);
    const value = factors.reduce((all, factor) => all * factor.value, 1);
    if (measures.length === 0) return value;
    if (measures.length < factors.length)
      fail(
        "bad-cell",
        "the mass flow and the specific heat both need a unit, or neither",
        factors[0].span,
      );
    const size = measures.reduce((all, measure) => all * measure.size, 1);
    const degree =
      this.scale?.size ??
      1 /
        (measures.flatMap(({ parts }) => parts).find(({ dimension }) => dimension[2] < 0)?.size ??
          1);
    return scaled(value, (size * degree) / (this.heat ??= powerIn(measures)).size);
  }

  /** Its unit of area stays. */
  film(quantity: Quantity): number {
    const measure = measured(quantity, "film");
    if (!measure || !this.heat) return quantity.value;
    const area = measure.parts.find(({ dimension }) => dimension[4] !== 0)?.size ?? 1;
    return scaled(quantity.value, ((measure.size / area) * this.degree) / this.heat.size);
  }

  /** For a unit of heat flow, and a year. */
  cost({ value, unit, span }: Quantity): number {
    const [, per] = /(?:\/|\bper\b)(.*)$/.exec(unit) ?? [];
    if (per === undefined || !this.heat) return value;
    const measure = measureOf(per.replaceAll("/", " "));
    if (measure && isOf(measure, DIMENSIONS.power))
      return scaled(value, this.heat.size / measure.size);
    if (!measure || !isOf(measure, DIMENSIONS.energy))
      return fail("bad-cell", `'${unit}' is not a unit that psec knows for this column`, span, {
        hint: "use one such as $/(kW year) or $/GJ, or name no unit",
      });
    if (!measure.parts.some(({ size }) => size === YEAR))
      this.warn(
        warning("ambiguous-table", `a price in ${unit} is taken for a year of 8760 hours`, span),
      );
    return scaled(value, (this.heat.size * YEAR) / measure.size);
  }
}
