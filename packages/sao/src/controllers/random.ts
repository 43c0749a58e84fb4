import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import type { Move } from '../mechanism/moves.ts';
import { type BatchItem, Batching } from './batching.ts';
import { COMMON_OPTIONS, Controller } from './controller.ts';
import { SINGLE_AGREEMENT_OPTIONS, type SingleAgreementOptions, seekOneDeal } from './single-agreement.ts';
import type { ControllerOptions } from './thread.ts';

// Baselines. They may accept outcomes that are worse than no deal.

/** The chance that a `randomController` accepts. */
export interface RandomControllerOptions<O extends Outcome = Outcome> extends ControllerOptions<O> {
  /** The probability of accepting an offer. Default: 0.1. */
  readonly pAccept?: number;
}

/** Offers random outcomes and accepts at random, in each thread at once. */
export function randomController<O extends Outcome = Outcome>(options: RandomControllerOptions<O> = {}): Controller<O> {
  checkStrayOptions('randomController', arguments, 1);
  const name = 'randomController';
  checkOptions(name, options, ['pAccept', 'ufun', ...COMMON_OPTIONS]);
  const pAccept = checkNumber(`${name}: pAccept`, options.pAccept ?? 0.1, PROBABILITY);
  return new Controller(options, {
    name,
    seatOptions: ['ufun'],
    setUp: ({ rng }) => ({
      join: ({ ufun }) => ({
        propose: () => ufun.allowed.random(rng),
        respond: () => (rng.next() < pAccept ? 'accept' : 'reject'),
      }),
    }),
  });
}

/** The chances of each answer of a `randomSyncController`. */
export interface RandomSyncControllerOptions<O extends Outcome = Outcome> extends ControllerOptions<O> {
  /** The probability of accepting an offer. Default: 0.15. */
  readonly pAccept?: number;
  /** Of ending the thread. Default: 0. */
  readonly pEnd?: number;
  /** Of a random counter-offer. What is left over is no response. Default: all that the other two leave. */
  readonly pReject?: number;
}

/** A synchronised controller that opens with random outcomes and answers each offer at random. */
export function randomSyncController<O extends Outcome = Outcome>(
  options: RandomSyncControllerOptions<O> = {},
): Controller<O> {
  checkStrayOptions('randomSyncController', arguments, 1);
  const name = 'randomSyncController';
  checkOptions(name, options, ['pAccept', 'pReject', 'pEnd', 'ufun', ...COMMON_OPTIONS]);
  const pAccept = checkNumber(`${name}: pAccept`, options.pAccept ?? 0.15, PROBABILITY);
  const pEnd = checkNumber(`${name}: pEnd`, options.pEnd ?? 0, PROBABILITY);
  const pReject = checkNumber(`${name}: pReject`, options.pReject ?? Math.max(0, 1 - pAccept - pEnd), PROBABILITY);
  // Rounded, as decimals that add up to 1 may not do so in binary.
  const pRespond = Number((pAccept + pEnd + pReject).toFixed(12));
  checkNumber(`${name}: pAccept + pReject + pEnd`, pRespond, PROBABILITY);

  return new Controller(options, {
    name,
    seatOptions: ['ufun'],
    setUp(threads) {
      const { rng } = threads;
      function answer({ thread, offer }: BatchItem<O>): Move<O> {
        if (offer === null) return thread.ufun.allowed.random(rng);
        const draw = rng.next();
        if (draw < pAccept) return thread.ufun.forbids(offer) ? thread.ufun.allowed.random(rng) : 'accept';
        if (draw < pAccept + pEnd) return 'end';
        return draw < pRespond ? thread.ufun.allowed.random(rng) : 'noResponse';
      }
      return new Batching(threads, {
        open: ({ ufun }) => ufun.allowed.random(rng),
        answer: (batch) => batch.map(answer),
      });
    },
  });
}

/** The chance that a `singleAgreementRandomController` finds an offer acceptable. */
export interface SingleAgreementRandomOptions<O extends Outcome = Outcome> extends SingleAgreementOptions<O> {
  /** The probability of accepting the offer that it has picked from a batch. Default: 0.1. */
  readonly pAccept?: number;
}

/** Wants one deal. It picks the best offer of a batch by lot, accepts it at random, and compares by a coin. */
export function singleAgreementRandomController<O extends Outcome = Outcome>(
  options: SingleAgreementRandomOptions<O> = {},
): Controller<O> {
  checkStrayOptions('singleAgreementRandomController', arguments, 1);
  const name = 'singleAgreementRandomController';
  checkOptions(name, options, ['pAccept', ...SINGLE_AGREEMENT_OPTIONS, ...COMMON_OPTIONS]);
  const pAccept = checkNumber(`${name}: pAccept`, options.pAccept ?? 0.1, PROBABILITY);
  return seekOneDeal(name, ['ufun'], options, ({ rng }) => ({
    best: (offers) => rng.pick(offers),
    isAcceptable: () => rng.next() < pAccept,
    isBetter: () => rng.next() < 0.5,
  }));
}
