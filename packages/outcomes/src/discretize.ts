import { limits, type Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { thinnedTo } from './issues/thin-issues.ts';
import { checkSpace, type OutcomeSpace, spreadOver } from './outcome-space.ts';

/** How fine a grid `discretize` lays over a space. */
export interface DiscretizeOptions {
  /** The number of values that stand for each continuous or generated issue. Default: 10. */
  readonly levels?: number;
  /** The most outcomes to keep. Finite issues are thinned too if need be, categorical ones last. Default: no limit. */
  readonly maxOutcomes?: number;
}

/**
 * A finite space of evenly spread outcomes of the given one, the same on every call. An issue that keeps two or more
 * values keeps both its ends. A space that is already small enough is returned as it is.
 */
export function discretize<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: DiscretizeOptions = {},
): OutcomeSpace<O> {
  checkStrayOptions('discretize', arguments, 2);
  checkSpace('discretize', space);
  checkOptions('discretize', options, ['levels', 'maxOutcomes']);
  const { levels = 10, maxOutcomes = Infinity } = options;
  checkNumber('discretize: levels', levels, { integer: true, min: 1, max: limits.returnedOutcomes });
  checkNumber('discretize: maxOutcomes', maxOutcomes, { integer: true, min: 1, infinite: true });

  return spreadOver(space, thinnedTo(levels, maxOutcomes));
}
