// JavaScript leaves the last digit of powers, logarithms and their like to the engine. What is stored on one engine
// and checked on another is therefore compared by its leading digits.

const DIGITS = 10;
/** How far a number may be off, as a share of the greatest around it, since a difference keeps its terms' errors. */
const NOISE = 64 * Number.EPSILON;
/** Each doubles the roundings that are tried. */
const MOST_DOUBTS = 8;

/** Gives a number as text, and any other value as it is. */
export type Rounding = (value: unknown) => unknown;

/** To ten significant digits. */
export const rounded: Rounding = (value) => (typeof value === 'number' ? value.toPrecision(DIGITS) : value);

/**
 * The ways in which another engine may have rounded these values, `rounded` first. A number that lies within noise of
 * the middle between two roundings may have gone to either, and one that is all noise may have been 0.
 */
export function* roundingsOf(values: readonly unknown[]): Generator<Rounding> {
  yield rounded;
  const numbers = [...new Set(values)].filter((value): value is number => Number.isFinite(value) && value !== 0);
  const noise = NOISE * numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);
  const doubts = numbers
    .flatMap((number) => [nextRounding(number), { number, other: 0, distance: Math.abs(number), share: NOISE }])
    .filter(({ distance }) => distance <= noise)
    .sort((a, b) => a.share - b.share)
    .slice(0, MOST_DOUBTS);
  for (let chosen = 1; chosen < 1 << doubts.length; chosen++) {
    const moved = new Map<unknown, number>();
    for (const [at, { number, other }] of doubts.entries()) if ((chosen >> at) & 1) moved.set(number, other);
    yield (value) => rounded(moved.get(value) ?? value);
  }
}

/** The other rounding of a number, and how far it must move to get there: in all, and as a share of itself. */
function nextRounding(number: number) {
  const own = Number(rounded(number));
  const unit = Number(`1e${Number(number.toExponential().split('e')[1]) + 1 - DIGITS}`);
  const distance = Math.abs(unit / 2 - Math.abs(number - own));
  return { number, other: number < own ? own - unit : own + unit, distance, share: distance / Math.abs(number) };
}

/** Whether two numbers differ by no more than engines do. Two integers must be equal. */
export function isNearNumber(a: number, b: number): boolean {
  if (a === b || (Number.isSafeInteger(a) && Number.isSafeInteger(b))) return a === b;
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b)) + Number.EPSILON;
}
