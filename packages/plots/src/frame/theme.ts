export const FONT = 'system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif';
export const FONT_SIZE = 12;

export const COLOURS = {
  paper: '#ffffff',
  ink: '#1d2430',
  muted: '#5c6675',
  cloud: '#8b96a6',
  rule: '#dde1e7',
  wash: '#f4f6f8',
  good: '#007a55',
  bad: '#b3261e',
} as const;

/** After Okabe and Ito, whose colours stay apart under colour blindness. */
const SERIES = ['#0072b2', '#d55e00', '#b0568c', '#b88400', '#3d9fd6', '#6a51a3', '#7a5c3e', '#009e73'];

/** The colour of a party, a strategy or any other series, by its index. */
export function seriesColour(index: number): string {
  return SERIES[index % SERIES.length]!;
}

/** None of them is a series' colour, so that in a world's report no product looks like an agent. */
const PRODUCTS = ['#1d2430', '#e6007e', '#00939c', '#6b8e00', '#a00000', '#3b3bff'];

export function productColour(index: number): string {
  return PRODUCTS[index % PRODUCTS.length]!;
}

/** The look of a series' line. Those that share a colour differ in their dashes. */
export function seriesLine(index: number): { stroke: string; strokeDasharray: string | undefined } {
  const dashes = [undefined, '7 4', '1 4', '9 4 1 4'];
  return { stroke: seriesColour(index), strokeDasharray: dashes[Math.floor(index / SERIES.length) % dashes.length] };
}

/** About how many pixels a text takes. There is no font to measure with, so it errs on the wide side. */
export function textWidth(text: string): number {
  const wide = text.match(/[^ -\u2e7f]|[A-Zmw@%]/gu)?.length ?? 0;
  return (0.56 * text.length + 0.4 * wide) * FONT_SIZE;
}
