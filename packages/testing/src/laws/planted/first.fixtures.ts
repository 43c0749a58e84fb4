import { shared } from './strategies.fixtures.ts';

/** `[strategy, what it does wrong, ...edits]`. These were written before the strict laws. */
export const FIRST = [
  ['curve', 'measures time in steps', ['state.relativeTime', 'state.step / nSteps']],
  ['curve', 'measures time in seconds', ['state.relativeTime', 'state.elapsed / timeLimit']],
  ['curve', 'takes the step for the relative time', ['state.relativeTime', 'Math.min(1, state.step)']],
  ['curve', 'takes its best utility for 1', ['inverter.max()', '1']],
  ['curve', 'takes its worst utility for 0', ['inverter.min()', '0']],
  ['curve', 'runs its curve backward', ['(1 - time ** 3)', 'time ** 3']],
  ['curve', 'writes ^ for a power', ['time ** 3', '(time ^ 3) / 3']],
  ['curve', 'refuses what it is about to offer', ['utility >= ufun', 'utility > ufun']],
  ['curve', 'compares the wrong way round', ['utility >= ufun', 'utility <= ufun']],
  ['curve', 'looks for offers in a narrow window', ['Infinity]', 'target(state) + (best - floor) / 20]']],
  ['curve', 'asks for the best outcome above its target', ['worstIn', 'bestIn']],
  ['curve', 'discounts one side of a comparison', ['evaluate(state.offer);', 'evaluate(state.offer, state);']],
  ['curve', 'walks away when all outcomes tie', ['floor > best', 'floor >= best']],
  ['curve', 'keeps its first best utility', shared('let best'), ['const best =', 'best ??=']],
  [
    'curve',
    'keeps an inverter for each space',
    shared('const kept = new WeakMap()'),
    [
      'const inverter = invert(ufun)',
      'if (!kept.has(space)) kept.set(space, invert(ufun)); const inverter = kept.get(space)',
    ],
  ],

  ['mirror', 'starts its best offer at 0', ['bestUtility = -Infinity', 'bestUtility = 0']],
  ['mirror', 'gets the sign of a concession wrong', ['top - conceded', 'top + conceded']],
  ['mirror', 'takes its partner for party 1', ['state.proposer !== party', 'state.proposer === 1']],
  [
    'mirror',
    'reads a first offer that is not there',
    ['received.length > 0 ? bestUtility - received[0] : 0', 'bestUtility - received[0]'],
  ],
  ['mirror', 'has nothing to open with', ['const wanted', 'if (!state.offer) return null; const wanted']],
  ['mirror', 'gives way by an absolute amount', ['pressure * (top - floor)', 'pressure * 0.5']],
  ['mirror', 'feels the deadline only in steps', ['state.relativeTime - 0.6', 'state.step / nSteps - 0.6']],
  ['mirror', 'returns a best offer that is not good enough', ['bestUtility >= wanted', 'state.relativeTime > 0.9']],
  [
    'mirror',
    'accepts only what beats every offer, this one too',
    ['utility >= demand(state)', 'utility > bestUtility && utility >= demand(state)'],
  ],
  ['mirror', 'never accepts a first offer', ['return utility >=', 'return received.length > 1 && utility >=']],
  ['mirror', 'shares its history', shared('const received = []'), ['      const received = [];', '']],
  ['mirror', 'keeps its first floor', shared('let floor'), ['const floor =', 'floor ??=']],
  ['mirror', 'passes when it should reject', [": 'reject'", ": 'noResponse'"]],

  ['learner', 'adds a raw utility to a share', ['share(ufun.evaluate(outcome))', 'ufun.evaluate(outcome)']],
  [
    'learner',
    'compares a share with a raw bar',
    ['ufun.evaluate(state.offer) >=', 'share(ufun.evaluate(state.offer)) >='],
  ],
  [
    'learner',
    'takes its bar for a fraction of its best',
    ['high - (high - low) * 0.7 * state.relativeTime', 'high * (1 - 0.7 * state.relativeTime)'],
  ],
  ['learner', 'sorts its candidates the wrong way', ['score(b) - score(a)', 'score(a) - score(b)']],
  ['learner', 'picks the second candidate', ['candidates[0]', 'candidates[1] ?? null']],
  [
    'learner',
    'samples the space, and may find nothing',
    [
      'inverter.someIn([bar(state), Infinity], 5, { rng })',
      'Array.from({ length: 20 }, () => space.random(rng)).filter((it) => ufun.evaluate(it) >= bar(state))',
    ],
  ],
  [
    'learner',
    'never repeats an offer, and runs out',
    ['let heard', 'const sent = new Set(); let heard'],
    ['{ rng });', '{ rng }).filter((it) => !sent.has(space.key(it)));'],
    ['return candidates[0]', 'sent.add(space.key(candidates[0])); return candidates[0]'],
  ],
  ['learner', 'shares its counts', shared('const counts = new Map()'), ['      const counts = new Map();', '']],
  ['learner', 'shuffles with Math.random', ['score(b) - score(a)', 'score(b) - score(a) || Math.random() - 0.5']],
  [
    'learner',
    'misspells the time',
    ['ufun.evaluate(state.offer) >= bar(state)', 'ufun.evaluate(state.offer) >= bar({ time: state.relativeTime })'],
  ],
  ['learner', 'accepts against a bar that never falls', ['>= bar(state)', '>= bar({ relativeTime: 0 })']],
  ['learner', 'takes a reserved value of 0 for none', ['ufun.reservedValue,', 'ufun.reservedValue || -Infinity,']],
];
