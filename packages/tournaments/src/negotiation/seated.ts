import { probeOf } from '@counteroffer/bridges/internal';
import { isRecord } from '@counteroffer/core/internal';
import type { AsyncEstimatingNegotiator, AsyncStrategy, UtilityEstimate } from '@counteroffer/sao';
import type { Game } from '../games/kind.ts';
import { NOBODY } from '../games/pulse.ts';

const AWAITED = ['onSetUp', 'onTearDown'] as const;
/** For each of those, or the time budget if that is more. */
const AWAITED_SECONDS = 60;

type Callback = Exclude<keyof AsyncEstimatingNegotiator, 'propose' | 'respond' | 'estimate' | (typeof AWAITED)[number]>;

/** A record, so that a new callback cannot be left out. */
const CALLBACKS = Object.keys({
  onStart: 0,
  onStepStart: 0,
  onPartnerMessage: 0,
  onPartnerResponse: 0,
  onPartnerOffer: 0,
  onPartnerJoin: 0,
  onPartnerLeave: 0,
  onUfunChange: 0,
  onStepEnd: 0,
  onEnd: 0,
} satisfies Record<Callback, 0>) as Callback[];

/** The strategy, with its seat announced before each piece of its code runs. A protocol may call any of its methods. */
export function seated(
  strategy: AsyncStrategy,
  seat: number,
  acting: Game['acting'],
  timeBudget: number,
  hasProtocol = false,
): AsyncStrategy {
  const create: AsyncStrategy['create'] = (context) => {
    acting(seat);
    const inner: AsyncEstimatingNegotiator = strategy.create(context);
    // The session says best what is wrong with it.
    if (!(hasProtocol ? isRecord(inner) && !isPromise(inner) : hasMoves(inner))) return inner;
    const negotiator = hasProtocol ? ({} as AsyncEstimatingNegotiator) : seatedMoves(inner, seat, acting);
    for (const name of hasProtocol ? (methodsOf(inner) as Callback[]) : CALLBACKS) {
      const callback = inner[name];
      if (callback === undefined || callback === null) continue;
      negotiator[name] = (...told: unknown[]) => {
        acting(seat);
        return Reflect.apply(callback, inner, told);
      };
    }
    if (typeof inner.estimate === 'function') negotiator.estimate = seatedEstimate(inner, seat, acting);
    if ((inner.onSetUp ?? inner.onTearDown) === undefined) return negotiator;
    // A program has limits of its own, and may have to queue for a process.
    const seconds = probeOf(strategy) ? Infinity : Math.max(AWAITED_SECONDS, timeBudget);
    for (const name of AWAITED) {
      negotiator[name] = (...told: unknown[]) => {
        acting(seat);
        const called = inner[name] && Reflect.apply(inner[name], inner, told);
        // All seats are awaited at once, so the wait is on no seat's account.
        acting(NOBODY);
        return within(seconds, called);
      };
    }
    return negotiator;
  };
  return { name: strategy.name, create };
}

function hasMoves(inner: AsyncEstimatingNegotiator): boolean {
  return typeof inner?.propose === 'function' && typeof inner.respond === 'function';
}

/** Written out, since most of a tournament's calls are these. */
function seatedMoves(
  inner: AsyncEstimatingNegotiator,
  seat: number,
  acting: Game['acting'],
): AsyncEstimatingNegotiator {
  return {
    propose(state) {
      acting(seat);
      return inner.propose(state);
    },
    respond(state) {
      acting(seat);
      return inner.respond(state);
    },
  };
}

/** Its own and its classes'. No getter is run. */
function methodsOf(object: object): string[] {
  const names = new Set<string>();
  for (let owner = object; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && name !== 'constructor') names.add(name);
    }
  }
  return [...names];
}

/** Scoring an estimate is on no seat's account, and neither is waiting for it, since both seats' are awaited at once. */
function seatedEstimate(
  inner: AsyncEstimatingNegotiator,
  seat: number,
  acting: Game['acting'],
): AsyncEstimatingNegotiator['estimate'] {
  const charged = <T>(call: () => T): T => {
    acting(seat);
    try {
      return call();
    } finally {
      acting(NOBODY);
    }
  };
  const watched = (estimate: UtilityEstimate | null | undefined): typeof estimate =>
    typeof estimate?.evaluate === 'function'
      ? { evaluate: (outcome) => charged(() => estimate.evaluate(outcome)) }
      : estimate;
  return (outcomes) => {
    const answer = charged(() => inner.estimate!(outcomes));
    return isPromise(answer) ? answer.then(watched) : watched(answer);
  };
}

function isPromise<T>(answer: T | PromiseLike<T>): answer is PromiseLike<T> {
  return typeof (answer as Partial<PromiseLike<T>> | undefined)?.then === 'function';
}

async function within(seconds: number, called: unknown): Promise<unknown> {
  if (seconds * 1000 >= 2 ** 31) return called;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const overrun = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`Its set-up or ending took more than ${seconds} s.`)), seconds * 1000);
  });
  return Promise.race([called, overrun]).finally(() => clearTimeout(timer));
}
