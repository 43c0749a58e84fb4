import { manualClock, type Outcome, type Value } from '@counteroffer/core';
import {
  categorical,
  continuous,
  type Issue,
  integer,
  type OutcomeSpace,
  ordered,
  outcomeSpace,
  stepped,
} from '@counteroffer/outcomes';
import {
  expDiscounted,
  linearAdditive,
  linearDiscounted,
  nonlinearAggregation,
  piecewiseLinearValue,
  type Ufun,
} from '@counteroffer/preferences';
import { withoutConstraints } from '@counteroffer/preferences/internal';
import type { Strategy } from '@counteroffer/sao';
import type { Game } from '../play/recording.ts';
import { following } from '../play/scripted.ts';

// A sketch is a test scenario as plain data, so that it can be drawn, shrunk and printed as code.

export type Point = readonly [value: Value, score: number];

export interface IssueSketch {
  readonly name: string;
  readonly kind: Issue['kind'];
  /** Set if it is a stepped issue, which counts as a range. */
  readonly step?: number | undefined;
  /** Each listed value; for a range, its ends and some values between, joined by straight lines. */
  readonly points: readonly Point[];
}

export interface DiscountSketch {
  readonly kind: 'exponential' | 'linear';
  /** The discount or the cost. */
  readonly rate: number;
  readonly factor: 'step' | 'relativeTime';
  readonly dynamicReservation: boolean;
}

export interface UfunSketch {
  readonly issues: readonly IssueSketch[];
  /** Whether a utility is the least of the issues' scores, not their sum. */
  readonly isNonlinear: boolean;
  readonly reservedValue: number;
  readonly discount: DiscountSketch | null;
}

export type PartnerMove = Outcome | 'accept' | 'end' | null;

export interface Sketch {
  /** `null` if the ufun is given. */
  readonly ufun: UfunSketch | null;
  readonly nSteps: number;
  /** Whether the deadline is a time limit that lasts about `nSteps` steps. */
  readonly isTimed: boolean;
  readonly party: number;
  readonly nParties: number;
  /** The moves of the first partner. A second one accepts everything. */
  readonly script: readonly PartnerMove[];
  readonly seed: number;
  /** Fixes the partner's ufun, where that is shown. Default: 0. */
  readonly partnerSeed?: number;
}

/** What the user has fixed, and so is neither drawn nor shrunk. */
export interface Given {
  readonly space?: OutcomeSpace | undefined;
  readonly ufun?: Ufun | undefined;
}

export const SECONDS_PER_TURN = 10;
/** A strategy that waits for good need not be asked 10,000 times. */
const MAX_WAIT = 100;
const ACCEPTING = /* @__PURE__ */ following(['accept']);

// Ufuns are kept so that their inverters are, and so that sessions share a ufun as they do in a tournament.
const built = new WeakMap<UfunSketch, Ufun>();

export function ufunOf({ ufun: sketch }: Pick<Sketch, 'ufun'>, given: Given): Ufun {
  if (sketch === null) return given.ufun!;
  const ufun = built.get(sketch) ?? buildUfun(sketch, given.space ?? spaceOf(sketch.issues));
  built.set(sketch, ufun);
  return ufun;
}

/** The ufun with other terms for no deal and for time. It shares the first one's inverter. */
export function withTerms(
  sketch: UfunSketch,
  given: Given,
  terms: Pick<UfunSketch, 'reservedValue' | 'discount'>,
): UfunSketch {
  const changed = { ...sketch, ...terms };
  const ufun = ufunOf({ ufun: sketch }, given).undiscounted().withReservedValue(terms.reservedValue);
  built.set(changed, discounted(ufun, terms.discount));
  return changed;
}

export function spaceOf(issues: readonly IssueSketch[]): OutcomeSpace {
  return outcomeSpace(issues.map((issue) => [issue.name, issueOf(issue)] as const));
}

/** A `partnerUfun` is shown to the strategy. Without one, the partner's ufun plays no part. */
export function gameOf(sketch: Sketch, ufun: Ufun, strategy: Strategy, partnerUfun?: Ufun): Game {
  const { party, nSteps, isTimed, seed } = sketch;
  const clock = manualClock();
  const partner = following(sketch.script, isTimed ? clock : undefined, [SECONDS_PER_TURN]);
  const strategies = seats(sketch, strategy, partner, ACCEPTING);
  const parties = strategies.map((seated, seat) => ({
    ufun: seat === party ? ufun : (partnerUfun ?? withoutConstraints(ufun)),
    strategy: seated,
  }));
  const showUfuns = partnerUfun !== undefined;
  const [steps, timeLimit] = isTimed ? [Infinity, timeLimitOf(sketch)] : [nSteps, Infinity];
  return { party, options: { parties, nSteps: steps, timeLimit, seed, clock, showUfuns, maxWait: MAX_WAIT } };
}

export function seats<T>({ party, nParties }: Sketch, strategy: T, partner: T, third: T): T[] {
  return [partner, third].slice(0, nParties - 1).toSpliced(party, 0, strategy);
}

/** A second more than the partner's turns take, so that the strategy moves just before the deadline. */
export function timeLimitOf({ nSteps }: Sketch): number {
  return nSteps * SECONDS_PER_TURN + 1;
}

export function isRange({ kind, step }: IssueSketch): boolean {
  return step !== undefined || kind === 'integer' || kind === 'continuous';
}

export function endsOf({ points }: IssueSketch): [min: number, max: number] {
  return [points[0]![0] as number, points.at(-1)![0] as number];
}

function issueOf(issue: IssueSketch): Issue {
  if (issue.step !== undefined) return stepped(...endsOf(issue), issue.step);
  if (isRange(issue)) return (issue.kind === 'integer' ? integer : continuous)(...endsOf(issue));
  return (issue.kind === 'ordered' ? ordered : categorical)(issue.points.map(([value]) => value));
}

function buildUfun({ issues, isNonlinear, reservedValue, discount }: UfunSketch, space: OutcomeSpace<Outcome>): Ufun {
  const values = Object.fromEntries(issues.map((issue) => [issue.name, valueFunctionOf(issue)]));
  const ufun = isNonlinear
    ? nonlinearAggregation(space, { values, reservedValue, aggregate: (scores) => Math.min(...Object.values(scores)) })
    : linearAdditive(space, { values, reservedValue });
  return discounted(ufun, discount);
}

function valueFunctionOf(issue: IssueSketch) {
  if (issue.kind === 'generated') return () => 0;
  return isRange(issue) ? piecewiseLinearValue(issue.points as [number, number][]) : new Map(issue.points);
}

function discounted(ufun: Ufun, discount: DiscountSketch | null): Ufun {
  if (discount === null) return ufun;
  const { kind, rate, ...timing } = discount;
  return kind === 'linear'
    ? linearDiscounted(ufun, { cost: rate, ...timing })
    : expDiscounted(ufun, { discount: rate, ...timing });
}
