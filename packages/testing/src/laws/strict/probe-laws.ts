import type { Law } from '../names.ts';
import { anyClock, anyScale, anySeat } from './alike.ts';
import { concedes, holdsOut, opensHigh } from './concession.ts';
import type { ProbeLaw } from './probe.ts';
import { keptForSpace } from './stale-ufun.ts';
import { noWallClock } from './wall-clock.ts';

/** The laws that are judged on probes, in the order in which they are tried. */
export const PROBE_LAWS: readonly (readonly [Law, ProbeLaw])[] = [
  ['noStaleUfun', keptForSpace],
  ['noWallClock', noWallClock],
  ['opensHigh', opensHigh],
  ['holdsOut', holdsOut],
  ['concedes', concedes],
  ['anyScale', anyScale],
  ['anyClock', anyClock],
  ['anySeat', anySeat],
];
