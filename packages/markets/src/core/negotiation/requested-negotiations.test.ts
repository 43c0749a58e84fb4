import { mapping } from '@counteroffer/preferences';
import { defineStrategy } from '@counteroffer/sao';
import { describe, expect, it } from 'vitest';
import { Guard } from '../agents/guard.ts';
import { Statistics } from '../records/statistics.ts';
import { StateStore } from '../state/state-store.ts';
import { termsSpace } from '../terms.ts';
import { blankUfun, partyOf } from './negotiations.ts';
import { noNegotiations, RequestedNegotiations } from './requested-negotiations.ts';

const space = termsSpace({ quantity: [1, 1], deliveryDay: [0, 0], unitPrice: [0, 20] });
const ufun = mapping(space, { utilities: () => 0 });
const rules = { nSteps: 10 };

/** Each side offers one more than the other did, and 7 is accepted: in the fourth step. */
const counting = defineStrategy('counting', () => ({
  propose: ({ offer }) => ({ quantity: 1, deliveryDay: 0, unitPrice: (offer?.unitPrice ?? 0) + 1 }),
  respond: ({ offer }) => (offer.unitPrice === 7 ? 'accept' : 'reject'),
}));

function setUp() {
  const store = new StateStore({ day: 0, series: new Map(), faults: [], negotiations: noNegotiations() });
  const statistics = new Statistics(store);
  const negotiations = new RequestedNegotiations(() => store.state.negotiations, statistics, 1);
  const ends = [];
  const meeting = (name, then = () => {}, agents = ['a', 'b']) => {
    const guards = agents.map((agent) => new Guard(store, agent));
    const parties = guards.map((guard) => partyOf(guard, { ufun, strategy: counting }, blankUfun(space)));
    const onEnd = (terms) => {
      ends.push([name, terms?.unitPrice ?? null]);
      then();
    };
    return { guards, parties, onEnd };
  };
  return { store, statistics, negotiations, meeting, ends };
}

describe('requested negotiations', () => {
  it('go on from one advance to the next, and may play their first step at once', () => {
    const { negotiations, meeting, ends } = setUp();
    negotiations.open(rules, meeting('late'));
    negotiations.open(rules, meeting('early'), true);
    negotiations.advance(3);
    expect(ends).toEqual([['early', 7]]);
    negotiations.advance(1);
    expect(ends.at(-1)).toEqual(['late', 7]);
  });

  it('let one that opens meanwhile join the next pass, but not finishOpen', () => {
    for (const [run, names] of [
      [(negotiations) => negotiations.advance(8), ['first', 'second']],
      [(negotiations) => negotiations.advance(7), ['first']],
      [(negotiations) => negotiations.finishOpen(), ['first']],
    ]) {
      const { negotiations, meeting, ends } = setUp();
      negotiations.open(
        rules,
        meeting('first', () => negotiations.open(rules, meeting('second'))),
      );
      run(negotiations);
      expect(ends.map(([name]) => name)).toEqual(names);
      negotiations.finishOpen();
      expect(ends).toHaveLength(2);
    }
  });

  it('run at once inside another, to a limited depth', () => {
    const { negotiations, meeting, ends } = setUp();
    const again = () => negotiations.runNow(rules, [meeting('nested', again)]);
    expect(again).toThrow('At most 16 negotiations');
    expect(ends).toHaveLength(16);
  });

  it("cancel an agent's own", () => {
    const { negotiations, meeting, ends } = setUp();
    negotiations.open(rules, meeting('own'));
    negotiations.open(rules, meeting('other', undefined, ['b', 'c']));
    negotiations.cancelFor('a');
    negotiations.finishOpen();
    expect(ends).toEqual([
      ['own', null],
      ['other', 7],
    ]);
  });

  it('stand after a rollback where they stood at its bookmark', () => {
    const { store, statistics, negotiations, meeting, ends } = setUp();
    negotiations.open(rules, meeting('old'));
    negotiations.advance(2);
    for (const nPasses of [0, 1, 5]) {
      const bookmark = store.mark({ day: 0 });
      negotiations.open(rules, meeting('new'));
      negotiations.advance(nPasses);
      store.rollback(bookmark);
      negotiations.rewind();
    }
    ends.length = 0;
    negotiations.advance(1);
    expect(ends).toEqual([]);
    negotiations.advance(10);
    expect(ends).toEqual([['old', 7]]);
    expect([statistics.on(0, 'negotiations'), statistics.on(0, 'offers')]).toEqual([1, 7]);
  });
});
