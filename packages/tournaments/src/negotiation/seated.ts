import type { AsyncNegotiator, AsyncStrategy } from '@counteroffer/sao';
import type { Game } from '../games/kind.ts';

type Callback = Exclude<keyof AsyncNegotiator, 'propose' | 'respond'>;

/** A record, so that a new callback cannot be left out. */
const CALLBACKS = Object.keys({
  onSetUp: 0,
  onStart: 0,
  onStepStart: 0,
  onPartnerResponse: 0,
  onPartnerOffer: 0,
  onPartnerJoin: 0,
  onPartnerLeave: 0,
  onStepEnd: 0,
  onEnd: 0,
  onTearDown: 0,
} satisfies Record<Callback, 0>) as Callback[];

/** The strategy, with its seat announced before each piece of its code runs. */
export function seated(strategy: AsyncStrategy, seat: number, acting: Game['acting']): AsyncStrategy {
  const create: AsyncStrategy['create'] = (context) => {
    acting(seat);
    const inner = strategy.create(context);
    // The session says best what is wrong with it.
    if (typeof inner?.propose !== 'function' || typeof inner.respond !== 'function') return inner;
    const negotiator: AsyncNegotiator = {
      propose(state) {
        acting(seat);
        return inner.propose(state);
      },
      respond(state) {
        acting(seat);
        return inner.respond(state);
      },
    };
    for (const name of CALLBACKS) {
      const callback = inner[name];
      if (callback === undefined || callback === null) continue;
      negotiator[name] = (...told: unknown[]) => {
        acting(seat);
        return Reflect.apply(callback, inner, told);
      };
    }
    return negotiator;
  };
  return { name: strategy.name, create };
}
