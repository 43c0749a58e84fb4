import { integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { randomUfunPair } from '@counteroffer/preferences';
import { checkStrategy } from 'counteroffer/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiate, parseStrategy, sparring, sparringField, sparringHabits, timeBased } from '../../index.ts';
import { HABIT_GROUPS } from './habits.ts';
import { expandSeedRanges } from './seeds.ts';

const [own, other] = randomUfunPair(outcomeSpace(repeatIssue(integer(0, 5), 3)), { seed: 1, conflict: 1 });
const offersOf = (strategy) =>
  negotiate({
    nSteps: 50,
    parties: [
      { ufun: own, strategy },
      { ufun: other, strategy: timeBased({ curve: 20 }) },
    ],
  }).offers;
const seeds = fc.nat(1e8);
const habits = fc.constantFrom(...sparringHabits);
const groupOf = (habit) => HABIT_GROUPS.find((group) => habit in group);

test.each(sparringField())('$name keeps the laws', (partner) => {
  checkStrategy(partner, { runs: Number(process.env.FC_RUNS ?? 10), seed: process.env.FC_SEED ?? partner.name });
});

test('the usual field has every habit, and no two partners that play alike', () => {
  const field = sparringField();
  expect(new Set(field.flatMap(({ habits }) => habits))).toEqual(new Set(sparringHabits));
  expect(new Set(field.map((partner) => JSON.stringify(offersOf(partner)))).size).toBe(24);
});

test('any run of 24 seeds has each habit within three partners of its share', () => {
  fc.assert(
    fc.property(seeds, (firstSeed) => {
      const all = sparringField({ firstSeed }).flatMap(({ habits }) => habits);
      for (const habit of sparringHabits) {
        expect(Math.abs(all.filter((it) => it === habit).length - 24 * groupOf(habit)[habit])).toBeLessThan(3);
      }
    }),
    { numRuns: 25 },
  );
});

test('habits that are no rivals go together as often as by chance', () => {
  const field = sparringField({ size: 1000 });
  for (const a of sparringHabits) {
    for (const b of sparringHabits.filter((it) => !(it in groupOf(a)))) {
      const share = field.filter(({ habits }) => habits.includes(a) && habits.includes(b)).length / field.length;
      expect(Math.abs(share - groupOf(a)[a] * groupOf(b)[b]), `${a} and ${b}`).toBeLessThan(0.02);
    }
  }
});

test('asking for a habit, or for its absence, changes nothing but its rivals', () => {
  fc.assert(
    fc.property(seeds, habits, fc.boolean(), (seed, habit, isWanted) => {
      const drawn = sparring({ seed }).habits;
      const kept = drawn.filter((it) => (isWanted ? !(it in groupOf(habit)) : it !== habit));
      expect(new Set(sparring({ seed, [habit]: isWanted }).habits)).toEqual(
        new Set(isWanted ? [...kept, habit] : kept),
      );
    }),
  );
});

test('its name makes the same partner', () => {
  fc.assert(
    fc.property(seeds, habits, fc.boolean(), (seed, habit, isWanted) => {
      const partner = sparring({ seed, [habit]: isWanted });
      const named = parseStrategy(partner.name);
      expect(named.habits).toEqual(partner.habits);
      expect(offersOf(named)).toEqual(offersOf(partner));
    }),
    { numRuns: 25 },
  );
});

test('a range of seeds names the partners of a field, and leaves other players alone', () => {
  const field = sparringField({ firstSeed: 9, size: 3, bluffs: true }).map(({ name }) => name);
  const others = ['micro', 'sparring:seed=2', './sparring:seed=1..2', sparring()];
  expect(expandSeedRanges(['sparring:seed=9..11:bluffs=true', ...others])).toEqual([...field, ...others]);
  expect(expandSeedRanges(['sparring:bluffs=true: seed = 4..4'])).toEqual(['sparring:bluffs=true: seed =4']);
});

test.each(['3..1', '1..', '..3', '1...3', '1..2..3', '0.5..3', '-1..3', '1..1001', '1..1e99'])(
  'the seeds %s are refused',
  (range) => {
    expect(() => expandSeedRanges([`sparring:seed=${range}`])).toThrow('whole numbers from low to high');
  },
);

test.each([
  [() => sparring({ bluffs: true, reneges: true }), 'sparring: bluffs and reneges rule each other out'],
  [() => sparring({ bluff: true }), 'sparring has no option "bluff"'],
  [() => sparring({ seed: 1.5 }), 'sparring: seed must be an integer'],
  [() => sparringField({ size: 1001 }), 'sparringField: size must be'],
  [() => sparringField({ firstSeed: 1e9, size: 2 }), 'sparringField: firstSeed must be'],
  [() => sparringField({ hurries: 1 }), 'sparringField: hurries must be true or false'],
  [() => parseStrategy('sparring:seed=1..24'), 'one partner has one seed'],
])('refuses with: %#', (make, message) => {
  expect(make).toThrow(message);
});
