import type { Rng } from '@counteroffer/core';

/**
 * A whole value for one item of each kind, such that all the items are worth `total`, or `undefined` if there are
 * none. Each such list is as likely as any other.
 */
export function drawValues(counts: readonly number[], total: number, rng: Rng): number[] | undefined {
  // `ways[kind][worth]` is the number of lists in which the kinds from that one on are worth so much.
  const ways = [Float64Array.from({ length: total + 1 }, (_, worth) => Number(worth === 0))];
  for (const count of counts.toReversed()) {
    const row = ways[0]!.slice();
    for (let worth = count; worth <= total; worth++) row[worth]! += row[worth - count]!;
    ways.unshift(row);
  }
  if (ways[0]![total] === 0) return undefined;
  let left = total;
  return counts.map((count, kind) => {
    let value = 0;
    // Of the lists that remain, those of the next row give this kind no more.
    for (; rng.next() >= ways[kind + 1]![left]! / ways[kind]![left]!; left -= count) value++;
    return value;
  });
}

/** Values for two parties such that every kind is worth something to one of them and some kind to both, if it finds any. */
export function drawValuePair(counts: readonly number[], total: number, rng: Rng): number[][] | undefined {
  const one = drawValues(counts, total, rng);
  if (!one) return undefined;
  const least = one.map((value) => Number(value === 0));
  const spent = counts.reduce((sum, count, kind) => sum + count * least[kind]!, 0);
  const other = drawValues(counts, total - spent, rng)?.map((value, kind) => value + least[kind]!);
  if (!other?.some((value, kind) => value > 0 && one[kind]! > 0)) return undefined;
  // The two were not drawn alike, which must favour neither seat.
  return rng.shuffle([one, other]);
}
