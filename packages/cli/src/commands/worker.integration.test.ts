import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  built,
  eventually,
  linesIn,
  SCENARIOS,
  slowModule,
  startRedis,
  strategyModule,
  tempFolder,
} from './tournament.fixtures.ts';

async function startWorker(url, ...args) {
  const worker = built('worker', '--redis', url, '--workers', 1, ...args);
  await worker.says('Ready for games');
  return worker;
}

const tournament = (strategies, ...args) =>
  built('tournament', ...SCENARIOS, '--strategies', strategies, '--repetitions', 60, '--json', ...args);
const isUnderWay = (out, games = 50) => eventually(() => expect(linesIn(out).length).toBeGreaterThan(games));

test('two workers, of which one is killed, give the local result', async () => {
  const [{ url, ask }, slow, local, out] = [await startRedis(), slowModule(), tempFolder(), tempFolder()];
  const elsewhere = path.join(tempFolder(), 'renamed.mjs');
  copyFileSync(slow, elsewhere);
  const expected = await tournament(`micro,random,${slow}`, '--out', local, '--workers', 8).finished;
  const [doomed, survivor] = await Promise.all([slow, elsewhere].map((file) => startWorker(url, '--strategies', file)));

  const running = tournament(`micro,random,${slow}`, '--out', out, '--redis', url);
  await isUnderWay(out, 200);
  await doomed.kill();
  expect(linesIn(out).length).toBeLessThan(1080);
  expect(await running.finished).toMatchObject({ code: 0, out: expected.out });
  expect(linesIn(out).sort()).toEqual(linesIn(local).sort());

  expect(await survivor.kill('SIGTERM')).toMatchObject({ code: 0, err: 'Ready for games.\n' });
  expect(ask('keys', '*')).not.toMatch(/notice|letters/);
});

test('the same command resumes after the coordinator is killed, and after Redis is', async () => {
  const [redis, slow, out] = [await startRedis(), slowModule(), tempFolder()];
  const expected = await tournament(`micro,random,${slow}`, '--workers', 8).finished;
  await startWorker(redis.url, '--strategies', slow);
  const coordinate = () => tournament(`micro,random,${slow}`, '--out', out, '--redis', redis.url);

  const first = coordinate();
  await isUnderWay(out);
  await first.kill();
  const second = coordinate();
  await isUnderWay(out, linesIn(out).length);
  await redis.kill();
  expect(await second.finished).toMatchObject({ code: 1, err: expect.stringContaining('Lost touch with Redis') });

  await startRedis(redis.port);
  expect(await coordinate().finished).toMatchObject({ code: 0, out: expected.out });
  expect(linesIn(out)).toHaveLength(1080);
});

test('a worker runs no module that it was not started with, and goes on serving', async () => {
  const { url } = await startRedis();
  const [mine, mark] = ['mine.mjs', 'mark'].map((name) => path.join(tempFolder(), name));
  const marking = `if (process.argv.includes('worker') || !isMainThread) writeFileSync(${JSON.stringify(mark)}, '');`;
  const imports = "import { writeFileSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';";
  writeFileSync(mine, `${imports} ${marking} export default { name: 'mine', create() {} };`);
  await startWorker(url, '--strategies', strategyModule('mine', ''));

  const refused = await tournament(`micro,${mine}`, '--redis', url).finished;
  expect(refused).toMatchObject({ code: 1, err: expect.stringContaining('It has no module for "mine"') });
  expect(existsSync(mark)).toBe(false);
  expect((await tournament('micro', '--redis', url).finished).code).toBe(0);
});

test('on a worker too, a strategy that loops for ever forfeits', async () => {
  const [{ url }, looping] = [await startRedis(), strategyModule('looping', 'respond() { for (;;); }')];
  await startWorker(url, '--strategies', looping);
  const options = ['--repetitions', 1, '--no-self-play', '--time-budget', 0.5, '--redis', url];
  const { out } = await tournament(`tough,${looping}`, ...options).finished;
  expect(JSON.parse(out).faults).toMatchObject([{ name: 'looping', cause: 'timeout', count: 4 }]);
});

test('a worker plays supply chains too, and an agent that loops for ever forfeits', async () => {
  const [{ url }, looping] = [await startRedis(), path.join(tempFolder(), 'looping.mjs')];
  writeFileSync(looping, "export default { name: 'looping', create: () => ({ propose() { for (;;); } }) };");
  const agents = `greedy,equalDist,${looping}`;
  await startWorker(url, '--strategies', agents);
  const options = ['--agents', agents, '--days', 3, '--no-self-play', '--time-budget', 1, '--json'];
  const worlds = async (...args) =>
    JSON.parse((await built('world', '--tournament', 1, ...options, ...args).finished).out);
  const result = await worlds('--redis', url);
  expect(result.faults).toMatchObject([{ name: 'looping', cause: 'timeout', count: 4 }]);
  expect(result).toEqual(await worlds());
});
