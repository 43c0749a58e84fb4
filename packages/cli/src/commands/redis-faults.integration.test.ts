import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  built,
  eventually,
  freePort,
  linesIn,
  SCENARIOS,
  silentServer,
  slowModule,
  start,
  startRedis,
  tempFolder,
} from './tournament.fixtures.ts';

const DIST = new URL('../../../../dist/', import.meta.url);

const tournament = (url, ...args) =>
  built('tournament', SCENARIOS[0], '--strategies', 'micro', '--redis', url, ...args);

/** A user's script. It has no `process.exit`, so it ends only if nothing is left open. */
function script(body) {
  const head = `import { runTournament, startWorker } from '${DIST}tournaments.js';
    import { loadScenario } from '${DIST}scenarios.js';
    const options = { scenarios: [await loadScenario(${JSON.stringify(SCENARIOS[0])})], strategies: ['micro'] };
    const print = (error) => console.dir(error, { depth: null, showHidden: true });`;
  return start(process.execPath, ['--input-type=module', '--eval', head + body]);
}

/** All that a script can print of the errors of a coordinator and of a worker. */
async function errorsFor(redis) {
  const { code, out, err } = await script(`const redis = '${redis}';
    await Promise.all([runTournament({ ...options, redis }), startWorker({ redis })].map((run) => run.catch(print)));
  `).finished;
  expect(code).toBe(0);
  expect(out.match(/^CounterofferError: .* Redis at/gm)).toHaveLength(2);
  return out + err;
}

async function startWorker(url, ...args) {
  const worker = built('worker', '--redis', url, '--workers', 1, ...args);
  await worker.says('Ready for games');
  return worker;
}

test.each([
  ['a wrong user', 'nobody:s3cret@HOST', 'WRONGPASS'],
  ['a wrong password', ':s3cret@HOST/1', 'WRONGPASS'],
  ['an encoded password', ':s3cret%40%2F@HOST', 'WRONGPASS'],
  ['a password in the query', 'HOST?password=s3cret', 'WRONGPASS'],
  ['no password', 'HOST/1', 'NOAUTH'],
])('%s is refused without showing a secret', async (_, rest, reason) => {
  const { port } = await startRedis(undefined, '--requirepass', 'right');
  const printed = await errorsFor(`redis://${rest.replace('HOST', `127.0.0.1:${port}`)}`);
  expect(printed).toMatch(new RegExp(`Cannot reach Redis at redis://127.0.0.1:${port}: .*${reason}`));
  expect(printed).not.toContain('s3cret');
});

test('a server that repeats the password is not quoted', async () => {
  const { port } = await startRedis(undefined, '--rename-command', 'AUTH', '');
  const printed = await errorsFor(`redis://:${'s3cret'.repeat(40)}@127.0.0.1:${port}`);
  expect(printed).toContain('unknown command');
  expect(printed).not.toContain('s3cret');
});

test('a Redis that refuses or never answers is an error that keeps the password secret', async () => {
  const silent = await silentServer();
  onTestFinished(() => void silent.close());
  for (const port of [await freePort(), silent.port]) {
    const url = `redis://:s3cret@127.0.0.1:${port}`;
    for (const { finished } of [tournament(url), built('worker', '--redis', url)]) {
      const { code, err } = await finished;
      expect(code).toBe(1);
      expect(err).toMatch(new RegExp(`error: Cannot reach Redis at redis://127.0.0.1:${port}: [^\n]+\n$`));
      expect(err).not.toContain('s3cret');
    }
  }
});

test('the right password and database are used, and no file or later error holds the password', async () => {
  const [redis, out] = [await startRedis(), tempFolder()];
  redis.ask('acl', 'setuser', 'me', 'on', '>s3cret@/', '~*', '+@all');
  const url = `redis://me:s3cret%40%2F@127.0.0.1:${redis.port}/3`;
  const worker = script(`await startWorker({ redis: '${url}', workers: 1, onError: print });`);
  expect((await tournament(url, '--out', out).finished).code).toBe(0);
  expect(redis.ask('info', 'keyspace').match(/db\d+/g)).toEqual(['db3']);
  for (const file of readdirSync(out)) expect(readFileSync(path.join(out, file), 'utf8')).not.toContain('s3cret');

  redis.ask('acl', 'deluser', 'me');
  await worker.says('WRONGPASS');
  expect(JSON.stringify(await worker.kill())).not.toContain('s3cret');
});

test.each(['/99', '?db=99'])('the missing database of %s is refused, and nothing is written', async (database) => {
  const redis = await startRedis();
  const printed = await errorsFor(redis.url + database);
  expect(printed).toContain(`Cannot use database 99 of Redis at ${redis.url}: ERR DB index is out of range.`);
  expect(redis.ask('dbsize')).toBe('0\n');
});

test('a worker does not move to database 0 when Redis comes back without its own', async () => {
  const before = await startRedis();
  const worker = await startWorker(`${before.url}/9`);
  await before.kill();
  const after = await startRedis(before.port, '--databases', 2);
  await worker.says('DB index is out of range');
  await eventually(() => expect(after.ask('info', 'errorstats')).toMatch(/ERR:count=([6-9]|\d\d)/));
  expect(after.ask('dbsize')).toBe('0\n');
});

test('when Redis is stopped, the command, a script and a worker all end without it', async () => {
  const [redis, slow, out] = [await startRedis(), slowModule(), tempFolder()];
  const worker = await startWorker(redis.url, '--strategies', slow);
  const coordinator = tournament(redis.url, '--strategies', slow, '--repetitions', 5000, '--out', out);
  await eventually(() => expect(linesIn(out).length).toBeGreaterThan(0));
  const more = JSON.stringify({ redis: redis.url, repetitions: 5000 });
  const scripted = script(`await runTournament({ ...options, ...${more} }).catch(print);`);
  await eventually(() => expect(redis.ask('keys', '*:notice').trim().split('\n')).toHaveLength(2));

  process.kill(redis.pid, 'SIGSTOP');
  expect(await coordinator.finished).toMatchObject({ code: 1, err: expect.stringContaining('Lost touch with Redis') });
  expect(await scripted.finished).toMatchObject({ code: 0, out: expect.stringContaining("code: 'unavailable'") });
  expect(await worker.kill('SIGINT')).toMatchObject({ code: 0 });
  expect(await errorsFor(redis.url)).toContain('No answer within 3 s');
});

test.each(['SIGSTOP', 'SIGKILL'])("a worker's close() lets a script end after Redis got %s", async (signal) => {
  const redis = await startRedis();
  const worker = script(`const worker = await startWorker({ redis: '${redis.url}', workers: 1, onError: print });
    process.once('SIGINT', () => worker.close().then(() => console.log('closed')));`);
  await eventually(() => expect(redis.ask('info', 'clients')).toContain('blocked_clients:1'));
  process.kill(redis.pid, signal);
  if (signal === 'SIGKILL') await worker.says('ECONNREFUSED');
  expect(await worker.kill('SIGINT')).toMatchObject({ code: 0, out: expect.stringMatching(/closed\n$/), err: '' });
});
