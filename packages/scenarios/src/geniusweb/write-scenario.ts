import type { Outcome, Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { formatJson } from '@counteroffer/files';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isFiniteRange, isList } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Profile, Scenario } from '../scenario.ts';
import { asAdditive, checkCartesian, listValues, MOST_LISTED, sharesOf, sum } from '../writing/additive.ts';
import { type Curve, ROUNDING, straightLine, tidy } from '../writing/curve.ts';
import { leaveOut, NORMALIZE, type Refuse, refuser, TABULATE } from '../writing/refusal.ts';
import { findBid } from './find-bid.ts';
import { GENIUSWEB_PROFILE } from './read-profile.ts';

const FORMAT = 'GeniusWeb JSON';
/** GeniusWeb adds weights as exact decimals, and demands that they make 1. So they are whole numbers of this part. */
const WEIGHT_UNITS = 1e15;
/** Rounded weights can take a sum past 1, as in ANAC's Laptop by 0.00005. For play, so little is cut off. */
const SLACK_IN_PLAY = 1e-4;

/** The text of the domain, then that of each profile. */
export function writeGeniusWeb({ name, space, profiles }: Scenario): string[] {
  const refuse = refuser(FORMAT);
  checkDiscrete(space, refuse);
  const shares = profiles.map((profile) => sharesFor(profile.ufun, refuser(FORMAT, profile.name)));
  const isRange = space.issues.map(
    (issue, at) => isFiniteRange(issue) && issue.size > 1 && shares.every((it) => straightLine(it[at]!)),
  );
  const layout = layoutOf(name, space, isRange, refuse);
  const profileData = profiles.map((profile, at) =>
    layout.profile(profile.name, shares[at]!, reservationBid(profile, shares[at]!)),
  );
  return [layout.domain, ...profileData].map(formatJson);
}

/**
 * A profile for an agent to play by. Every value is a label, since few agents know ranges. `reserved` chooses the
 * reservation bid, once the ufun is known to fit.
 */
export function writeListedProfile(ufun: Ufun, refuse: Refuse, reserved: () => Outcome | undefined): string {
  const { space } = ufun;
  checkDiscrete(space, refuse);
  const shares = sharesFor(ufun, refuse, SLACK_IN_PLAY);
  const outcome = reserved();
  const bid = outcome && space.issues.map(({ name }) => outcome[name]);
  return formatJson(layoutOf('domain', space, [], refuse).profile('profile', shares, bid));
}

function checkDiscrete(space: OutcomeSpace, refuse: Refuse): void {
  checkCartesian(space, refuse);
  const real = space.issues.find((issue) => issue.kind === 'continuous');
  if (real) throw refuse(`issue ${show(real.name)}, which is continuous`, TABULATE);
}

/** The data of a domain, and a function that gives that of a profile on it. */
function layoutOf(name: string, space: OutcomeSpace, isRange: readonly boolean[], refuse: Refuse) {
  const byIssue = <T>(entry: (issue: NamedIssue, at: number) => T) =>
    new Map(space.issues.map((issue, at) => [issue.name, entry(issue, at)]));

  const domain = {
    name: simpleName(name),
    issuesValues: byIssue((issue, at) =>
      isRange[at]
        ? { range: { low: issue.min, high: issue.max, step: issue.step ?? 1 } }
        : { values: listValues(issue, refuse).map(String) },
    ),
  };
  const asWritten = (value: Value | undefined, at: number) =>
    isRange[at] || value === undefined ? value : String(value);

  function profile(owner: string, shares: readonly Curve[], bid: readonly (Value | undefined)[] | undefined) {
    const weights = weightsOf(shares);
    const data = {
      name: simpleName(owner),
      domain,
      issueWeights: byIssue((_, at) => weights[at]),
      issueUtilities: byIssue((_, at) => utilitiesOf(shares[at]!, weights[at]!, isRange[at] === true, refuse)),
      reservationBid: bid && { issuevalues: byIssue((_, at) => asWritten(bid[at], at)) },
    };
    return { [GENIUSWEB_PROFILE]: data };
  }
  return { domain, profile };
}

/** Only letters and digits, as in GeniusWeb's own files. */
function simpleName(name: string): string {
  return name.replace(/[^a-z0-9]/gi, '') || 'unnamed';
}

function sharesFor(ufun: Ufun, refuse: Refuse, slack = 0): Curve[] {
  const additive = asAdditive(ufun, refuse);
  if (!additive) throw refuse(`a ${ufun.kind} ufun; it holds only additive ones`);
  if (ufun.discounts.length > 0) throw refuse(`the ${ufun.discounts[0]!.kind} discount`, leaveOut('discounts'));
  const { cap, high, isCapped } = additive;
  if (isCapped && high > cap + slack) throw refuse(`the cap of ${cap} on a sum that reaches ${high}`, leaveOut('cap'));
  if (high > 1 + ROUNDING + slack) throw refuse(`a utility of ${high}, which is above 1`, NORMALIZE);
  return sharesOf(additive, refuse, () => true);
}

function weightsOf(shares: readonly Curve[]): number[] {
  const total = sum(shares.map((share) => share.high));
  const units = shares.map(({ high }) => (total === 0 ? 0 : Math.round((high / total) * WEIGHT_UNITS)));
  const largest = units.indexOf(units.reduce((a, b) => Math.max(a, b)));
  return units.with(largest, units[largest]! + WEIGHT_UNITS - sum(units)).map((count) => count / WEIGHT_UNITS);
}

function utilitiesOf({ issue, at }: Curve, weight: number, isRange: boolean, refuse: Refuse) {
  const score = (value: Value) => (weight === 0 ? 0 : Math.min(1, tidy(at(value) / weight)));
  if (!isRange) {
    const valueUtilities = new Map(listValues(issue, refuse).map((value) => [value, score(value)]));
    return { DiscreteValueSetUtilities: { valueUtilities } };
  }
  const [lowValue, highValue] = [issue.min!, issue.max!];
  return {
    NumberValueSetUtilities: { lowValue, lowUtility: score(lowValue), highValue, highUtility: score(highValue) },
  };
}

function reservationBid({ name, ufun }: Profile, shares: readonly Curve[]): (Value | undefined)[] | undefined {
  if (ufun.reservedValue === -Infinity) return undefined;
  const refuse = refuser(FORMAT, name);
  const options = shares.map(({ issue, at }) => {
    const values = isList(issue) || issue.size <= MOST_LISTED ? listValues(issue, refuse) : [issue.min!, issue.max!];
    return values.map((value) => [value, at(value)] as const);
  });
  const bid = findBid(options, ufun.reservedValue);
  if (bid) return bid;
  const what = `the reserved value ${ufun.reservedValue}, since no bid was found that is worth exactly that`;
  throw refuse(what, leaveOut('reservedValue'));
}
