import { expDiscounted, invert, normalize } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { acceptNext, composeStrategy, offerAbove, timeTarget } from '../components/index.ts';
import { buyer, partiesOf, scripted, seller } from '../mechanism/sessions.fixtures.ts';
import { negotiate } from './negotiate.ts';
import { resumeSession } from './resume.ts';
import { createSession } from './session.ts';

function watcher(contexts) {
  return { name: 'watcher', create: (context) => contexts.push(context) && scripted([3]).create(context) };
}

function contextsOf(ufuns, rules = {}) {
  const contexts = [];
  negotiate({
    nSteps: 2,
    showUfuns: true,
    ...rules,
    parties: ufuns.map((ufun) => ({ ufun, strategy: watcher(contexts) })),
  });
  return contexts;
}

test('no ufun is shown by default', () => {
  for (const { partnerUfun, partyUfuns } of contextsOf([buyer, seller], { showUfuns: undefined })) {
    expect([partnerUfun, partyUfuns]).toEqual([undefined, undefined]);
  }
});

test("each party sees its partner's utilities, with a reserved value of 0", () => {
  const [first, second] = contextsOf([buyer, seller]);
  expect(first.partnerUfun.evaluateAll()).toEqual(seller.evaluateAll());
  expect(second.partnerUfun.evaluateAll()).toEqual(buyer.evaluateAll());
  expect([first.partnerUfun.reservedValue, second.partnerUfun.reservedValue]).toEqual([0, 0]);
  expect([first.ufun, second.ufun]).toEqual([buyer, seller]);
});

test('partners that differ in their reserved values and discounts look the same', () => {
  const [low, high] = [1.25, 7.5].map((reserved) => {
    const fading = expDiscounted(seller.withReservedValue(reserved), { discount: 0.5, toward: reserved });
    const { partnerUfun } = contextsOf([buyer, normalize(fading)])[0];
    const { definition } = partnerUfun;
    const later = [null, { price: 4 }].map((outcome) => partnerUfun.evaluate(outcome, 50));
    return { ...partnerUfun, definition, later, normalized: normalize(partnerUfun, { to: [1, 2] }).reservedValue };
  });
  expect(low).toEqual(high);
  expect(low.discounts).toEqual([]);
});

test('the copy is made once, and shares the inverter', () => {
  const { partnerUfun } = contextsOf([buyer, seller])[0];
  expect(contextsOf([buyer, seller])[0].partnerUfun).toBe(partnerUfun);
  expect(invert(partnerUfun)).toBe(invert(seller));
});

test('among three, and for a newcomer, there is no one partner', () => {
  const contexts = [];
  const party = (ufun) => ({ ufun, strategy: watcher(contexts) });
  createSession({ nSteps: 2, showUfuns: true, parties: [party(buyer), party(seller)] }).join(party(buyer));
  for (const { partnerUfun, partyUfuns } of [contexts[2], ...contextsOf([buyer, seller, buyer])]) {
    expect(partnerUfun).toBeUndefined();
    expect(partyUfuns.map((ufun) => [ufun.evaluate({ price: 2 }), ufun.reservedValue])).toEqual([
      [7, 0],
      [2, 0],
      [7, 0],
    ]);
  }
});

test('parts see it too', () => {
  const seen = [];
  const acceptance = { create: (context) => seen.push(context.partnerUfun) && context.use(acceptNext()) };
  const strategy = composeStrategy('parts', { offering: offerAbove(timeTarget()), acceptance });
  negotiate({ nSteps: 2, showUfuns: true, parties: partiesOf(strategy, [3]) });
  expect(seen[0].evaluateAll()).toEqual(seller.evaluateAll());
});

test.each(['showUfuns', 'scoreEstimates', 'showNames'])('a checkpoint keeps %s, on or off', (rule) => {
  const options = (isOn) => ({ nSteps: 5, [rule]: isOn, parties: partiesOf([1], [8]) });
  for (const isOn of [true, false]) {
    const session = createSession(options(isOn));
    session.step();
    const saved = JSON.stringify(session.checkpoint());
    expect(saved.includes(rule)).toBe(isOn);
    expect(resumeSession(saved, options(isOn)).run()).toEqual(session.run());
    expect(() => resumeSession(saved, options(!isOn))).toThrow(`${rule} was ${isOn}, and is ${!isOn} now`);
  }
});
