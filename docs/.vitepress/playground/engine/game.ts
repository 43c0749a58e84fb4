import { createSession, type Outcome, type OutcomeSpace, outside, parseStrategy, type Value } from 'counteroffer';
import { chooseParties, type Scenario } from 'counteroffer/scenarios';
import { counted, show } from '../internals.ts';
import { PERSON, type Setup } from '../model/setup.ts';
import { type Loaded, load } from './load.ts';

export type Game = Awaited<ReturnType<typeof replay>>;

/** The last scenario is kept, and with its ufuns their inverters. */
let last: { key: string; loaded: Loaded } | undefined;

/** The scenario of a setup, and the two parties that play it. */
export async function seatParties({ source, profiles, players }: Setup) {
  const key = JSON.stringify(source);
  const loaded = last?.key === key ? last.loaded : await load(source);
  last = { key, loaded };
  const { scenario } = loaded;
  const positions = profiles ?? defaultPositions(scenario);
  const parties = positions.map((position, seat) => {
    const { name, ufun } = scenario.profiles[position] ?? noProfile(scenario, position);
    return { name, ufun, strategy: players[seat] === PERSON ? outside() : parseStrategy(players[seat]!) };
  });
  return { ...loaded, positions, parties };
}

/** Plays a setup up to the person's next turn, in which `state` is what they see, or else to the end. */
export async function replay(setup: Setup) {
  const seated = await seatParties(setup);
  const session = createSession({ parties: seated.parties, nSteps: setup.nSteps, seed: setup.seed });
  let state = session.advance();
  for (const move of setup.moves) {
    if (state === null) throw new Error('There are more moves than the negotiation has turns.');
    session.play(typeof move === 'string' ? move : outcomeOf(seated.scenario.space, move));
    state = session.advance();
  }
  return { ...seated, setup, session, state };
}

export function outcomeOf(space: OutcomeSpace, values: readonly Value[]): Outcome {
  if (values.length !== space.issues.length) {
    throw new Error(`An offer has ${counted(values.length, 'value')} for ${counted(space.issues.length, 'issue')}.`);
  }
  return space.validate(Object.fromEntries(space.issues.map(({ name }, at) => [name, values[at]])));
}

function defaultPositions(scenario: Scenario): [number, number] {
  if (scenario.profiles.length < 2) noProfile(scenario, 1);
  const [first, second] = chooseParties(scenario).profiles.map((chosen) =>
    scenario.profiles.findIndex(({ name, ufun }) => name === chosen.name && ufun === chosen.ufun),
  );
  return [first!, second!];
}

function noProfile({ name, profiles, selection }: Scenario, position: number): never {
  const problem = `${show(name)} has ${counted(profiles.length, 'profile')}, and this needs ${position + 1}.`;
  throw new Error([problem, ...(selection?.notes ?? []).map(({ message }) => message)].join(' '));
}
