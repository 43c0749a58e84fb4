import { type Analysis, analyze } from '@counteroffer/analysis';
import { CounterofferError } from '@counteroffer/core';
import { invert, normalize, type Ufun } from '@counteroffer/preferences';
import type { Rules } from '@counteroffer/sao';
import { type Scenario, scenarioFromData } from '@counteroffer/scenarios';
import { z } from 'zod';
import { type Limits, limitsSchema } from './limits.ts';

export const settingsSchema = limitsSchema.extend({
  normalize: z.boolean(),
  search: z.boolean(),
  showNames: z.boolean().optional(),
  showUfuns: z.boolean().optional(),
  scoreEstimates: z.boolean().optional(),
});

export type NegotiationSettings = z.infer<typeof settingsSchema>;

/** Two profiles, with all that their games share. */
export interface Arena {
  readonly limits: Limits;
  readonly rules: Pick<Rules, 'showNames' | 'showUfuns' | 'scoreEstimates'>;
  readonly ufuns: readonly Ufun[];
  readonly analysis: Analysis;
}

/** `source` is a scenario of two profiles, or its data. */
export function prepareArena(source: unknown, given: unknown): Arena {
  const { normalize: isScaled, search, showNames, showUfuns, scoreEstimates, ...limits } = settingsSchema.parse(given);
  const ufuns = ufunsOf(source, isScaled);
  // Built now, or the first strategy to ask would pay for them. Whoever needs one that cannot be built will hear of it.
  for (const ufun of ufuns) unlessRefused(() => invert(ufun).finishSetUp());
  const exact = search ? undefined : unlessRefused(() => analyze(ufuns));
  const rules = { showNames, showUfuns, scoreEstimates };
  return { limits, rules, ufuns, analysis: exact ?? analyze(ufuns, { search: true }) };
}

export function ufunsOf(source: unknown, isScaled: boolean): Ufun[] {
  const { profiles } = isScenario(source) ? source : scenarioFromData(source);
  return profiles.map(({ ufun }) => (isScaled ? normalize(ufun) : ufun));
}

function isScenario(source: unknown): source is Scenario {
  return typeof (source as Partial<Scenario> | null)?.space?.equals === 'function';
}

/** Gives `undefined` for work that is too large or of a kind that cannot be done. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof CounterofferError && ['too-large', 'unsupported'].includes(error.code)) return undefined;
    throw error;
  }
}
