import { shared } from './strategies.fixtures.ts';

/** As `FIRST`. These were written after the strict laws, mostly in two strategies that those had never met. */
export const SECOND = [
  ['ladder', 'sorts from the worst', ['b.utility - a.utility', 'a.utility - b.utility']],
  [
    'ladder',
    'sorts utilities as text',
    ['b.utility - a.utility', 'String(b.utility).localeCompare(String(a.utility))'],
  ],
  ['ladder', 'steps past its last rung', ['Math.floor', 'Math.ceil'], ['(this.rungs.length - 1)', 'this.rungs.length']],
  ['ladder', 'forgets to round an index', ['Math.floor', '']],
  [
    'ladder',
    'rounds the time before it multiplies',
    ['state.relativeTime ** 2 * (this.rungs.length - 1))', 'state.relativeTime ** 2) * (this.rungs.length - 1)'],
  ],
  [
    'ladder',
    'takes an outcome worth 0 for none',
    ['!ufun.isRational(outcome)', '!ufun.evaluate(outcome) || !ufun.isRational(outcome)'],
  ],
  ['ladder', 'lists from the worst, and stops early', ['descending', 'ascending']],
  [
    'ladder',
    'accepts only the very outcome that it would offer',
    [
      'this.ufun.evaluate(state.offer) >= this.rung(state).utility',
      'JSON.stringify(state.offer) === JSON.stringify(this.rung(state).outcome)',
    ],
  ],
  ['ladder', 'takes each rung off its list', ['return this.rung(state).outcome', 'return this.rungs.shift().outcome']],
  [
    'ladder',
    'keeps its rungs in a static field',
    ['class Ladder {', 'class Ladder { static rungs = [];'],
    ['this.rungs = []', 'this.rungs = Ladder.rungs'],
  ],
  ['ladder', 'is made once for all sessions', shared('let one'), ['=> new Ladder', '=> one ??= new Ladder']],
  ['ladder', 'offers a rung, not its outcome', ['this.rung(state).outcome', 'this.rung(state)']],
  [
    'ladder',
    'rounds its utilities to two places',
    ['utility: ufun.evaluate(outcome)', 'utility: Math.round(ufun.evaluate(outcome) * 100) / 100'],
  ],
  [
    'ladder',
    'walks away from an irrational offer',
    ['return this.ufun.evaluate', "if (!this.ufun.isRational(state.offer)) return 'end'; return this.ufun.evaluate"],
  ],
  ['ladder', 'takes every session for 100 steps', ['state.relativeTime ** 2', 'Math.min(1, state.step / 100) ** 2']],

  ['band', 'has no fallback', [", fallback: 'higher'", '']],
  [
    'band',
    'has its band below its level',
    [
      '[level(state), level(state) + 0.1 * (max - min)]',
      '[Math.max(floor, level(state) - 0.1 * (max - min)), level(state)]',
    ],
  ],
  ['band', 'has a band of a fixed width', ['0.1 * (max - min)', '0.1']],
  ['band', 'reads a raw range as a normalized one', ['{ rng,', '{ rng, normalized: true,']],
  ['band', 'counts turns left only in steps', ['Number.isFinite(nSteps) ?', 'true ?']],
  [
    'band',
    'counts turns left only in seconds, and from the start',
    [
      'Number.isFinite(nSteps) ? nSteps - step - 1 : (timeLimit - elapsed)',
      'Number.isFinite(nSteps) ? nSteps - step - 1 : elapsed',
    ],
    ['/ (elapsed / (step + 1))', '/ timeLimit'],
  ],
  [
    'band',
    'gives in at the end before it asks if that is rational',
    ["          if (turnsLeft(state) < 1) return 'accept';\n", ''],
    ['if (!ufun.isRational', "if (turnsLeft(state) < 1) return 'accept'; if (!ufun.isRational"],
  ],
  ['band', 'refuses everything in its last turn', ["< 1) return 'accept'", "< 1) return 'reject'"]],
  [
    'band',
    'walks away once its partner stalls',
    ['if (floor > max) return null', "if (floor > max || stalls > 5) return 'end'"],
  ],
  ['band', 'has its exponent upside down, and far too large', ['** patience', '** (1 / (10 * patience))']],
  ['band', 'runs its time backward', ['state.relativeTime **', '(1 - state.relativeTime) **']],
  [
    'band',
    'concedes to its reserved value, which may be -Infinity',
    ['Math.max(min, ufun.reservedValue)', 'ufun.reservedValue'],
  ],
  ['band', 'takes the lesser of its two floors', ['Math.max(min, ufun', 'Math.min(min, ufun']],
  ['band', 'starts its last utility at 0', ['[-Infinity, 0]', '[0, 0]']],
  [
    'band',
    'counts stalls across sessions',
    shared('let stalls = 0'),
    ['let [last, stalls] = [-Infinity, 0]', 'let last = -Infinity'],
  ],
  ['band', 'keeps the stream of its first session', shared('let dice'), ['{ rng,', '{ rng: (dice ??= rng),']],
  ['band', 'hears an offer as if it were the outcome', ['onPartnerOffer({ outcome })', 'onPartnerOffer(outcome)']],
  ['band', 'asks for a margin over its level', ['>= level(state) ?', '>= level(state) + 0.05 * (max - min) ?']],

  [
    'curve',
    'reads the wall clock',
    ['const inverter', 'const start = Date.now(); const inverter'],
    ['state.relativeTime', 'Math.min(1, (Date.now() - start) / 1000 / timeLimit)'],
  ],
  [
    'curve',
    'keeps the deadline of its first session',
    shared('let steps'),
    [
      'state.relativeTime',
      'Number.isFinite(nSteps) ? Math.min(1, (state.step + 1) / ((steps ??= nSteps) + 1)) : state.relativeTime',
    ],
  ],
  ['curve', 'caps its target at 1', ['[target(state),', '[Math.max(floor, Math.min(1, target(state))),']],
  ['curve', 'accepts whatever is rational', ['utility >= ufun.evaluate(next(state))', 'utility >= floor']],
  [
    'mirror',
    'measures a concession as a ratio',
    ['bestUtility - received[0]', 'Math.abs((top - floor) * (bestUtility / received[0] - 1)) || 0'],
  ],
  [
    'mirror',
    'divides by the range when all outcomes tie',
    ['top - conceded -', 'top - (conceded / (top - floor)) * (top - floor) -'],
  ],
  [
    'learner',
    'remembers utilities by outcome across sessions',
    shared('const memo = new Map()'),
    [
      'return ufun.evaluate(state.offer) >=',
      'const key = JSON.stringify(state.offer); if (!memo.has(key)) memo.set(key, ufun.evaluate(state.offer)); return memo.get(key) >=',
    ],
  ],
];
