/** C's %f, %e and %g for finite numbers, exactly: ties go to the even digit, unlike JavaScript's. */

const bits = new DataView(new ArrayBuffer(8));

/** |value| · 10^places, rounded to a whole number. */
function scaledDigits(value: number, places: number): string {
  bits.setFloat64(0, Math.abs(value));
  const raw = bits.getBigUint64(0);
  const biased = Number(raw >> 52n);
  const exponent = Math.max(biased, 1) - 1075;
  let numerator = (raw & ((1n << 52n) - 1n)) | (biased === 0 ? 0n : 1n << 52n);
  let denominator = 1n;
  if (exponent >= 0) numerator <<= BigInt(exponent);
  else denominator <<= BigInt(-exponent);
  if (places >= 0) numerator *= 10n ** BigInt(places);
  else denominator *= 10n ** BigInt(-places);
  const whole = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && whole % 2n === 1n);
  return String(roundsUp ? whole + 1n : whole);
}

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** The digits of |value| to `places` after the first, and the power of ten of the first. */
function significant(value: number, places: number): [string, number] {
  const exponent = Number(value.toExponential(30).split("e")[1]);
  const digits = scaledDigits(value, places - exponent);
  return digits.length > places + 1 ? [digits.slice(0, -1), exponent + 1] : [digits, exponent];
}

function exponentSuffix(exponent: number): string {
  return `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function sign(value: number): string {
  return value < 0 ? "-" : "";
}

export function formatFixed(value: number, places: number): string {
  return sign(value) + withPoint(scaledDigits(value, places), places);
}

export function formatExponential(value: number, places: number): string {
  const [digits, exponent] = significant(value, places);
  return sign(value) + withPoint(digits, places) + exponentSuffix(exponent);
}

/** With the default precision, this is how MathProg turns a number into text. */
export function formatGeneral(
  value: number,
  precision: number = 15,
  keepZeros: boolean = false,
): string {
  if (!Number.isFinite(value)) return String(value);
  if (!keepZeros && Number.isSafeInteger(value) && Math.abs(value) < 10 ** precision) {
    return String(value);
  }
  const places = Math.max(precision, 1) - 1;
  const [digits, exponent] = significant(value, places);
  const isPlain = exponent >= -4 && exponent <= places;
  let text = withPoint(digits, isPlain ? places - exponent : places);
  if (!keepZeros && text.includes(".")) text = text.replace(/\.?0*$/, "");
  return sign(value) + text + (isPlain ? "" : exponentSuffix(exponent));
}
