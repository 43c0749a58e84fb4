import type { Procedure } from '../../play/drive.ts';
import type { Trace } from '../../play/trace.ts';
import { belongsTo } from '../../scenarios/awkward.ts';
import { rescaled } from '../../scenarios/rescore.ts';
import type { Sketch } from '../../scenarios/sketch.ts';
import type { Breach } from '../breach.ts';
import type { Law } from '../names.ts';
import { gapsBetween, meanOf, movesByStep, showDemand } from './demands.ts';
import { hasRoom, isHabit, type Probe } from './probe.ts';

// The laws that a strategy plays alike after a change that should not matter.

export interface Change {
  readonly law: Law;
  /** Opens a sentence. */
  readonly label: string;
  readonly mend: string;
  readonly apply: (sketch: Sketch) => Sketch;
  /** Whether the change alters what a strategy can know of its last turns. */
  readonly movesDeadline?: boolean;
}

/** The mean difference in demand that counts, as a share of the range. A strategy's tolerances make less. */
const MATERIAL = 0.025;
/** Ways to count time differ by a step or so. */
const STEPS_OF_PLAY = 2.5;
const LAST_TURNS = { share: 0.1, least: 3 };

/** A factor of 1/16 leaves a fixed tolerance of up to 0.001 immaterial. */
const SCALES = [
  { factor: 100, offset: 0, label: 'With every utility multiplied by 100' },
  { factor: 1, offset: 10, label: 'With 10 added to every utility' },
  { factor: 1, offset: -10, label: 'With 10 taken from every utility' },
  { factor: 1 / 16, offset: 0, label: 'With every utility divided by 16' },
];

export function* anyScale(probe: Probe): Procedure<Breach | undefined> {
  const { sketch, player } = probe;
  if (!sketch.ufun) return undefined;
  const scales = SCALES.filter(({ offset }) => offset === 0 || sketch.ufun!.discount?.kind !== 'exponential');
  const { factor, offset, label } = scales[sketch.seed % scales.length]!;
  const apply = (from: Sketch) => ({ ...from, ufun: rescaled(from.ufun!, factor, offset) });
  if (!belongsTo(player.settings, apply(sketch))) return undefined;
  const mend =
    'Measure utilities against invert(ufun).min() and max(), not against fixed numbers or those of an earlier session.';
  return yield* unlikenessUnder({ law: 'anyScale', label, mend, apply }, probe);
}

export function* anyClock(probe: Probe): Procedure<Breach | undefined> {
  const { sketch, player } = probe;
  // Against changing offers, being a step late can mean missing one for good.
  if (sketch.script.length > 1 || player.settings.excluded.has('timeLimit')) return undefined;
  const change: Change = {
    law: 'anyClock',
    label: 'Under a time limit that lasts as many steps',
    mend: 'Go by state.relativeTime. Under a time limit nSteps is Infinity, and under a limit of steps timeLimit is.',
    apply: (from) => ({ ...from, isTimed: true }),
    movesDeadline: true,
  };
  return yield* unlikenessUnder(change, probe);
}

export function* anySeat(probe: Probe): Procedure<Breach | undefined> {
  const { sketch, player } = probe;
  // A strategy that knows its issues may know that the buyer sits first.
  if (sketch.party > 0 || player.settings.space || player.settings.ufun) return undefined;
  const change: Change = {
    law: 'anySeat',
    label: 'As party 1, after a partner that passes its first turn',
    mend: 'Take its own index from context.party. Its partner can be party 0 or party 1.',
    apply: (from) => ({ ...from, party: 1, script: [null, ...from.script] }),
    movesDeadline: true,
  };
  return yield* unlikenessUnder(change, probe);
}

/** A breach if the change makes it demand more on the whole, or less, and does so as a habit. */
export function* unlikenessUnder(change: Change, probe: Probe): Procedure<Breach | undefined> {
  const { law, label, mend, apply, movesDeadline } = change;
  const { sketch, trace, player } = probe;
  const ignored = movesDeadline ? Math.max(LAST_TURNS.least, Math.ceil(LAST_TURNS.share * sketch.nSteps)) : 0;
  const nSteps = sketch.nSteps - ignored;
  if (nSteps < 1 || !hasRoom(trace)) return undefined;
  const material = movesDeadline ? Math.max(MATERIAL, STEPS_OF_PLAY / nSteps) : MATERIAL;
  const rerun = yield* player.trace(apply(sketch));
  const gaps = gapsBetween(trace, rerun, nSteps);
  const side = Math.sign(meanOf(gaps));
  if (side * meanOf(gaps) <= material) return undefined;
  const isUnlike = function* (nearby: Sketch): Procedure<boolean> {
    const [before, after] = [yield* player.trace(nearby), yield* player.trace(apply(nearby))];
    return side * meanOf(gapsBetween(before, after, nSteps)) > material;
  };
  if (!(yield* isHabit(probe, isUnlike))) return undefined;

  const step = gaps.findIndex((gap) => side * gap >= side * meanOf(gaps));
  const moveIn = (session: Trace) => movesByStep(session, nSteps).at(step)!;
  const [move, other] = [moveIn(trace), moveIn(rerun)];
  return {
    law,
    problem: `As it is, ${showDemand(trace, move)}.\n${label}, ${showDemand(rerun, other)}.`,
    mend,
    trace,
    at: trace.moves.indexOf(move),
    rerun: { label, trace: rerun, at: rerun.moves.indexOf(other) },
  };
}
