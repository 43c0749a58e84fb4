/** Decimals of up to 15 digits all have a double of their own. */
const MOST_UNITS = 1e15;
/** Up to here a power of ten is a double, so one multiplication or division by it is rounded correctly. */
const MOST_EXACT_POWER = 22;
/** Below this, doubles begin to lose digits. */
const LEAST_POWER = -307;

/** Some decimals as whole numbers of one unit, a power of ten. */
export interface DecimalUnits {
  readonly counts: readonly number[];
  /** The double nearest to so many units. */
  toNumber(count: number): number;
  /** The whole number of units nearest to a number. */
  toCount(value: number): number;
}

/** Reads finite numbers as the decimals that they print as; `undefined` if together they take too many digits. */
export function decimalUnits(numbers: readonly number[]): DecimalUnits | undefined {
  const decimals = numbers.map(decimalOf);
  const power = Math.min(...decimals.flatMap(({ digits, exponent }) => (digits === 0 ? [] : exponent)));
  const counts = decimals.map(({ digits, exponent }) => (digits === 0 ? 0 : Number(`${digits}e${exponent - power}`)));
  if (power < LEAST_POWER || counts.some((count) => Math.abs(count) > MOST_UNITS)) return undefined;

  const scale = Number(`1e${Math.abs(power)}`);
  const byArithmetic = (count: number) => (power < 0 ? count / scale : count * scale);
  return {
    counts,
    toNumber: Math.abs(power) <= MOST_EXACT_POWER ? byArithmetic : (count) => Number(`${count}e${power}`),
    toCount: (value) => Math.round(power < 0 ? value * scale : value / scale),
  };
}

/** The number as `digits · 10^exponent`, with the fewest digits. */
function decimalOf(number: number): { digits: number; exponent: number } {
  const [mantissa, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa!.split('.');
  return { digits: Number(whole + fraction), exponent: Number(exponent) - fraction.length };
}
