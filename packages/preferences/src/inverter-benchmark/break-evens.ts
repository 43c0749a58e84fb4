import type { Seed } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { InverterBenchmarkRow } from './benchmark-inverters.ts';
import { checkRows, groupRows } from './rows.ts';

/** The number of queries at which two inverters cost the same on one problem, set-up included. */
export interface InverterBreakEven {
  readonly problem: string;
  readonly seed: Seed | undefined;
  /** The one that takes less time in the long run. */
  readonly cheaper: string;
  readonly dearer: string;
  /** From so many queries on, `cheaper` never takes longer. 1 if it is ahead from the start. */
  readonly queries: number;
}

interface Curve {
  readonly row: InverterBenchmarkRow;
  /** The seconds of each question after the last that was timed. */
  readonly slope: number;
  secondsFor(queries: number): number;
}

/**
 * One for each pair of inverters on each problem and seed. It goes by each row's `costs`, joined by straight lines and
 * continued at its time for one query. Whether the answers were right plays no part.
 */
export function inverterBreakEvens(rows: readonly InverterBenchmarkRow[]): InverterBreakEven[] {
  checkStrayOptions('inverterBreakEvens', arguments, 1);
  checkRows('inverterBreakEvens', rows);
  return groupRows(rows, 'seed').flatMap((group) => {
    const curves = group.flatMap((row) => curveOf(row) ?? []);
    return curves.flatMap((curve, at) => curves.slice(at + 1).map((other) => breakEvenOf(curve, other)));
  });
}

function curveOf(row: InverterBenchmarkRow): Curve | undefined {
  const { costs = [] } = row;
  const slope = row.timedQuery === 'worstIn' ? row.worstInSeconds : row.querySeconds;
  if (costs.length === 0 || slope === null) return undefined;
  const secondsFor = (queries: number) => {
    const at = costs.findLastIndex((cost) => cost.queries <= queries);
    const [from, to] = [costs[Math.max(at, 0)]!, costs[at + 1]];
    const rate = to && to !== from ? (to.seconds - from.seconds) / (to.queries - from.queries) : slope;
    return from.seconds + rate * (queries - from.queries);
  };
  return { row, slope, secondsFor };
}

function breakEvenOf(a: Curve, b: Curve): InverterBreakEven {
  const corners = [...a.row.costs!, ...b.row.costs!].map(({ queries }) => queries).sort((x, y) => x - y);
  const last = corners.at(-1)!;
  const [cheaper, dearer] = (a.slope - b.slope || a.secondsFor(last) - b.secondsFor(last)) <= 0 ? [a, b] : [b, a];
  const lagAt = (queries: number) => cheaper.secondsFor(queries) - dearer.secondsFor(queries);
  const behind = corners.findLast((queries) => lagAt(queries) > 0);
  const pair = { problem: a.row.problem, seed: a.row.seed, cheaper: cheaper.row.inverter, dearer: dearer.row.inverter };
  if (behind === undefined) return { ...pair, queries: 1 };
  const ahead = corners.find((queries) => queries > behind);
  const gain = ahead === undefined ? dearer.slope - cheaper.slope : (lagAt(behind) - lagAt(ahead)) / (ahead - behind);
  return { ...pair, queries: Math.ceil(behind + lagAt(behind) / gain) };
}
