import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, randomUfunPair } from '@counteroffer/preferences';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ignoresElapsed } from '../mechanism/seat-hooks.ts';
import { strategyCatalog } from '../negotiators/catalog.ts';
import { hybrid } from '../negotiators/hybrid.ts';
import { timeBased } from '../negotiators/time-based.ts';
import { negotiate } from './negotiate.ts';

const ufuns = randomUfunPair(outcomeSpace({ price: integer(0, 30), colour: categorical(['red', 'blue']) }), {
  seed: 2,
});
const parties = (...strategies) => ufuns.map((ufun, at) => ({ ufun, strategy: strategies[at] }));

/** The strategy, with each state passed through `show`. */
const shown = (strategy, show) => ({
  ...strategy,
  create(context) {
    const inner = strategy.create(context);
    return { propose: (state) => inner.propose(show(state)), respond: (state) => inner.respond(show(state)) };
  },
});

beforeEach(() => {
  let milliseconds = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (milliseconds += 1000));
});
afterEach(() => vi.restoreAllMocks());

const marked = strategyCatalog.map((entry) => entry.create()).filter((strategy) => ignoresElapsed({ strategy }));

test("the marks reach the catalogue's strategies", () => {
  expect(marked.map(({ name }) => name)).toEqual(expect.arrayContaining(['boulware', 'hybrid', 'micro']));
});

test.each(marked)('$name never reads the elapsed time, so the clock is left alone', (strategy) => {
  const hidden = (state) => ({
    ...state,
    get elapsed() {
      throw new Error('It was read.');
    },
  });
  const now = vi.mocked(performance.now).mockClear();
  const unread = negotiate({ nSteps: 40, parties: parties(strategy, strategy) });
  expect(now).not.toHaveBeenCalled();
  expect(negotiate({ nSteps: 40, parties: parties(shown(strategy, hidden), shown(strategy, hidden)) })).toEqual(unread);
});

test('a wrapper of one sees the time pass', () => {
  const seen = [];
  const note = (state) => {
    seen[state.step] = state.elapsed;
    return state;
  };
  negotiate({ nSteps: 3, parties: parties(hybrid(), shown(timeBased({ curve: () => 1 }), note)) });
  expect(seen).toEqual([0, 1, 2]);
});

test.each(['timeLimit', 'hiddenTimeLimit', 'stepTimeLimit', 'turnTimeLimit'])('%s holds among them', (limit) => {
  const firm = timeBased({ curve: () => 1 });
  expect(negotiate({ nSteps: 50, [limit]: 0.5, parties: parties(firm, firm) }).reason).toMatch(/time$/i);
});

test('a discount by the second holds among them', () => {
  const fading = expDiscounted(ufuns[0], { discount: 0.5, factor: 'elapsed' });
  const [, other] = parties(undefined, timeBased());
  const { agreement, utilities } = negotiate({ nSteps: 5, parties: [{ ufun: fading, strategy: timeBased() }, other] });
  expect(utilities[0]).toBeLessThan(ufuns[0].evaluate(agreement) / 2);
});
