import { checkStrayOptions } from '@counteroffer/core/internal';
import { integer, ordered, outcomeSpace } from '@counteroffer/outcomes';
import { randomUfunPair } from '@counteroffer/preferences';
import type { CentreScenario } from '../scenario.ts';
import { centreUfun } from '../ufuns/centre-ufun.ts';
import { type CentreGeneratorOptions, Draft, SHARED_OPTIONS } from './generator.ts';

/** What `jobHuntScenario` takes. */
export interface JobHuntOptions extends CentreGeneratorOptions {
  /** Between the employee and each employer, as in `randomUfunPair`. Default: 0.75. */
  readonly conflict?: number;
}

export const JOB_HUNT_OPTIONS = [...SHARED_OPTIONS, 'conflict'] as const;

/**
 * An employee bargains with several employers over office days and salary, and takes the best job. Each pair has random
 * additive ufuns from 0 to 1, and all reserved values are 0.
 */
export function jobHuntScenario(options: JobHuntOptions = {}): CentreScenario<{ days: number; salary: number }> {
  checkStrayOptions('jobHuntScenario', arguments, 1);
  const draft = new Draft('jobHunt', options, JOB_HUNT_OPTIONS, 4);
  const space = outcomeSpace({ days: integer(0, 5), salary: ordered<number>([100, 150, 200, 250, 300]) });
  const pairs = draft.perEdge((rng) => randomUfunPair(space, { seed: rng.next(), conflict: options.conflict }));
  const employee = centreUfun({ kind: 'max', ufuns: pairs.map(([own]) => own) });
  return draft.scenario(
    'employee',
    employee,
    'employer',
    pairs.map(([, employer]) => employer),
  );
}
