/** The units of a stream table, as people write them: `kW/K`, `kJ/kg°C`, `Btu/(h ft² °F)`, `W m-2 K-1`. */

/** The powers of energy, time, temperature, mass and length. */
type Dimension = readonly number[];

export interface Measure {
  readonly dimension: Dimension;
  /** In J, s, K, kg and m. */
  readonly size: number;
  /** The symbols that it is made of, each with the size that it adds. */
  readonly parts: readonly { symbol: string; dimension: Dimension; size: number }[];
}

export const DIMENSIONS = {
  energy: [1, 0, 0, 0, 0],
  time: [0, 1, 0, 0, 0],
  temperature: [0, 0, 1, 0, 0],
  mass: [0, 0, 0, 1, 0],
  length: [0, 0, 0, 0, 1],
  power: [1, -1, 0, 0, 0],
  capacityFlow: [1, -1, -1, 0, 0],
  specificHeat: [1, 0, -1, -1, 0],
  massFlow: [0, -1, 0, 1, 0],
  film: [1, -1, -1, 0, -2],
} as const;

export const YEAR = 8760 * 3600;
const [BTU, CALORIE, POUND, FOOT, RANKINE] = [1055.05585262, 4.1868, 0.45359237, 0.3048, 5 / 9];

const SIZES: Readonly<Partial<Record<keyof typeof DIMENSIONS, Record<string, number>>>> = {
  power: { w: 1, kw: 1e3, mw: 1e6, gw: 1e9 },
  energy: {
    ...{ j: 1, kj: 1e3, mj: 1e6, gj: 1e9, btu: BTU, kbtu: 1e3 * BTU, mmbtu: 1e6 * BTU },
    ...{ cal: CALORIE, kcal: 1e3 * CALORIE, mcal: 1e6 * CALORIE, gcal: 1e9 * CALORIE },
  },
  time: {
    s: 1,
    sec: 1,
    min: 60,
    h: 3600,
    hr: 3600,
    d: 86400,
    day: 86400,
    a: YEAR,
    y: YEAR,
    yr: YEAR,
    year: YEAR,
  },
  temperature: { k: 1, kelvin: 1, c: 1, celsius: 1, f: RANKINE, fahrenheit: RANKINE, r: RANKINE },
  mass: { g: 1e-3, kg: 1, t: 1e3, tonne: 1e3, lb: POUND, lbm: POUND, klb: 1e3 * POUND },
  length: { m: 1, ft: FOOT },
};
const SYMBOLS = new Map(
  Object.entries(SIZES).flatMap(([kind, sizes]) =>
    Object.entries(sizes).map(
      ([symbol, size]) =>
        [symbol, { size, dimension: DIMENSIONS[kind as keyof typeof DIMENSIONS] }] as const,
    ),
  ),
);
const TOKEN = new RegExp(
  `[\\s()*·⋅.-]*(?:(/|per\\b)|(?:°|º|deg(?:rees?)?\\.?|o(?=[cf]))?\\s*(${[...SYMBOLS.keys()].sort((a, b) => b.length - a.length).join("|")})\\^?(-?\\d)?)[\\s)]*`,
  "iy",
);

export function isOf({ dimension }: Pick<Measure, "dimension">, kind: Dimension): boolean {
  return dimension.every((power, at) => power === kind[at]);
}

/** Nothing if the text is no unit that is known here. All that follows a slash divides. */
export function measureOf(written: string): Measure | undefined {
  const text = written.replaceAll("º", "°").normalize("NFKC").replaceAll("−", "-").trim();
  const parts: Measure["parts"][number][] = [];
  let sign = 1;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const [found, slash, symbol = "", exponent = "1"] = TOKEN.exec(text) ?? [];
    // MW is meant by mw, but hardly by mW.
    if (found === undefined || /^m[WJ]$/.test(symbol)) return undefined;
    const known = SYMBOLS.get(symbol.toLowerCase());
    if (slash) sign = -1;
    const power = sign * Number(exponent);
    if (known)
      parts.push({
        symbol,
        dimension: known.dimension.map((own) => own * power + 0),
        size: known.size ** power,
      });
  }
  if (parts.length === 0) return undefined;
  return {
    dimension: DIMENSIONS.energy.map((_, at) =>
      parts.reduce((all, { dimension }) => all + dimension[at], 0),
    ),
    size: parts.reduce((all, { size }) => all * size, 1),
    parts,
  };
}

export interface NamedUnit {
  readonly label: string;
  readonly size: number;
}

/** The unit of heat flow within another: kW in kW/K, and Btu/h in Btu/(h °F). */
export function powerIn(measures: readonly Measure[]): NamedUnit {
  const parts = measures.flatMap((measure) => measure.parts);
  const [power, energy, time] = [DIMENSIONS.power, DIMENSIONS.energy, [0, -1, 0, 0, 0]].map(
    (kind) => parts.find((part) => isOf(part, kind)),
  );
  if (power && !energy) return { label: power.symbol, size: power.size };
  return energy && time && !/^[kM]?J$/i.test(energy.symbol)
    ? { label: `${energy.symbol}/${time.symbol}`, size: energy.size * time.size }
    : { label: "kW", size: 1e3 };
}

/** A scale of temperature, with what it reads at absolute zero. */
export function scaleOf({ parts: [{ symbol }], size }: Measure): NamedUnit & { zero: number } {
  const letter = symbol[0].toUpperCase();
  return {
    label: letter === "K" ? letter : `°${letter}`,
    size,
    zero: { C: -273.15, F: -459.67 }[letter] ?? 0,
  };
}
