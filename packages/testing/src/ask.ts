import { manualClock, type Outcome, type Time } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import {
  type AsyncStrategy,
  type Proposal,
  proposedOutcome,
  type State,
  type Strategy,
  withData,
} from '@counteroffer/sao';
import { checkIsStrategy, drive, driveAsync, type Procedure, throwFault } from './play/drive.ts';
import { intercept, isPromise } from './play/intercept.ts';
import { isRejection } from './play/recording.ts';
import { scripted } from './play/scripted.ts';
import type { PlayedMove } from './play/trace.ts';
import { checkedSituation, limitsOf, partnerOf, type Situation, timeOf } from './situation.ts';

/**
 * What a strategy does in a situation: its response to the offer and, if it rejects, its proposal. A new negotiator
 * is first taken through the history; whatever it answers there, it is made to go on.
 *
 * @example ask(timeBased(), { ufun, offer: { price: 100 }, relativeTime: 0.95 }).action // 'accept'
 */
export function ask<O extends Outcome>(
  strategy: Strategy<NoInfer<O>> | Strategy,
  situation: Situation<O>,
): PlayedMove<O> {
  checkStrayOptions('ask', arguments, 2);
  return drive('ask', question('ask', strategy as Strategy<O>, situation));
}

/** As `ask`, for a strategy that answers with promises. */
export async function askAsync<O extends Outcome>(
  strategy: AsyncStrategy<NoInfer<O>> | AsyncStrategy,
  situation: Situation<O>,
): Promise<PlayedMove<O>> {
  checkStrayOptions('askAsync', arguments, 2);
  return driveAsync(question('askAsync', strategy as Strategy<O>, situation));
}

function* question<O extends Outcome>(
  owner: string,
  strategy: Strategy<O>,
  given: Situation<O>,
): Procedure<PlayedMove<O>, O> {
  checkIsStrategy(owner, strategy);
  const { ufun, history, offer, data, message, seed = 0 } = checkedSituation(owner, given);
  const time = timeOf(owner, given);
  const party = offer === null && history.length === 0 && message === undefined ? 0 : 1;
  const { partnerUfun, showUfuns } = partnerOf(owner, given);
  const parties = [
    {
      ufun: partnerUfun,
      strategy: scripted<O>([
        ...history,
        offer === null ? withData(null, message) : data === undefined ? offer : { outcome: offer, data },
      ]),
    },
  ].toSpliced(party, 0, {
    ufun,
    strategy: questioned(strategy, history.length, time, offer !== null),
  });
  const [played] = yield [
    { party, options: { parties, seed, showUfuns, clock: manualClock(), ...limitsOf(owner, given) } },
  ];
  const { trace } = played!;
  throwFault(strategy, played!, (step) => (step < history.length ? `on offer ${step} of the history` : 'when asked'));
  const move = trace.ownMoves[history.length]!;
  return { ...move, state: { ...move.state, ...time } };
}

/** The strategy, made to sit through the history, asked once at the given time, and then left alone. */
function questioned<O extends Outcome>(
  strategy: Strategy<O>,
  step: number,
  time: Time,
  hasOffer: boolean,
): Strategy<O> {
  const create: Strategy<O>['create'] = (context) => {
    let isAnswered = false;
    return intercept(strategy.create(context), (method, args, call) => {
      // What a negotiator took hold of as it was set up, such as a process, it must give back.
      if (method === 'onTearDown') return call(args);
      if (method !== 'respond' && method !== 'propose') return isAnswered ? undefined : call(args);
      if (isAnswered) return 'end';
      const [state, ...rest] = args as [State<O>, ...unknown[]];
      if (state.step < step) {
        return andThen(call(args), (answer) =>
          method === 'respond' ? 'reject' : proposedOutcome(answer as Proposal) ? answer : null,
        );
      }
      if (method === 'respond' && !hasOffer) return 'reject';
      return andThen(call([{ ...state, ...time }, ...rest]), (answer) => {
        isAnswered = !isRejection(answer);
        return answer;
      });
    });
  };
  return { ...strategy, create };
}

function andThen(answer: unknown, next: (answer: unknown) => unknown): unknown {
  return isPromise(answer) ? answer.then(next) : next(answer);
}
