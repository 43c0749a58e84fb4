import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { AsyncStrategy, Strategy } from '@counteroffer/sao';
import { checkIsStrategy, drive, driveAsync, type Procedure } from '../play/drive.ts';
import { BrokenLawError } from './broken-law.ts';
import { ASYNC_PACE, type CheckOptions, checkSettingsOf, PACE, type Pace } from './options.ts';
import { search } from './search.ts';

/**
 * Plays a strategy in hundreds of generated scenarios, many of them awkward, and throws a `BrokenLawError` with the
 * smallest one in which it breaks a law: that nothing throws, every move is valid, nothing irrational is offered or
 * accepted, a seed fixes the trace, and no state leaks between sessions. `strict` adds laws against being too
 * passive or too narrow.
 *
 * @example checkStrategy(timeBased(), { strict: true, traits: { monotone: true } })
 */
export function checkStrategy<O extends Outcome = Outcome>(
  strategy: Strategy<NoInfer<O>> | Strategy,
  options: CheckOptions<O> = {},
): void {
  checkStrayOptions('checkStrategy', arguments, 2);
  drive('checkStrategy', check('checkStrategy', strategy as Strategy, options as unknown as CheckOptions, PACE));
}

/** As `checkStrategy`, for a strategy that answers with promises. It plays many short sessions at once. */
export async function checkStrategyAsync<O extends Outcome = Outcome>(
  strategy: AsyncStrategy<NoInfer<O>> | AsyncStrategy,
  options: CheckOptions<O> = {},
): Promise<void> {
  checkStrayOptions('checkStrategyAsync', arguments, 2);
  return driveAsync(check('checkStrategyAsync', strategy as Strategy, options as unknown as CheckOptions, ASYNC_PACE));
}

export function* check(owner: string, strategy: Strategy, options: CheckOptions, pace: Pace): Procedure<void> {
  checkIsStrategy(owner, strategy);
  const settings = checkSettingsOf(owner, options, pace);
  const finding = yield* search(strategy, settings);
  if (finding) throw new BrokenLawError(strategy.name, finding, settings);
}
