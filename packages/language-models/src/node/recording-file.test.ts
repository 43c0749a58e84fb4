import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createSession, resumeSessionAsync, timeBased, tough } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { checkStrategyAsync } from '../../../testing/src/index.ts';
import { tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import {
  BEST,
  buyer,
  FAIR,
  moving,
  offering,
  ownOffers,
  play,
  RUINOUS,
  replying,
  seller,
  slowBy,
  space,
} from '../deal.fixtures.ts';
import { languageModel, recording } from '../index.ts';

const newFile = () => path.join(tempFolder(), 'recordings', 'buyer.jsonl');
const lines = (file) => readFileSync(file, 'utf8').trimEnd().split('\n');
const replayOf = (file, options = {}) => languageModel({ recording: recording(file), ...options });
const playThree = (strategy, options = {}) => play(strategy, undefined, { nSteps: 3, ...options });

/** Never says the same twice. */
const fickle = () =>
  replying(() => offering({ ...FAIR, price: 80 + Math.floor(Math.random() * 20) }, `Voilà ${Math.random()}`));

async function recorded(options = {}) {
  const file = newFile();
  return { file, result: await playThree(replayOf(file, { complete: fickle(), ...options })) };
}

test('a session is replayed without a model, corrections included, and costs nothing', async () => {
  const { file, result } = await recorded({ complete: replying('Hm', 'Hm', offering(FAIR, 'So?'), offering(BEST)) });
  const strategy = replayOf(file);
  expect(await playThree(strategy)).toEqual(result);
  expect(ownOffers(result)).toEqual([FAIR, BEST, BEST]);
  expect(strategy.usage).toMatchObject({ calls: 0, inputTokens: 0, replayed: 5 });
});

test('recording again asks only what is new', async () => {
  const { file } = await recorded();
  const complete = fickle();
  await play(replayOf(file, { complete }), moving(RUINOUS, RUINOUS, FAIR), { nSteps: 3 });
  expect([complete.requests.length, lines(file).length]).toEqual([1, 4]);
});

describe('a miss says what differs, calls no model, and goes to no fallback', () => {
  test.each([
    [{ instructions: 'Be curt.' }, {}, /on line 1, has .* where the prompt now has .*Be curt/],
    [{}, { nSteps: 4 }, /round 1 of 3.* now has .*round 1 of 4/],
    [{}, { ufun: buyer.withReservedValue(0.3) }, /worth 0.2 .* now has .*worth 0.3/],
    [{}, { seed: 1 }, /another seed/],
    [{ temperature: 1 }, {}, /has undefined as temperature, not 1/],
    [{ complete: Object.assign(() => '', { modelId: 'large' }) }, {}, /as model, not "large"/],
  ])('case %#', async (options, session, difference) => {
    const { file } = await recorded();
    const kept = recording(file, { mode: 'replay' });
    const strategy = languageModel({ complete: fickle(), recording: kept, fallback: tough(), ...options });
    const { faults } = await playThree(strategy, session);
    expect(faults[0].message).toContain('buyer.jsonl: the recording has no reply to this request.');
    expect(faults[0].message).toMatch(difference);
    expect([strategy.usage.calls, lines(file).length]).toEqual([0, 3]);
  });
});

test("without a model, two models' replies are not mixed", async () => {
  const file = newFile();
  for (const modelId of ['small', 'large'])
    await play(replayOf(file, { complete: Object.assign(fickle(), { modelId }) }));
  expect((await play(replayOf(file))).faults[0].message).toContain('"small", "large"');
});

test('the seconds that have passed make no miss', async () => {
  const file = newFile();
  const timed = (strategy, seconds) => {
    const { clock, partner } = slowBy(seconds);
    return play(strategy, partner, { nSteps: 3, timeLimit: 100, clock });
  };
  const result = await timed(replayOf(file, { complete: fickle() }), 30);
  expect(await timed(replayOf(file), 0.001)).toEqual(result);
  expect(JSON.parse(lines(file)[2]).clock).toContain('90%');
});

test('a failure is kept, without its words, only if the session went on from it', async () => {
  const complete = () => replying(offering(FAIR), Object.assign(new Error('Secret'), { status: 400 }), offering(FAIR));
  expect(lines((await recorded({ complete: complete() })).file)).toHaveLength(1);
  const { file, result } = await recorded({ complete: complete(), fallback: tough() });
  expect(ownOffers(await playThree(replayOf(file, { fallback: tough() })))).toEqual([FAIR, BEST, FAIR]);
  expect([ownOffers(result), lines(file)[1].includes('Secret')]).toEqual([[FAIR, BEST, FAIR], false]);
});

test.each([{ maxCalls: 2 }, { maxTokens: 500 }])('%o is met at the same turn in a replay', async (cap) => {
  const options = { ...cap, fallback: tough() };
  const { file, result } = await recorded(options);
  expect(await playThree(replayOf(file, options))).toEqual(result);
  expect(result.offers.map(({ data }) => data !== undefined)).toEqual([false, true, false, true, false, false]);
});

test('games that ask the same at once, through recordings of their own, all play the first reply', async () => {
  const file = newFile();
  const results = await Promise.all(
    Array.from({ length: 20 }, () => playThree(replayOf(file, { complete: fickle() }))),
  );
  expect(results).toEqual(Array(20).fill(await playThree(replayOf(file))));
  expect(lines(file)).toHaveLength(3);
});

test('a crash at any byte of a write loses that reply alone', async () => {
  const { file, result } = await recorded();
  const bytes = readFileSync(file);
  const start = bytes.lastIndexOf('\n', -2) + 1;
  for (const end of [start + 1, start + 20, bytes.indexOf('à', start) + 1, bytes.length - 2]) {
    writeFileSync(file, bytes.subarray(0, end));
    expect((await playThree(replayOf(file))).faults[0].message).toContain('1 broken line');
    const complete = fickle();
    const mended = await playThree(replayOf(file, { complete }));
    expect([mended.offers.slice(0, 5), complete.requests.length]).toEqual([result.offers.slice(0, 5), 1]);
    expect(await playThree(replayOf(file))).toEqual(mended);
  }
});

test('a line that another process is still writing is read once it is whole', async () => {
  const { file, result } = await recorded();
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, text.slice(0, -50));
  const strategy = replayOf(file);
  expect((await playThree(strategy)).status).toBe('error');
  appendFileSync(file, text.slice(-50));
  expect(await playThree(strategy)).toEqual(result);
});

test.each([
  ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['no last line end', (text) => text.trimEnd()],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['zeros at its end', (text) => `${text}\0\0\0`],
])('a file with %s is replayed', async (_, change) => {
  const { file, result } = await recorded();
  writeFileSync(file, change(readFileSync(file, 'utf8')));
  expect(await playThree(replayOf(file))).toEqual(result);
});

test.each([
  [() => 'name,price\n', 'line 1: this is no line of a recording'],
  [(text) => `${text}<<<<<<< HEAD\n`, 'line 4: this is no line'],
  [(text) => text.replace('"version":1', '"version":2'), 'version 2 of the format'],
  [(text) => text.replace('"text":', '"txet":'), 'line 1: its version, request, calls or reply'],
  [(text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'Save the file as UTF-8'],
])('file %# is refused before any call, and left as it is', async (change, problem) => {
  const { file } = await recorded();
  writeFileSync(file, change(readFileSync(file, 'utf8')));
  const [before, complete] = [readFileSync(file), fickle()];
  expect((await playThree(replayOf(file, { complete }), { seed: 1 })).faults[0].message).toContain(problem);
  expect([readFileSync(file), complete.requests]).toEqual([before, []]);
});

test('a replay makes no file', async () => {
  const file = newFile();
  expect((await play(replayOf(file))).faults[0].message).toContain('it does not exist');
  expect(existsSync(file)).toBe(false);
});

test('a checkpoint resumes without a call for the past', async () => {
  const file = newFile();
  const optionsWith = (complete) => ({
    nSteps: 5,
    parties: [
      { ufun: seller, strategy: tough() },
      { ufun: buyer, strategy: replayOf(file, { complete }) },
    ],
  });
  const session = createSession(optionsWith(fickle()));
  for (let step = 0; step < 3; step++) await session.stepAsync();
  const complete = fickle();
  const resumed = await resumeSessionAsync(JSON.stringify(session.checkpoint()), optionsWith(complete));
  expect(complete.requests).toHaveLength(0);
  expect(await resumed.runAsync()).toEqual(await session.runAsync());
  expect(complete.requests).toHaveLength(2);
});

test('a recording makes a fickle model keep the laws of the kit, and the check free the second time', async () => {
  const [file, options] = [newFile(), { space, runs: 4 }];
  const lawful = (more) => checkStrategyAsync(replayOf(file, { fallback: timeBased(), ...more }), options);
  await expect(lawful({ complete: fickle(), recording: undefined })).rejects.toMatchObject({ code: 'failed-check' });
  await lawful({ complete: fickle() });
  await lawful();
});
