import { copyFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  BUILT,
  built,
  eventually,
  linesIn,
  SCENARIOS,
  slowModule,
  start,
  startRedis,
  strategyModule,
  tempFiles,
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

test("a worker plays by a league's rules, and scores estimates", async () => {
  const [{ url }, seer] = [
    await startRedis(),
    strategyModule('seer', 'estimate: () => ({ evaluate: (it) => Number(space.indexOf(it)) })'),
  ];
  const rules = ['--league', 2024, '--steps', '5..50', '--score-estimates', '--repetitions', 2];
  const expected = await tournament(`micro,${seer}`, ...rules, '--workers', 1).finished;
  expect(JSON.parse(expected.out).ranking.find(({ name }) => name === 'seer').scores.accuracy.mean).toBeGreaterThan(0);
  await startWorker(url, '--strategies', seer);
  expect(await tournament(`micro,${seer}`, ...rules, '--redis', url).finished).toMatchObject({
    code: 0,
    out: expected.out,
  });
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

test('a tournament whose last worker has died says that it is waiting', async () => {
  const [{ url }, slow, out] = [await startRedis(), slowModule(), tempFolder()];
  const worker = await startWorker(url, '--strategies', slow);
  const running = tournament(`micro,random,${slow}`, '--out', out, '--redis', url);
  await isUnderWay(out);
  await worker.kill();
  await running.says('No game has come in for 20 s');
});

test('a worker runs no module that it was not started with, and goes on serving', async () => {
  const { url } = await startRedis();
  const [mine, mark] = ['mine.mjs', 'mark'].map((name) => path.join(tempFolder(), name));
  const marking = `process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(mark)}, 'loaded ');`;
  writeFileSync(mine, `${marking} export default { name: 'mine', create() {} };`);
  await startWorker(url, '--strategies', strategyModule('mine', ''));

  const refused = await tournament(`micro,${mine}`, '--redis', url).finished;
  expect(refused).toMatchObject({ code: 1, err: expect.stringContaining('It has no module for "mine"') });
  // Once by the tournament, to learn its name.
  expect(readFileSync(mark, 'utf8')).toBe('loaded ');
  expect((await tournament('micro', '--redis', url).finished).code).toBe(0);
});

test("a worker refuses a module whose import differs, and finds the copy that has the tournament's", async () => {
  const { url } = await startRedis();
  const mine =
    "import { answer } from './lib.mjs'; export default { name: 'mine', create: () => ({ propose: () => null, respond: () => answer }) };";
  const [ours, same, other] = ['accept', 'accept', 'end'].map((answer) =>
    tempFiles({ 'mine.mjs': mine, 'lib.mjs': `export const answer = '${answer}';` })('mine.mjs'),
  );
  const first = await startWorker(url, '--strategies', other);
  expect(await tournament(`micro,${ours}`, '--redis', url).finished).toMatchObject({
    code: 1,
    err: expect.stringContaining('another version of the file "./lib.mjs", which "mine" imports'),
  });
  await first.kill('SIGTERM');
  await startWorker(url, '--strategies', `${other},${same}`);
  expect((await tournament(`micro,${ours}`, '--redis', url).finished).out).toBe(
    (await tournament(`micro,${ours}`).finished).out,
  );
});

test.each([
  [
    'version',
    'package.json',
    (text) => text.replace(/"version": ".*"/, '"version": "9.9.9"'),
    /runs release 9\.9\.9, /,
  ],
  ['code', 'dist/sao.js', (text) => `${text}\n`, /runs release (.*), build \w+, and the tournament \1, build/],
])('a worker whose release has another %s is refused', async (_, name, edit, message) => {
  const [{ url }, root, copy] = [await startRedis(), path.dirname(path.dirname(BUILT)), tempFolder()];
  for (const part of ['dist', 'package.json'])
    cpSync(path.join(root, part), path.join(copy, part), { recursive: true });
  symlinkSync(path.join(root, 'node_modules'), path.join(copy, 'node_modules'));
  writeFileSync(path.join(copy, name), edit(readFileSync(path.join(copy, name), 'utf8')));
  await start(process.execPath, [path.join(copy, 'dist/cli.js'), 'worker', '--redis', url]).says('Ready for games');
  expect(await tournament('micro', '--redis', url).finished).toMatchObject({
    code: 1,
    err: expect.stringMatching(message),
  });
});

test.each([
  ['loops for ever', 'for (;;);', 'timeout'],
  ['makes one huge allocation', 'new Array(1e9).fill(0);', 'crash'],
  ['kills its process', "process.kill(process.pid, 'SIGKILL');", 'crash'],
])('on a worker too, a strategy that %s forfeits', async (_, act, cause) => {
  const [{ url }, bad] = [await startRedis(), strategyModule('bad', `respond() { ${act} }`)];
  await startWorker(url, '--strategies', bad, '--memory-budget', 100);
  const options = [
    '--repetitions',
    1,
    '--no-self-play',
    '--time-budget',
    cause === 'timeout' ? 0.5 : 60,
    '--redis',
    url,
  ];
  const { out } = await tournament(`tough,${bad}`, ...options).finished;
  expect(JSON.parse(out).faults).toMatchObject([{ name: 'bad', cause, count: 4 }]);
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

test('a worker plays the other market games and centres, and takes their lists of players', async () => {
  const { url } = await startRedis();
  const worlds = 'world --tournament 1 --days 5 --levels 2,1 --game';
  const lines = [
    `${worlds} factory-game --agents reactive,oneShot:greedy`,
    `${worlds} open-market --agents greedy,doNothing`,
    'tournament generated:dinners --strategies lookAhead:doubt=0.2,micro',
  ].map((line) => line.split(' '));
  await startWorker(url, '--strategies', lines.map((args) => args.at(-1)).join());
  for (const args of lines) {
    const { out } = await built(...args, '--json', '--workers', 0).finished;
    expect(await built(...args, '--json', '--redis', url).finished).toMatchObject({ code: 0, out });
  }
});
