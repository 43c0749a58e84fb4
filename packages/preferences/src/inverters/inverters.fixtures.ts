import { categorical, constrain, integer, outcomeSpace } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { linearAdditive, mapping, normalize, scale, shift, withPrivateConstraint } from '../index.ts';

/** Scores that are spread out, that tie exactly, and that tie but for rounding. */
const scoreKinds = [
  fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1e6),
  fc.integer({ min: 0, max: 2 }),
  fc.integer({ min: -10, max: 10 }).map((n) => n / 10),
];

export const scoreLists = fc
  .constantFrom(...scoreKinds)
  .chain((score) => fc.array(fc.array(score, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 4 }));

export function additiveOf(lists, options = {}, narrow = (space) => space) {
  const space = narrow(outcomeSpace(lists.map((scores, at) => [`i${at}`, integer(0, scores.length - 1)])));
  const values = Object.fromEntries(lists.map((scores, at) => [`i${at}`, (position) => scores[position]]));
  return linearAdditive(space, { values, ...options });
}

const biasAndCap = fc.record({
  bias: fc.constantFrom(0, -0.3, 1000),
  cap: fc.constantFrom(Infinity, Infinity, 1, 0.25),
});

export const additiveUfuns = fc.tuple(scoreLists, biasAndCap).map(([lists, options]) => additiveOf(lists, options));

/** The first issue is tied to the last, with others between them. */
export const privatelyConstrainedUfuns = additiveUfuns.map((ufun) => {
  const last = ufun.space.issues.at(-1).name;
  return withPrivateConstraint(ufun, { sum: { i0: 1, [last]: 1 }, max: 3 });
});

export const anyUfuns = fc.oneof(
  additiveUfuns,
  scoreLists.map((lists) => additiveOf(lists, {}, (space) => constrain(space, ({ i0 }) => i0 !== 1))),
  additiveUfuns.map((ufun) => mapping(ufun.space, { utilities: (outcome) => Math.sin(5 * ufun.evaluate(outcome)) })),
);

const WRAPPERS = [(ufun) => ufun, normalize, (ufun) => shift(ufun, 1e12), (ufun) => scale(ufun, 1e-200)];

/** Ufuns whose sums lose digits: to a bias, to an offset or weight of one issue, or on crossing a power of 2. */
export const roundedUfuns = fc
  .record({
    lists: scoreLists,
    weights: fc.array(fc.constantFrom(1, 1, 0.003, -0.003, 1e-5, -7, 1e12), { minLength: 4, maxLength: 4 }),
    offsets: fc.array(fc.constantFrom(0, 0, 0, 1e12, -1e12), { minLength: 4, maxLength: 4 }),
    bias: fc.constantFrom(0, 1e7, 1e9, 1e12, -1e12, 2 ** 40, 1e15, 1e16),
    headroom: fc.constantFrom(Infinity, Infinity, 1),
    wrap: fc.constantFrom(...WRAPPERS),
  })
  .map(({ lists, weights, offsets, bias, headroom, wrap }) => {
    const scores = lists.map((list, at) => list.map((score) => offsets[at] + weights[at] * score));
    return wrap(additiveOf(scores, { bias, cap: bias + headroom }));
  });

/** One issue, whose values `u0`, `u1` and so on have these utilities. */
export function ufunWith(utilities) {
  const labels = utilities.map((_, at) => `u${at}`);
  const values = { x: Object.fromEntries(labels.map((label, at) => [label, utilities[at]])) };
  return linearAdditive(outcomeSpace({ x: categorical(labels) }), { values });
}

/** A ufun, all its utilities, and a range whose ends are utilities, lie between them or lie beyond them. */
export function queriesOn(ufuns) {
  return ufuns.chain((ufun) => {
    const utilities = [...ufun.allowed].map((outcome) => ufun.evaluate(outcome));
    const end = fc.oneof(
      fc.constantFrom(...utilities),
      fc.tuple(fc.constantFrom(...utilities), fc.constantFrom(-0.3, -0.013, 0.00107, 0.3)).map(([u, by]) => u + by),
      fc.constantFrom(-Infinity, Infinity),
    );
    return fc.tuple(end, end).map((ends) => ({ ufun, utilities, range: ends.sort((a, b) => a - b || 0) }));
  });
}
