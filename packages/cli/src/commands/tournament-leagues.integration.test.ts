import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { built, eventually, linesIn, SCENARIOS, startRedis, tempFiles, tempFolder } from './tournament.fixtures.ts';

const tournament = (flags, out) => built('tournament', ...SCENARIOS, ...flags.split(' '), '--json', '--out', out);

test('a field, drawn deadlines and kept offers give the same games on Redis, for the next entrant too', async () => {
  const [{ url }, local, remote] = [await startRedis(), tempFolder(), tempFolder()];
  await built('worker', '--redis', url, '--workers', 1).says('Ready for games');
  const flags = '--opponents random,linear --field-games --steps 5..30 --p-end 0.02 --keep-offers player=random';
  await tournament(`--strategies tough ${flags} --redis ${url}`, remote).finished;

  const { out } = await tournament(`--strategies micro ${flags}`, local).finished;
  const next = await tournament(`--strategies micro ${flags} --redis ${url}`, remote).finished;
  expect(next).toMatchObject({ code: 0, out, err: expect.stringContaining('8 of 16') });
  expect(linesIn(remote).sort()).toEqual(linesIn(local).sort());
});

test('a run with memory that is killed in its games ends as an unbroken one does', async () => {
  const learner = tempFiles({
    'learner.mjs': `import { appendFileSync, readFileSync } from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      export default { name: 'learner', create: ({ space, storage }) => ({
        async onSetUp() { appendFileSync(storage + '/log', '('); await setTimeout(30); },
        propose: () => space.at(readFileSync(storage + '/log').length),
        respond: () => 'reject',
        async onTearDown() { await setTimeout(5); appendFileSync(storage + '/log', ')'); },
      }) };`,
  })('learner.mjs');
  const [flags, whole, out] = [
    `--strategies ${learner} --opponents alwaysAccept --memory --repetitions 25`,
    tempFolder(),
    tempFolder(),
  ];
  for (const games of [5, 20]) {
    const run = tournament(flags, out);
    await eventually(() => expect(linesIn(out).length).toBeGreaterThan(games));
    await run.kill();
  }
  expect(linesIn(out).length).toBeLessThan(100);

  await Promise.all([out, whole].map((folder) => tournament(flags, folder).finished));
  expect(linesIn(out)).toEqual(linesIn(whole));
  expect(readFileSync(path.join(out, 'memory', '1-learner', 'log'), 'utf8')).toBe('()'.repeat(100));
});
