import { CounterofferError } from 'counteroffer';
import { type FrontierOptions, summarize } from 'counteroffer/analysis';
import { chooseParties } from 'counteroffer/scenarios';
import { betterDeal, counted } from '../internals.ts';
import type { Setup } from '../model/setup.ts';
import type { EndView, ScenarioFacts, View } from '../model/view.ts';
import { frontierOptions } from './frontier-options.ts';
import { type Game, replay } from './game.ts';
import { scriptOf } from './script.ts';
import { turnView } from './turn.ts';

/** What the page shows for a setup. */
export async function play(setup: Setup): Promise<View> {
  const game = await replay(setup);
  if (game.state !== null) return turnView(game, game.state, factsOf(game));
  try {
    return endView(game, frontierOptions(game.parties.map(({ ufun }) => ufun)));
  } catch (error) {
    if (error instanceof CounterofferError && error.code === 'too-large') return endView(game, { search: true });
    throw error;
  }
}

function endView(game: Game, frontier: FrontierOptions): EndView {
  const result = game.session.result!;
  const summary = summarize(game.parties, { result, ...frontier });
  const session = summary.session!;
  const { selection } = game.setup.profiles ? game.scenario : chooseParties(game.scenario);
  return {
    kind: 'end',
    scenario: factsOf(game),
    notes: selection?.notes.map(({ message }) => message) ?? [],
    summary: { ...summary, session },
    endedBy: result.endedBy,
    better: betterDeal(summary.frontier, summary.parties, session.utilities),
    script: scriptOf(game, frontier),
  };
}

function factsOf({ scenario: { name, space, profiles, selection }, domains, positions }: Game): ScenarioFacts {
  return {
    name,
    size: `${counted(space.issues.length, 'issue')}, ${counted(space.cardinality, 'outcome')}`,
    domains,
    domain: selection?.domain ?? null,
    profileNames: profiles.map((profile) => profile.name),
    profiles: positions,
  };
}
