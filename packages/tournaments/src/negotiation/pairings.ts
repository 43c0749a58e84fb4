import { CounterofferError } from '@counteroffer/core';
import { invalidOption, show } from '@counteroffer/core/internal';
import { sample } from '@counteroffer/outcomes';
import { invert, type Ufun } from '@counteroffer/preferences';
import { chooseParties, type Scenario, scenarioToData } from '@counteroffer/scenarios';
import type { GameScenario } from '../games/kind.ts';
import { unlessRefused } from './arena.ts';
import { haveSameScores } from './rescoring.ts';

const PROBES = 64;
const INVERTER_PROBES = 16;
/** Only a number that was computed, and so runs to the last digit, can differ between engines. */
const LONG_NUMBER = /\d{13}/;

export function checkPlayable(scenario: Scenario): Scenario {
  if (Array.isArray(scenario?.profiles) && typeof scenario.name === 'string') return scenario;
  throw invalidOption('A scenario', 'from loadScenario, createScenario or their like', scenario);
}

/** A scenario's two parties or every pair of its profiles, as scenarios of one group. */
export function pairingsOf(scenario: Scenario, allPairs: boolean): GameScenario[] {
  const { name: group, space } = scenario;
  const { profiles } = allPairs || scenario.profiles.length <= 2 ? scenario : chooseParties(scenario);
  if (profiles.length < 2) {
    throw new CounterofferError('invalid-option', `${show(group)} needs two profiles, but has ${profiles.length}.`);
  }
  return pairsOf(profiles).map(([first, second]): GameScenario => {
    const name = profiles.length === 2 ? group : `${group}: ${first.name}, ${second.name}`;
    const pairing = { name, group, ...contentOf({ name: group, space, profiles: [first, second] }) };
    const { data, object } = pairing;
    const isRead = object === undefined && first.file !== '' && second.file !== '';
    if (isRead || !LONG_NUMBER.test(JSON.stringify(data))) return pairing;
    return { ...pairing, explains: (games, settings) => haveSameScores(object ?? data, settings, games) };
  });
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));
}

export function contentOf(pair: Scenario): Pick<GameScenario, 'data' | 'object'> {
  const data = unlessRefused(() => scenarioToData(pair));
  return data ? { data } : { data: probe(pair), object: pair };
}

/** A function cannot be compared with an earlier run's, but what it makes of some outcomes can. */
function probe({ space, profiles }: Scenario): unknown {
  const outcomes = [null, ...sample(space, PROBES)];
  const midway = { step: 1, relativeTime: 0.5, elapsed: 1 };
  const utilities = profiles.map(({ ufun }) => outcomes.map((outcome) => ufun.evaluate(outcome, midway)));
  const inverters = profiles.flatMap(({ ufun }, party) => (ufun.attachment ? [[party, probeInverter(ufun)]] : []));
  return [outcomes, utilities, ...inverters];
}

function probeInverter(ufun: Ufun): unknown {
  const inverter = invert(ufun);
  const answers = Array.from({ length: INVERTER_PROBES }, (_, at) =>
    inverter.worstIn([at / INVERTER_PROBES, 1], { normalized: true }),
  );
  return [inverter.name, answers.map((answer) => answer && ufun.evaluate(answer))];
}
