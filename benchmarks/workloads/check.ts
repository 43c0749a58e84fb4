import { defineStrategy, invert, type State } from 'counteroffer';
import { checkStrategy } from 'counteroffer/testing';
import { time } from '../measure.ts';
import { figure, report } from '../report.ts';

const haggler = defineStrategy('haggler', ({ ufun }) => {
  const inverter = invert(ufun);
  const best = inverter.max();
  const floor = Math.max(inverter.min(), ufun.reservedValue);
  const target = (state: State) => Math.max(floor, best - (best - floor) * state.relativeTime);
  return {
    propose: (state) => inverter.worstIn([target(state), Infinity]),
    respond(state) {
      if (!ufun.isRational(state.offer, state)) return 'reject';
      return state.relativeTime > 0.95 || ufun.evaluate(state.offer) >= target(state) ? 'accept' : 'reject';
    },
  };
});

const seconds = (strict: boolean, samples: number) =>
  `${figure(time(() => checkStrategy(haggler, { strict }), { warmUps: 0, samples }))} s`;

// A test file pays for the first, while the code is still being compiled.
report('checkStrategy, the first in a process', seconds(false, 1));
report('checkStrategy, later ones', seconds(false, 5));
report('checkStrategy with strict, later ones', seconds(true, 5));
