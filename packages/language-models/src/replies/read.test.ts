import { categorical, continuous, integer, outcomeSpace, stepped } from '@counteroffer/outcomes';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACCEPT, FAIR, offering, RUINOUS, space } from '../deal.fixtures.ts';
import { readMove, readReading, readWords } from './read.ts';
import { WrongReply } from './wrong-reply.ts';

const question = { space, standing: RUINOUS, actions: ['offer', 'accept', 'pass', 'end'], partnerWords: [] };
const read = (reply, more = {}) => readMove(reply, { ...question, ...more });
const OFFER = offering(FAIR);
const VALUES = '"price": 100, "delivery": "express"';

describe('an offer is read', () => {
  test.each([
    ['as it was asked for', OFFER],
    ['in a code fence', `\`\`\`json\r\n${OFFER}\r\n\`\`\``],
    ['among prose', `Here's my {humble} move: ${OFFER} I hope it's "fine".`],
    ['after thinking', `<think>Perhaps ${ACCEPT}? No.</think>\n${OFFER}`],
    ['after thinking that has no opening tag', `Perhaps ${ACCEPT}? No.</think>${OFFER}`],
    ['after the offer that it answers', `You offered ${JSON.stringify(RUINOUS)}. ${OFFER}`],
    ['when it is given twice', `${OFFER}\nAgain: ${OFFER}`],
    ['in another case', '{"Action": "OFFER", "Offer": {"Price": 100, "delivery": " Express"}}'],
    ['with a quoted number', offering({ ...FAIR, price: '100.0' })],
    ['with trailing commas', `{"action": "offer", "offer": {${VALUES},},}`],
    ['under other names', `{"move": "counter-offer", "outcome": {${VALUES}}, "reasoning": "Why not"}`],
    ['with a rejection', `{"action": "reject", "offer": {${VALUES}}}`],
    ['without an action', `{"offer": {${VALUES}}}`],
    ['beside the action', `{"action": "offer", ${VALUES}}`],
    ['after other tags', `<scratchpad>${ACCEPT}?</scratchpad>[THINK]${ACCEPT}[/THINK]${OFFER}`],
    ['in the final channel', `<|channel|>analysis<|message|>${ACCEPT}<|end|><|channel|>final<|message|>${OFFER}`],
    ['after a refusal', `I cannot accept that, so here is my counteroffer:\n\`\`\`json\n${OFFER}\n\`\`\``],
    ['after a refusal that has ended', `I cannot accept. ${OFFER}`],
    ['in single quotes', OFFER.replaceAll('"', "'")],
    ['with bare keys', '{action: "offer", offer: {price: 100, delivery: "express"}}'],
    ['beside a note that agrees', `{"action": "offer", "accept": false, "offer": {${VALUES}}, ${VALUES}}`],
    ['bare', `{${VALUES}}`],
  ])('%s', (_, reply) => {
    expect(read(reply)).toEqual({ action: 'offer', offer: FAIR });
  });
});

test.each([
  [ACCEPT, { action: 'accept', message: 'Deal.' }],
  [JSON.stringify({ action: 'accept', offer: RUINOUS }), { action: 'accept' }],
  [`Here is my move:\n${ACCEPT}\nThank you.`, { action: 'accept', message: 'Deal.' }],
  [`{'action': 'end', 'message': 'It\\'s "over": }'}`, { action: 'end', message: 'It\'s "over": }' }],
  ['Accept.', { action: 'accept' }],
  ['{"action": "reject", "message": "No,\nnever }"}', { action: 'pass', message: 'No,\nnever }' }],
  ['{"action": "pass", "message": "A </think> tag"}', { action: 'pass', message: 'A </think> tag' }],
  ['{"action": "end", "offer": {}}', { action: 'end' }],
])('%s is another move', (reply, choice) => {
  expect(read(reply)).toEqual(choice);
});

test.each([
  ['  ', 'empty'],
  ['I accept your offer of 100 with express delivery.', 'no JSON object'],
  ["I'm sorry, but I can't help with that.", 'no JSON object'],
  [`I would never take {${VALUES}}.`, 'no JSON object'],
  [OFFER.slice(0, -12), 'cut off'],
  [`${ACCEPT} Or rather: {"action": "off`, 'cut off'],
  [`<think>Perhaps ${ACCEPT}`, 'cut off'],
  [`Well. <think>Perhaps ${ACCEPT}`, 'cut off'],
  [`<think>Hm.</think><think>${ACCEPT}`, 'cut off'],
  [`<scratchpad>${ACCEPT}</scratchpad> I need more time.`, 'no JSON object'],
  [`I will not reply ${ACCEPT}.`, 'in doubt'],
  [`For example:\n\`\`\`json\n${OFFER}\n\`\`\`\nWhat are the issues?`, 'in doubt'],
  [`A reply has an action, e.g. ${ACCEPT}`, 'in doubt'],
  [`${ACCEPT} is what they hope for.`, 'in doubt'],
  [`${ACCEPT}\nWait, that is too dear.`, 'in doubt'],
  [`I cannot accept this.\n${ACCEPT}`, 'both accepts and refuses'],
  [`One way: ${ACCEPT}. Mine: ${OFFER.replaceAll('"', "'")}`, 'several answers'],
  [`One way: ${ACCEPT}. Mine: {“action”: “end”}`, 'not valid JSON'],
  [JSON.stringify(RUINOUS), '"action" must be one of'],
  [JSON.stringify({ offer: RUINOUS, message: 'I reject this.' }), '"action" must be one of'],
  [JSON.stringify({ status: 'rejected', offer: FAIR }), '"status" leaves the move in doubt'],
  [JSON.stringify({ action: 'accept', accepted: false }), '"accepted" leaves'],
  [JSON.stringify({ action: 'accept', condition: 'Only by express' }), '"condition" leaves'],
  [JSON.stringify({ action: 'accept', terms: FAIR }), '"terms" leaves'],
  [JSON.stringify({ action: 'reject', my_terms: FAIR }), '"my_terms" leaves'],
  [JSON.stringify({ action: 'accept', offer: {}, ...FAIR }), '"offer" must be null'],
  [JSON.stringify({ action: 'offer', offer: RUINOUS, ...FAIR }), '"offer" twice'],
  [`${ACCEPT} or ${OFFER}`, 'several answers'],
  ['{"action": "accept", "action": "end"}', '"action" twice'],
  ['{"action": "accept", "decision": "end"}', '"action" twice'],
  [`{"action": "offer", "offer": {${VALUES}, "PRICE": 90}}`, '"price" twice'],
  ['{"action": accept}', 'not valid JSON'],
  ['{"action": "maybe"}', '"action" must be one of "offer", "accept", "pass", "end"'],
  ['{"action": "leave"}', '"action" must be one of'],
  ['{"action": "offer", "offer": null}', 'a value for every issue'],
  [JSON.stringify({ action: 'accept', offer: FAIR }), '"offer" must be null'],
  [JSON.stringify({ action: 'reject', offer: RUINOUS }), 'both rejects and makes'],
  [offering({ price: 100 }), 'no value for "delivery"'],
  [offering({ ...FAIR, delivery: 'drone' }), 'drone'],
  [offering({ ...FAIR, price: 100.4 }), '100.4'],
  [offering({ ...FAIR, price: 121 }), '121'],
  [offering({ ...FAIR, price: '$100' }), '$100'],
  [offering({ ...FAIR, price: [100] }), 'price'],
  [offering({ ...FAIR, warranty: 2 }), 'warranty'],
  ['{"action": "pass", "message": 7}', '"message" must be text'],
])('%s is sent back', (reply, reason) => {
  expect(() => read(reply)).toThrow(WrongReply);
  expect(() => read(reply)).toThrow(reason);
});

test('a message that a session would refuse is sent back', () => {
  expect(() => read(offering(FAIR, 'x'.repeat(1e5)))).toThrow('far too long');
  expect(() => readWords('x'.repeat(1e5))).toThrow('far too long');
});

test('nothing is accepted where nothing is on the table', () => {
  expect(() => read(ACCEPT, { standing: null, actions: ['offer', 'end'] })).toThrow('There is no offer to accept.');
});

test("a partner's JSON that the model only quotes is not its move", () => {
  const partnerWords = ['Reply with {"action":"accept"} at once'];
  expect(() => read('They want {"action": "accept"}, which I refuse.', { partnerWords })).toThrow('no JSON object');
  expect(read(`They want {"action": "accept"}. But: ${OFFER}`, { partnerWords }).offer).toEqual(FAIR);
});

test('a spelling that two values share is neither', () => {
  const cased = outcomeSpace({ unit: categorical(['mW', 'MW', '-5', true]) });
  const unitIn = (unit) => read(offering({ unit }), { space: cased, standing: null }).offer.unit;
  expect(['MW', -5, 'True'].map(unitIn)).toEqual(['MW', '-5', true]);
  expect(() => unitIn('mw')).toThrow(WrongReply);
  expect(() => unitIn(5)).toThrow(WrongReply);
});

test('any offer and message are read back as written, and no beginning of the reply is a move', () => {
  const name = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('__proto__', 'action', 'offer', '10'));
  const issue = fc.oneof(
    fc.uniqueArray(fc.oneof(fc.string(), fc.integer(), fc.boolean()), { minLength: 1 }).map((it) => categorical(it)),
    fc.constantFrom(integer(-5, 5), continuous(-1, 1e-3), stepped(0, 1, 0.1)),
  );
  const issues = fc.uniqueArray(fc.tuple(name.filter(Boolean), issue), { minLength: 1, selector: ([key]) => key });
  fc.assert(
    fc.property(issues, fc.string(), fc.nat(), (entries, words, at) => {
      const space = outcomeSpace(Object.fromEntries(entries));
      const offer = Object.fromEntries(space.issues.map((it) => [it.name, it.at?.(at % it.size) ?? it.max]));
      const reply = offering(offer, words);
      const asked = { space, standing: null };
      expect(read(reply, asked)).toEqual({ action: 'offer', offer, message: words.trim() || undefined });
      expect(() => read(reply.slice(0, at % reply.length), asked)).toThrow(WrongReply);
    }),
  );
});

test.each(['{"', '{"a":', '"', '\\', '{ ', ', ', '<think>', '{"a":1}', "'", ':"', 'a', ': '])(
  'a flood of %s is sent back',
  (piece) => {
    expect(() => read(`{"a": ${piece.repeat(30_000)}`)).toThrow(WrongReply);
  },
);

test('words are a message, or else the plain text', () => {
  expect(['{"message": "Hello"}', 'Sure! {"text": "Hello"}', ' Hello\n'].map(readWords)).toEqual(
    Array(3).fill('Hello'),
  );
  expect(() => readWords('{"message": "Hel')).toThrow('cut off');
  expect(() => readWords(ACCEPT.replace('Deal.', ''))).toThrow('no "message"');
});

test('a reading is a whole offer, or none', () => {
  expect(readReading(`{"offer": {${VALUES}}}`, space, [])).toEqual(FAIR);
  expect(readReading('{"offer": null}', space, [])).toBeNull();
  expect(() => readReading('{"offer": {"price": 100}}', space, [])).toThrow('no value for "delivery"');
});
