import type { Gap } from './forecast.ts';

/** Where a run goes among its line's gaps: as late as can be, or at the start of the first, shortest or longest gap. */
export type Placement = 'latest' | 'earliest' | 'shortest' | 'longest';

export const PLACEMENTS: readonly Placement[] = ['latest', 'earliest', 'shortest', 'longest'];

/** The day to start a run whose product takes `nDays`, if some gap is that long. Ties go to the earlier gap. */
export function startIn(gaps: readonly Gap[], nDays: number, placement: Placement): number | undefined {
  let best: Gap | undefined;
  for (const gap of gaps) {
    const length = gap.end - gap.start;
    if (length < nDays) continue;
    const longerBy = best === undefined ? 0 : length - (best.end - best.start);
    const isBetter =
      placement === 'latest' || (placement === 'shortest' ? longerBy < 0 : placement === 'longest' && longerBy > 0);
    if (best === undefined || isBetter) best = gap;
  }
  return best && (placement === 'latest' ? best.end - nDays : best.start);
}
