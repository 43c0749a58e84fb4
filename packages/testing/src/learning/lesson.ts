import { CounterofferError, createRng, manualClock, type Outcome } from '@counteroffer/core';
import { checkNumber, invalidOption, messageOf, show } from '@counteroffer/core/internal';
import { sample } from '@counteroffer/outcomes';
import type { OpponentModel, Strategy, UtilityEstimate } from '@counteroffer/sao';
import { type TalkingResponse, withoutData } from '@counteroffer/sao';
import { kendall } from '@counteroffer/sao/internal';
import { type Procedure, throwFault } from '../play/drive.ts';
import { intercept, isPromise } from '../play/intercept.ts';
import type { Game } from '../play/recording.ts';
import { scripted } from '../play/scripted.ts';
import type { Lesson } from './options.ts';

/** Kendall's tau of each estimate with the partner's ufun, where one that is missing or flat counts as 0. */
export interface Marks {
  readonly learnt: number;
  /** The learner's estimate when the partner has made no offer. */
  readonly prior: number;
  readonly baseline: number;
  /** Tau with the learner's own ufun instead: of its estimate, and of the partner's ufun. */
  readonly estimateWithOwn: number;
  readonly truthWithOwn: number;
  readonly hasEstimate: boolean;
  /** How many offers the partner made. */
  readonly offers: number;
}

/** What a negotiator published: a number for each judged outcome, or why there is none. */
interface Published {
  utilities?: number[];
  failure?: { readonly cause: unknown };
}

const JUDGED_OUTCOMES = 200;

/** Plays the lesson, and beside it a session that the partner ends before any offer. */
export function* markLesson(
  strategy: Strategy,
  lesson: Lesson,
  baseline: OpponentModel,
  canAwait: boolean,
): Procedure<Marks> {
  const { own, truth, partner, partnerName, party, seed } = lesson;
  const rng = createRng(seed).stream('judged');
  const outcomes = sample(truth.space, JUDGED_OUTCOMES, { rng, replacement: false, allowFewer: true });
  const [after, before]: [Published, Published] = [{}, {}];
  const [played] = yield [
    gameOf(lesson, publishingTo(after, strategy, outcomes, canAwait), neverAccepting(partner), party),
    gameOf(lesson, publishingTo(before, strategy, outcomes, canAwait), scripted(['end']), 1),
  ];
  const against = `against ${show(partnerName)}`;
  throwFault(strategy, played!, (step) => `in step ${step} ${against}`);
  if (after.failure) {
    const message = `The estimate of ${show(strategy.name)} failed ${against}: ${messageOf(after.failure.cause)}`;
    throw new CounterofferError('failed-check', message, after.failure);
  }

  const offers = played!.trace.moves.filter((move) => move.party !== party && move.action === 'offer');
  const rival = baseline.create({ ufun: own });
  for (const { outcome, state } of offers) rival.observe(outcome!, state);
  const [owns, truths] = [utilitiesOf(own, outcomes), utilitiesOf(truth, outcomes)];
  const tau = (utilities: number[] | undefined, others = truths) => (utilities && kendall(utilities, others)) ?? 0;
  return {
    learnt: tau(after.utilities),
    prior: tau(before.utilities),
    baseline: tau(utilitiesOf(rival, outcomes)),
    estimateWithOwn: tau(after.utilities, owns),
    truthWithOwn: tau(truths, owns),
    hasEstimate: after.utilities !== undefined,
    offers: offers.length,
  };
}

function gameOf({ own, truth, nSteps, seed }: Lesson, learner: Strategy, partner: Strategy, party: number): Game {
  const parties = [
    { ufun: own, strategy: learner },
    { ufun: truth, strategy: partner },
  ];
  if (party === 1) parties.reverse();
  return { party, options: { parties, nSteps, seed, maxWait: 100, clock: manualClock(), scoreEstimates: true } };
}

/** Takes the estimate for the check, which asks more of it than the session's score tells. */
function publishingTo(
  published: Published,
  strategy: Strategy,
  outcomes: readonly Outcome[],
  canAwait: boolean,
): Strategy {
  const keep = (estimate: unknown) => {
    if (estimate !== null && estimate !== undefined) {
      published.utilities = utilitiesOf(estimate as UtilityEstimate, outcomes);
    }
  };
  const fail = (cause: unknown) => {
    published.failure = { cause };
  };
  const create: Strategy['create'] = (context) =>
    intercept(strategy.create(context), (method, args, invoke) => {
      if (method !== 'estimate') return invoke(args);
      try {
        const answer = invoke([outcomes]);
        if (!isPromise(answer)) return keep(answer);
        const kept = Promise.resolve(answer).then(keep).catch(fail);
        return canAwait ? kept : fail(new Error('It is a promise. Use await checkLearningAsync(…).'));
      } catch (cause) {
        return fail(cause);
      }
    });
  return { ...strategy, create };
}

/** So that every learner sees as many offers as it cares to wait for. */
function neverAccepting(strategy: Strategy): Strategy {
  const create: Strategy['create'] = (context) =>
    intercept(strategy.create(context), (method, args, invoke) => {
      const answer = method === 'estimate' ? null : invoke(args);
      const refuse = (response: unknown) =>
        withoutData(response as TalkingResponse) === 'accept' ? 'reject' : response;
      return isPromise(answer) ? answer.then(refuse) : refuse(answer);
    });
  return { ...strategy, create };
}

function utilitiesOf(estimate: UtilityEstimate, outcomes: readonly Outcome[]): number[] {
  if (typeof estimate?.evaluate !== 'function') throw invalidOption('It', 'an object with evaluate', estimate);
  return outcomes.map((outcome) => {
    const utility = estimate.evaluate(outcome);
    return Number.isFinite(utility) ? utility : checkNumber(`What it gives for ${show(outcome)}`, utility);
  });
}
