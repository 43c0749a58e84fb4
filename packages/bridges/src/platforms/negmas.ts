import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { NamedIssue } from '@counteroffer/outcomes';
import { CartesianSpace, isList } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkFadesToZero, type Refuse } from '@counteroffer/scenarios/internal';
import type { Preferences } from '../messages.ts';
import type { HostedPlatform } from '../platform.ts';
import { plainPreferences, timeAndNoDeal } from '../preferences.ts';

/** What hosts/formulas.py cannot work out from a definition. */
const NOT_FORMULAS: readonly unknown[] = ['function', 'probabilistic', 'rankOnly'];

export const negmas: HostedPlatform = {
  title: 'NegMAS',
  runtime: 'python',
  host: 'negmas_host.py',
  takesPartnerUfun: true,
  preferences: negmasPreferences,
};

/** NegMAS takes any function for a ufun, so one that is too large for a table goes as its definition. */
export function negmasPreferences(ufun: Ufun, refuse: Refuse): Preferences {
  for (const issue of ufun.space.issues) checkDistinct(issue, refuse);
  for (const discount of ufun.discounts) checkFadesToZero(discount, refuse);
  try {
    return plainPreferences(ufun, refuse);
  } catch (error) {
    const isDefined = ufun.space instanceof CartesianSpace && ufun.constraints.length === 0;
    if (!(error instanceof CounterofferError && isDefined)) throw error;
    const content = JSON.stringify(ufun.definition, (_, part) => {
      if (part?.curve) return part.curve;
      if (NOT_FORMULAS.includes(part?.kind)) throw error;
      return part;
    });
    return { kind: 'files', files: [{ name: 'definition.json', content }], ...timeAndNoDeal(ufun, refuse) };
  }
}

function checkDistinct(issue: NamedIssue, refuse: Refuse): void {
  if (!isList(issue)) return;
  const twin = issue.values.find((value) => typeof value === 'boolean' && issue.values.includes(Number(value)));
  if (twin === undefined) return;
  throw refuse(
    `both ${twin} and ${Number(twin)} in issue ${show(issue.name)}, which Python takes for one`,
    'Rename one.',
  );
}
