import { checkBoolean, checkFunction, invalidOption, isRecord } from '@counteroffer/core/internal';
import { normalize } from '@counteroffer/preferences';
import {
  aspiration,
  type Controller,
  type Move,
  type Negotiator,
  type Party,
  type Strategy,
  singleAgreementController,
  syncController,
} from '@counteroffer/sao';
import { checkRulesAreFor } from '../core/agents/callbacks.ts';
import { checkCallbacks, type Guard } from '../core/agents/guard.ts';
import { sameTerms, type Terms } from '../core/terms.ts';
import type {
  AgentReply,
  AgentRules,
  BasicRules,
  IndependentRules,
  SingleDealRules,
  SynchronousRules,
} from './agent.ts';
import type { Channel, OfferedNegotiation } from './negotiation.ts';
import { bestDeal, mostProfitable } from './single-deal.ts';
import type { FactoryView } from './view.ts';

/** Turns an agent's rules into parties to sessions. Call it for each day, and what it returns for each negotiation. */
export type Seating = (day: number) => (channel: Channel) => Party<Terms>;

const KINDS = ['propose', 'answer', 'isAcceptable', 'ufunFor'] as const;

/** Throws if the rules are of no kind, or of several. */
export function seatingOf(rules: AgentRules, guard: Guard, view: FactoryView): Seating {
  const [kind, other] = isRecord(rules) ? KINDS.filter((name) => name in rules) : [];
  // Rules of a known kind may have members of any name but a callback's.
  if (kind === undefined && isRecord(rules)) checkRulesAreFor('a supply chain', rules);
  if (kind === undefined || other !== undefined) {
    throw invalidOption("An agent's rules", `an object with just one of ${KINDS.join(', ')}`, rules);
  }
  checkCallbacks(rules, ['onDayStart', 'onAgreement', 'onFailure', 'onDayEnd']);
  if ('answer' in rules) {
    checkFunction("A synchronous agent's open", rules.open);
    return () => seatsOf(synchronous(rules, guard));
  }
  if ('isAcceptable' in rules) {
    const strict = checkBoolean("An agent's strict", rules.strict ?? false);
    const seed = view.rng.next();
    return (day) => seatsOf(singleDeal(rules, guard, view, { strict, seed: `${seed}/${day}` }));
  }
  const strategyFor = 'ufunFor' in rules ? independent(rules, guard) : basic(rules, guard);
  return () => (channel) => ({ ufun: channel.agenda.blank, strategy: { name: kind, create: strategyFor(channel) } });
}

function seatsOf(controller: Controller<Terms, Channel>): ReturnType<Seating> {
  return (channel) => controller.seat({ id: channel.partner, context: channel, ufun: channel.agenda.blank });
}

type StrategyFor = (channel: Channel) => Strategy<Terms>['create'];

function basic(rules: BasicRules, guard: Guard): StrategyFor {
  return (channel) => (): Negotiator<Terms> => {
    const propose = () => guard.call(() => rules.propose(channel.snapshot()));
    if (rules.respond !== undefined) {
      return { propose, respond: () => guard.call(() => rules.respond!(channel.snapshot() as OfferedNegotiation)) };
    }
    let planned: Terms;
    return {
      propose: ({ offer }) => (offer === null ? propose() : planned),
      respond({ offer }) {
        const own = propose();
        if (own === 'end' || own === 'wait') return own;
        planned = own;
        return isRecord(own) && sameTerms(own, offer) ? 'accept' : 'reject';
      },
    };
  };
}

function independent(rules: IndependentRules, guard: Guard): StrategyFor {
  const strategy = rules.strategy ?? aspiration();
  checkFunction("The create of an agent's strategy", strategy.create);
  return (channel) => (context) =>
    guard.lazyNegotiator(context, () => {
      // The partner's fault may have ended it before this agent was asked.
      const ufun = channel.session?.status === 'running' ? rules.ufunFor(channel.snapshot()) : null;
      return ufun ? { strategy, ufun: rules.normalize ? normalize(ufun) : ufun } : undefined;
    });
}

function synchronous(rules: SynchronousRules, guard: Guard): Controller<Terms, Channel> {
  return syncController<Terms, Channel>({}, ({ active }) => {
    let openings: Map<Channel, Move<Terms>> | undefined;
    return {
      open({ context }) {
        if (openings === undefined) {
          const channels = [...active].map((thread) => thread.context!);
          const replies = guard.call(() => rules.open(channels.map((channel) => channel.snapshot())));
          openings = new Map(movesOf('open', replies, channels.length).map((move, at) => [channels[at]!, move]));
        }
        return openings.get(context!)!;
      },
      answer(batch) {
        const negotiations = batch.map(({ thread }) => thread.context!.snapshot() as OfferedNegotiation);
        return movesOf(
          'answer',
          guard.call(() => rules.answer(negotiations)),
          batch.length,
        );
      },
    };
  });
}

function movesOf(rule: string, replies: readonly AgentReply[], count: number): Move<Terms>[] {
  if (!Array.isArray(replies) || replies.length > count) {
    throw invalidOption(`The result of ${rule}`, `an array of at most ${count} replies`, replies);
  }
  const moves: Move<Terms>[] = [];
  for (let at = 0; at < count; at++) moves.push(replies[at] ?? 'end');
  return moves;
}

function singleDeal(
  rules: SingleDealRules,
  guard: Guard,
  view: FactoryView,
  options: { strict: boolean; seed: string },
) {
  const seen = ({ context }: { context: Channel | undefined }) => context!.snapshot() as OfferedNegotiation;
  return singleAgreementController<Terms, Channel>(options, () => ({
    best(offers) {
      const negotiations = offers.map(({ thread }) => seen(thread));
      const best = guard.call(() => (rules.best ? rules.best([...negotiations]) : mostProfitable(view, negotiations)));
      const found = best === null ? null : offers[negotiations.indexOf(best)];
      if (found === undefined) throw invalidOption('The result of best', 'one of those given, or null', best);
      return found;
    },
    isAcceptable: ({ thread }) => guard.call(() => rules.isAcceptable(seen(thread))),
    isBetter(a, b, thread) {
      const worth = (offer: Terms) => view.profit([{ side: thread.context!.side, offer }]);
      return guard.call(() => (rules.isBetter ? rules.isBetter(a, b, seen(thread)) : worth(a) > worth(b)));
    },
    ownChoice: (thread) =>
      guard.call(() => (rules.counter ? rules.counter(seen(thread)) : bestDeal(view, seen(thread)))),
  }));
}
