import { manualClock } from '@counteroffer/core';
import { mapping } from '@counteroffer/preferences';
import { withData } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { createSupplyChain, defineAgent, greedyAgent, policyRules } from '../index.ts';
import { plainChain, plainConfig, steady, terms } from './chains.fixtures.ts';

const agent = (create) => defineAgent('mine', create);
const oneDay = (levels, placed, others) => plainChain({ levels, nDays: 1 }, placed, others).run();
const pairs = ({ contracts }) => contracts.map(({ seller, buyer }) => seller + buyer);

test('every other level opens, from the top down, with suppliers before consumers', () => {
  const offers = [];
  const opener = agent((view) => ({
    propose({ partner }) {
      offers.push(view.id + partner);
      return 'end';
    },
  }));
  oneDay([1, 2, 1, 2], {}, opener);
  expect(offers).toEqual(['D1C1', 'D2C1', 'B1A1', 'B1C1', 'B2A1', 'B2C1']);
});

test('a negotiation has 40 offers at most, and an agent hears of the day in order', () => {
  const heard = [];
  const listener = agent((view) => ({
    onDayStart: () => heard.push(`start ${view.negotiations.length}`),
    propose: () => terms(1),
    respond({ relativeTime, step }) {
      if (step % 19 === 0) heard.push(relativeTime);
      return 'reject';
    },
    onFailure: (partner) => heard.push(`failure ${partner}`),
    onDayEnd: () => heard.push(`end ${view.balance}`),
  }));
  expect(oneDay([1, 1], { A1: listener }, steady(2, 'reject')).nOffers).toBe(40);
  expect(heard).toEqual(['start 1', 1 / 21, 20 / 21, 'failure B1', 'end 1000']);
});

test('a basic agent accepts only what it would propose, and sees an agreement at once', () => {
  const exact = agent((view) => ({ propose: () => (view.needs('sell') > 0 ? terms(5) : 'end') }));
  expect(pairs(oneDay([1, 3], { A1: exact, B1: steady(4, 'reject') }, steady(5, 'reject')))).toEqual(['A1B2']);
});

test('a synchronous agent answers all offers together, and walks away from those it leaves out', () => {
  const batches = [];
  const together = agent(() => ({
    open: () => [],
    answer(negotiations) {
      batches.push(negotiations.map(({ partner }) => partner));
      return [undefined, 'accept'];
    },
  }));
  expect(pairs(oneDay([1, 3], { A1: together }))).toEqual(['A1B2']);
  expect(batches).toEqual([['B1', 'B2', 'B3']]);
});

test('a policy opens and answers', () => {
  const policy = agent((view) =>
    policyRules({
      encode: (negotiations) => view.needs('buy') / negotiations.length,
      act: Math.ceil,
      decode: (quantity, negotiations) => negotiations.map(() => terms(quantity)),
    }),
  );
  expect(oneDay([2, 1], { B1: policy }).contracts.map(({ quantity }) => quantity)).toEqual([3, 3]);
});

test('a single-agreement agent takes the most profitable offer, on every day', () => {
  const single = agent(() => ({ isAcceptable: () => true }));
  const result = plainChain({ levels: [1, 3] }, { A1: single, B2: steady(5) }, steady(1)).run();
  expect(pairs(result)).toEqual(['A1B2', 'A1B2', 'A1B2']);
});

test('a strict one has one offer open, so eager partners cannot give it two deals', () => {
  const single = (strict) => agent(() => ({ strict, isAcceptable: () => false }));
  expect(oneDay([1, 3], { A1: single(false) }).contracts.length).toBeGreaterThan(1);
  expect(oneDay([1, 3], { A1: single(true) }).contracts).toMatchObject([terms(5, 0, 20)]);
  expect(oneDay([3, 1], { B1: single(true) }).contracts).toMatchObject([terms(5, 0, 19)]);
});

test('independent negotiators play the ufuns that they are given, and no partner without one', () => {
  const independent = agent((view) => ({
    normalize: true,
    ufunFor: ({ partner }) => (partner === 'A2' ? null : view.ufun),
  }));
  const result = oneDay([2, 1], {}, independent);
  expect(result).toMatchObject({ faults: [], contracts: [{ seller: 'A1', quantity: 5 }] });
});

test('within the time limits, a slow machine changes nothing for an independent negotiator', () => {
  const run = (seconds) => {
    const clock = manualClock();
    const heard = [];
    const strategy = {
      name: 'listener',
      create: () => ({
        propose: () => clock.advance(seconds) ?? terms(5),
        respond: ({ relativeTime, elapsed }) => heard.push(relativeTime, elapsed) && 'reject',
        onPartnerOffer: (_, { relativeTime }) => heard.push(relativeTime),
      }),
    };
    const agents = [agent((view) => ({ strategy, ufunFor: () => view.ufun }))];
    createSupplyChain(plainConfig({ nDays: 1, rules: { nSteps: 2 } }), {
      agents,
      clock,
      timeLimits: { turn: 50, negotiation: 100 },
    }).run();
    return heard;
  };
  expect(run(24)).toEqual(run(0));
  expect(run(0).slice(0, 3)).toEqual([1 / 3, 1 / 3, 0]);
});

test('an agent that only waits times out', () => {
  expect(oneDay([1, 2], { B1: agent(() => ({ propose: () => 'wait' })) })).toMatchObject({
    faults: [],
    contracts: [{ buyer: 'B2' }],
  });
});

describe('a faulty agent harms only itself', () => {
  const fail = () => {
    throw new Error('Oops');
  };
  const idle = { propose: () => 'end' };
  const faulty = {
    create: fail,
    nothing: () => undefined,
    'two kinds': () => ({ ...idle, answer: fail }),
    misspelt: () => ({ ...idle, onDayStrat() {} }),
    propose: () => ({ propose: fail }),
    promise: () => ({ propose: async () => fail() }),
    'late callback': () => ({ ...idle, onDayStart: async () => fail() }),
    range: () => ({ propose: () => terms(99) }),
    callbacks: () => ({ ...idle, onDayStart: fail, onFailure: fail, onDayEnd: fail }),
    batch: () => ({ open: fail, answer: fail }),
    'no array': () => ({ open: () => ({}), answer: () => ({}) }),
    single: () => ({ isAcceptable: fail, counter: fail }),
    ufunFor: () => ({ ufunFor: fail }),
    ufun: () => ({ ufunFor: ({ space }) => mapping(space, { utilities: fail }) }),
  };
  test.each(
    Object.keys(faulty).flatMap((name) => [
      [name, 'A1'],
      [name, 'B1'],
    ]),
  )('%s, as %s', (name, id) => {
    const run = (rules) => plainChain({ levels: [2, 2] }, { [id]: agent(rules) }).run();
    const { faults, factories } = run(faulty[name]);
    expect([...new Set(faults.map((fault) => fault.agent))]).toEqual([id]);
    expect(factories).toEqual(run(() => idle).factories);
  });

  test('the fault names the agent, the day and the cause', () => {
    const [fault] = oneDay([1, 1], { B1: agent(faulty.propose) }).faults;
    expect(fault.message).toBe('Agent "B1" failed on day 0, negotiating with "A1": Oops');
  });
});

test('a slow turn ends its negotiation, and a slow world stops early', () => {
  const clock = manualClock();
  const slow = agent(() => ({ propose: () => clock.advance(500) ?? terms(5) }));
  const { days, contracts } = createSupplyChain(plainConfig({ nDays: 5 }), {
    agents: [steady(5)],
    placed: { B1: slow },
    clock,
  }).run();
  expect([days.length, contracts]).toEqual([2, []]);
});

test.each([
  [{ agents: [] }, 'agents must be'],
  [{ agents: [greedyAgent] }, 'with its parentheses'],
  [{ placed: { Q7: greedyAgent() } }, 'no agent "Q7"'],
  [{ timeLimits: { turn: 0 } }, 'timeLimits.turn'],
])('refuses the options %j', (options, message) => {
  expect(() => createSupplyChain(plainConfig(), options)).toThrow(message);
});

test("an independent negotiator's messages reach its partner", () => {
  const heard = [];
  const strategy = {
    name: 'talker',
    create: () => ({
      propose: () => terms(5),
      respond: () => withData('end', 'Bye'),
      onPartnerMessage: ({ move, data }) => heard.push([move, data]),
    }),
  };
  oneDay(
    [1, 1],
    {},
    agent((view) => ({ strategy, ufunFor: () => view.ufun })),
  );
  expect(heard).toEqual([['end', 'Bye']]);
});
