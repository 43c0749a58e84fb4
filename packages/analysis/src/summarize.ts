import { CounterofferError, type Outcome, type Value } from '@counteroffer/core';
import {
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isMessageList,
  type SentMessage,
} from '@counteroffer/core/internal';
import type { Cardinality } from '@counteroffer/outcomes';
import { isCountable, isList } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { acceptorsOf } from './acceptors.ts';
import { analyze } from './analyze.ts';
import { type Conflict, conflictAmong } from './conflict.ts';
import { describeDiscounts } from './discount-text.ts';
import { FRONTIER_OPTIONS, type FrontierOptions } from './frontier/find-frontier.ts';
import type { Accuracy, UtilityPoint } from './frontier/pareto-frontier.ts';
import type { Judgement, Stakes } from './judge.ts';
import { classifyMoves, type MoveKind } from './moves.ts';
import { type OutcomeUtilities, outcomeUtilities } from './outcome-utilities.ts';
import { sharedSpace } from './parties.ts';
import type { BySolution } from './solutions.ts';

/** A party as `negotiate` takes it, or a scenario's profile. */
export interface SummaryParty<O extends Outcome = Outcome> {
  readonly name?: string;
  readonly ufun: Ufun<O>;
  readonly strategy?: { readonly name: string };
}

/** What a summary reads of a negotiation's result. An agreement alone will do. */
export interface SessionRecord<O extends Outcome = Outcome> {
  readonly agreement: O | null;
  readonly status?: string;
  /** What the parties got, discounts included. Default: the undiscounted utilities. */
  readonly utilities?: readonly number[];
  readonly offers?: readonly {
    readonly step: number;
    readonly party: number;
    readonly outcome: O;
    readonly data?: unknown;
  }[];
  /** Each with the index of its offer. */
  readonly acceptances?: readonly { readonly party: number; readonly offer: number }[];
  readonly messages?: readonly SentMessage[];
  /** A party whose ufun was changed must be given with its last one. */
  readonly ufunChanges?: readonly { readonly step: number; readonly party: number }[];
}

/** The session that `summarize` judges, if any, and how exact its frontier must be. */
export interface SummaryOptions<O extends Outcome = Outcome> extends FrontierOptions {
  /** The result of a negotiation among the parties, to be judged. */
  readonly result?: SessionRecord<O>;
  /** The name of the protocol that it was played under, for reports. They then show who accepted each offer. */
  readonly protocol?: string;
}

/** A negotiation, judged. */
export interface SessionSummary<O extends Outcome = Outcome> extends Judgement {
  /** Only if it was given. */
  readonly protocol?: string;
  readonly status: string;
  readonly agreement: O | null;
  /** What the parties got, discounts included. */
  readonly payoffs: readonly number[];
  readonly offers: readonly (UtilityPoint<O> & {
    readonly step: number;
    readonly party: number;
    readonly move: MoveKind | null;
    /** The parties that accepted it or voted for it. Only under a named protocol, or in a session with a mediator. */
    readonly acceptedBy?: readonly number[];
    readonly data?: unknown;
  })[];
  /** Only if there were any. */
  readonly messages?: readonly SentMessage[];
}

/** Everything that is known of a scenario and a negotiation in it, as plain data for figures and reports. */
export interface Summary<O extends Outcome = Outcome> extends Accuracy {
  /** The issues' names, in order. */
  readonly issues: readonly string[];
  /** For each issue that is a list, its values in order; `null` for the others. */
  readonly issueValues?: readonly (readonly Value[] | null)[];
  /** `null` for a constrained space that is too large to count. */
  readonly cardinality: Cardinality | null;
  readonly parties: readonly (Stakes & {
    readonly name: string;
    readonly strategy: string | null;
    readonly reservedValue: number;
    /** Its discounts in a few words, such as '× 0.9 per step'. Left out if it has none. */
    readonly discount?: string;
    /** Set if it has private constraints. What breaks one is left out of `outcomes` and `frontier`. */
    readonly isConstrained?: boolean;
    /** The step in which its ufun was last changed, if it was. Earlier offers too are judged by the last ufun. */
    readonly changedInStep?: number;
  })[];
  readonly outcomes: OutcomeUtilities;
  readonly frontier: readonly UtilityPoint<O>[];
  readonly solutions: BySolution<readonly UtilityPoint<O>[]>;
  readonly opposition: number | null;
  readonly conflict: Conflict;
  /** `null` unless a result was given. */
  readonly session: SessionSummary<O> | null;
}

/**
 * Analyses the parties' preferences, and judges a result and each of its moves. The figures and reports of
 * `counteroffer/plots` are drawn from what it returns.
 *
 * @example plotUtilityPlane(summarize(parties, { result: negotiate({ parties, nSteps: 50 }) }))
 */
export function summarize<O extends Outcome>(
  parties: readonly SummaryParty<O>[],
  options: SummaryOptions<NoInfer<O>> = {},
): Summary<O> {
  checkStrayOptions('summarize', arguments, 2);
  if (!Array.isArray(parties) || !parties.every((party) => party?.ufun)) {
    throw invalidOption('summarize: the parties', 'an array of { name, ufun }', parties);
  }
  const ufuns = parties.map(({ ufun }): Ufun<O> => ufun);
  const space = sharedSpace('summarize', ufuns, 2);
  checkOptions('summarize', options, ['result', 'protocol', ...FRONTIER_OPTIONS]);
  const { result, protocol, ...frontierOptions } = options;
  if (protocol !== undefined && typeof protocol !== 'string')
    throw invalidOption('summarize: protocol', 'a name', protocol);
  if (result !== undefined && result?.agreement === undefined) {
    throw invalidOption('summarize: result', 'a result of negotiate, or { agreement }', result);
  }
  const changedIn = new Map(result?.ufunChanges?.map(({ party, step }) => [party, step]));
  for (const party of changedIn.keys()) checkIsLast(ufuns[party], party, result!);
  const { exact, epsilon, stakes, frontier, solutions, opposition, judge } = analyze(ufuns, frontierOptions);
  const outcomes = outcomeUtilities(ufuns);
  const isInfinite = space.issues.some(({ size }) => size === Infinity);
  return {
    issues: space.issues.map(({ name }) => name),
    issueValues: space.issues.map((issue) => (isList(issue) ? issue.values : null)),
    cardinality: isCountable(space) || isInfinite ? space.cardinality : null,
    parties: parties.map(({ name, strategy, ufun }, party) => ({
      name: name ?? `party ${party}`,
      strategy: strategy?.name ?? null,
      reservedValue: ufun.reservedValue,
      ...(ufun.discounts.length > 0 && { discount: describeDiscounts(ufun) }),
      ...(ufun.constraints.length > 0 && { isConstrained: true }),
      ...(changedIn.has(party) && { changedInStep: changedIn.get(party) }),
      ...stakes[party]!,
    })),
    outcomes,
    exact,
    epsilon,
    frontier,
    solutions,
    opposition,
    conflict: conflictAmong(outcomes),
    session: result ? summarizeSession(ufuns, result, judge(result.agreement, result.utilities), protocol) : null,
  };
}

/** Catches an earlier ufun by what it makes of the result, which can be told only without discounts. */
function checkIsLast<O extends Outcome>(ufun: Ufun<O> | undefined, party: number, result: SessionRecord<O>): void {
  const payoff = result.utilities?.[party];
  if (payoff === undefined || ufun?.discounts.length !== 0) return;
  // One that left has its reserved value.
  if (payoff === ufun.evaluate(result.agreement) || payoff === ufun.reservedValue) return;
  const message = `summarize: the ufun of party ${party} was changed during the session. Give that party's last ufun.`;
  throw new CounterofferError('invalid-option', message);
}

function summarizeSession<O extends Outcome>(
  ufuns: readonly Ufun<O>[],
  { agreement, status, utilities, offers = [], acceptances, messages }: SessionRecord<O>,
  judgement: Judgement,
  protocol: string | undefined,
): SessionSummary<O> {
  const moves = classifyMoves(ufuns, offers);
  const hasAcceptances =
    Array.isArray(acceptances) && (protocol !== undefined || offers.some(({ party }) => party < 0));
  const acceptors = hasAcceptances ? acceptorsOf(offers.length, acceptances) : undefined;
  return {
    ...(protocol !== undefined && { protocol }),
    status: status ?? (agreement === null ? 'ended' : 'agreement'),
    agreement,
    payoffs: utilities ?? ufuns.map((ufun) => ufun.evaluate(agreement)),
    ...judgement,
    offers: offers.map(({ step, party, outcome, data }, at) => ({
      step,
      party,
      outcome,
      utilities: ufuns.map((ufun) => ufun.evaluate(outcome)),
      move: moves[at]!,
      ...(acceptors && { acceptedBy: acceptors[at]! }),
      ...(data !== undefined && { data }),
    })),
    // A record of the user's own may use this name for something else.
    ...(isMessageList(messages, ufuns.length) && { messages }),
  };
}
