import type { Outcome } from '@counteroffer/core';
import { checkFunction, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { TalkingMove } from '../mechanism/with-data.ts';
import { Batching, type SyncRules } from './batching.ts';
import { COMMON_OPTIONS, Controller } from './controller.ts';
import type { ControllerContext, ControllerOptions } from './thread.ts';

/**
 * A controller that answers its threads together. It waits until it is its turn in all of them, and settles for those
 * at hand when waiting longer cannot help. `setUp` is as in `createController`.
 */
export function syncController<O extends Outcome = Outcome, C = unknown>(
  options: ControllerOptions<O, C>,
  setUp: (context: ControllerContext<NoInfer<O>, C>) => SyncRules<NoInfer<O>, C, TalkingMove<NoInfer<O>>>,
): Controller<O, C> {
  checkStrayOptions('syncController', arguments, 2);
  const name = 'syncController';
  checkOptions(name, options, ['ufun', ...COMMON_OPTIONS]);
  checkFunction(`${name}: setUp`, setUp);
  return new Controller(options, {
    name,
    seatOptions: ['ufun'],
    setUp(threads) {
      const rules = setUp(threads);
      checkFunction(`${name}: the rule answer`, rules?.answer);
      return new Batching(threads, rules);
    },
  });
}
