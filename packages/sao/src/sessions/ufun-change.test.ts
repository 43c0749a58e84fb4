import { createRng, manualClock } from '@counteroffer/core';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, linearAdditive, withPrivateConstraint } from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { acceptAbove, composeStrategy, offerAbove, offerHistory } from '../components/index.ts';
import { createController, metaController, syncController } from '../controllers/index.ts';
import { outside } from '../mechanism/outside.ts';
import { buyer, partiesOf, pricesOf, scripted, seller, space } from '../mechanism/sessions.fixtures.ts';
import { micro, strategyCatalog, timeBased, tough } from '../negotiators/index.ts';
import { resumeSession, resumeSessionAsync } from './resume.ts';
import { createSession } from './session.ts';

const linear = timeBased({ curve: 'linear' });

function afterSteps(steps, options) {
  const session = createSession({ nSteps: 20, ...options });
  while (steps-- > 0) session.step();
  return session;
}

describe.each(strategyCatalog.filter(({ traits }) => traits.rational))('$name', ({ create }) => {
  const grid = outcomeSpace({ x: integer(0, 5), y: integer(0, 5) });
  const drawUfun = (rng) => {
    const table = () => Array.from({ length: 6 }, () => rng.next() / 2);
    const [xs, ys] = [table(), table()];
    const values = { x: (x) => xs[x], y: (y) => ys[y] };
    return linearAdditive(grid, { values, weights: { x: 1, y: 1 }, reservedValue: rng.uniform(0.2, 0.7) });
  };

  test('makes no move and no deal that is irrational under its new ufun', () => {
    let checked = 0;
    for (let seed = 0; seed < 12; seed++) {
      const rng = createRng(seed);
      const [first, theirs, other] = [drawUfun(rng), drawUfun(rng), drawUfun(rng)];
      const next = [other, first.withReservedValue(0.7), withPrivateConstraint(other, ({ x }) => x < 4)][seed % 3];
      const party = seed % 2;
      const parties = [{ ufun: theirs, strategy: timeBased() }].toSpliced(party, 0, {
        ufun: first,
        strategy: create(),
      });
      const session = createSession({ nSteps: 15, seed, parties, showUfuns: seed > 7 });
      for (let turn = rng.int(8); turn > 0; turn--) session.turn();
      if (!session.setUfun(party, next)) continue;
      const { offers, agreement, utilities, ufunChanges } = session.run();
      const own = offers.slice(ufunChanges[0].nOffers).flatMap((it) => (it.party === party ? [it.outcome] : []));
      for (const outcome of agreement ? [...own, agreement] : own) expect(next.isRational(outcome)).toBe(true);
      expect(utilities[party]).toBe(next.evaluate(agreement));
      checked += own.length;
    }
    expect(checked).toBeGreaterThan(0);
  });
});

test('a strategy asks for what the new ufun likes, and the result says when it came', () => {
  const session = afterSteps(1, { parties: partiesOf(tough(), [5]) });
  expect(session.setUfun(0, seller)).toBe(true);
  session.step();
  session.cancel();
  expect(pricesOf(session.result).map(([, , price]) => price)).toEqual([0, 5, 9, 5]);
  expect(session.result).toMatchObject({ utilities: [-2, -2], ufunChanges: [{ step: 1, party: 0, nOffers: 2 }] });
  expect(session.setUfun(0, buyer)).toBe(false);
  expect(afterSteps(0, { parties: partiesOf(tough(), [5]) }).run()).not.toHaveProperty('ufunChanges');
});

test.each([
  ['a reserved value', buyer.withReservedValue(1), [[4], [0]]],
  ['other values', seller, [[5], []]],
])('after %s, new parts know the offers so far', (_, ufun, known) => {
  const histories = [];
  const target = {
    create({ use }) {
      histories.push(use(offerHistory));
      return () => 9;
    },
  };
  const strategy = composeStrategy('remembering', { offering: offerAbove(target), acceptance: acceptAbove(9) });
  const session = afterSteps(0, {
    parties: [
      { ufun: seller, strategy: scripted([5]) },
      { ufun: buyer, strategy },
    ],
  });
  session.step();
  session.setUfun(1, ufun);
  const history = histories[1];
  expect([history.received.map((it) => it.utility), history.sent.map((it) => it.outcome.price)]).toEqual(known);
});

test('micro keeps its place when only its reserved value changes', () => {
  const options = { parties: partiesOf(micro(), [9, 8, 7, 6]) };
  const session = afterSteps(3, options);
  session.setUfun(0, buyer.withReservedValue(0));
  expect(session.run().offers).toEqual(afterSteps(0, options).run().offers);
});

test.each([
  ['is irrational', buyer.withReservedValue(6), null],
  ['breaks a constraint', withPrivateConstraint(buyer, ({ price }) => price < 5), null],
  ['is still rational', buyer.withReservedValue(4), { price: 5 }],
])('an own offer on the table that %s', (_, ufun, agreement) => {
  const session = afterSteps(0, { parties: partiesOf(outside(), ['accept']) });
  session.play({ price: 5 });
  session.setUfun(0, ufun);
  if (session.turn()) session.play('end');
  expect(session.result.agreement).toEqual(agreement);
});

test('an unseen opening offer that has become irrational is not drawn', () => {
  for (let seed = 0; seed < 8; seed++) {
    const session = afterSteps(0, { seed, avoidUltimatum: true, parties: partiesOf(outside(), [9]) });
    session.play({ price: 5 });
    session.setUfun(0, buyer.withReservedValue(6));
    session.turn();
    expect(session.state.offer).toEqual({ price: 9 });
  }
});

test('a discount by seconds makes the session read its clock on each turn', () => {
  const clock = manualClock();
  const session = afterSteps(0, { clock, parties: partiesOf(tough(), tough()) });
  session.turn();
  session.setUfun(1, expDiscounted(seller, { discount: 0.9, factor: 'elapsed' }));
  clock.advance(3);
  session.turn();
  expect(session.state.elapsed).toBe(3);
});

test.each([
  [1, seller, /Party 1 cannot be given this ufun: its negotiator has no onUfunChange/],
  [2, seller, /setUfun: the party must be one of 0/],
  [0, {}, /setUfun: the ufun must be/],
  [0, linearAdditive(outcomeSpace({ cost: integer(0, 9) }), { values: { cost: (it) => it } }), /another outcome space/],
])('refusal %# changes nothing', (party, ufun, message) => {
  const options = { parties: partiesOf(linear, [7]) };
  const session = afterSteps(1, options);
  expect(() => session.setUfun(party, ufun)).toThrow(message);
  expect(session.checkpoint().version).toBe(1);
  expect(session.run()).toEqual(afterSteps(0, options).run());
});

test('a callback that fails ends the session, even where faults are skipped', () => {
  const failing = scripted([1], { onUfunChange: () => JSON.parse('') });
  const options = { nSteps: 20, onFault: 'skip', parties: partiesOf(failing, [9]) };
  const session = afterSteps(1, options);
  expect(session.setUfun(0, seller)).toBe(false);
  expect(session.result.faults[0].message).toMatch('failed on hearing of a new ufun in step 1');
  expect(resumeSession(session.checkpoint(), { ...options, laterUfuns: [seller] }).status).toBe('error');
});

test('partners hear only of what showUfuns shows, and must be able to', () => {
  const heard = [];
  const onUfunChange = ({ ufun, partnerUfun }) => heard.push([ufun, partnerUfun.evaluate({ price: 2 })]);
  for (const showUfuns of [false, true]) {
    const session = afterSteps(1, { showUfuns, parties: partiesOf(linear, scripted([9], { onUfunChange })) });
    session.setUfun(
      0,
      withPrivateConstraint(buyer.withReservedValue(3), ({ price }) => price < 8),
    );
    expect(heard).toEqual([]);
    session.setUfun(0, seller);
  }
  expect(heard).toEqual([[seller, 2]]);
  const deaf = afterSteps(1, { showUfuns: true, parties: partiesOf(linear, [9]) });
  expect(() => deaf.setUfun(0, seller)).toThrow('party 1, which is shown it under showUfuns, has no onUfunChange');
});

test('an estimate is scored against the last ufun', () => {
  const guessing = scripted([9], { estimate: () => seller });
  const session = afterSteps(1, { scoreEstimates: true, parties: partiesOf(linear, guessing) });
  session.setUfun(0, seller);
  expect(session.run().estimates[1].accuracy).toBe(1);
});

test("a controller's seat takes a change only if its own negotiator does", () => {
  const seated = (seat) => afterSteps(0, { parties: [seat, { ufun: seller, strategy: scripted([5]) }] });
  const controller = createController({ ufun: buyer });
  const session = seated(controller.seat({ id: 'a', strategy: tough() }));
  session.setUfun(0, seller);
  session.turn();
  expect([session.state.offer, controller.thread('a').ufun]).toEqual([{ price: 9 }, seller]);
  for (const shared of [
    metaController({ ufun: buyer }),
    syncController({ ufun: buyer }, () => ({ answer: () => [] })),
  ]) {
    expect(() => seated(shared.seat()).setUfun(0, seller)).toThrow('has no onUfunChange');
  }
});

describe('a checkpoint', () => {
  const options = { nSteps: 20, parties: partiesOf(timeBased({ stochastic: true }), linear) };
  const laterUfuns = [buyer.withReservedValue(3), linearAdditive(space, { values: { price: (it) => it * it } })];
  const changed = () => {
    const session = afterSteps(1, options);
    for (const [party, ufun] of laterUfuns.entries()) {
      session.setUfun(party, ufun);
      session.step();
    }
    return session;
  };

  test('resumes and forks with the changes in it', async () => {
    const session = changed();
    const text = JSON.stringify(session.checkpoint());
    const given = { ...options, laterUfuns };
    const copies = [resumeSession(text, given), await resumeSessionAsync(text, given), session.fork()];
    expect(copies[0].checkpoint().laterUfuns).toEqual(JSON.parse(text).laterUfuns);
    const result = session.run();
    for (const copy of copies) expect(copy.run()).toEqual(result);
    expect(JSON.parse(text).version).toBe(3);
  });

  test('of an earlier moment has only the changes before it', () => {
    const session = changed();
    expect(session.checkpoint({ step: 1 }).version).toBe(1);
    expect(session.fork({ step: 1 }).run()).toEqual(afterSteps(0, options).run());
    const between = session.checkpoint({ step: 1, party: 0 });
    expect(resumeSession(between, { ...options, laterUfuns: [laterUfuns[0]] }).run().ufunChanges).toHaveLength(1);
  });

  test.each([
    [{}, undefined, 'it has 2 changes of ufun, and laterUfuns lists 0'],
    [{}, [laterUfuns[0], seller], 'laterUfuns[1] gives other utilities'],
    [{}, [laterUfuns[0], 1], 'laterUfuns[1]: the ufun must be'],
    [{ laterUfuns: [] }, [], 'laterUfuns must be a fingerprint for each change'],
    [{ timeRule: 3 }, laterUfuns, 'timeRule must be 1 or 2'],
  ])('is refused in case %#', (edit, given, message) => {
    const checkpoint = { ...changed().checkpoint(), ...edit };
    expect(() => resumeSession(checkpoint, { ...options, laterUfuns: given })).toThrow(message);
  });

  test.each([1, 2])('keeps the rule of time of version %i', (version) => {
    const chancy = { pEnd: 0.01, parties: options.parties };
    const session = resumeSession({ ...createSession(chancy).checkpoint(), version }, chancy);
    session.setUfun(0, seller);
    const { state } = resumeSession(session.checkpoint(), { ...chancy, laterUfuns: [seller] });
    expect(state.relativeTime).toBe(version === 1 ? 0 : 1 / 101);
  });
});
