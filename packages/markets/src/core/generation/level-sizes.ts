import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkNumber, type NumberRule, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { checkList } from '../config-checks.ts';
import type { Range } from '../terms.ts';
import { type Drawn, drawInteger } from './drawn.ts';

/** The two ways to tell a generator how many factories each level has. */
interface LevelSizes<T> {
  readonly levels?: readonly number[] | undefined;
  readonly nLevels: T;
  readonly nFactories: T;
}

/** Returns `levels`, if it is given. `rule` is for their number. */
export function checkLevelSizes(options: Partial<LevelSizes<Drawn>>, rule: NumberRule): number[] | undefined {
  const { levels, nLevels, nFactories } = options;
  if (levels === undefined) return undefined;
  if (nLevels !== undefined || nFactories !== undefined) {
    throw new CounterofferError('invalid-option', 'Give either levels, or nLevels and nFactories.');
  }
  checkNumber('The length of levels', checkList('levels', levels).length, rule);
  return levels.map((count, level) => checkNumber(`levels[${level}]`, count, POSITIVE_INTEGER));
}

export function drawLevelSizes(rng: Rng, { levels, nLevels, nFactories }: LevelSizes<Range>): readonly number[] {
  return levels ?? Array.from({ length: drawInteger(rng, nLevels) }, () => drawInteger(rng, nFactories));
}
