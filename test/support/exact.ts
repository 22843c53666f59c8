// Sums and products of doubles without rounding, as the oracle for code that must round outward.
const bits = new DataView(new ArrayBuffer(8));

/** A finite double as `[whole, exponent]`, which stands for whole · 2^exponent. */
function exact(value) {
  if (Array.isArray(value)) return value;
  if (value === 0) return [0n, 0];
  bits.setFloat64(0, Math.abs(value));
  const word = bits.getBigUint64(0);
  const [field, fraction] = [Number(word >> 52n), word & (2n ** 52n - 1n)];
  const whole = field === 0 ? fraction : fraction + 2n ** 52n;
  return [value < 0 ? -whole : whole, Math.max(field, 1) - 1075];
}

export const sum = (...parts) =>
  parts.map(exact).reduce(
    ([a, first], [b, second]) => {
      const least = Math.min(first, second);
      return [(a << BigInt(first - least)) + (b << BigInt(second - least)), least];
    },
    [0n, 0],
  );

export const product = (...parts) =>
  parts.map(exact).reduce(([a, first], [b, second]) => [a * b, first + second], [1n, 0]);

/** Either side may be infinite. */
export function isAtMost(first, second) {
  if (first === -Infinity || second === Infinity) return true;
  if (first === Infinity || second === -Infinity) return false;
  return sum(second, product(-1, first))[0] >= 0n;
}
