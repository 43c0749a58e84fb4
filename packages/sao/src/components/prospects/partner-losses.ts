import type { Outcome, Time, Value } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import { frequencyModel } from '../models/frequency.ts';
import { scoreAt } from '../models/levels.ts';
import type { Candidate, Candidates } from '../planning/candidates.ts';
import { utilityWith } from '../search/by-issue.ts';

/** A partner's loss on an outcome is how far that lies below its best, where its worst lies at 1. */
export interface PartnerLosses {
  /** Whether they are known, so that offers teach nothing. */
  readonly areKnown: boolean;
  /** What is published as the estimate of the partner's ufun. */
  readonly estimate: { evaluate(outcome: Outcome): number };
  of(candidate: Candidate): number;
  /** What a value of the issue at that position adds to the loss, up to a constant. */
  ofValue(issue: number, value: Value): number;
  /** Takes in an offer, which has no effect until the next `refit`. */
  learn(offer: Outcome, time: Time): void;
  refit(): void;
}

/** By the frequency model. All losses are 0 until the first fit. */
export function learntLosses(ufun: Ufun, { levels }: Candidates): PartnerLosses {
  const estimate = frequencyModel().create({ ufun });
  const { issues } = ufun.space;
  let tables = levels.map(({ count }) => new Array<number>(count).fill(0));
  return {
    areKnown: false,
    estimate,
    of({ positions }) {
      let sum = 0;
      for (let issue = 0; issue < tables.length; issue++) sum += scoreAt(tables[issue]!, positions[issue]!);
      return sum;
    },
    ofValue: (issue, value) => scoreAt(tables[issue]!, levels[issue]!.position(value)),
    learn: (offer, time) => estimate.observe(offer, time),
    refit() {
      tables = levels.map(({ count, valueAt }, issue) => {
        const scores = Array.from({ length: count }, (_, level) => {
          const value = valueAt(level);
          return value === undefined ? 0 : estimate.score!(issues[issue]!.name, value);
        });
        const top = scores.reduce((a, b) => Math.max(a, b));
        return scores.map((score) => top - score);
      });
    },
  };
}

/** By the partner's own ufun. */
export function shownLosses(partnerUfun: Ufun): PartnerLosses {
  const inverter = inverterOf(partnerUfun);
  const [best, high] = [inverter.best(), inverter.max()];
  const range = high - inverter.min() || 1;
  const { issues } = partnerUfun.space;
  return {
    areKnown: true,
    estimate: partnerUfun,
    of: ({ outcome }) => (high - partnerUfun.evaluate(outcome)) / range,
    ofValue: (issue, value) => (high - (utilityWith(partnerUfun, best, issues[issue]!.name, value) ?? high)) / range,
    learn() {},
    refit() {},
  };
}
