// Two right inverters as a user might write them, and mistakes that one might make in them.

function sortedOutcomes(ufun) {
  const all = [...ufun.allowed].map((outcome) => ({ outcome, utility: ufun.evaluate(outcome) }));
  return all.sort((a, b) => a.utility - b.utility);
}

function firstFrom(all, holds) {
  let low = 0;
  for (let high = all.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (holds(all[middle].utility)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** An exact inverter with every query. Each step can be replaced. */
export function sorted(changes = {}) {
  return (ufun) => {
    const all = (changes.list ?? sortedOutcomes)(ufun);
    const { fromLow = (u, low) => u >= low, pastHigh = (u, high) => u > high } = changes;
    const inside = ([low, high]) =>
      all
        .slice(
          firstFrom(all, (u) => fromLow(u, low)),
          firstFrom(all, (u) => pastHigh(u, high)),
        )
        .map(({ outcome }) => outcome);
    const queries = {
      exact: true,
      oneIn: (range, { rng }) => inside(range)[Math.floor(rng.next() * inside(range).length)] ?? null,
      worstIn: (range) => inside(range)[0] ?? null,
      bestIn: (range) => inside(range).at(-1) ?? null,
      best: () => all.at(-1).outcome,
      worst: () => all[0].outcome,
      descending: (range) => inside(range).reverse(),
    };
    return { ...queries, ...changes.queries?.({ inside, all, ufun, queries }) };
  };
}

/** An inverter with an error bound and only `oneIn`, which keeps one outcome for each twentieth of the range. */
export function bucketed({ bound = 1, checks = true } = {}) {
  return (ufun) => {
    const all = sortedOutcomes(ufun);
    const width = (all.at(-1).utility - all[0].utility) / 20 || 1;
    const bucketOf = (utility) => Math.floor((utility - all[0].utility) / width);
    const kept = [...new Map(all.map((known) => [bucketOf(known.utility), known])).values()];
    const holds = (u, [low, high]) =>
      checks ? u >= low && u <= high : bucketOf(u) >= bucketOf(low) && bucketOf(u) <= bucketOf(high);
    return {
      errorBound: bound * width,
      oneIn: (range) => kept.find(({ utility }) => holds(utility, range))?.outcome ?? null,
    };
  };
}

const withQueries = (queries) => sorted({ queries });
const withList = (change) => sorted({ list: (ufun) => change(sortedOutcomes(ufun), ufun) });

function cachedBy(keyOf, cache = new Map()) {
  return sorted({
    list: (ufun) => cache.get(keyOf(ufun)) ?? cache.set(keyOf(ufun), sortedOutcomes(ufun)).get(keyOf(ufun)),
  });
}

function sharingOneVariable(current = undefined) {
  return (ufun) => {
    current = sorted()(ufun);
    return { oneIn: (range, options) => current.oneIn(range, options) };
  };
}

/** Each with the law that should catch it. */
export const PLANTED = [
  ['an open low end', 'answered|nearest', sorted({ fromLow: (u, low) => u > low })],
  ['an open high end', 'answered|nearest', sorted({ pastHigh: (u, high) => u >= high })],
  ['a tolerance of 0.0001', 'inRange', sorted({ fromLow: (u, low) => u >= low - 1e-4 })],
  ['a high end that is ignored', 'inRange', sorted({ pastHigh: () => false })],
  ['a high end of 0 taken for none', 'inRange', sorted({ pastHigh: (u, high) => u > (high || Infinity) })],
  ['a low end cut off at 0', 'answered|nearest', sorted({ fromLow: (u, low) => u >= Math.max(low, 0) })],
  ['a high end cut off at 1', 'answered', sorted({ pastHigh: (u, high) => u > Math.min(high, 1) })],
  [
    'utilities sorted as text',
    'answered|nearest|inRange|walks',
    withList((all) => all.sort((a, b) => (`${a.utility}` < `${b.utility}` ? -1 : 1))),
  ],
  [
    'utilities in 32 bits',
    'answered|inRange|nearest',
    withList((all) => all.map((it) => ({ ...it, utility: Math.fround(it.utility) }))),
  ],
  [
    'a last outcome that is never listed',
    'answered|nearest|walks',
    sorted({
      list: (ufun) =>
        sortedOutcomes({
          evaluate: ufun.evaluate,
          allowed: [...ufun.allowed].slice(0, Math.max(1, Number(ufun.allowed.cardinality) - 1)),
        }),
    }),
  ],
  [
    'indices in 8 bits',
    'answered|inRange|nearest|walks',
    withList((all) => all.map((it, at) => ({ ...it, outcome: all[at & 255].outcome }))),
  ],
  ['ties lost in a map', 'walks', withList((all) => [...new Map(all.map((it) => [it.utility, it])).values()])],
  [
    'a division by a range of 0',
    'answered',
    withList((all) => all.map((it) => ({ ...it, utility: it.utility + 0 / (all.at(-1).utility - all[0].utility) }))),
  ],
  [
    'a neighbour for an empty range',
    'inRange',
    withQueries(({ queries }) => ({ worstIn: ([low]) => queries.worstIn([low, Infinity]) })),
  ],
  [
    'the best in place of null',
    'inRange',
    withQueries(({ queries }) => ({ oneIn: (...all) => queries.oneIn(...all) ?? queries.best() })),
  ],
  [
    'worstIn and bestIn swapped',
    'nearest',
    withQueries(({ queries }) => ({ worstIn: queries.bestIn, bestIn: queries.worstIn })),
  ],
  ['best and worst swapped', 'extremes', withQueries(({ queries }) => ({ best: queries.worst, worst: queries.best }))],
  [
    'a draw that is rounded past the end',
    'answered',
    withQueries(({ inside }) => ({
      oneIn: (range, { rng }) => inside(range)[Math.round(rng.next() * inside(range).length)],
    })),
  ],
  [
    'a pick from an empty list',
    'noExceptions',
    withQueries(({ inside }) => ({ oneIn: (range, { rng }) => rng.pick(inside(range)) })),
  ],
  [
    'Math.random',
    'repeatable',
    withQueries(({ inside }) => ({
      oneIn: (range) => inside(range)[Math.floor(Math.random() * inside(range).length)],
    })),
  ],
  [
    'a cursor',
    'repeatable',
    withQueries(({ inside }, next = 0) => ({ oneIn: (range) => inside(range)[next++ % inside(range).length] })),
  ],
  [
    'a sample without a seed',
    'repeatable',
    (ufun) => ({ oneIn: withList((all) => all.filter(() => Math.random() < 0.5))(ufun).oneIn }),
  ],
  [
    'a list that is reversed in place',
    'answered|nearest|inRange|walks',
    withQueries(({ all, inside }) => ({
      descending: (range) => {
        const found = inside(range);
        all.reverse();
        return found.reverse();
      },
    })),
  ],
  ['a walk the wrong way', 'walks', withQueries(({ inside }) => ({ descending: inside }))],
  ['the entry in place of its outcome', 'validAnswers', withQueries(({ all }) => ({ best: () => all.at(-1) }))],
  [
    'an answer that is awaited',
    'validAnswers',
    withQueries(({ queries }) => ({ oneIn: async (...all) => queries.oneIn(...all) })),
  ],
  ['a cache by space', 'isolated', cachedBy((ufun) => ufun.space)],
  ['a variable that all inverters share', 'isolated|validAnswers', sharingOneVariable()],
  ['an error bound of half the truth', 'answered', bucketed({ bound: 0.5 })],
  ['a bucket that is not checked against the range', 'inRange', bucketed({ checks: false })],
];
