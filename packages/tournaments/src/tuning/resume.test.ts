import { appendFileSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { replayGame } from '../node/replay.ts';
import { gamesIn, tempFolder, tempModule } from '../runs.fixtures.ts';
import { asking, buyer, market, markets, tuneAsk } from './tuning.fixtures.ts';

const opponents = [buyer(({ rng }) => rng.uniform(40, 90))];

test.each([1, 250, 590])(
  'stopped after %i games, with a line cut short, it resumes to the same result',
  async (limit) => {
    const [out, stop] = [tempFolder(), new AbortController()];
    let [kept, folder, nPlayed] = [0, '', 0];
    const onProgress = ({ done, stage }) => {
      [kept, folder] = [done, stage.split(' ', 2).join('-')];
      if (done >= limit) stop.abort(new Error('Stopped.'));
    };
    await expect(tuneAsk({ opponents, out, onProgress, signal: stop.signal })).rejects.toThrow('Stopped.');
    const file = path.join(out, folder, 'games.jsonl');
    truncateSync(file, readFileSync(file).length - 9);
    const result = await tuneAsk({ opponents, out, strategy: (options) => asking(options, () => nPlayed++) });

    expect(result).toEqual(await tuneAsk({ opponents }));
    // Besides, up to 32 are played again as a check.
    expect(nPlayed - (result.games - kept + 1)).toBeOneOf([...Array(33).keys()]);
  },
);

test.each([
  [{ games: 700 }, 'games was 100, and is now 700'],
  [{ vary: { ask: [1, 2] } }, 'vary.ask was'],
  [{ vary: { bid: [1, 2] } }, 'the list of varied options was ["ask"], and is now ["bid"]'],
  [{ score: 'utility' }, 'score was "advantage", and is now "utility"'],
  [{ holdOut: 0.7 }, 'heldOut was'],
  [{ nSteps: 4 }, 'nSteps was 3, and is now 4'],
  [{ opponents: ['linear'] }, 'the list of opponents was ["buyer"]'],
  [{ scenarios: markets.with(0, { ...market(9), name: 'market-0' }) }, '"market-0" has changed'],
])('does not resume with other settings: %#', async (change, difference) => {
  const options = { out: tempFolder(), games: 100 };
  await tuneAsk(options);
  await expect(tuneAsk({ ...options, ...change })).rejects.toThrow(`a tuning with other settings: ${difference}`);
});

test('resumes with a range that is written in another order', async () => {
  const options = { out: tempFolder(), games: 100 };
  const result = await tuneAsk(options);
  expect(await tuneAsk({ ...options, vary: { ask: { integer: true, max: 100, min: 0 } } })).toEqual(result);
});

test('does not resume with an edited module', async () => {
  const strategy = tempModule(`export default (options) => (${asking})(options);`);
  const options = { strategy, out: tempFolder(), games: 100 };
  await tuneAsk(options);
  appendFileSync(strategy, '// Edited.');
  await expect(tuneAsk(options)).rejects.toThrow('"asking" has changed');
});

test('warns if a function plays otherwise than it did', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const options = { opponents, out: tempFolder(), games: 100 };
  await tuneAsk(options);
  await tuneAsk(options);
  expect(warn).not.toHaveBeenCalled();
  await tuneAsk({ ...options, strategy: ({ ask = 20 }) => asking({ ask: Math.abs(ask - 1) }) });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('end otherwise'), 'CounterofferWarning']]);
});

test.each([
  ['{"format":"counteroffer-tuning","version":2}', /has version 2, but this release reads version 1/],
  ['{"format":"counteroffer-tuning","version":1}', /does not hold a tuning's settings/],
  ['my notes', /does not hold a tuning's settings/],
])('leaves a settings file of %s as it is', async (content, message) => {
  const file = path.join(tempFolder(), 'tuning.json');
  writeFileSync(file, content);
  await expect(tuneAsk({ out: path.dirname(file) })).rejects.toThrow(message);
  expect(readFileSync(file, 'utf8')).toBe(content);
});

test("a candidate's game is replayed with the seed that it shared", async () => {
  const out = tempFolder();
  await tuneAsk({
    strategy: 'random',
    vary: { pAccept: [0.2, 0.3] },
    opponents: ['random'],
    nSteps: 30,
    games: 100,
    out,
  });
  const source = path.join(out, 'playoff');
  const { game, seed, details } = (await gamesIn(source)).findLast(({ players }) => players[0] !== players[1]);
  expect(await replayGame(source, { game, scenarios: markets, workers: 0 })).toMatchObject({ game: { seed, details } });
});
