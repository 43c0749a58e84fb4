import { manualClock } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiate } from '../sessions/negotiate.ts';
import { createSession } from '../sessions/session.ts';
import { anyRules, anyScripts, certainRules, partiesOf, pricesOf, scripted, wrapped } from './sessions.fixtures.ts';

/** The rules once more, as plain loops over scripts. */
function slowSession(scripts, rules) {
  const cursors = scripts.map(() => 0);
  const offers = [];
  let present = scripts.map((_, party) => party);
  let table = null;
  let step = 0;
  const over = (reason, endedBy) => ({
    reason,
    endedBy,
    step,
    offers,
    price: reason === 'accepted' ? table.price : null,
  });
  const next = (party) => scripts[party][cursors[party]++ % scripts[party].length];

  for (;;) {
    for (const party of present) {
      let move = next(party);
      for (let waits = 1; move === 'wait'; waits++, move = next(party)) {
        if (waits > rules.maxWait) return over('waiting', party);
      }
      if (typeof move === 'number' || move === null) table?.backers.delete(party);
      const isFault = move === 'throw' || move === 10 || (table === null && ['accept', 'noResponse'].includes(move));
      const isBarred = !rules.allowOfferingRejected && table?.price === move && table.party !== party;
      if (isFault && rules.onFault === 'end') return over('fault', party);
      if (move === 'end') return over('walkedAway', party);
      if (isFault || isBarred || move === null || move === 'noResponse') {
        if (rules.endOnNoResponse) return over('noResponse', party);
      } else if (move === 'leave') {
        present = present.filter((other) => other !== party);
        table = null;
        if (present.length < 2) return over('left', party);
      } else if (move === 'accept') {
        table.backers.add(party);
        if (present.every((other) => table.backers.has(other))) return over('accepted', party);
      } else {
        table = { price: move, party, backers: new Set(rules.offeringIsAccepting ? [party] : []) };
        offers.push([step, party, move]);
      }
      if (rules.oneOfferPerStep && ++step === rules.nSteps) return over('steps', null);
    }
    if (!rules.oneOfferPerStep && ++step === rules.nSteps) return over('steps', null);
  }
}

test('any scripts under any rules end as in the plain model', () => {
  const property = fc.property(anyScripts, certainRules, (scripts, rules) => {
    const result = negotiate({ ...rules, parties: partiesOf(...scripts) });
    const { reason, endedBy, step, agreement } = result;
    const price = agreement?.price ?? null;
    expect({ reason, endedBy, step, price, offers: pricesOf(result) }).toEqual(slowSession(scripts, rules));
  });
  fc.assert(property, { numRuns: 5 * fc.readConfigureGlobal().numRuns });
});

test('an agreement is the last offer, which everyone present made or accepted', () => {
  fc.assert(
    fc.property(anyScripts, anyRules, (scripts, rules) => {
      const parties = partiesOf(...scripts);
      const { status, agreement, offers, acceptances, departures, utilities } = negotiate({ ...rules, parties });
      expect(agreement).toBe(status === 'agreement' ? offers.at(-1).outcome : null);
      for (const [party, { ufun }] of parties.entries()) {
        const hasLeft = departures.some((departure) => departure.party === party);
        expect(utilities[party]).toBe(ufun.evaluate(hasLeft ? null : agreement));
        if (agreement === null || hasLeft) continue;
        const hasAccepted = acceptances.some((given) => given.party === party && given.offer === offers.length - 1);
        expect(hasAccepted || (rules.offeringIsAccepting && offers.at(-1).party === party)).toBe(true);
      }
    }),
  );
});

test('every party hears of the end exactly once, and of nothing after it', () => {
  fc.assert(
    fc.property(anyScripts, anyRules, (scripts, rules) => {
      const heard = scripts.map(() => []);
      const players = scripts.map((script, party) => {
        const note = (what) => () => heard[party].push(what);
        const callbacks = { onStart: note('start'), onStepEnd: note('step'), onEnd: note('end') };
        return wrapped(scripted(script, callbacks), (answer) => note('turn')() && answer());
      });
      negotiate({ ...rules, parties: partiesOf(...players) });
      for (const calls of heard) expect(calls.join(' ')).toMatch(/^start( turn| step)* end$/);
    }),
  );
});

test('relative time never falls or passes 1, whatever the limits', () => {
  const seconds = fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined });
  fc.assert(
    fc.property(anyScripts, anyRules, seconds, seconds, (scripts, rules, timeLimit, ownLimit) => {
      const clock = manualClock();
      const times = scripts.map(() => []);
      const players = scripts.map((script, party) => {
        const note = ({ relativeTime }) => times[party].push(relativeTime);
        return wrapped(scripted(script, { onEnd: note }), (answer, state) => {
          note(state);
          clock.advance(1.5);
          return answer();
        });
      });
      const [first, ...others] = partiesOf(...players);
      negotiate({ ...rules, timeLimit, clock, parties: [{ ...first, timeLimit: ownLimit }, ...others] });
      for (const own of times) expect([0, ...own, 1]).toEqual([0, ...own, 1].sort((a, b) => a - b));
    }),
  );
});

test('running whole, by steps, by turns and under observation gives one result', () => {
  fc.assert(
    fc.property(anyScripts, anyRules, (scripts, rules) => {
      const options = { ...rules, parties: partiesOf(...scripts) };
      const [bySteps, byTurns] = [createSession(options), createSession({ ...options, onEvent() {} })];
      while (bySteps.step());
      while (byTurns.turn());
      expect(bySteps.result).toEqual(negotiate(options));
      expect(byTurns.result).toEqual(bySteps.result);
      expect([byTurns.turn(), byTurns.step(), byTurns.run()]).toEqual([false, false, byTurns.result]);
    }),
  );
});

test('waiting changes nothing but when a move is made', () => {
  fc.assert(
    fc.property(anyScripts, anyRules, (scripts, rules) => {
      const brisk = scripts.map((script) => script.map((move) => (move === 'wait' ? 0 : move)));
      const slow = brisk.map((script) => script.flatMap((move) => ['wait', 'wait', move]));
      const play = (chosen) => negotiate({ ...rules, maxWait: 2, parties: partiesOf(...chosen) });
      expect(play(slow)).toEqual(play(brisk));
    }),
  );
});
