import { checkStrayOptions } from '@counteroffer/core/internal';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import type { CentreScenario } from '../scenario.ts';
import { centreUfun } from '../ufuns/centre-ufun.ts';
import { type CentreGeneratorOptions, Draft, SHARED_OPTIONS } from './generator.ts';

/** The table doubles with each day. */
const MOST_DAYS = 12;

/** What `dinnersScenario` takes. */
export interface DinnersOptions extends CentreGeneratorOptions {
  /** Up to 12. Default: one for each edge, up to that. */
  readonly nDays?: number;
}

export const DINNERS_OPTIONS = [...SHARED_OPTIONS, 'nDays'] as const;

/**
 * A host agrees on a day with each of several friends. Each set of evenings out has a random utility, of which the best
 * is 1; two dinners on one day are worth 0, as none is. A friend has a random utility for each day, of which the best is 1,
 * and a reserved value of up to 0.5.
 */
export function dinnersScenario(options: DinnersOptions = {}): CentreScenario<{ day: number }> {
  checkStrayOptions('dinnersScenario', arguments, 1);
  const draft = new Draft('dinners', options, DINNERS_OPTIONS, 3);
  const { rng, nEdges } = draft;
  const nDays = draft.count('nDays', options.nDays ?? Math.min(nEdges, MOST_DAYS), MOST_DAYS);
  const days = Array.from({ length: nDays }, (_, at) => at + 1);
  const space = outcomeSpace({ day: categorical(days) });
  const evenings = Array.from({ length: 2 ** nDays - 1 }, (_, at) => days.map((day) => ((at + 1) >> (day - 1)) & 1))
    .filter((counts) => counts.filter(Boolean).length <= nEdges)
    .map((counts) => counts.join(' '));
  const utilities = randomTable(evenings, () => rng.next());
  const host = centreUfun({ kind: 'dinners', spaces: draft.perEdge(() => space), days, utilities });
  const friends = draft.perEdge((own) =>
    linearAdditive(space, { values: { day: randomTable(days, () => own.next()) }, reservedValue: own.uniform(0, 0.5) }),
  );
  return draft.scenario('host', host, 'friend', friends);
}

function randomTable(keys: readonly (string | number)[], draw: () => number): Record<string, number> {
  const draws = keys.map(() => 1 - draw());
  const best = Math.max(...draws);
  return Object.fromEntries(keys.map((key, at) => [key, draws[at]! / best]));
}
