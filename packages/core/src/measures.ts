// Measured figures as people read them, alike in tables and figures.

/** A whole percentage. Rounding never turns nearly all into all, or a few into none. */
export function percent(share: number): string {
  if (share > 0.99 && share < 1) return '>99%';
  return share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;
}

export function duration(seconds: number): string {
  return inUnits(seconds * 1e9, ['ns', 'µs', 'ms', 's']);
}

export function memory(bytes: number): string {
  return inUnits(bytes, ['B', 'kB', 'MB', 'GB']);
}

export function twoDigits(number: number): string {
  return Math.abs(number) < 1e-3 && number !== 0 ? number.toExponential(0) : String(Number(number.toPrecision(2)));
}

function inUnits(amount: number, units: readonly string[]): string {
  const rounded = Number(amount.toPrecision(2));
  const step = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log10(Math.abs(rounded)) / 3)));
  return `${twoDigits(rounded / 1000 ** step)} ${units[step]}`;
}

/** The least, the median and the greatest of one or more figures. */
export function spreadOf(figures: readonly number[]): { min: number; median: number; max: number } {
  const sorted = figures.toSorted((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
  return { min: sorted[0]!, median, max: sorted.at(-1)! };
}
