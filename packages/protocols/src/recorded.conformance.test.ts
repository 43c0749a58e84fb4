import { linearAdditive } from '@counteroffer/preferences';
import * as sao from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import * as protocols from './index.ts';
import { cases, spaceOf } from './recorded.fixtures.ts';

const factories = { ...sao, ...protocols };
const mediated = cases.filter((recorded) => 'mediator' in recorded);
const bargained = cases.filter((recorded) => !('mediator' in recorded || 'nEdges' in recorded));

function strategyOf({ name, options }) {
  return factories[name](options?.strategy ? { ...options, strategy: strategyOf(options.strategy) } : options);
}

function sessionOf(recorded) {
  const { space, spell, read } = spaceOf(recorded);
  const parties = recorded.parties.map(({ strategy, ...options }) => ({
    ufun: linearAdditive(space, options),
    strategy: strategy && strategyOf(strategy),
  }));
  return { options: { parties, nSteps: recorded.nSteps ?? undefined }, spell, read };
}

test('there are cases', () => expect(cases.length).toBeGreaterThan(0));

describe.each(['negotiate', 'negotiateAsync'])('%s', (driver) => {
  test.each(bargained)('$at replays offer for offer', async (recorded) => {
    const { acceptance, offering, combine } = recorded;
    const protocol =
      'combine' in recorded ? protocols.bargaining({ offering, combine }) : protocols.tau({ acceptance });
    const { options, spell } = sessionOf(recorded);
    const offers = [];
    function onEvent({ type, step, party, outcome }) {
      if (type === 'offer' || type === 'pass') offers.push([step, party, spell(outcome) ?? null, []]);
      if (type === 'accept') offers.at(-1)[3].push(party);
    }

    const result = await protocol[driver]({ ...options, onEvent });

    expect(offers).toEqual(recorded.offers);
    expect(
      result.offers.map(({ step, party, outcome }, at) => {
        const acceptors = result.acceptances.filter(({ offer }) => offer === at).map((it) => it.party);
        return [step, party, spell(outcome), acceptors];
      }),
    ).toEqual(recorded.offers.filter(([, , outcome]) => outcome !== null));
    expect([result.status, spell(result.agreement)]).toEqual([recorded.status, recorded.agreement]);
  });

  test.each(mediated)('$at replays vote for vote', async (recorded) => {
    const { options, spell, read } = sessionOf(recorded);
    const start = read(recorded.start);
    const protocol =
      recorded.mediator === 'veto'
        ? protocols.veto({ start, script: recorded.script.map(read) })
        : protocols.hillClimbing({ start, order: recorded.order });
    const steps = [];
    options.parties[0].strategy = protocols.defineVoter('listening', (context) => ({
      ...protocols.greedyVoter().create(context),
      hear: ({ proposal, text, isAdopted }) => steps.push([spell(proposal), spell(isAdopted ? proposal : text)]),
    }));

    const result = await protocol[driver](options);

    expect(steps).toEqual(recorded.steps);
    expect(result.offers.map(({ outcome }) => spell(outcome))).toEqual(recorded.steps.map(([proposal]) => proposal));
    expect([result.status, spell(result.agreement)]).toEqual([
      recorded.agreement === null ? 'ended' : 'agreement',
      recorded.agreement,
    ]);
  });
});
