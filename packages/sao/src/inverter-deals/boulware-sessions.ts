import type { Outcome, Seed } from '@counteroffer/core';
import { invert, type Ufun } from '@counteroffer/preferences';
import { mean, type Problem } from '@counteroffer/preferences/internal';
import { timeBased } from '../negotiators/time-based.ts';
import { negotiate } from '../sessions/negotiate.ts';

const PARTNERS = ['boulware', 'linear', 'conceder'] as const;

/** Means over the sessions. Utilities run from 0 for a party's worst outcome to 1 for its best, and never below 0. */
export interface DealFigures {
  /** The share of sessions that ended in a deal. */
  readonly agreementRate: number | null;
  /** What the Boulware party got. */
  readonly utility: number | null;
  readonly partnerUtility: number | null;
  /** The step in which the session ended. */
  readonly step: number | null;
  /** `utility`, less what the party gets with `invert`. */
  readonly utilityChange: number | null;
  /** The share of sessions that ended with the very outcome that they do with `invert`, or with none in both. */
  readonly sameDeals: number | null;
  /** How far the party's offers were, in its utility, from those that it makes with `invert` in the same steps. */
  readonly offerGap: number | null;
}

interface Played {
  readonly agreement: Outcome | null;
  readonly utility: number;
  readonly partnerUtility: number;
  readonly step: number;
  /** What the party's own offers were worth to it. */
  readonly demands: readonly number[];
}

/** The sessions of a Boulware party on one problem, which can be played again with another inverter. */
export class BoulwareSessions {
  readonly ufun: Ufun;
  readonly #partner: Ufun;
  readonly #rules: { readonly nSteps: number; readonly seed: Seed };
  readonly #usual: readonly Played[];

  constructor({ ufun, partner, seed }: Problem, nSteps: number) {
    this.ufun = ufun;
    this.#partner = partner();
    this.#rules = { nSteps, seed };
    this.#usual = this.#playAll(ufun);
  }

  /** `attached` is the problem's ufun with an inverter on it. */
  figuresOf(attached: Ufun): DealFigures {
    // So that a factory's refusal is told as it is, and not as a party's fault.
    invert(attached);
    const pairs = this.#playAll(attached).map((played, at) => [played, this.#usual[at]!] as const);
    const meanOf = (figure: (played: Played, usual: Played) => number | boolean) =>
      mean(pairs.map((pair) => Number(figure(...pair))));
    const keyOf = ({ agreement }: Played) => agreement && this.ufun.space.key(agreement);
    const gaps = pairs.flatMap(([{ demands }, usual]) =>
      demands.slice(0, usual.demands.length).map((demand, at) => Math.abs(demand - usual.demands[at]!)),
    );
    return {
      agreementRate: meanOf(({ agreement }) => agreement !== null),
      utility: meanOf(({ utility }) => utility),
      partnerUtility: meanOf(({ partnerUtility }) => partnerUtility),
      step: meanOf(({ step }) => step),
      utilityChange: meanOf((played, usual) => played.utility - usual.utility),
      sameDeals: meanOf((played, usual) => keyOf(played) === keyOf(usual)),
      offerGap: mean(gaps),
    };
  }

  #playAll(ufun: Ufun): Played[] {
    const party = { name: 'Boulware', ufun, strategy: timeBased({ curve: 'boulware' }) };
    const [ownShare, partnerShare] = [shareOf(this.ufun), shareOf(this.#partner)];
    return PARTNERS.flatMap((curve) => {
      const partner = { name: 'partner', ufun: this.#partner, strategy: timeBased({ curve }) };
      return [0, 1].map((seat) => {
        const parties = seat === 0 ? [party, partner] : [partner, party];
        const { agreement, utilities, step, offers } = negotiate({ ...this.#rules, parties });
        const demands = offers.filter((it) => it.party === seat).map(({ outcome }) => ownShare(ufun.evaluate(outcome)));
        const [utility, partnerUtility] = [ownShare(utilities[seat]!), partnerShare(utilities[1 - seat]!)];
        return { agreement, utility, partnerUtility, step, demands };
      });
    });
  }
}

function shareOf(ufun: Ufun): (utility: number) => number {
  const [min, max] = [invert(ufun).min(), invert(ufun).max()];
  return (utility) => (utility < min ? 0 : max > min ? (utility - min) / (max - min) : 1);
}
