import { isDeepStrictEqual } from 'node:util';
import { printable, showList } from '@counteroffer/core/internal';
import type { Scenario, ScenarioNote } from '@counteroffer/scenarios';
import { withEveryProfile, withSelection } from '@counteroffer/scenarios/internal';
import { pairingsOf } from '../negotiation/pairings.ts';
import { digestOf } from './digest.ts';
import { storedPlan } from './results-format.ts';

/**
 * Release 1.0.0 played a folder's first profiles, whatever their domain or utilities. Where the results in `out` were
 * begun with those, this gives the scenario with them and a note that says so. It leaves any other as it is.
 */
export async function withStoredParties(
  scenarios: readonly Scenario[],
  { out, allPairs = false }: { readonly out?: string; readonly allPairs?: boolean },
): Promise<readonly Scenario[]> {
  const plan = typeof out === 'string' ? await storedPlan(out) : undefined;
  if (!plan) return scenarios;
  return scenarios.map((scenario) => {
    const stored = plan.scenarios.filter(({ group }) => group === scenario.name).map(({ digest }) => digest);
    const digestsOf = (it: Scenario) => pairingsOf(it, allPairs).map(({ data }) => digestOf(JSON.stringify(data)));
    if (stored.length === 0 || isDeepStrictEqual(digestsOf(scenario), stored)) return scenario;
    const former = withFirstProfiles(scenario, allPairs, out!);
    return isDeepStrictEqual(digestsOf(former), stored) ? former : scenario;
  });
}

function withFirstProfiles(scenario: Scenario, allPairs: boolean, out: string): Scenario {
  const profiles = withEveryProfile(scenario).profiles.slice(0, allPairs ? undefined : 2);
  const parties = profiles.map(({ name }) => name);
  const note: ScenarioNote = {
    kind: 'storedParties',
    files: profiles.map(({ file }) => file),
    message:
      `The tournament in "${printable(out)}" was begun with the profiles ${showList(parties)}, and keeps them. ` +
      'They may be of another domain, or have the same utilities. In a new folder, it would choose others.',
  };
  const { format = 'counteroffer', domain = null } = scenario.selection ?? {};
  const selection = { format, domain, isNamed: true, parties: parties.slice(0, 2), notes: [note] };
  return withSelection({ ...scenario, profiles }, selection);
}
