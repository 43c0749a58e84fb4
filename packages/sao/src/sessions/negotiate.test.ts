import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, linearAdditive, mapping } from '@counteroffer/preferences';
import { describe, expect, test, vi } from 'vitest';
import { buyer, partiesOf, pricesOf, scripted, seller, space } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { alwaysAccept, randomOffers, timeBased } from '../negotiators/index.ts';
import { negotiate } from './negotiate.ts';
import { createSession } from './session.ts';

describe('agreement', () => {
  test('among three, the trace holds one offer and names both who accepted', () => {
    expect(negotiate({ nSteps: 5, parties: partiesOf([4], ['accept'], ['accept']) })).toEqual({
      status: 'agreement',
      reason: 'accepted',
      agreement: { price: 4 },
      utilities: [5, 4, 5],
      step: 0,
      endedBy: 2,
      offers: [{ step: 0, party: 0, outcome: { price: 4 } }],
      acceptances: [
        { step: 0, party: 1, offer: 0 },
        { step: 0, party: 2, offer: 0 },
      ],
      departures: [],
      faults: [],
    });
  });

  test('accepting when nothing has been offered is a fault', () => {
    expect(() => negotiate({ nSteps: 5, parties: partiesOf([null], ['accept']) })).toThrow(
      /Party 1 failed in step 0: propose must return .* but returned "accept"/,
    );
  });

  test('accepting twice does not stand in for another party', () => {
    const result = negotiate({ nSteps: 5, parties: partiesOf([4, 'accept'], ['accept'], ['noResponse']) });
    expect(result.status).toBe('timedOut');
  });

  test('the last offer of the last step is never answered', () => {
    const result = negotiate({ nSteps: 1, parties: partiesOf([1, 'accept'], [8]) });
    expect(result).toMatchObject({ status: 'timedOut', step: 1, utilities: [-1, -2] });
  });

  test('utilities are discounted to the step of the end', () => {
    const [first, second] = partiesOf([1, 1, 'accept'], [8]);
    const parties = [first, { ...second, ufun: expDiscounted(seller, { discount: 0.5 }) }];
    expect(negotiate({ nSteps: 9, parties }).utilities).toEqual([1, 2]);
  });
});

describe('faults', () => {
  const failing = (onFault, onEnd) => {
    const [first, second] = partiesOf(scripted([1], { onEnd }), scripted([8, 8, 'throw'], { onEnd }));
    return { nSteps: 4, onFault, name: 'lease', parties: [first, { ...second, name: 'Bo' }] };
  };
  const message = 'Party 1 ("Bo") of "lease" failed in step 2: Out of ideas';

  test('by default, an exception is thrown on with party, step and cause, after all have been told once', () => {
    const onEnd = vi.fn();
    expect(() => negotiate(failing(undefined, onEnd))).toThrow(
      expect.objectContaining({ code: 'negotiator-fault', message, cause: new Error('Out of ideas') }),
    );
    expect(onEnd.mock.calls.map(([{ status }]) => status)).toEqual(['error', 'error']);
  });

  test("'end' gives the same facts as a result, and 'skip' plays on", () => {
    const faults = [{ step: 2, party: 1, message, cause: new Error('Out of ideas') }];
    expect(negotiate(failing('end'))).toMatchObject({ status: 'error', endedBy: 1, faults });
    expect(negotiate(failing('skip'))).toMatchObject({ status: 'timedOut', step: 4, faults });
  });

  test.each([
    [{ price: 10 }, 'issue "price" must be an integer from 0 to 9, but is 10'],
    [{ price: 1, colour: 'red' }, '"colour" is not an issue'],
    [{ outcome: { price: 1 }, message: 'Hello' }, 'has no option "message"'],
    [undefined, 'but returned undefined'],
  ])('the offer %j is not repaired', (offer, cause) => {
    expect(() => negotiate({ nSteps: 1, parties: partiesOf([offer], [1]) })).toThrow(cause);
  });

  test('if one party cannot be set up, the others are told, wherever they sit', () => {
    const onEnd = vi.fn();
    const parties = partiesOf(
      scripted([1], { onEnd }),
      defineStrategy('hollow', () => ({})),
      scripted([1], { onEnd }),
    );
    expect(negotiate({ nSteps: 3, onFault: 'skip', parties })).toMatchObject({
      status: 'error',
      endedBy: 1,
      offers: [],
    });
    expect(onEnd).toHaveBeenCalledTimes(2);
  });

  test('if a ufun throws on the agreement, the parties are told all the same', () => {
    const onEnd = vi.fn();
    const ufun = mapping(space, { utilities: () => Number.NaN });
    const parties = [scripted([1], { onEnd }), alwaysAccept()].map((strategy) => ({ ufun, strategy }));
    expect(() => negotiate({ nSteps: 3, parties })).toThrow(expect.objectContaining({ code: 'invalid-ufun' }));
    expect(onEnd).toHaveBeenCalledOnce();
  });
});

describe('strategies are values', () => {
  test('set-up runs once for each seat, before the first turn, and nothing carries over', () => {
    const create = vi.fn(scripted([1, 2, 3]).create);
    const strategy = defineStrategy('counted', create);
    const sessions = [0, 1].map(() => createSession({ nSteps: 2, parties: partiesOf(strategy, strategy) }));
    expect(create).toHaveBeenCalledTimes(4);
    while (sessions.map((session) => session.turn()).includes(true));
    for (const session of sessions) expect(session.offers.map(({ outcome }) => outcome.price)).toEqual([1, 1, 2, 2]);
    expect(create).toHaveBeenCalledTimes(4);
  });

  test('respond and propose are each asked once in a turn, with one state, so the offer compared is the one sent', () => {
    const compared = [];
    const comparing = defineStrategy('comparing', ({ rng }) => {
      const offers = new Map();
      const nextOffer = (state) => offers.get(state) ?? offers.set(state, space.random(rng)).get(state);
      return { respond: (state) => compared.push(nextOffer(state)) && 'reject', propose: nextOffer };
    });
    const { offers } = negotiate({ nSteps: 20, parties: partiesOf([0], comparing) });
    expect(offers.filter(({ party }) => party === 1).map(({ outcome }) => outcome)).toEqual(compared);
  });

  test("a party's draws depend on the seed, and not on its partner's", () => {
    const random = randomOffers({ pAccept: 0 });
    const own = (seed, partner) =>
      pricesOf(negotiate({ nSteps: 20, seed, parties: partiesOf(random, partner) })).filter(([, party]) => party === 0);
    expect(own(1, random)).toEqual(own(1, [9]));
    expect(own(1, random)).not.toEqual(own(2, random));
  });
});

describe('options', () => {
  const parties = partiesOf(timeBased(), timeBased());
  const elsewhere = linearAdditive(outcomeSpace({ price: integer(0, 8) }), { values: { price: (price) => price } });

  test.each([
    [{ nSteps: undefined }, 'might never end'],
    [{ nSteps: undefined, turnTimeLimit: 1 }, 'might never end'],
    [{ nSteps: 0 }, 'nSteps must be an integer that is at least 1'],
    [{ steps: 3 }, 'no option "steps"'],
    [{ signal: new AbortController().signal }, 'no option "signal"'],
    [{ timeLimit: Number.NaN }, 'timeLimit must be'],
    [{ parties: parties.slice(1) }, 'two or more'],
    [{ parties: [...parties, ...parties], maxParties: 3 }, '4 parties are more than maxParties'],
    [{ parties: [parties[0], { ufun: buyer, strategy: timeBased }] }, 'with its parentheses'],
    [{ parties: [parties[0], { ...parties[1], ufun: elsewhere }] }, 'another outcome space'],
    [{ parties: [parties[0], { ...parties[1], nSteps: 1.5 }] }, 'parties[1].nSteps must be'],
    [{ annotation: { buyer } }, 'annotation must be plain data'],
    [{ clock: { now: () => Number.NaN } }, 'clock.now'],
  ])('bad options %# are refused', (options, message) => {
    expect(() => negotiate({ nSteps: 5, parties, ...options })).toThrow(message);
  });

  test("issues may be named 'outcome', 'data' and 'then'", () => {
    const odd = outcomeSpace(['outcome', 'data', 'then'].map((name) => [name, categorical(['x'])]));
    const party = { ufun: mapping(odd, { utilities: () => 1 }), strategy: alwaysAccept() };
    const { agreement } = negotiate({ nSteps: 1, parties: [party, party] });
    expect(Object.keys(agreement)).toEqual(['outcome', 'data', 'then']);
  });
});
