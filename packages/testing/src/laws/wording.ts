import type { Seed } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';

/** How the advice in a failure names options, which differs between a test and the command. */
export interface Wording {
  readonly issues: string;
  without(kind: 'laws' | 'cases', name: string): string;
  replay(seed: Seed, replay: string): string;
}

export const AS_CODE: Wording = {
  issues: '{ space }, or a { ufun }',
  without: (kind, name) => `{ ${kind}: { ${name}: false } }`,
  replay: (seed, replay) => `{ seed: ${show(seed)}, replay: ${show(replay)} }`,
};
