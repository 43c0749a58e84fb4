import { createRng } from '@counteroffer/core';
import { categorical, constrain, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { affineValue, expDiscounted, linearAdditive, mapping, shift } from '@counteroffer/preferences';
import { negotiateAsync, tough } from '@counteroffer/sao';
import { refuser } from '@counteroffer/scenarios/internal';
import { afterEach, expect, test } from 'vitest';
import { tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import { stopPrograms } from '../index.ts';
import { play, selling, space } from '../programs.fixtures.ts';
import { returning, standIn, UFUNS, valuesOf } from './negmas.fixtures.ts';
import { negmas } from './negmas.ts';

afterEach(() => stopPrograms());

test('an agent hears the callbacks of NegMAS in their order, with its times and history', async () => {
  const { agent } = standIn(`
class Listener(SAONegotiator):
    heard = []
    def note(name):
        return lambda self, state, **rest: self.heard.append([name, state.step, state.relative_time, *rest.values()])
    _on_negotiation_start, on_round_start, on_round_end = note("start"), note("round"), note("round over")
    on_partner_proposal = note("proposal")
    def on_partner_response(self, state, partner_id, outcome, response):
        self.heard.append([response.name, partner_id, outcome])
    def __call__(self, state, dest):
        return offer({"heard": self.heard, "dest": dest, "history": [it.new_offers for it in self.nmi.history]})
`);
  const { offers } = await play(agent('Listener'), { nSteps: 3, hideProposer: true });
  const counter = [offers[1].outcome.price];
  expect(offers[2].data).toEqual({
    heard: [
      ['start', 0, 0.25],
      ['round', 0, 0.25],
      ['REJECT_OFFER', 'party1', [9]],
      ['proposal', 0, 0.25, 'party1', counter],
      ['round over', 0, 0.25],
      ['round', 1, 0.5],
    ],
    dest: 'party1',
    history: [
      [
        ['party0', [9]],
        ['party1', counter],
      ],
    ],
  });
});

test('each response has the effect that it has in NegMAS', async () => {
  const { agent } = standIn(`
class Saying(SAONegotiator):
    def __init__(self, words, data=None):
        self.words, self.data = iter(words.split()), data
    def __call__(self, state):
        return SAOResponse(ResponseType[next(self.words)], None, self.data)
`);
  const reasonAfter = async (words, data = null) =>
    (await play(agent('Saying', { options: { words, data } }), { nSteps: 2 })).reason;
  expect(await reasonAfter('NO_RESPONSE WAIT WAIT ACCEPT_OFFER')).toBe('accepted');
  expect(await reasonAfter('END_NEGOTIATION')).toBe('walkedAway');
  expect(await reasonAfter('LEAVE')).toBe('left');
  expect(await reasonAfter('ACCEPT_OFFER')).toBe('walkedAway');
  expect(await reasonAfter('REJECT_OFFER')).toBe('walkedAway');
  expect(await reasonAfter('REJECT_OFFER REJECT_OFFER', { text: 'Hm' })).toBe('steps');
});

test('private_info has the annotation and the storage, and data that is no JSON goes as text', async () => {
  const { agent } = standIn(returning('Telling', 'offer({**self.private_info, "set": {1}, "far": float("inf")})'));
  const storage = tempFolder();
  const { offers } = await play(agent('Telling'), { nSteps: 1 }, { storage, annotation: { cost: 3 } });
  expect(offers[0].data).toEqual({ cost: 3, storage_dir: storage, set: '{1}', far: 'Infinity' });
});

test.each([
  ['REJECT_OFFER', 'pass'],
  ['END_NEGOTIATION', 'end'],
])('data with %s and no offer is a message', async (response, move) => {
  const { agent } = standIn(returning('Talking', `SAOResponse(ResponseType.${response}, None, {"text": "Hm"})`));
  const { messages } = await play(agent('Talking'), { nSteps: 1 });
  expect(messages).toMatchObject([{ move, data: { text: 'Hm' } }]);
});

test("an agent has the ufun's utilities, whatever its kind", async () => {
  const { agent } = standIn(`
class Valuer(SAONegotiator):
    def __init__(self, outcomes):
        self.outcomes = [tuple(values) for values in outcomes]
    def __call__(self, state):
        return offer({"utilities": [self.ufun(values) for values in self.outcomes]}, self.outcomes[0])
`);
  const rng = createRng(1);
  for (const [kind, ufun] of Object.entries(UFUNS)) {
    const outcomes = Array.from({ length: 40 }, () => ufun.space.random(rng));
    const strategy = agent('Valuer', { options: { outcomes: outcomes.map((it) => valuesOf(ufun.space, it)) } });
    const partner = { name: 'quitter', create: () => ({ propose: () => null, respond: () => 'end' }) };
    const { offers } = await negotiateAsync({
      nSteps: 1,
      parties: [strategy, partner].map((strategy) => ({ ufun, strategy })),
    });
    expect(offers[0].outcome).toEqual(outcomes[0]);
    expect(offers[0].data.utilities, kind).toEqual(outcomes.map((it) => expect.closeTo(ufun.evaluate(it), 10)));
  }
});

const line = outcomeSpace({ x: continuous(0, 1) });
const vast = constrain(outcomeSpace({ x: integer(1, 600_000) }), ({ x }) => x > 1);
test.each([
  [mapping(line, { utilities: ({ x }) => x }), /NegMAS cannot express a ufun that is no plain sum.*--tabulate/],
  [linearAdditive(line, { values: { x: (x) => x } }), /the function that scores issue "x"/],
  [linearAdditive(vast, { values: { x: affineValue({ slope: 1 }) } }), /on 599,999 outcomes/],
  [shift(expDiscounted(selling, { discount: 0.5 }), 1), /a discount that fades toward 1/],
  [
    linearAdditive(outcomeSpace({ x: categorical([1, true]) }), { values: { x: Number } }),
    /both true and 1 in issue "x"/,
  ],
])('what NegMAS cannot hold is refused by name (%#)', (ufun, message) => {
  expect(() => negmas.preferences(ufun, refuser('NegMAS'))).toThrow(message);
});

test('an agent that cannot play is told why', async () => {
  const { agent } = standIn(
    [
      returning('Prying', 'self.private_info.get("opponent_ufun").best()'),
      returning('Mute', 'None'),
      returning('Bare', 'offer(values=9)'),
      returning('Waiting', 'SAOResponse(ResponseType.WAIT)'),
      'class Stranger: pass',
    ].join(''),
  );
  const failure = (strategy) => expect(play(strategy, { onFault: 'throw' })).rejects;
  await failure(agent('Prying')).toThrow(/after asking for its partner's ufun.*AttributeError.*mine\.py, line 8/);
  await failure(agent('Mute')).toThrow('It returned None, which is no SAOResponse');
  await failure(agent('Bare')).toThrow("It offered 9, which is no tuple of a value for each of ['price']");
  await failure(agent('Waiting')).toThrow('WAIT 10,000 times');
  await failure(agent('Stranger')).toThrow('it must extend negmas.sao.SAONegotiator');
  await failure(agent('Mute:firm=1')).toThrow(/unexpected keyword argument 'firm'. Its options are/);
  const narrow = constrain(space, ({ price }) => price > 2);
  const parties = [agent('Mute'), tough()].map((strategy) => ({
    ufun: mapping(narrow, { utilities: ({ price }) => price }),
    strategy,
  }));
  await expect(negotiateAsync({ nSteps: 1, parties })).rejects.toThrow(
    'This NegMAS cannot express a space that leaves out',
  );
});

test('without NegMAS, the error says how to get it', async () => {
  const { agent } = standIn('', { 'negmas/__init__.py': 'raise ModuleNotFoundError(name="negmas")' });
  await expect(play(agent('Any'), { onFault: 'throw' })).rejects.toThrow(
    /cannot find NegMAS.*pip install negmas.*--python/,
  );
});

test("an agent finds its partner's ufun, and leaves its estimate, as opponent_ufun", async () => {
  const { agent } = standIn(`
class Modeller(SAONegotiator):
    opponent_ufun = property(lambda self: self.private_info.get("opponent_ufun"))
    def __call__(self, state):
        return offer(self.opponent_ufun and {"worth": self.opponent_ufun((3,))})
class Learner(Modeller):
    def _on_negotiation_end(self, state):
        self.private_info["opponent_ufun"] = lambda values: -values[0]
class Confused(Modeller):
    opponent_ufun = staticmethod(lambda values: float("nan"))
    def __call__(self, state):
        return offer()
`);
  expect((await play(agent('Modeller'), { showUfuns: true })).offers[0].data).toEqual({ worth: 7 });
  const scoreOf = async (name) => (await play(agent(name), { scoreEstimates: true })).estimates[0];
  expect([await scoreOf('Modeller'), await scoreOf('Learner')]).toEqual([{ accuracy: 0 }, { accuracy: 1 }]);
  expect((await scoreOf('Confused')).error).toContain('no finite number');
});
