import { randomScenario } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { gamesIn, strategyModule, tempFolder } from '../../runs.fixtures.ts';
import { runTournament } from '../run-tournament.ts';

const scenarios = [1, 2].map((seed) => randomScenario({ seed, issues: [4, 5], reservedValue: 0.1 }));

async function play(options) {
  const out = tempFolder();
  return { result: await runTournament({ scenarios, nSteps: 20, out, ...options }), games: await gamesIn(out) };
}

test('random strategies make the same offers and scores on the calling thread as on workers', async () => {
  // It ends by throwing what it heard, which puts the trace in the results.
  const witness = strategyModule(
    'witness',
    `heard: '', onPartnerOffer({ outcome }) { this.heard += space.indexOf(outcome) + ' '; }, onEnd() { throw new Error(this.heard); }`,
  );
  const options = { strategies: ['random', 'micro', 'limitedOutcomes', witness], repetitions: 10, seed: 1 };
  const here = await play({ ...options, workers: 0 });
  expect(new Set(here.games.map(({ faults }) => faults[0]?.message)).size).toBeGreaterThan(50);
  expect(await play({ ...options, workers: 3 })).toEqual(here);
});

test('a strategy that loops for ever forfeits that game as no deal, and the rest of its batch is played', async () => {
  // In seat 1, and after its partner has moved. The seed picks two of the 600 games.
  const moody = (mood) =>
    strategyModule(
      'moody',
      `onPartnerOffer(_, { step }) { if (party === 1 && step === 0 && rng.int(150) === 0) ${mood} }`,
    );
  const options = { repetitions: 150, selfPlay: false, seed: 2 };
  const thrown = await play({ ...options, strategies: ['linear', moody('throw 0;')], workers: 0 });
  const looped = await play({ ...options, strategies: ['linear', moody('for (;;);')], workers: 1, timeBudget: 1 });
  const { count } = thrown.result.faults[0];
  expect(looped.result.faults).toMatchObject([{ name: 'moody', cause: 'timeout', count }]);
  expect(looped.result.ranking).toEqual(thrown.result.ranking);
  expect(looped.games.find(({ faults }) => faults.length > 0)).toMatchObject({
    faults: [{ seat: 1, message: 'It used more than its 1 s.' }],
    scores: Array(2).fill({ utility: 0.1, advantage: 0, agreementRate: 0 }),
  });
});

test('a run can be stopped while a strategy hangs', async () => {
  const strategies = [strategyModule('idle', 'propose: () => new Promise(() => {})')];
  const running = play({ strategies, workers: 1, timeBudget: Infinity, signal: AbortSignal.timeout(1000) });
  await expect(running).rejects.toThrow(/aborted due to timeout/);
});

test('a module that ends its process as it loads is refused by name, and does not end this one', async () => {
  const strategies = ['linear', strategyModule('fatal', '', 'process.exit(3);')];
  await expect(play({ strategies, workers: 1 })).rejects.toThrow(/Cannot load ".*player\.mjs"\. The thread ended.* 3/);
});
