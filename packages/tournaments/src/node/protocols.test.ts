import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { continuous, linearAdditive, outcomeSpace, parseStrategy } from 'counteroffer';
import { adapted, cab, greedyVoter, parseProtocol, tau } from 'counteroffer/protocols';
import { createScenario } from 'counteroffer/scenarios';
import { expect, test } from 'vitest';
import { countFound, gamesIn, playSmall, smallScenarios as scenarios, tempFolder } from '../runs.fixtures.ts';
import { asyncVoterModule, lotteryModule, lotterySource } from './protocols.fixtures.ts';
import { loadTournament } from './read-results.ts';
import { replayGame } from './replay.ts';

test.each([
  ['tau', undefined, cab(), undefined],
  ['tau', ['conceder'], adapted({ strategy: parseStrategy('conceder') }), 100],
  ['bargaining:combine=any', undefined, parseStrategy('boulware'), 100],
  ['bargaining:offering=unique', undefined, cab(), undefined],
  ['veto', undefined, greedyVoter(), 100],
  ['hillClimbing:order=fixed', undefined, greedyVoter(), undefined],
])(
  'games under %s with %j are sessions of it, kept or played again',
  async (protocol, strategies, strategy, nSteps) => {
    const [out, kept] = [tempFolder(), tempFolder()];
    const result = await playSmall({ protocol, strategies, nSteps: undefined, out });
    await playSmall({ protocol, strategies, nSteps: undefined, out: kept, keepOffers: true });
    expect(result.protocol).toBe(protocol);
    expect(await loadTournament(out)).toEqual(result);
    for (const { game, seed, scores, details } of await gamesIn(out)) {
      const parties = scenarios[game].profiles.map(({ ufun }) => ({ ufun, strategy }));
      const { agreement, offers, acceptances, reason } = parseProtocol(protocol).negotiate({ parties, nSteps, seed });
      expect([details.agreement, scores[0].offers]).toEqual([agreement, offers.length]);
      for (const folder of [out, kept]) {
        expect(await replayGame(folder, { game, scenarios, workers: 0 })).toMatchObject({
          protocol,
          differences: [],
          result: { agreement, offers, acceptances, reason },
        });
      }
    }
  },
);

test('naming alternating offers only adds the count of offers', async () => {
  const strategies = ['random', 'boulware', 'cab'];
  const [plain, named] = [
    await playSmall({ strategies }),
    await playSmall({ strategies, protocol: 'alternatingOffers' }),
  ];
  expect(named).toMatchObject(plain);
  expect(named.ranking[0].scores.offers.mean).toBeGreaterThan(1);
  expect(plain.ranking[0].scores).not.toHaveProperty('offers');
});

test('a voter that answers with promises fares as its twin does', async () => {
  const play = (voter) => playSmall({ protocol: 'veto', strategies: [voter] });
  const [remote, twin] = [await play(asyncVoterModule()), await play(greedyVoter({ name: 'remote' }))];
  expect(remote.faults).toEqual([]);
  expect(remote).toEqual(twin);
});

test("a module's protocol resumes and replays only with the same code", async () => {
  const [file, out] = [lotteryModule(), tempFolder()];
  const options = { protocol: `${file}:draws=7`, nSteps: undefined, repetitions: 3, out };
  const result = await playSmall(options);
  expect(result).toMatchObject({ protocol: 'lottery:draws=7', ranking: [{ name: 'default' }], faults: [] });
  const results = path.join(out, 'games.jsonl');
  writeFileSync(results, readFileSync(results, 'utf8').split('\n').slice(0, 3).join('\n'));
  expect(await countFound(options)).toBe(2);
  expect(await loadTournament(out)).toEqual(result);

  const replay = (protocol) => replayGame(out, { game: 1, scenarios, protocol, workers: 0 });
  await expect(replay()).rejects.toThrow('needs "lottery:draws=7" as the protocol');
  expect((await replay(options.protocol)).differences).toEqual([]);
  await expect(playSmall({ ...options, protocol: file })).rejects.toThrow('the protocol was "lottery:draws=7"');
  await expect(playSmall({ protocol: 'veto', reuse: [out] })).rejects.toThrow('the protocol was');
  await expect(playSmall({ strategies: ['micro'], reuse: [out] })).rejects.toThrow('the protocol was');
  writeFileSync(file, lotterySource('// Edited'));
  await expect(playSmall(options)).rejects.toThrow('"lottery:draws=7" has changed');
  expect((await replay(options.protocol)).differences).toEqual(['"lottery:draws=7" has changed since.']);
});

test("a protocol's error stops the tournament, and a player's is a forfeit", async () => {
  const broken = lotteryModule(
    "session.nextStep(); yield* session.ask(0, 'likes', { outcome: null }, Boolean); throw new Error('oops');",
  );
  await expect(playSmall({ protocol: broken })).rejects.toThrow('The protocol "lottery" failed. oops');
  const { faults } = await playSmall({ protocol: 'veto', strategies: [cab(), 'greedyVoter'] });
  expect(faults).toMatchObject([{ name: 'cab', example: { message: expect.stringContaining('vote and confirm') } }]);
});

const space = outcomeSpace({ price: continuous(0, 1) });
const ufun = linearAdditive(space, { values: { price: (price) => price } });

test.each([
  [
    { protocol: 'veto', strategies: ['boulware'] },
    '"boulware" cannot play under "veto": its parties must vote and confirm',
  ],
  [{ protocol: 'tau', opponents: ['greedyVoter'] }, 'its parties must propose and respond'],
  [{ strategies: ['war'] }, 'Play it under tau, or use car'],
  [{ protocol: 'tau', strategies: ['default'] }, 'has no default strategy'],
  [{ protocol: 'tau:combine=any' }, 'combine'],
  [{ protocol: 'tau', league: 2026 }, 'scoreEstimates'],
  [{ protocol: 'tao' }, 'There is no protocol "tao"'],
  [{ protocol: cab() }, 'made by defineProtocol'],
  [{ protocol: null }, 'A protocol must be'],
  [{ protocol: tau(), workers: 1 }, '"tau" is an object'],
  [
    { protocol: 'tau', scenarios: [createScenario(space, { name: 'smooth', ufuns: { a: ufun, b: ufun } })] },
    'Cannot play "smooth" under "tau"',
  ],
])('refuses what cannot be played, case %#', async (options, message) => {
  await expect(playSmall(options)).rejects.toThrow(message);
});
