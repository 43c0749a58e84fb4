import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { categorical, constrain, continuous, outcomeSpace } from '@counteroffer/outcomes';
import { affineValue, expDiscounted, linearAdditive, mapping } from '@counteroffer/preferences';
import { createSession, defineStrategy, negotiateAsync, timeBased, tough, withData } from '@counteroffer/sao';
import Ajv from 'ajv/dist/2020';
import { afterEach, expect, test } from 'vitest';
import { tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import schema from '../../party.schema.json' with { type: 'json' };
import { buying, partyFile, play, selling, space } from '../programs.fixtures.ts';
import { foreignAgent } from './foreign-agent.ts';
import { stopPrograms } from './pool.ts';
import { program } from './program.ts';

afterEach(() => stopPrograms());

const party = (handlers, options) => program([process.execPath, partyFile(handlers)], { name: 'mine', ...options });
/** Its offers carry the id of its process. */
const SIGNING = "turn: () => ({ type: 'offer', outcome: { price: 9 }, data: process.pid })";

async function transcriptOf(playing, options) {
  const file = path.join(tempFolder(), 'heard.json');
  const saving = `end: async () => {
    await new Promise((resolve) => setTimeout(resolve, 50));
    fs.writeFileSync(${JSON.stringify(file)}, JSON.stringify(heard));
    return { type: 'done' };
  }, turn: ({ offer }) => ({ type: offer ? 'accept' : 'pass' })`;
  await playing(party(saving, options));
  return JSON.parse(readFileSync(file, 'utf8'));
}

test('a program hears a whole game as the schema describes it, and its ending is awaited', async () => {
  const storage = path.join(tempFolder(), 'new');
  const own = { ufun: expDiscounted(selling, { discount: 0.9 }), storage, name: 'Ada' };
  const heard = await transcriptOf((it) => play(it, { showNames: true, timeLimit: 99 }, own), { options: { e: 2 } });
  const outcome = { price: 0 };
  expect(heard).toMatchObject([
    { type: 'hello', protocol: 1, agent: null },
    {
      ...{ type: 'start', party: 0, nParties: 2, partyNames: ['Ada', 'timeBased'], nSteps: 20, timeLimit: 99 },
      ...{ turnTimeLimit: null, storage, options: { e: 2 }, issues: [{ name: 'price', kind: 'integer', max: 10 }] },
      preferences: { kind: 'additive', reservedValue: null, discounts: [{ kind: 'exponential', discount: 0.9 }] },
    },
    { type: 'turn', step: 0, relativeTime: 1 / 21, offer: null, events: [] },
    { type: 'turn', step: 1, offer: outcome, proposer: 1, events: [{ type: 'offer', party: 1, step: 0, outcome }] },
    { type: 'end', status: 'agreement', agreement: outcome, endedBy: 0, events: [] },
  ]);
  const validate = new Ajv({ strict: false }).compile(schema);
  expect([...heard, { type: 'turn' }].map((line) => validate(line))).toEqual([...heard.map(() => true), false]);
  expect(existsSync(storage)).toBe(true);
});

test('preferences go as scores, as corners or as a table', async () => {
  const sent = async (ufun) => {
    const playing = (strategy) =>
      negotiateAsync({ nSteps: 1, parties: [strategy, tough()].map((it) => ({ ufun, strategy: it })) });
    return (await transcriptOf(playing))[1].preferences;
  };
  const mixed = outcomeSpace({ size: categorical(['S', 'L']), share: continuous(0, 4) });
  const values = { size: { S: 0, L: 1 }, share: affineValue({ slope: 0.25 }) };
  expect((await sent(linearAdditive(mixed, { values, weights: { size: 2, share: 3 } }))).terms).toEqual([
    {
      issue: 'size',
      weight: 2,
      scores: [
        ['S', 0],
        ['L', 1],
      ],
    },
    {
      issue: 'share',
      weight: 3,
      scores: [
        [0, 0],
        [4, 1],
      ],
    },
  ]);
  const few = constrain(space, ({ price }) => price > 8);
  expect((await sent(mapping(few, { utilities: ({ price }) => price ** 2 }))).rows).toEqual([
    [[9], 81],
    [[10], 100],
  ]);
  await expect(sent(mapping(mixed, { utilities: () => 1 }))).rejects.toThrow(
    /"mine": The protocol .* cannot express a ufun that is no plain sum/,
  );
});

test('the example in Python plays as the linear strategy does', async () => {
  const example = foreignAgent(`program:"${path.resolve(import.meta.dirname, '../../../../docs/examples/party.py')}"`);
  const own = timeBased({ curve: 'linear' });
  expect(await play(example)).toEqual(await play(own));
  expect((await play(example, {}, { ufun: selling.withReservedValue(11) })).reason).toBe('walkedAway');
});

test('one process serves game after game, each with a seed of its own that repeats', async () => {
  const strategy = party(
    "turn: () => ({ type: 'offer', outcome: { price: 9 }, data: [process.pid, heard.findLast((it) => it.seed).seed] })",
  );
  const signs = [];
  for (const seed of [1, 2, 1]) signs.push((await play(strategy, { seed })).offers[0].data);
  expect(signs[2]).toEqual(signs[0]);
  expect(signs[1].map((it, at) => it === signs[0][at])).toEqual([true, false]);
});

test('a slow start is not on the clock', async () => {
  const strategy = party("start: () => new Promise((resolve) => setTimeout(resolve, 1500, { type: 'ready' }))");
  expect((await play(strategy, { timeLimit: 1.4, nSteps: 1 })).offers).not.toEqual([]);
});

test('many sessions share a few processes, also when a program meets itself', async () => {
  const strategy = party(SIGNING, { processes: 3 });
  const parties = [selling, buying].map((ufun) => ({ ufun, strategy }));
  const results = await Promise.all(Array.from({ length: 12 }, () => negotiateAsync({ nSteps: 3, parties })));
  expect(new Set(results.flatMap(({ offers }) => offers.map(({ data }) => data))).size).toBe(3);
});

test.each([
  ['reports an error', "({ type: 'error', message: 'KeyError: 3' })", /"mine": KeyError: 3$/],
  [
    'crashes',
    "{ console.error('Out of \\x1b[31mluck'); process.exit(3); }",
    /ended with code 3\. It last printed: Out of \\u001b/,
  ],
  ['is killed', "process.kill(process.pid, 'SIGKILL')", /ended with SIGKILL/],
  ['loops', '{ for (;;); }', /did not answer within 1 s/],
  [
    'floods standard error',
    "{ for (;;) try { fs.writeSync(2, 'x'.repeat(1e4)); } catch {} }",
    /did not answer within 1 s/,
  ],
  ['floods standard output', "{ for (;;) try { fs.writeSync(1, 'x'.repeat(1e4)); } catch {} }", /a line of over 1 MiB/],
  ['prints among its replies', '\'Thinking\\n{"type":"accept"}\'', /It sent "Thinking".* belongs on standard error/],
  ['sends no JSON', "'Sure!'", /It sent "Sure!", which is not JSON/],
  ['sends an unknown move', "({ type: 'yes' })", /Its type must be one of "offer", "accept"/],
  ['misspells a key', "({ type: 'offer', outcome: { price: 1 }, dat: 1 })", /Unrecognized key: "dat"/],
  ['offers no outcome', "({ type: 'offer', outcome: 'accept' })", /It offered "accept", which is no object/],
  ['leaves the space', "({ type: 'offer', outcome: { price: 11 } })", /"mine": .*price.*11/],
  ['accepts an empty table', "({ type: 'accept' })", /no offer on the table/],
])('a program that %s has one fault, and plays its next game', async (_, act, message) => {
  const turn = `turn: () => heard.findLast((it) => it.type === 'start').nSteps === 5 ? (() => ${act})() : { type: 'end' }`;
  const strategy = party(turn, { timeout: 1 });
  expect((await play(strategy, { nSteps: 5 })).faults).toMatchObject([
    { party: 0, message: expect.stringMatching(message) },
  ]);
  expect(await play(strategy)).toMatchObject({ reason: 'walkedAway', faults: [] });
});

test.each([
  ["hello: () => ({ type: 'hello', protocol: 2 })", 'unsupported', /being set up: "mine": It speaks version 2/],
  ["start: () => ({ type: 'unsupported', message: 'Too big.' })", 'unsupported', /being set up: "mine": Too big\./],
  ['start: () => process.exit(0)', 'negotiator-fault', /being set up: "mine": Its process ended with code 0/],
  ['end: () => process.exit(1)', 'negotiator-fault', /being torn down: "mine": Its process ended with code 1/],
])('with %s, the fault says when it came', async (handlers, code, message) => {
  expect((await play(party(handlers))).faults).toMatchObject([
    { cause: { code }, message: expect.stringMatching(message) },
  ]);
});

test('a program that hangs at the time limit is replaced, and is not at fault', async () => {
  const strategy = party(
    "turn: () => { while (heard.findLast((it) => it.type === 'start').timeLimit); return { type: 'end' }; }",
  );
  expect(await play(strategy, { timeLimit: 0.2 })).toMatchObject({ reason: 'time', faults: [] });
  expect(await play(strategy)).toMatchObject({ reason: 'walkedAway', faults: [] });
});

test('a command is no line for a shell, and one that is missing is named', async () => {
  const mark = path.join(tempFolder(), 'mark');
  const { faults } = await play(foreignAgent(`program:nowhere; touch ${mark}`));
  expect(faults[0].message).toMatch(/Cannot start "nowhere;": there is no such program/);
  expect(existsSync(mark)).toBe(false);
  const { faults: missing } = await play(foreignAgent('negmas:my.Agent', { python: 'python9' }));
  expect(missing[0].message).toMatch(/"negmas:my\.Agent": Cannot start "python9"/);
  expect((await play(program(['node'], { cwd: mark }))).faults[0].message).toMatch(
    /its folder ".*mark" does not exist/,
  );
});

test('a program starts where it is told, with what is added to its environment, and can be heard', async () => {
  const [cwd, printed] = [tempFolder(), []];
  const turn =
    "turn: () => { console.error(process.cwd(), process.env.WORD); return new Promise((go) => setTimeout(go, 100, { type: 'end' })); }";
  await play(party(turn, { cwd, env: { WORD: 'hello' }, onOutput: (text) => printed.push(text) }));
  expect(printed.join('')).toMatch(`${path.basename(cwd)} hello\n`);
});

test.each([
  [() => program('python3 party.py'), /a list of words/],
  [() => program([]), /first word/],
  [() => program(['x'], { timeout: 0 }), /timeout must be/],
  [() => program(['x'], { python: 'y' }), /no option "python"/],
  [() => foreignAgent('jade:my.Agent'), /must start with one of "negmas:"/],
  [() => foreignAgent('negolog:Atlas3'), /Write negolog:<module>\.<Class>/],
  [() => foreignAgent('genius:a b'), /Write genius:<package>\.<Class>/],
  [() => foreignAgent('program:'), /Write the command/],
])('bad arguments are refused at once (%#)', (make, message) => {
  expect(make).toThrow(message);
});

test('a program is told its ufun once, so a change of it is refused', () => {
  const parties = [
    { ufun: buying, strategy: party(SIGNING) },
    { ufun: selling, strategy: tough() },
  ];
  expect(() => createSession({ nSteps: 2, parties }).setUfun(0, selling)).toThrow('has no onUfunChange');
});

test('a program hears messages beside the events that it knows, and sends its own with any move', async () => {
  const talker = defineStrategy('talker', () => ({
    propose: ({ step }) => withData(step ? 'end' : null, `at ${step}`),
  }));
  const against = (strategy) => {
    const parties = [
      { ufun: buying, strategy: talker },
      { ufun: selling, strategy },
    ];
    return negotiateAsync({ nSteps: 5, parties });
  };
  const heard = await transcriptOf(against);
  expect(heard.slice(2)).toMatchObject([
    { type: 'turn', events: [], messages: [{ step: 0, party: 0, move: 'pass', data: 'at 0' }] },
    { type: 'end', events: [], messages: [{ step: 1, party: 0, move: 'end', data: 'at 1' }] },
  ]);
  for (const type of ['pass', 'end', 'leave']) {
    const { messages } = await against(party(`turn: () => ({ type: '${type}', data: { text: 'Hm' } })`));
    expect(messages[1]).toMatchObject({ party: 1, move: type, data: { text: 'Hm' } });
  }
  const long = party("turn: () => ({ type: 'end', data: 'x'.repeat(100_001) })");
  await expect(against(long)).rejects.toThrow(/"mine".*more than 100,000/);
});
