import type { Procedure } from '../../play/drive.ts';
import { firstDifference, type Trace } from '../../play/trace.ts';
import { belongsTo, type Universe } from '../../scenarios/awkward.ts';
import { rescaled, reversed } from '../../scenarios/rescore.ts';
import { type Sketch, spaceOf, ufunOf } from '../../scenarios/sketch.ts';
import { type Breach, difference, KEEP_STATE_INSIDE } from '../breach.ts';
import { type Change, unlikenessUnder } from './alike.ts';
import type { Probe } from './probe.ts';

// What a strategy keeps from its first ufun never changes again, so playing a scenario twice cannot show it.

const LARGE = 1000;

/**
 * The scenario for the first session of all. Beside utilities this large, a number that is written in the strategy is
 * as nothing, so only one that it has kept can make it play otherwise when they are larger still.
 */
export function enlarged(sketch: Sketch, universe: Universe): Sketch {
  const large = sketch.ufun && { ...sketch, ufun: rescaled(sketch.ufun, LARGE, LARGE) };
  return large && belongsTo(universe, large) ? large : sketch;
}

export function* keptFromFirstUfun(probe: Probe): Procedure<Breach | undefined> {
  if (!probe.sketch.ufun || probe.player.settings.excluded.has('unnormalized')) return undefined;
  const change: Change = {
    law: 'noStaleUfun',
    label: `In a later session, with every utility multiplied by ${LARGE}`,
    mend: `It seems to keep a number from its first ufun. ${KEEP_STATE_INSIDE}`,
    apply: (from) => ({ ...from, ufun: rescaled(from.ufun!, LARGE, 0) }),
  };
  return yield* unlikenessUnder(change, probe);
}

/** Plays the scenario on a new copy of its space, on which the strategy has first had the opposite ufun. */
export function* keptForSpace({ sketch, trace, player, confirmations }: Probe): Procedure<Breach | undefined> {
  const { ufun } = sketch;
  if (!ufun || player.settings.space) return undefined;
  let rerun: Trace = trace;
  for (let count = 0; count < confirmations; count++) {
    const given = { space: spaceOf(ufun.issues) };
    yield* player.play(sketch, { ufun: ufunOf({ ufun: reversed(ufun) }, given) });
    rerun = yield* player.trace(sketch, { ufun: ufunOf({ ufun: { ...ufun } }, given) });
    // Moves that change anyway are the business of other laws.
    if (firstDifference(trace, rerun) < 0 || firstDifference(trace, yield* player.trace(sketch)) >= 0) return undefined;
  }
  return difference('noStaleUfun', trace, rerun, 'After a session on the same space with the opposite ufun', {
    problem: 'Its moves depend on an earlier ufun on the same space, which in a tournament is that of its partner.',
    mend: 'Key a cache by the ufun, not by the space. invert(ufun) has such a cache already.',
  });
}
