/** A number is taken for a fraction that is within this share of it. */
const SAME = 1e-14;
/** The longest length has at most so many ticks, which can then be added up exactly. */
const MOST_TICKS = 2 ** 44;

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** By its continued fraction. */
function denominatorOf(value: number): number {
  let [before, denominator, rest] = [0, 1, value % 1];
  const isWhole = (product: number): boolean =>
    Math.abs(product - Math.round(product)) <= SAME * product;
  while (rest > 0 && !isWhole(value * denominator)) {
    [before, denominator] = [denominator, before + Math.floor(1 / rest) * denominator];
    rest = (1 / rest) % 1;
  }
  return denominator;
}

/** The greatest length that divides all, such as 0.25 for 0.75 and 2. If they have none, one too fine to matter. */
export function commonDivisor(all: readonly number[]): number {
  const lengths = [...new Set(all)].filter((length) => length > 0 && length < Infinity);
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  let multiple = 1;
  for (const denominator of lengths.map(denominatorOf)) {
    multiple *= denominator / greatestDivisor(multiple, denominator);
    if (multiple > 1 && !(multiple * longest <= MOST_TICKS)) return longest / MOST_TICKS;
  }
  return (
    lengths.map((length) => Math.round(length * multiple)).reduce(greatestDivisor, 0) / multiple ||
    1
  );
}
