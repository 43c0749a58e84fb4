// A model on a chat server, through the built command's worker processes and Redis workers.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { sensible, startServer } from '../../../language-models/src/server.fixtures.ts';
import { BUILT, eventually, linesIn, SCENARIOS, start, startRedis, tempFolder } from './tournament.fixtures.ts';

const KEY = 'sk-test-0123456789abcdef';
const withKey = (key, ...args) =>
  start(process.execPath, [BUILT, ...args], { env: { ...process.env, COUNTEROFFER_API_KEY: key } });
const FLAGS = ['--steps', 4, '--repetitions', 10, '--time-budget', 60, '--concurrency', 4, '--keep-offers', '--json'];
const tournament = (model, ...flags) =>
  withKey(KEY, 'tournament', SCENARIOS[0], '--strategies', `boulware,${model}`, ...FLAGS, ...flags);
const slowly = (request) => new Promise((resolve) => setTimeout(resolve, 30, sensible(request)));

test('three workers share a recording, are killed, and resume; all of it is then replayed without a call', async () => {
  const [{ url, requests }, folder] = [await startServer(slowly), tempFolder()];
  const [file, out, again] = ['model.jsonl', 'first', 'again'].map((name) => path.join(folder, name));
  const model = `chat:small@${url}:record=${file}`;
  const first = tournament(model, '--workers', 3, '--out', out);
  await eventually(() => expect(requests.length).toBeGreaterThan(30));
  await first.kill();
  const resumed = await tournament(model, '--workers', 3, '--out', out).finished;
  expect(JSON.parse(resumed.out)).toMatchObject({ games: 40, faults: [] });
  expect(requests.every(({ headers }) => headers.authorization === `Bearer ${KEY}`)).toBe(true);

  const nCalls = requests.length;
  await tournament(model, '--workers', 2, '--out', again).finished;
  expect(requests).toHaveLength(nCalls);
  expect(linesIn(again).sort()).toEqual(linesIn(out).sort());
  expect(linesIn(out).join()).toContain('Offer no.');
  expect(readFileSync(file, 'utf8') + readFileSync(path.join(out, 'games.jsonl'), 'utf8')).not.toContain(KEY);
});

test('three workers share the total caps', async () => {
  const { url, requests } = await startServer(slowly);
  const model = `chat:small@${url}:maxTotalCalls=25:fallback=linear`;
  const { out, err } = await tournament(model, '--workers', 3, '--out', tempFolder()).finished;
  expect([JSON.parse(out).faults, requests.length]).toEqual([[], 25]);
  expect(err).toContain('25 calls, 2,500 tokens in and 250 out');
});

test('a Redis worker uses its own key, and only on the server that it was started with', async () => {
  const [own, other, redis] = [await startServer(sensible), await startServer(sensible), await startRedis()];
  const model = `chat:small@${own.url}`;
  await withKey('key-of-the-worker', 'worker', '--redis', redis.url, '--strategies', model).says('Ready for games');
  const play = (strategy) =>
    withKey(
      KEY,
      'tournament',
      SCENARIOS[0],
      '--strategies',
      `boulware,${strategy}`,
      '--steps',
      3,
      '--json',
      '--redis',
      redis.url,
    ).finished;
  expect(JSON.parse((await play(model)).out)).toMatchObject({ games: 4, faults: [] });
  expect(new Set(own.requests.map(({ headers }) => headers.authorization))).toEqual(
    new Set(['Bearer key-of-the-worker']),
  );
  expect((await play(`chat:small@${other.url}`)).err).toContain('It was not started with');
  expect(other.requests).toEqual([]);
});
