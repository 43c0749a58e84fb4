import { classifyMoves } from '@counteroffer/analysis';
import { manualClock } from '@counteroffer/core';
import { categorical, constrain, integer, ordered, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { car, defineVoter, hillClimbing, MEDIATOR, veto } from '../index.ts';

const space = outcomeSpace({
  colour: categorical(['a', 'b', 'c']),
  size: ordered(['S', 'M', 'L']),
  count: integer(0, 3),
});
const all = [...space];
const anyUfuns = fc
  .array(fc.tuple(fc.array(fc.nat(9), { minLength: 36, maxLength: 36 }), fc.nat(5)), { minLength: 2, maxLength: 3 })
  .map((tables) =>
    tables.map(([utilities, reservedValue]) =>
      mapping(space, { utilities: (outcome) => utilities[Number(space.indexOf(outcome))], reservedValue }),
    ),
  );
const partiesOf = (ufuns) => ufuns.map((ufun) => ({ ufun }));
const proposalsOf = ({ offers }) => offers.map(({ outcome }) => outcome);
const isBetter = (ufuns, outcome, text) => ufuns.every((ufun) => ufun.evaluate(outcome) > ufun.evaluate(text));
const dealOn = (ufuns, text) => (text && ufuns.every((ufun) => ufun.isRational(text)) ? text : null);

function obviousNeighbours(text) {
  const steps = (outcome, issue) => Math.abs(issue.indexOf(outcome[issue.name]) - issue.indexOf(text[issue.name]));
  return space.issues.flatMap((issue) =>
    all.filter(
      (outcome) =>
        space.issues.every((other) => (other === issue) === steps(outcome, other) > 0) &&
        (issue.kind === 'categorical' || steps(outcome, issue) === 1),
    ),
  );
}

test('a veto keeps the last proposal that was better for all, as an obvious loop does', () => {
  fc.assert(
    fc.property(anyUfuns, fc.constantFrom(null, ...all), fc.nat(), (ufuns, start, seed) => {
      const result = veto({ start }).negotiate({ nSteps: 15, seed, parties: partiesOf(ufuns) });
      const text = proposalsOf(result).reduce((held, next) => (isBetter(ufuns, next, held) ? next : held), start);
      const agreement = dealOn(ufuns, text);
      expect(result).toMatchObject({ status: agreement ? 'agreement' : 'ended', agreement, offers: { length: 15 } });
    }),
  );
});

test('a climb in fixed order does what an obvious loop does', () => {
  fc.assert(
    fc.property(anyUfuns, fc.constantFrom(...all), fc.integer({ min: 1, max: 25 }), (ufuns, start, nSteps) => {
      const proposals = [];
      let text = start;
      for (let left = obviousNeighbours(text); left.length > 0 && proposals.length < nSteps; ) {
        proposals.push(left.shift());
        if (!isBetter(ufuns, proposals.at(-1), text)) continue;
        text = proposals.at(-1);
        left = obviousNeighbours(text);
      }
      const result = hillClimbing({ start, order: 'fixed' }).negotiate({ nSteps, parties: partiesOf(ufuns) });
      expect([proposalsOf(result), result.agreement]).toEqual([proposals, dealOn(ufuns, text)]);
    }),
  );
});

test('each new text of a climb is better for all, and the last has no neighbour that is', () => {
  fc.assert(
    fc.property(anyUfuns, fc.nat(), (ufuns, seed) => {
      const heard = [];
      const willing = defineVoter('willing', () => ({
        vote: () => true,
        confirm: () => true,
        hear: (it) => heard.push(it),
      }));
      hillClimbing().negotiate({ seed, parties: [...partiesOf(ufuns), { ufun: ufuns[0], strategy: willing }] });
      for (const { proposal, text, isAdopted } of heard) expect(isAdopted).toBe(isBetter(ufuns, proposal, text));
      expect(obviousNeighbours(heard.at(-1).text).filter((it) => isBetter(ufuns, it, heard.at(-1).text))).toEqual([]);
    }),
  );
});

const flat = (over = space) => partiesOf(Array(2).fill(mapping(over, { utilities: () => 1 })));

test('a climb shuffles by its seed, and keeps to a constrained space', () => {
  const start = { colour: 'a', size: 'M', count: 1 };
  const climb = (seed, over) => proposalsOf(hillClimbing({ start }).negotiate({ seed, parties: flat(over) }));
  expect(climb(1)).not.toEqual(climb(2));
  expect(new Set(climb(1))).toEqual(new Set(obviousNeighbours(start)));
  expect(
    climb(
      1,
      constrain(space, ({ size }) => size === 'M'),
    ),
  ).toHaveLength(4);
});

test('voters hear no votes, and one that does not confirm has walked away', () => {
  const heard = [];
  const strategy = defineVoter('fickle', () => ({
    vote: () => true,
    confirm: () => false,
    onPartnerResponse: (response) => heard.push(response),
  }));
  const parties = flat().with(1, { ...flat()[1], strategy });
  const result = veto({ script: all.slice(0, 2) }).negotiate({ parties });
  expect(result).toMatchObject({ status: 'ended', reason: 'walkedAway', endedBy: 1, acceptances: { length: 3 } });
  expect(result.offers.map(({ party }) => party)).toEqual([MEDIATOR, MEDIATOR]);
  expect(
    classifyMoves(
      parties.map(({ ufun }) => ufun),
      result.offers,
    ),
  ).toEqual([null, null]);
  expect(heard).toEqual([]);
});

test.each([
  [veto(), {}, 'might never end'],
  [veto({ script: [all[0], { colour: 'a' }] }), {}, 'veto: script[1]: Invalid outcome: issue "size" has no value'],
  [hillClimbing({ start: { id: 1 } }), {}, 'hillClimbing: start: Invalid outcome'],
  [
    hillClimbing(),
    { strategy: car() },
    'a strategy must return an object with vote and confirm, but returned one without vote or confirm',
  ],
])('mistake %# is refused with its cause', (protocol, extra, message) => {
  expect(() => protocol.negotiate({ parties: flat().map((party) => ({ ...party, ...extra })) })).toThrow(message);
});

test.each([
  ['timeLimit', { status: 'agreement', agreement: all[0], step: 7 }],
  ['hiddenTimeLimit', { status: 'timedOut', reason: 'time', agreement: null }],
])('under a %s, the mediator leaves time to confirm if it knows of it', (limit, expected) => {
  const clock = manualClock();
  const slowly = () => {
    clock.advance(1);
    return true;
  };
  const strategy = defineVoter('slow', () => ({ vote: slowly, confirm: slowly }));
  const party = { ufun: mapping(space, { utilities: () => 1 }), strategy };
  const protocol = veto({ script: Array(50).fill(all[0]) });
  expect(protocol.negotiate({ [limit]: 20, clock, parties: [party, party] })).toMatchObject(expected);
});
