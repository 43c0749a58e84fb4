import {
  categorical,
  createRng,
  linearAdditive,
  type Outcome,
  outcomeSpace,
  repeatIssue,
  type Ufun,
} from 'counteroffer';

/** For each issue, the score of each value. Tables are what both we and the rivals build ufuns from. */
export type Tables = readonly (readonly number[])[];

const VALUES = Array.from({ length: 10 }, (_, position) => `v${position}`);

/** The benchmark pair on 10^k outcomes: uniform scores `x`, and `0.8 (1 − x) + 0.2 r` with `r` uniform. */
export function pairTables(k: number, seed = 1): [Tables, Tables] {
  const rng = createRng(seed);
  const first = Array.from({ length: k }, () => VALUES.map(() => rng.next()));
  return [first, first.map((scores) => scores.map((x) => 0.8 * (1 - x) + 0.2 * rng.next()))];
}

/** Linear additive ufuns on one new space, with equal weights and a reserved value of 0. */
export function ufunsOf(sides: readonly Tables[]): Ufun<Outcome>[] {
  const k = sides[0]!.length;
  const space = outcomeSpace(repeatIssue(categorical(VALUES), k, (position) => `i${position}`));
  const byIssue = <T>(entry: (at: number) => T) =>
    Object.fromEntries(space.issues.map(({ name }, at) => [name, entry(at)]));
  return sides.map((tables) =>
    linearAdditive<Outcome>(space, {
      values: byIssue((at) => new Map(VALUES.map((value, position) => [value, tables[at]![position]!]))),
      weights: byIssue(() => 1 / k),
      reservedValue: 0,
    }),
  );
}

const rescored = (score: (x: number) => number) => (k: number) =>
  pairTables(k).map((tables) => tables.map((scores) => scores.map(score))) as [number[][], number[][]];

/** The pair on 10^k outcomes with scores of each kind, for the bounds on growth and memory. */
export const SCORE_KINDS = {
  uniform: rescored((x) => x),
  skewed: rescored((x) => x ** 30),
  tied: rescored((x) => Math.floor(3 * x) / 2),
};
