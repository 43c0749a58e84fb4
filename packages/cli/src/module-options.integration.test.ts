import { expect, test } from 'vitest';
import { built, SCENARIOS, startRedis, tempFiles } from './commands/tournament.fixtures.ts';

test("a Redis worker takes the tournament's options, unless it was started with others", async () => {
  const { url } = await startRedis();
  const file = tempFiles({
    'mine.mjs': `export default ({ least = 0 }) => ({
      name: 'mine',
      create: ({ ufun, space, rng }) => ({
        propose: () => space.random(rng),
        respond: ({ offer }) => (ufun.evaluate(offer) >= least ? 'accept' : 'reject'),
      }),
    });`,
  })('mine.mjs');
  const tournament = (...args) =>
    built('tournament', ...SCENARIOS, '--strategies', `${file}:least=0.2,${file}:least=0.7`, '--json', ...args)
      .finished;
  const withWorker = async (modules) => {
    const worker = built('worker', '--redis', url, '--workers', 1, '--strategies', modules);
    await worker.says('Ready for games');
    return tournament('--redis', url).finally(() => worker.kill('SIGTERM'));
  };

  expect(await withWorker(file)).toMatchObject({ code: 0, out: (await tournament('--workers', 0)).out });
  expect((await withWorker(`${file}:least=0.2`)).err).toContain('other options for the module of "mine:least=0.7"');
});
