import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dice, diceScenarios as scenarios } from '../dice.fixtures.ts';
import { gamesIn, tempFolder, tempModule } from '../runs.fixtures.ts';
import { lockFolder } from './lock.ts';
import { loadTournament } from './read-results.ts';
import { runGames } from './run-games.ts';

const twelve = { players: ['0', '1'], scenarios, selfPlay: false, repetitions: 3, workers: 0 };

/** Runs in the folder, and counts the games that are really played. */
async function resume(out, options = {}) {
  let played = 0;
  const counting = { ...dice, play: (game) => ++played && dice.play(game) };
  const result = await runGames(counting, { ...twelve, out, ...options });
  return { result, played };
}

async function finished() {
  const out = tempFolder();
  const { result } = await resume(out);
  const file = path.join(out, 'games.jsonl');
  return { out, file, result, text: readFileSync(file, 'utf8') };
}

test('a run that is stopped after 5 of 12 games plays only the other 7', async () => {
  const [out, stopper] = [tempFolder(), new AbortController()];
  const onProgress = ({ done }) => done === 5 && stopper.abort(new Error('enough'));
  await expect(resume(out, { onProgress, signal: stopper.signal })).rejects.toThrow('enough');
  expect(await gamesIn(out)).toHaveLength(5);
  expect(await resume(out)).toEqual({ played: 7, result: await runGames(dice, twelve) });
  expect(readdirSync(out)).toEqual(['games.jsonl']);
});

test('results open by their folder, their file or its URL, under any name', async () => {
  const { out, file, result } = await finished();
  const games = await gamesIn(out);
  const moved = path.join(out, 'kept.txt');
  renameSync(file, moved);
  for (const source of [moved, pathToFileURL(moved)]) {
    expect(await gamesIn(source)).toEqual(games);
    expect(await loadTournament(source)).toEqual(result);
  }
  await expect(loadTournament(out)).rejects.toThrow(`Cannot read "${file}": it does not exist.`);
  await expect(gamesIn(undefined)).rejects.toThrow(/readGames: the source must be a path/);
});

test('an unfinished tournament has games, but no result', async () => {
  const { file, text } = await finished();
  writeFileSync(file, text.slice(0, -5));
  expect(await gamesIn(file)).toHaveLength(11);
  await expect(loadTournament(file)).rejects.toThrow(/holds 11 of 12 games/);
  writeFileSync(file, '');
  await expect(loadTournament(file)).rejects.toThrow(/holds no games/);
});

test('a file that is cut at any byte is completed to the same file', async () => {
  const { out, file, result, text } = await finished();
  const lineEnds = [...text.matchAll(/\n/g)].map(({ index }) => index);
  for (const cut of [0, 1, 60, ...lineEnds.flatMap((end) => [end - 3, end, end + 1])]) {
    writeFileSync(file, text.slice(0, cut));
    const whole = lineEnds.slice(1).filter((end) => end <= cut).length;
    expect(await resume(out)).toEqual({ result, played: 12 - whole });
    expect(readFileSync(file, 'utf8')).toBe(text);
  }
});

test.each([
  ['Windows line ends and a byte order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['blank lines', (text) => text.replaceAll('\n', '\n \n')],
  ['every game twice', (text) => text + text.slice(text.indexOf('\n') + 1)],
  ['zeros at its end, as after a power cut', (text) => text + '\0'.repeat(100)],
])('a file with %s gives the same result', async (_, edit) => {
  const { out, file, result, text } = await finished();
  writeFileSync(file, edit(text));
  expect(await loadTournament(out)).toEqual(result);
  expect(await resume(out)).toEqual({ result, played: 0 });
  expect(await gamesIn(out)).toHaveLength(12);
});

test('games that a loss of power has turned to zeros are played again, wherever they are', async () => {
  const { out, file, result, text } = await finished();
  const [from, to] = [text.indexOf('{"game":3,') + 5, text.indexOf('{"game":5,') + 5];
  writeFileSync(file, text.slice(0, from) + '\0'.repeat(to - from) + text.slice(to));
  expect(await resume(out)).toEqual({ result, played: 3 });
  expect(await loadTournament(out)).toEqual(result);
});

test.each([
  [(text) => text.replace('{"game":3,', '{"game":3'), /line 5, is not a game/],
  [(text) => text.replace('{"game":3,', '{"game":12,'), /line 5, is not a game/],
  [(text) => text + text, /line 14, starts a second tournament/],
  [(text) => text.replace('"version":1', '"version":4'), /has version 4/],
  [(text) => text.replaceAll('\n', '\r'), /old Mac line ends/],
  [(text) => text.replace('"repetitions":3', '"repetitions":1e15'), /does not start as/],
  [() => 'my notes', /does not start as/],
  [() => '{"my":"notes"}\n', /does not start as/],
  [(text) => Buffer.from(`\ufeff${text}`, 'utf16le'), /does not start as/],
])('a damaged or foreign file is refused and left as it is (%#)', async (edit, message) => {
  const { out, file, text } = await finished();
  writeFileSync(file, edit(text));
  await expect(resume(out)).rejects.toThrow(message);
  expect(readFileSync(file)).toEqual(Buffer.from(edit(text)));
});

test.each([
  [{ seed: 1 }, /seed was "0", and is now "1"/],
  [{ repetitions: 4 }, /repetitions was 3, and is now 4/],
  [{ players: ['0', '2'] }, /the list of players was \["0", "1"\]/],
  [{ scenarios: [scenarios[0], { name: 'd20', data: { sides: 21 } }] }, /"d20" has changed/],
  [{ selfPlay: true }, /who plays whom/],
  [{ settings: 1 }, /settings was null/],
])('resuming with %j is refused', async (options, message) => {
  const { out, file, text } = await finished();
  await expect(resume(out, options)).rejects.toThrow(message);
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('a run on workers can be resumed on the calling thread', async () => {
  const out = tempFolder();
  const result = await runGames(dice, { ...twelve, workers: 1, out });
  expect(await resume(out)).toEqual({ result, played: 0 });
});

test("resuming is refused once a player's module has been edited", async () => {
  const [out, module] = [tempFolder(), tempModule('export default { roll: () => 1 }')];
  await resume(out, { players: ['0', module] });
  writeFileSync(module, 'export default { roll: () => 2 }');
  await expect(resume(out, { players: ['0', module] })).rejects.toThrow(/"player" has changed/);
});

test('a folder takes one run at a time', async () => {
  const out = tempFolder();
  const claim = lockFolder(out);
  await expect(resume(out)).rejects.toThrow(`Another tournament (process ${process.pid}) is writing`);
  claim.release();
  expect((await resume(out)).played).toBe(12);
});

test("a dead process's claim is cleared at once, and another machine's when it has lapsed", async () => {
  const out = tempFolder();
  lockFolder(out);
  const [own] = readdirSync(out);
  const { pid } = spawnSync(process.execPath, ['--version']);
  renameSync(path.join(out, own), path.join(out, own.replace(`-${process.pid}-`, `-${pid}-`)));
  await resume(out);
  const remote = path.join(out, '.lock-elsewhere-1--x');
  writeFileSync(remote, '');
  await expect(resume(out)).rejects.toThrow(/of another machine/);
  utimesSync(remote, 0, 0);
  await resume(out);
  expect(readdirSync(out)).toEqual(['games.jsonl']);
});

test("another container's claim stands, although its process cannot be seen from here", async () => {
  const out = tempFolder();
  lockFolder(out);
  const [own] = readdirSync(out);
  const { pid } = spawnSync(process.execPath, ['--version']);
  const dead = own.replace(`-${process.pid}-`, `-${pid}-`);
  const contained = path.join(out, dead.replace(/\w+$/, 'other'));
  renameSync(path.join(out, own), contained);
  await expect(resume(out)).rejects.toThrow(/of another machine or container/);
  // As release 1.0.0 named its claims.
  renameSync(contained, path.join(out, dead.replace(/\.\w+$/, '')));
  expect((await resume(out)).played).toBe(12);
});

test('a run that was held up until its claim was cleared adds nothing more', async () => {
  const out = tempFolder();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const onProgress = ({ done }) => {
    if (done !== 5) return;
    for (const name of readdirSync(out)) if (name.startsWith('.lock')) rmSync(path.join(out, name));
    vi.setSystemTime(Date.now() + 20_000);
  };
  await expect(resume(out, { onProgress })).rejects.toThrow(/has lost its claim/);
  expect(await gamesIn(out)).toHaveLength(5);
});
