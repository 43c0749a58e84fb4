import type { Outcome, Time } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption, PROBABILITY } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { NegotiatorContext, Party } from '@counteroffer/sao';
import { withoutData } from '@counteroffer/sao';
import { checkNumbers } from './policy.ts';

/** One session's estimate of what the partners will accept. Outcomes go by their index in the space. */
export interface AcceptanceEstimate {
  /** For each outcome, the probability that it is accepted now. */
  chances(time: Time): ArrayLike<number>;
  /** A partner has offered or accepted an outcome, or rejected it. */
  observe?(index: number, isAccepted: boolean): void;
}

/** A way to estimate what the partners will accept. It holds no state: `create` makes one session's estimate. */
export interface AcceptanceModel {
  create(context: NegotiatorContext): AcceptanceEstimate;
}

/** Where `adaptiveAcceptance` starts, and how much offers and rejections move it. */
export interface AdaptiveAcceptanceOptions {
  /** The chance to start from: one for all outcomes, or one for each. Default: 0.5. */
  readonly initial?: number | ArrayLike<number>;
  /** The chance that what a partner has offered or accepted is rejected later. Default: 0. */
  readonly pRejectAfterAccept?: number;
  /** The most chance that is left to a rejected outcome. Default: 0. */
  readonly pAcceptAfterReject?: number;
  /** What a rejection takes off the chance. Default: 0. */
  readonly delta?: number;
  /** What a rejection then multiplies it by. Default: 0.98. */
  readonly discount?: number;
}

/** Raises an outcome's chance when a partner offers or accepts it, and lowers it on a rejection. The latest counts. */
export function adaptiveAcceptance(options: AdaptiveAcceptanceOptions = {}): AcceptanceModel {
  checkStrayOptions('adaptiveAcceptance', arguments, 1);
  const owner = 'adaptiveAcceptance';
  checkOptions(owner, options, ['initial', 'pRejectAfterAccept', 'pAcceptAfterReject', 'delta', 'discount']);
  const read = (name: Exclude<keyof AdaptiveAcceptanceOptions, 'initial'>, fallback: number) =>
    checkNumber(`${owner}: ${name}`, options[name] ?? fallback, PROBABILITY);
  const [accepted, ceiling] = [1 - read('pRejectAfterAccept', 0), read('pAcceptAfterReject', 0)];
  const [delta, discount] = [read('delta', 0), read('discount', 0.98)];
  const start = startingChances(`${owner}: initial`, options.initial ?? 0.5);
  return {
    create(context) {
      const chances = start(context);
      return {
        chances: () => chances,
        observe(index, isAccepted) {
          chances[index] = isAccepted ? accepted : Math.max(0, Math.min(ceiling, (chances[index]! - delta) * discount));
        },
      };
    },
  };
}

/** Chances that never change: one for all outcomes, by default 0.5, or one for each. */
export function constantAcceptance(chance: number | ArrayLike<number> = 0.5): AcceptanceModel {
  checkStrayOptions('constantAcceptance', arguments, 1);
  const start = startingChances('constantAcceptance: the chance', chance);
  return { create: (context) => fixed(start(context)) };
}

/** Draws each outcome's chance uniformly, once a session. */
export function randomAcceptance(): AcceptanceModel {
  checkStrayOptions('randomAcceptance', arguments, 0);
  return {
    create: ({ space, rng }) => fixed(Float64Array.from({ length: Number(space.cardinality) }, () => rng.next())),
  };
}

/**
 * Looks at the partners' secrets, for experiments. The chance is a product with a factor for each partner: for a ufun,
 * its utility, kept within [0, 1]; for a party, 1 if a new negotiator of its strategy would accept now, and else 0.
 */
export function peekingAcceptance<O extends Outcome>(partners: readonly (Ufun<O> | Party<O>)[]): AcceptanceModel {
  checkStrayOptions('peekingAcceptance', arguments, 1);
  if (!Array.isArray(partners as unknown) || partners.length === 0) {
    throw invalidOption('peekingAcceptance: the partners', 'a list of ufuns or parties', partners);
  }
  const seen = partners.map(
    (partner) => ((partner as Party<O>)?.strategy ? { ...partner } : { ufun: partner }) as Peeked,
  );
  for (const { ufun } of seen) checkUfun('peekingAcceptance', ufun);
  return {
    create(context) {
      const outcomes = [...context.space];
      const chancesAt = (time: Time) =>
        outcomes.map((offer) => seen.reduce((chance, partner) => chance * peek(partner, offer, time, context), 1));
      let known: number[] | undefined;
      if (seen.some(({ strategy }) => strategy !== undefined)) return { chances: chancesAt };
      return { chances: (time) => (known ??= chancesAt(time)) };
    },
  };
}

type Peeked = Pick<Party, 'ufun'> & Partial<Party>;

function peek({ ufun, strategy, annotation }: Peeked, offer: Outcome, time: Time, seat: NegotiatorContext): number {
  if (strategy === undefined) return Math.max(0, Math.min(1, ufun.evaluate(offer)));
  const { step, relativeTime, elapsed } = time;
  const state = { step, relativeTime, elapsed, offer, proposer: seat.party, nAcceptances: 1, alreadyAccepted: false };
  const partnerUfun = seat.partnerUfun && seat.partyUfuns?.[seat.party];
  const party = seat.party === 0 ? 1 : 0;
  const double = strategy.create({ ...seat, ufun, partnerUfun, party, privateAnnotation: annotation });
  return Number(withoutData(double.respond(state)) === 'accept');
}

/** How `mixedAcceptance` weighs its models. */
export interface MixedAcceptanceOptions {
  /** One for each model; only their ratios matter. Default: equal weights. */
  readonly weights?: readonly number[];
}

/** The weighted mean of some models, each of which hears of every offer and response. */
export function mixedAcceptance(
  models: readonly AcceptanceModel[],
  options: MixedAcceptanceOptions = {},
): AcceptanceModel {
  checkStrayOptions('mixedAcceptance', arguments, 2);
  checkOptions('mixedAcceptance', options, ['weights']);
  if (!Array.isArray(models as unknown) || models.length === 0) {
    throw invalidOption('mixedAcceptance: the models', 'a list of one or more', models);
  }
  const parts = models.map((model, at) => checkAcceptance(`mixedAcceptance: model ${at}`, model));
  const { weights = parts.map(() => 1) } = options;
  if (!Array.isArray(weights) || weights.length !== parts.length) {
    throw invalidOption('mixedAcceptance: weights', 'one number for each model', weights);
  }
  const total = weights.reduce((sum, weight) => sum + checkNumber('mixedAcceptance: a weight', weight, { min: 0 }), 0);
  checkNumber('mixedAcceptance: the sum of the weights', total, { above: 0 });
  const shares = weights.map((weight) => weight / total);
  return {
    create(context) {
      const estimates = parts.map((model, at) => model.create({ ...context, rng: context.rng.stream(at) }));
      return {
        chances(time) {
          const lists = estimates.map((estimate) => estimate.chances(time));
          const mean = (index: number) => lists.reduce((sum, list, at) => sum + shares[at]! * list[index]!, 0);
          return Float64Array.from(lists[0]!, (_, index) => Math.min(1, mean(index)));
        },
        observe(index, isAccepted) {
          for (const estimate of estimates) estimate.observe?.(index, isAccepted);
        },
      };
    },
  };
}

/** How much `uncertainAcceptance` guesses, and what. */
export interface UncertainAcceptanceOptions {
  /** The weight of the guess, from 0 to 1. Default: 0.5. */
  readonly uncertainty?: number;
  /** What the partners' utilities are mixed with. Default: `constantAcceptance()`. */
  readonly guess?: AcceptanceModel;
}

/** A partly informed model, for experiments: a mixture of the partners' true utilities and a guess. */
export function uncertainAcceptance<O extends Outcome>(
  partners: readonly Ufun<O>[],
  options: UncertainAcceptanceOptions = {},
): AcceptanceModel {
  checkStrayOptions('uncertainAcceptance', arguments, 2);
  checkOptions('uncertainAcceptance', options, ['uncertainty', 'guess']);
  const uncertainty = checkNumber('uncertainAcceptance: uncertainty', options.uncertainty ?? 0.5, PROBABILITY);
  const guess = checkAcceptance('uncertainAcceptance: guess', options.guess ?? constantAcceptance());
  return mixedAcceptance([peekingAcceptance(partners), guess], { weights: [1 - uncertainty, uncertainty] });
}

export function checkAcceptance(label: string, model: AcceptanceModel): AcceptanceModel {
  if (typeof model?.create === 'function') return model;
  throw invalidOption(label, 'an acceptance model, such as adaptiveAcceptance() with its parentheses', model);
}

function fixed(chances: Float64Array): AcceptanceEstimate {
  return { chances: () => chances };
}

function startingChances(
  label: string,
  given: number | ArrayLike<number>,
): (context: NegotiatorContext) => Float64Array {
  if (typeof given === 'number') {
    checkNumber(label, given, PROBABILITY);
    return ({ space }) => new Float64Array(Number(space.cardinality)).fill(given);
  }
  checkNumbers(label, given, given?.length, PROBABILITY);
  const chances = Float64Array.from(given);
  return ({ space }) => {
    checkNumbers(label, chances, Number(space.cardinality), PROBABILITY);
    return chances.slice();
  };
}
