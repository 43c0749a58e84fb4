import type { Strategy } from '@counteroffer/sao';
import type { Procedure } from '../../play/drive.ts';
import { intercept } from '../../play/intercept.ts';
import { firstDifference } from '../../play/trace.ts';
import { SECONDS_PER_TURN } from '../../scenarios/sketch.ts';
import { type Breach, difference } from '../breach.ts';
import type { Probe } from './probe.ts';

/** A check's sessions are over so soon that the real clock stands still in them, and so seldom shows in the moves. */
export function* noWallClock({ sketch, player }: Probe): Procedure<Breach | undefined> {
  const { isAsync, builtInLaws, excluded } = player.settings;
  // What answers with promises may need the real clock for its own timeouts.
  if (isAsync || !builtInLaws.has('repeatable')) return undefined;
  const timed = { ...sketch, isTimed: !excluded.has('timeLimit') };
  let readings = 0;
  const lead = () => 1000 * SECONDS_PER_TURN * readings++;
  const rerun = yield* player.trace(timed, { wrap: (strategy) => withClocksAhead(strategy, lead) });
  if (readings === 0) return undefined;
  const trace = yield* player.trace(timed);
  if (firstDifference(trace, rerun) < 0) return undefined;
  const breach = difference('noWallClock', trace, rerun, `With ${SECONDS_PER_TURN} s between readings of the clock`, {
    problem: 'Its moves depend on Date.now or performance.now, which neither a seed nor a fake clock fixes.',
    mend: 'Take time from state.relativeTime or state.elapsed.',
  });
  return { ...breach, sketch: timed };
}

/** While the strategy runs, each reading of the system's clocks is ahead by `lead()` milliseconds. */
function withClocksAhead(strategy: Strategy, lead: () => number): Strategy {
  const run = <T>(call: () => T): T => {
    const clocks = [Date, performance].map((clock) => ({ clock, now: clock.now }));
    for (const { clock, now } of clocks) Reflect.set(clock, 'now', () => now.call(clock) + lead());
    try {
      return call();
    } finally {
      for (const { clock, now } of clocks) Reflect.set(clock, 'now', now);
    }
  };
  const create: Strategy['create'] = (context) =>
    intercept(
      run(() => strategy.create(context)),
      (_, args, invoke) => run(() => invoke(args)),
    );
  return Object.assign({}, strategy, { create });
}
