import type { Outcome, Value } from '@counteroffer/core';
import { show, showCount } from '@counteroffer/core/internal';
import { isFiniteIssue, type NamedIssue } from '@counteroffer/outcomes';
import { invert, type Ufun } from '@counteroffer/preferences';
import { type Refuse, THIN, writeListedProfile } from '@counteroffer/scenarios/internal';
import type { HostedPlatform } from '../platform.ts';
import { timeAndNoDeal } from '../preferences.ts';

/** In each game, GeniusWeb compares every value of an issue with every other. */
const MOST_VALUES = 2000;

export const geniusweb: HostedPlatform = {
  title: 'GeniusWeb',
  runtime: 'python',
  host: 'geniusweb_host.py',
  preferences(discounted, refuse) {
    // GeniusWeb knows no discounts, so its agents play without being told.
    const ufun = discounted.undiscounted();
    for (const issue of ufun.space.issues) checkLabels(issue, refuse);
    const content = writeListedProfile(ufun, refuse, () => reservationBid(ufun, refuse));
    return { kind: 'files', files: [{ name: 'profile.json', content }], ...timeAndNoDeal(ufun, refuse) };
  },
};

function checkLabels(issue: NamedIssue, refuse: Refuse): void {
  if (!isFiniteIssue(issue)) return;
  const name = `issue ${show(issue.name)}`;
  if (issue.size > MOST_VALUES) throw refuse(`${name}, which has over ${showCount(MOST_VALUES)} values`, THIN);
  if ('values' in issue && (issue.values as readonly Value[]).includes(''))
    throw refuse(`the empty label in ${name}`, 'Rename it.');
}

/** The worst rational outcome, so that what is as good as the bid is just what is as good as no deal. */
function reservationBid(ufun: Ufun, refuse: Refuse): Outcome | undefined {
  const { reservedValue } = ufun;
  if (reservedValue <= 0) return undefined;
  const inverter = invert(ufun.attaching(undefined));
  if (reservedValue <= inverter.min()) return undefined;
  const outcome = inverter.worstIn([reservedValue, Infinity]);
  if (outcome) return outcome;
  if (reservedValue <= inverter.max()) return inverter.best();
  throw refuse(`the reserved value ${reservedValue}, which is above every utility`);
}
