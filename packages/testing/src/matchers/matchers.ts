import type { Outcome } from '@counteroffer/core';
import { checkChoice, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { UtilityRange } from '@counteroffer/preferences';
import type { EndReason, Status } from '@counteroffer/sao';
import type { Breach } from '../laws/breach.ts';
import { irrationalityIn, retreatIn } from '../laws/conduct.ts';
import { checkTerms, hasTerms } from '../play/terms.ts';
import { showMove, showNumber, showOutcome } from '../play/text.ts';
import { firstDifference, type Trace } from '../play/trace.ts';
import type { RecordMovesOptions } from '../snapshots/record-moves.ts';
import { matchMoveSnapshot } from './move-snapshot.ts';
import { Received, type Seat } from './received.ts';

interface Verdict {
  readonly pass: boolean;
  message(): string;
}

// A record, so that the compiler notices a new reason.
const ENDINGS: Record<Status | EndReason, true> = {
  agreement: true,
  timedOut: true,
  ended: true,
  error: true,
  accepted: true,
  steps: true,
  time: true,
  stepTime: true,
  turnTime: true,
  waiting: true,
  chance: true,
  walkedAway: true,
  left: true,
  cancelled: true,
  noResponse: true,
  fault: true,
};
const ROUNDING = 1e-9;

/** Matchers for results, traces and strategies. Install them with `expect.extend(matchers)`. */
export const matchers = {
  toReachAgreement(value: unknown, terms?: Partial<Outcome>): Verdict {
    const received = new Received('toReachAgreement', value);
    const { agreement } = received.result;
    if (terms !== undefined) checkTermsOf(received, 'toReachAgreement: the terms', terms);
    const claim = `the parties to agree${terms ? ` on ${showOutcome(terms)}` : ''}`;
    const fact = agreement ? `They agreed on ${showOutcome(agreement)}.` : 'There was no agreement.';
    return verdict(agreement !== null && hasTerms(agreement, terms ?? {}), claim, fact, () => received.describe());
  },

  toEndWith(value: unknown, ending: Status | EndReason): Verdict {
    const received = new Received('toEndWith', value);
    checkChoice('toEndWith: the status or reason', ending, Object.keys(ENDINGS));
    const { status, reason } = received.result;
    return verdict(ending === status || ending === reason, `the session to end with ${show(ending)}`, '', () =>
      received.describe(),
    );
  },

  toHaveOffers(value: unknown, expected: readonly Partial<Outcome>[], seat?: Partial<Seat>): Verdict {
    const received = new Received('toHaveOffers', value);
    if (!Array.isArray(expected)) throw invalidOption('toHaveOffers: the offers', 'a list', expected);
    for (const terms of expected) checkTermsOf(received, 'toHaveOffers: each offer', terms);
    const party = received.party(seat);
    const { moves } = received;
    const offers = moves.filter((move) => move.party === party && move.action === 'offer');
    const at = offers.findIndex((move, index) => index >= expected.length || !hasTerms(move.outcome!, expected[index]));
    const fact =
      at >= 0 && at < expected.length
        ? `Its offer ${at} is ${showOutcome(offers[at]!.outcome!)}, not ${showOutcome(expected[at])}.`
        : `It made ${offers.length}.`;
    const claim = `party ${party} to make the given ${expected.length === 1 ? 'offer' : `${expected.length} offers`}`;
    const pass = at < 0 && offers.length === expected.length;
    return verdict(pass, claim, fact, () => received.describe(moves.indexOf(offers[at]!), moves));
  },

  toGiveUtility(value: unknown, range: UtilityRange, seat?: Partial<Seat>): Verdict {
    const received = new Received('toGiveUtility', value);
    const [low, high] = Array.isArray(range) ? range : [range, range];
    if (typeof low !== 'number' || typeof high !== 'number' || !(low <= high)) {
      throw invalidOption('toGiveUtility: the range', 'a utility or [low, high] with low ≤ high', range);
    }
    const party = received.party(seat);
    const utility = received.result.utilities[party]!;
    const slack = Number.isFinite(utility) ? ROUNDING * Math.max(1, Math.abs(utility)) : 0;
    const claim = `party ${party} to get a utility ${low === high ? `of ${low}` : `from ${low} to ${high}`}`;
    const pass = utility >= low - slack && utility <= high + slack;
    return verdict(pass, claim, `It got ${showNumber(utility, 12)}.`, () => received.describe());
  },

  toBeRational(value: unknown, seat?: Partial<Seat>): Verdict {
    return abides(
      new Received('toBeRational', value),
      seat,
      'offer and accept only rational outcomes',
      irrationalityIn,
    );
  },

  toConcedeMonotonically(value: unknown, seat?: Partial<Seat>): Verdict {
    return abides(
      new Received('toConcedeMonotonically', value),
      seat,
      'make offers that never rise in utility',
      retreatIn,
    );
  },

  toHaveSameMovesAs(value: unknown, otherValue: unknown): Verdict {
    const received = new Received('toHaveSameMovesAs', value);
    const other = new Received('toHaveSameMovesAs', otherValue);
    // A result does not hold the moves without an outcome, so it is compared with a trace's result.
    const [one, two] = received.isTrace === other.isTrace ? [received, other] : [received.asResult(), other.asResult()];
    const at = firstDifference(one, two);
    const [own, theirs] = [one, two].map(({ moves }) =>
      moves[at] ? `party ${moves[at].party} ${showMove(moves[at])}` : 'nothing follows',
    );
    const fact = at < 0 ? 'They have.' : `They part at move ${at}: here ${own}, there ${theirs}.`;
    return verdict(at < 0, 'the sessions to have the same moves', fact, () => one.describe(at));
  },

  toMatchMoveSnapshot(this: unknown, value: unknown, options?: RecordMovesOptions): Verdict {
    return matchMoveSnapshot(this, value, options);
  },
};

function abides(
  received: Received,
  seat: Partial<Seat> | undefined,
  rule: string,
  breachIn: (trace: Trace) => Breach | undefined,
): Verdict {
  const trace = received.seenFrom(seat);
  const breach = breachIn(trace);
  return verdict(!breach, `party ${trace.party} to ${rule}`, breach?.problem ?? 'It does.', () =>
    received.describe(breach?.at, trace.moves),
  );
}

/** The message is read only on failure, so if the claim holds, it was negated. */
function verdict(pass: boolean, claim: string, fact: string, story: () => string): Verdict {
  return {
    pass,
    message: () => `${`${pass ? 'Did not expect' : 'Expected'} ${claim}. ${fact}`.trimEnd()}\n${story()}`,
  };
}

function checkTermsOf({ result }: Received, label: string, terms: unknown): void {
  const example = result.offers[0]?.outcome ?? (isRecord(terms) ? terms : {});
  checkTerms(label, terms, Object.keys(example));
}
