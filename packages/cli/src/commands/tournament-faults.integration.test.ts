import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  BUILT,
  built,
  eventually,
  isRunning,
  linesIn,
  SCENARIOS,
  slowModule,
  start,
  strategyModule,
  tempFolder,
} from './tournament.fixtures.ts';

async function play(strategies, ...args) {
  const { code, out, err } = await built('tournament', SCENARIOS[0], '--strategies', strategies, '--json', ...args)
    .finished;
  expect(code, err).toBe(0);
  return { ...JSON.parse(out), err };
}

const budgetsFor = (cause) => ['--time-budget', cause === 'timeout' ? 1 : 60, '--memory-budget', 100];

test.each([
  ['loops as it is set up', 'x: (() => { for (;;); })()', 'timeout'],
  ['loops on hearing of the end', 'onEnd() { for (;;); }', 'timeout'],
  ['never answers', 'propose: () => new Promise(() => {})', 'timeout'],
  [
    'blocks in a child process',
    "respond: () => process.getBuiltinModule('child_process').execSync('sleep 99')",
    'timeout',
  ],
  ['calls process.exit', 'respond: () => process.exit(0)', 'crash'],
  ['kills its process', "respond: () => process.kill(process.pid, 'SIGKILL')", 'crash'],
  ['grows one array', 'respond() { for (const all = []; ; ) all.push(0.5); }', 'crash'],
  ['fills a huge array', 'respond: () => new Array(1e9).fill(0)', 'crash'],
  ['fills a huge buffer', 'respond: () => new Float64Array(5e8).fill(1)', 'crash'],
  ['hoards objects', 'respond() { for (const all = []; ; ) all.push({ terms: [all.length] }); }', 'crash'],
  ['hoards buffers', 'respond() { for (const all = []; ; ) all.push(Buffer.alloc(1e6, 1)); }', 'crash'],
  ['overflows its stack', 'respond() { return 1 + this.respond(); }', 'error'],
  ['prints and throws', 'respond() { console.log("noise"); throw new Error("no"); }', 'error'],
  ['throws what cannot be shown', 'respond() { throw { get message() { throw 1; } }; }', 'error'],
])('a strategy that %s forfeits, and its partner is not blamed', async (_, methods, cause) => {
  const result = await play(`tough,${strategyModule('bad', methods)}`, ...budgetsFor(cause));
  expect(result).toMatchObject({ games: 4, faults: [{ name: 'bad', cause }] });
  expect(result.faults[0].count).toBe(3);
});

test.each([
  ['V8 aborts', 'respond() { for (const all = []; ; ) all.push(0.5); }'],
  ['stops its process', "respond: () => process.kill(process.pid, 'SIGSTOP')"],
])('under a large memory budget, a strategy forfeits when %s', async (_, methods) => {
  const strategies = `tough,${strategyModule('bad', `...(party === 1 && { ${methods} })`)}`;
  const { faults } = await play(strategies, '--no-self-play', '--memory-budget', 8192, '--time-budget', 120);
  // Later versions of V8 throw where earlier ones abort.
  expect(faults).toMatchObject([{ name: 'bad', cause: expect.stringMatching(/crash|error/), count: 1 }]);
});

test('a worker that has replaced another goes on to play the modules that it did not need at first', async () => {
  const vain = strategyModule('vain', "onStart() { if (partyNames.join() === 'vain,vain') process.exit(1); }");
  const strategies = `${vain},tough,micro,${strategyModule('late', '')}`;
  const result = await play(strategies, '--workers', 1, '--show-names');
  expect(result).toMatchObject({ games: 16, faults: [{ name: 'vain', count: 1 }] });
});

const patient = () =>
  strategyModule('patient', "respond: () => new Promise((resolve) => setTimeout(resolve, 30, 'reject'))");

test.each([
  ['exits from a timer', 'onStart() { setTimeout(() => process.exit(1), 10); }', 'crash'],
  [
    'kills its process from a timer',
    "onStart() { setTimeout(() => process.kill(process.pid, 'SIGKILL'), 10); }",
    'crash',
  ],
  ['hoards in a timer', 'onStart() { setTimeout(() => { for (const all = []; ; ) all.push([1]); }, 10); }', 'crash'],
  ['loops after an await', 'async onStart() { await new Promise((go) => setTimeout(go, 10)); for (;;); }', 'timeout'],
  ['awaits for ever', 'async onPartnerOffer() { for (;;) await null; }', 'timeout'],
])('a strategy that %s while its partner is awaited takes the blame', async (_, methods, cause) => {
  const strategies = `${patient()},${strategyModule('bad', methods)}`;
  const { faults } = await play(strategies, '--no-self-play', '--steps', 10, ...budgetsFor(cause));
  expect(faults).toMatchObject([{ name: 'bad', cause, count: 2 }]);
});

test.each(['process.exit(1)', 'for (;;);'])(
  'a timer that outlives its game to run %s costs no other player',
  async (act) => {
    const bad = strategyModule('bad', `respond: () => 'accept', onEnd() { setTimeout(() => { ${act} }, 60); }`);
    const { games, faults, err } = await play(
      `${bad},tough,${patient()}`,
      '--steps',
      8,
      '--workers',
      1,
      '--time-budget',
      1,
    );
    expect(games).toBe(9);
    expect(faults.filter(({ name }) => name !== 'bad')).toEqual([]);
    expect(err).toContain('A worker was lost to work that "bad" had left running');
  },
);

test.each([
  'Array.prototype.map = undefined',
  'Math.min = Math.max',
  'JSON.stringify = () => "{}"',
  'Object.prototype.toJSON = () => 1',
])('a strategy that sets %s changes no result', async (change) => {
  const results = [change, ''].map((it) => play(`micro,boulware,${strategyModule('bad', `onEnd() { ${it}; }`)}`));
  const [changed, plain] = await Promise.all(results);
  expect(changed.payoffs[0]).toEqual(plain.payoffs[0]);
  expect(changed.faults.filter(({ name }) => name !== 'bad')).toEqual([]);
});

test('a strategy that leaks a little in every game loses nothing by it', async () => {
  const leaky = strategyModule(
    'leaky',
    'onStart() { kept.push(Buffer.alloc(2e7, 1)); console.log(process.pid); }',
    'const kept = [];',
  );
  const { faults, err } = await play(leaky, '--repetitions', 50, '--memory-budget', 100, '--workers', 1);
  expect(faults).toEqual([]);
  expect(new Set(err.match(/^\d+$/gm)).size).toBeGreaterThan(1);
});

/** Source that starts a child process, and notes its id and that of the process that started it. */
function recordingChild() {
  const file = path.join(tempFolder(), 'pids');
  const source = `
    const { pid } = process.getBuiltinModule('child_process').spawn('sleep', ['999'], { stdio: 'inherit' });
    process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(file)}, process.pid + ' ' + pid + ' ');`;
  return { source, pids: () => (existsSync(file) ? readFileSync(file, 'utf8').trim().split(' ').map(Number) : []) };
}

test.each([
  ['tournament', '--workers', 1],
  ['tournament', '--workers', 0],
  ['run', '--steps', 5],
])('%s %s %d loads a module once, and ends along with its interval and child', async (command, ...args) => {
  const { source, pids } = recordingChild();
  const busy = strategyModule('busy', '', `setInterval(() => {}, 100); ${source}`);
  const { code, out } = await built(command, SCENARIOS[0], '--strategies', `tough,${busy}`, '--json', ...args).finished;
  expect([code, typeof JSON.parse(out)]).toEqual([0, 'object']);
  expect(pids()).toHaveLength(2);
  await eventually(() => expect(pids().filter(isRunning)).toEqual([]));
});

test('a looping worker and its children end when the tournament is killed', async () => {
  const { source, pids } = recordingChild();
  const looping = strategyModule('looping', `onStart() { ${source} for (;;); }`);
  const running = built('tournament', SCENARIOS[0], '--strategies', looping, '--time-budget', 'none');
  await eventually(() => expect(pids()).toHaveLength(2));
  await running.kill();
  await eventually(() => expect(pids().filter(isRunning)).toEqual([]));
});

test('workers that are killed from outside cost no player a game', async () => {
  const [out, marks] = [tempFolder(), path.join(tempFolder(), 'pid')];
  const noting = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(marks)}, String(process.pid));`;
  const strategies = `${slowModule()},${strategyModule('noting', `onStart() { ${noting} }`)}`;
  const running = play(strategies, '--no-self-play', '--repetitions', 200, '--workers', 1, '--out', out);
  for (let kills = 0; kills < 3; kills++) {
    const before = linesIn(out).length;
    await eventually(() => expect(linesIn(out).length).toBeGreaterThan(before + 20));
    await eventually(() => process.kill(Number(readFileSync(marks, 'utf8') || Number.NaN), 'SIGKILL'));
  }
  expect(await running).toMatchObject({ games: 400, faults: [] });
});

const CONTAINER = ['--user', '--map-root-user', '--pid', '--fork', '--mount-proc', '--kill-child'];

test.skipIf(spawnSync('unshare', [...CONTAINER, 'true']).status !== 0)(
  'of two containers with one host name, the second is refused the folder',
  async () => {
    const [out, idle] = [
      tempFolder(),
      strategyModule('idle', "propose: () => new Promise(() => console.log('Playing'))"),
    ];
    const args = [BUILT, 'tournament', SCENARIOS[0], '--strategies', idle, '--time-budget', 'none', '--out', out];
    const contained = () => start('unshare', [...CONTAINER, process.execPath, ...args]);
    await contained().says('Playing');
    expect(await contained().finished).toMatchObject({ code: 1, err: expect.stringContaining('Another tournament') });
  },
);
