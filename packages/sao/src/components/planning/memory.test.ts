import { withPrivateConstraint } from '@counteroffer/preferences';
import { scripted } from 'counteroffer/testing';
import { describe, expect, test } from 'vitest';
import {
  acceptOverWaiting,
  composeStrategy,
  createSession,
  dealmaker,
  offerAbove,
  paretoSeeker,
  timeBased,
  timeTarget,
} from '../../index.ts';
import { at, hundred } from '../../negotiators/ladder.fixtures.ts';
import { opposed, playing, rival } from '../../negotiators/rivals.fixtures.ts';

const outcomesOf = ({ offers }) => offers.map(({ outcome }) => outcome);

/** The party's ufun is set to an equal one after that many steps, if any are given. */
function played(parties, seat, nSteps, changeAfter?) {
  const session = createSession({ nSteps, parties: seat === 0 ? parties : parties.toReversed() });
  if (changeAfter !== undefined) {
    for (let step = 0; step < changeAfter; step++) session.step();
    const { ufun } = parties[0];
    session.setUfun(seat, ufun.withReservedValue(ufun.reservedValue));
  }
  return session.run();
}

describe.each([0, 1])('after a change of ufun in seat %i', (seat) => {
  test.each([2, 10, 20])('dealmaker goes on from step %i as it would have', (step) => {
    const [own, theirs] = opposed(3, 6);
    const parties = [
      { ufun: own, strategy: dealmaker() },
      { ufun: theirs, strategy: timeBased() },
    ];
    expect(outcomesOf(played(parties, seat, 40, step))).toEqual(outcomesOf(played(parties, seat, 40)));
  });

  test('paretoSeeker still ends on the best offer that it received', () => {
    const parties = [
      { ufun: hundred(0), strategy: paretoSeeker() },
      { ufun: rival(), strategy: scripted([at(5), at(40), ...Array(20).fill(at(10))]) },
    ];
    const lastOwn = (result) => result.offers.findLast(({ party, step }) => party === seat && step < 20 - seat).outcome;
    expect(lastOwn(played(parties, seat, 20, 8))).toEqual(at(40));
  });
});

test("acceptOverWaiting knows that a first mover's last offer can be answered, whatever makes its offers", () => {
  const strategy = composeStrategy('mine', { offering: offerAbove(timeTarget()), acceptance: acceptOverWaiting() });
  const partner = scripted([...Array(8).fill(at(30)), at(1)]);
  const { result } = playing(strategy)(hundred(0), rival(), partner, { nSteps: 10 });
  expect(result.agreement).toBeNull();
});

test('what a ruled-out offer is worth does not depend on which reserved value played first', () => {
  const offersAfter = (earlierReservedValues) => {
    const [free, theirs] = opposed(3, 6);
    const own = withPrivateConstraint(free, { bounds: { i0: { oneOf: [free.space.at(0).i0] } } });
    const play = (reserved) => playing(paretoSeeker())(own.withReservedValue(reserved), theirs, timeBased()).result;
    for (const reserved of earlierReservedValues) play(reserved);
    return outcomesOf(play(0));
  };
  expect(offersAfter([-5])).toEqual(offersAfter([]));
});
