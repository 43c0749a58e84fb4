// A centre's scenario as data that can cross to a worker, and back.
import { createRng } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import { type CentreScenario, type CentreUfunOptions, centreUfun } from '@counteroffer/protocols';
import { createScenario, scenarioFromData } from '@counteroffer/scenarios';
import type { GameScenario } from '../games/kind.ts';
import { contentOf } from '../negotiation/pairings.ts';

const PROBES = 64;

interface CentreData {
  readonly name: string;
  /** The options of the centre's ufun, but for its spaces and ufuns. */
  readonly options: Pick<CentreUfunOptions, 'kind'>;
  /** Each a scenario of the edge's ufun and, if the centre has one for that edge, the centre's. */
  readonly sessions: readonly unknown[];
}

export function packCentre(scenario: CentreScenario): GameScenario {
  if (
    typeof scenario?.centre?.ufun?.sideUfun !== 'function' ||
    scenario.edges?.length !== scenario.centre.ufun.spaces.length
  ) {
    throw invalidOption('A scenario', 'from loadCentreScenario, dinnersScenario or their like', scenario);
  }
  const { name, centre, edges } = scenario;
  const { definition, spaces } = centre.ufun;
  const owns = 'ufuns' in definition ? definition.ufuns : undefined;
  const sessions = edges.map(({ name, ufun }, at) =>
    contentOf(createScenario(spaces[at]!, { name, ufuns: { edge: ufun, ...(owns && { centre: owns[at]! }) } })),
  );
  const options = { ...definition, ufuns: undefined, spaces: undefined };
  const data: CentreData = { name: centre.name, options, sessions: sessions.map((session) => session.data) };
  if (definition.kind !== 'function' && sessions.every(({ object }) => object === undefined)) return { name, data };
  // A function cannot be compared with an earlier run's, but what it makes of some deals can.
  const rng = createRng(0);
  const probes = Array.from({ length: PROBES }, () => centre.ufun.evaluate(spaces.map((space) => space.random(rng))));
  return { name, data: [data, probes], object: scenario };
}

export function unpackCentre(packed: unknown): Omit<CentreScenario, 'name'> {
  if ('centre' in (packed as object)) return packed as CentreScenario;
  const { name, options, sessions } = packed as CentreData;
  const pairs = sessions.map((session) => scenarioFromData(session));
  const perEdge =
    pairs[0]?.profiles.length === 2
      ? { ufuns: pairs.map(({ profiles }) => profiles[1]!.ufun) }
      : { spaces: pairs.map(({ space }) => space) };
  return {
    centre: { name, ufun: centreUfun({ ...options, ...perEdge } as CentreUfunOptions) },
    edges: pairs.map((pair) => ({ name: pair.name, ufun: pair.profiles[0]!.ufun })),
  };
}
