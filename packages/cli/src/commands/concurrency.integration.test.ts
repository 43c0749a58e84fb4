import { expect, test } from 'vitest';
import { built, SCENARIOS, startRedis, strategyModule } from './tournament.fixtures.ts';

async function play(strategies, ...args) {
  const { code, out, err } = await built(
    'tournament',
    ...SCENARIOS,
    '--strategies',
    strategies,
    '--json',
    '--steps',
    4,
    ...args,
  ).finished;
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

/** Its games get nowhere until that many are under way on its thread. */
function gathering(count) {
  const preamble = `let n = 0; let open; const gate = new Promise((resolve) => { open = resolve; });`;
  const methods = `onSetUp() { if (++n === ${count}) open(); }, respond: () => gate.then(() => (rng.int(3) ? 'reject' : 'accept'))`;
  return strategyModule('gathering', methods, preamble);
}

test('games overlap on the calling thread, on a worker and on a Redis worker, with the results of one at a time', async () => {
  const [{ url }, many, args] = [await startRedis(), gathering(20), ['--no-self-play', '--repetitions', 20]];
  const expected = await play(`random,${gathering(1)}`, ...args);
  expect(expected.faults).toEqual([]);
  for (const workers of [0, 1])
    expect(await play(`random,${many}`, ...args, '--workers', workers, '--concurrency', 20)).toEqual(expected);
  await built('worker', '--redis', url, '--strategies', many, '--workers', 1, '--concurrency', 20).says(
    'Ready for games',
  );
  expect(await play(`random,${many}`, ...args, '--redis', url)).toEqual(expected);
});

test.each([
  ['never answers', 'respond: () => new Promise(() => {})', 'timeout'],
  ['loops', 'async respond() { await null; for (;;); }', 'timeout'],
  ['exits from a timer', 'onStart() { setTimeout(() => process.exit(1), 10); }', 'crash'],
  ['kills its process', "respond: () => process.kill(process.pid, 'SIGKILL')", 'crash'],
  ['hoards', 'respond() { for (const all = []; ; ) all.push([1]); }', 'crash'],
  ['rejects its promise', 'respond: () => Promise.reject(new Error("no"))', 'error'],
])('among overlapping games, a strategy that %s forfeits its own, and no other', async (_, methods, cause) => {
  const patient = strategyModule('patient', "respond: () => new Promise((go) => setTimeout(go, 30, 'reject'))");
  const strategies = `tough,${patient},${strategyModule('bad', `...(party === 1 && { ${methods} })`)}`;
  const budgets = ['--time-budget', cause === 'timeout' ? 1 : 60, '--memory-budget', 100];
  const { games, faults } = await play(strategies, '--no-self-play', '--workers', 1, '--concurrency', 12, ...budgets);
  expect({ games, faults }).toMatchObject({ games: 12, faults: [{ name: 'bad', cause }] });
  // Against a partner that answers at once, the game is over before a timer fires.
  expect(faults[0].count).toBe(methods.includes('setTimeout') ? 2 : 4);
});
