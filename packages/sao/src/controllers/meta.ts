import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { passOnCallbacks } from '../mechanism/callbacks.ts';
import { checkNegotiator } from '../mechanism/moves.ts';
import type { Negotiator } from '../mechanism/negotiator.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { aspiration } from '../negotiators/index.ts';
import { COMMON_OPTIONS, Controller, checkStrategyOption } from './controller.ts';
import type { ControllerOptions } from './thread.ts';

/** The ufun of a `metaController`, and the one strategy that plays all its threads. */
export interface MetaControllerOptions<O extends Outcome = Outcome> extends ControllerOptions<O> {
  readonly ufun: Ufun<O>;
  /** It should go by the state alone, as it cannot tell threads apart. Default: `aspiration()`. */
  readonly strategy?: Strategy<NoInfer<O>> | Strategy;
}

/**
 * One negotiator decides for every thread, with no coordination, so any number of deals can result. It is set up in
 * the first thread to join, and hears of the end of the last.
 */
export function metaController<O extends Outcome>(options: MetaControllerOptions<O>): Controller<O> {
  checkStrayOptions('metaController', arguments, 1);
  const name = 'metaController';
  checkOptions(name, options, ['ufun', 'strategy', ...COMMON_OPTIONS]);
  const strategy = checkStrategyOption<O>(`${name}: strategy`, options.strategy ?? aspiration());
  return new Controller(options, {
    name,
    seatOptions: [],
    setUp({ active }) {
      let shared: Negotiator<O> | undefined;
      let hasStarted = false;
      return {
        join(_, context) {
          shared ??= checkNegotiator(strategy.create(context));
          const inner = shared;
          return passOnCallbacks(inner, {
            propose: (state) => inner.propose(state),
            respond: (state) => inner.respond(state),
            onStart(time) {
              if (hasStarted) return;
              hasStarted = true;
              inner.onStart?.(time);
            },
            onEnd(ending) {
              if (active.size > 0) return;
              shared = undefined;
              hasStarted = false;
              inner.onEnd?.(ending);
            },
          });
        },
      };
    },
  });
}
