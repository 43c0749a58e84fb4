import { createRng, type Rng, type Seed } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { frozenScenario, type Scenario } from '../scenario.ts';
import { curve, type Point, segmentedLine, straightLine } from './frontiers.ts';
import { numbered } from './numbered.ts';

/** The seed of a `league2024Scenario`, and what the league would otherwise draw. */
export interface League2024Options {
  /** Default: 0. */
  readonly seed?: Seed;
  /** From 10 to 100,000. With three issues, each has its cube root of values, give or take one. Default: 900 to 1,100. */
  readonly outcomes?: number;
  /** Default: drawn, in the league's shares of 5%, 20%, 5% and 70%. */
  readonly kind?: 'zeroSum' | 'threeIssues' | 'allOnFrontier' | 'someOnFrontier';
}

export const LEAGUE_2024_OPTIONS = ['seed', 'outcomes', 'kind'] as const;

type Kind = NonNullable<League2024Options['kind']>;

/** An issue's weight, which is the same for both parties, and their scores of each value. */
interface Term {
  readonly weight: number;
  readonly points: readonly Point[];
}

/** Each kind's chances in 20. */
const CHANCES: Readonly<Record<Kind, number>> = { zeroSum: 1, threeIssues: 4, allOnFrontier: 1, someOnFrontier: 14 };
const CURVE_SHARE = 0.25;
const FRONTIER_SHARES = [0.005, 0.25] as const;
/** With fewer, a frontier may be its two ends alone, where no deal gives both parties anything. */
const FEWEST_ON_FRONTIER = 3;
const BELOW_NASH = 0.001;

/**
 * A scenario as the Automated Negotiation League of 2024 drew them: two parties, about 1,000 outcomes with utilities
 * within 0 and 1, and reserved values anywhere below the Nash point. It is the same for the same seed, but for last
 * digits that may differ between engines.
 *
 * One frontier in four is a curve, `y = 1 − xᵉ / 2` with `e` log-uniform from 0.1 to 6. The rest are bent lines of 2 to
 * 5 segments from (0, 1) to (1, 0), whose corners lie within 0.15 of even steps along the straight line.
 */
export function league2024Scenario(options: League2024Options = {}): Scenario {
  checkStrayOptions('league2024Scenario', arguments, 1);
  checkOptions('league2024Scenario', options, LEAGUE_2024_OPTIONS);
  const { seed = 0 } = options;
  if (typeof seed !== 'string') checkNumber('league2024Scenario: seed', seed);
  const rng = createRng(seed).stream('league2024');
  const { outcomes = 900 + rng.stream('outcomes').int(201), kind = drawKind(rng.stream('kind')) } = options;
  checkNumber('league2024Scenario: outcomes', outcomes, { integer: true, min: 10, max: 100_000 });
  checkChoice('league2024Scenario: kind', kind, Object.keys(CHANCES));

  const terms = kind === 'threeIssues' ? threeIssues(outcomes, rng) : [oneIssue(kind, outcomes, rng)];
  const issues = terms.map(({ weight, points }, at) => ({
    name: numbered('issue', at, terms.length),
    weight,
    labels: points.map((_, position) => numbered('value', position, points.length)),
    points: rng.shuffle(points),
  }));
  const space = outcomeSpace(issues.map(({ name, labels }) => [name, categorical(labels)] as const));
  const weights = Object.fromEntries(issues.map(({ name, weight }) => [name, weight]));
  const profiles = nashPoint(terms).map((atNash, party) => {
    const tables = issues.map(({ name, labels, points }) => [
      name,
      Object.fromEntries(labels.map((label, at) => [label, points[at]![party]])),
    ]);
    const reservedValue = rng.uniform(0, Math.max(0, atNash - BELOW_NASH));
    const ufun = linearAdditive(space, { values: Object.fromEntries(tables), weights, reservedValue });
    return { name: numbered('party', party, 2), file: '', ufun };
  });
  return frozenScenario({ name: `league2024-${seed}`, space, profiles });
}

function drawKind(rng: Rng): Kind {
  return rng.pick(Object.entries(CHANCES).flatMap(([kind, chances]) => Array<Kind>(chances).fill(kind as Kind)));
}

function oneIssue(kind: Exclude<Kind, 'threeIssues'>, count: number, rng: Rng): Term {
  if (kind === 'zeroSum') return { weight: 1, points: straightLine(count, rng) };
  const share = kind === 'allOnFrontier' ? 1 : rng.uniform(...FRONTIER_SHARES);
  const shape = rng.next() < CURVE_SHARE ? curve : segmentedLine;
  const frontier = shape(Math.max(FEWEST_ON_FRONTIER, Math.round(share * count)), rng);
  const others = Array.from({ length: count - frontier.length }, () => lowered(rng.pick(frontier), rng));
  return { weight: 1, points: [...frontier, ...others] };
}

/** A point that this one dominates. A utility of 0 cannot be lowered, so then the other is. */
function lowered([x, y]: Point, rng: Rng): Point {
  // As in the league, the first party's falls in 7 of 8, and the second's in 3.
  const eighth = rng.int(8);
  return [eighth < 7 || y === 0 ? x * rng.next() : x, eighth >= 5 || x === 0 ? y * rng.next() : y];
}

function threeIssues(outcomes: number, rng: Rng): Term[] {
  const draws = [1 - rng.next(), 1 - rng.next(), 1 - rng.next()];
  const total = draws[0]! + draws[1]! + draws[2]!;
  // Multiples of a power of two add up exactly, so that no utility passes 1.
  const [first, second] = draws.map((draw) => Math.floor((draw / total) * 2 ** 40) / 2 ** 40) as [number, number];
  return [first, second, 1 - first - second].map((weight) => {
    const size = Math.max(FEWEST_ON_FRONTIER, Math.round(Math.cbrt(outcomes)) - 1 + rng.int(3));
    return { weight, points: rng.pick([straightLine, segmentedLine, curve])(size, rng) };
  });
}

/** The utilities with the greatest product. */
function nashPoint(terms: readonly Term[]): Point {
  let sums: Point[] = [[0, 0]];
  for (const { weight, points } of terms) {
    sums = sums.flatMap(([a, b]) => points.map(([x, y]): Point => [a + weight * x, b + weight * y]));
  }
  return sums.reduce((best, point) => (point[0] * point[1] > best[0] * best[1] ? point : best));
}
