import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { partyFile } from '../../../bridges/src/programs.fixtures.ts';
import {
  BUILT,
  built,
  eventually,
  isRunning,
  SCENARIOS,
  start,
  startRedis,
  tempFolder,
} from './tournament.fixtures.ts';

const EXAMPLE = `program:"${path.join(SCENARIOS[0], '../party.py')}"`;
const REFUSING = "turn: () => ({ type: 'pass' })";

const tournament = (strategies, ...args) =>
  built('tournament', SCENARIOS[0], '--strategies', strategies, '--json', ...args).finished;

async function resultOf(...args) {
  const { code, out, err } = await tournament(...args);
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

/** Source that notes its process's id, and a function that gives all that were noted. */
function noting() {
  const file = path.join(tempFolder(), 'pids');
  const note = (pid = 'process.pid') => `fs.appendFileSync(${JSON.stringify(file)}, ${pid} + ' ')`;
  return {
    note,
    pids: () => (existsSync(file) ? [...new Set(readFileSync(file, 'utf8').trim().split(' ').map(Number))] : []),
  };
}

test('run plays a program, and shows what it prints only when asked', async () => {
  const chatty = `program:${partyFile("turn: () => { console.error('Hm\\x1b[2J'); return new Promise((go) => setTimeout(go, 50, { type: 'end' })); }")}`;
  const run = (...args) =>
    built('run', SCENARIOS[0], '--strategies', `${EXAMPLE},${chatty}`, '--json', ...args).finished;
  const quiet = await run();
  expect(JSON.parse(quiet.out)).toMatchObject({ reason: 'walkedAway', offers: { length: 1 } });
  expect([quiet.err, (await run('--agent-output')).err]).toEqual(['', 'Hm\\u001b[2J\n']);
});

test('a program gets the same scores here, on workers and on Redis', async () => {
  const [strategies, { url }] = [`micro,${EXAMPLE}`, await startRedis()];
  const expected = await resultOf(strategies, '--workers', 0);
  expect(expected).toMatchObject({ games: 4, faults: [] });
  expect(await resultOf(strategies)).toEqual(expected);
  expect(await resultOf(strategies, '--concurrency', 4, '--workers', 1)).toEqual(expected);
  await built('worker', '--redis', url, '--strategies', strategies).says('Ready for games');
  expect(await resultOf(strategies, '--redis', url)).toEqual(expected);
});

test('one process serves all games of a worker, and ends with the tournament', async () => {
  const { note, pids } = noting();
  const party = partyFile(`${REFUSING}, start: () => ${note()} ?? { type: 'ready' }`);
  await resultOf(`tough,program:${party}`, '--no-self-play', '--repetitions', 10, '--workers', 1, '--steps', 3);
  expect(pids()).toHaveLength(1);
  await eventually(() => expect(pids().filter(isRunning)).toEqual([]));
});

test('a slow start is on no budget', async () => {
  const party = partyFile(`${REFUSING}, start: () => new Promise((go) => setTimeout(go, 2500, { type: 'ready' }))`);
  expect(
    (await resultOf(`tough,program:${party}`, '--no-self-play', '--time-budget', 1.5, '--steps', 2)).faults,
  ).toEqual([]);
});

test.each([
  ['loops', '{ for (;;); }', 'timeout', 1],
  ['loops', '{ for (;;); }', 'timeout', 4],
  ['crashes', 'process.abort()', 'error', 1],
  ['floods', "{ for (;;) try { fs.writeSync(1, 'x'.repeat(1e4)); } catch {} }", 'error', 1],
  ['prints', "{ for (;;) try { fs.writeSync(2, 'x'.repeat(1e5)); } catch {} }", 'timeout', 4],
])('a program that %s (%s: %s, %d at once) forfeits, and the other games go on', async (_, act, cause, concurrency) => {
  const name = `program:${partyFile(`turn: () => ${act}`)}`;
  const result = await resultOf(
    `${EXAMPLE},${name}`,
    '--time-budget',
    3,
    '--steps',
    5,
    '--concurrency',
    concurrency,
    '--workers',
    1,
  );
  expect(result).toMatchObject({ games: 4, faults: [{ name, cause, count: 3 }] });
});

test.each([['run'], ['tournament'], ['tournament', '--workers', 0]].map((it) => [it]))(
  'after kill -9 of %j, neither a looping program nor its child is left',
  async ([command, ...args]) => {
    const { note, pids } = noting();
    const party = partyFile(`turn() { ${note()}; ${note("spawn('sleep', ['999']).pid")}; for (;;); }`);
    const running = built(command, SCENARIOS[0], '--strategies', `program:${party}`, ...args);
    await eventually(() => expect(pids().filter(isRunning)).toHaveLength(2));
    await running.kill();
    await eventually(() => expect(pids().filter(isRunning)).toEqual([]));
  },
);

test.each([
  ['negmas:my.Agent', ['--python', 'python9'], /"negmas:my\.Agent": Cannot start "python9": there is no such program/],
  ['program:missing.py', [], /"program:missing\.py": Its process ended with code 2\..*missing\.py/],
])('%s %j is refused before any game', async (strategy, args, message) => {
  for (const command of ['run', 'tournament']) {
    const { code, out, err } = await built(command, SCENARIOS[0], '--strategies', `micro,${strategy}`, ...args)
      .finished;
    expect({ code, out, err }).toEqual({ code: 1, out: '', err: expect.stringMatching(message) });
  }
});

test('an edited program stops a resume', async () => {
  const [party, out] = [partyFile(REFUSING), tempFolder()];
  await resultOf(`program:${party}`, '--out', out);
  expect(readFileSync(path.join(out, 'games.jsonl'), 'utf8')).toContain('"version":2');
  writeFileSync(party, `${readFileSync(party, 'utf8')}\n`);
  expect(await tournament(`program:${party}`, '--out', out)).toMatchObject({
    code: 1,
    err: expect.stringContaining('has changed'),
  });
});

test('a program that is edited during a run stops it, and forfeits nothing for that', async () => {
  const party = partyFile("turn() { fs.appendFileSync(process.argv[1], '\\n'); process.exit(1); }");
  const out = tempFolder();
  expect(await tournament(`tough,program:${party}`, '--no-self-play', '--workers', 1, '--out', out)).toMatchObject({
    code: 1,
    err: expect.stringContaining('has changed since it was loaded'),
  });
  expect(readFileSync(path.join(out, 'games.jsonl'), 'utf8')).not.toContain('has changed');
});

test('a Redis worker starts no program but its own, and refuses another version of that', async () => {
  const [{ url }, { note, pids }] = [await startRedis(), noting()];
  const [own, other] = [partyFile(REFUSING), partyFile(`hello: () => ${note()} ?? { type: 'hello', protocol: 1 }`)];
  await start(process.execPath, [BUILT, 'worker', '--redis', url, '--strategies', `program:${own}`]).says(
    'Ready for games',
  );
  expect((await tournament(`program:${other}`, '--redis', url)).err).toContain('It was not started with');
  // By the tournament itself.
  expect(pids()).toHaveLength(1);
  writeFileSync(own, `${readFileSync(own, 'utf8')}\n`);
  expect((await tournament(`program:${own}`, '--redis', url)).err).toContain('It has another version of');
});
