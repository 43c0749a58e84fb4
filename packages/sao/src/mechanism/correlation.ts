/** Values this close, as a share of their range, are one sum taken in another order, and tie. */
const ROUNDING = 1e-12;

/** For each value, its rank from 0 up; ties share the first of their ranks. */
interface Ranked {
  readonly ranks: number[];
  /** By rank, how many share it. */
  readonly counts: number[];
}

function rank(values: readonly number[]): Ranked {
  const order = [...values.keys()].sort((a, b) => values[a]! - values[b]!);
  const allowance = ROUNDING * (values[order.at(-1)!]! - values[order[0]!]!);
  const ranks = values.map(() => 0);
  const counts = values.map(() => 0);
  let first = 0;
  for (const [place, at] of order.entries()) {
    if (values[at]! - values[order[first]!]! > allowance) first = place;
    ranks[at] = first;
    counts[first]!++;
  }
  return { ranks, counts };
}

function ratio(agreement: number, spreadA: number, spreadB: number): number | undefined {
  const spread = Math.sqrt(spreadA * spreadB);
  return spread > 0 ? Math.max(-1, Math.min(1, agreement / spread)) : undefined;
}

export function spearman(first: readonly number[], second: readonly number[]): number | undefined {
  const centre = ({ ranks, counts }: Ranked) => ranks.map((rank) => rank + (counts[rank]! - ranks.length) / 2);
  const [a, b] = [centre(rank(first)), centre(rank(second))];
  const dot = (x: number[], y: number[]) => x.reduce((sum, value, at) => sum + value * y[at]!, 0);
  return ratio(dot(a, b), dot(a, a), dot(b, b));
}

/** Tau-b, in O(n log n): going up the first ranking, a Fenwick tree counts who came before and is lower in the second. */
export function kendall(first: readonly number[], second: readonly number[]): number | undefined {
  const [a, b] = [rank(first), rank(second)];
  const size = first.length;
  const tree = new Uint32Array(size + 1);
  const countBelow = (rank: number) => {
    let count = 0;
    for (let at = rank; at > 0; at -= at & -at) count += tree[at]!;
    return count;
  };
  const order = [...first.keys()].sort((i, j) => a.ranks[i]! - a.ranks[j]!);
  let agreement = 0;
  for (let start = 0; start < size; start += a.counts[start]!) {
    const tied = order.slice(start, start + a.counts[start]!).map((at) => b.ranks[at]!);
    for (const rank of tied) agreement += countBelow(rank) - (start - countBelow(rank + 1));
    for (const rank of tied) for (let at = rank + 1; at <= size; at += at & -at) tree[at]!++;
  }
  const untiedPairs = ({ counts }: Ranked) => counts.reduce((pairs, count) => pairs - count * count, size * size) / 2;
  return ratio(agreement, untiedPairs(a), untiedPairs(b));
}
