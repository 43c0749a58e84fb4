import { asker, offers, RANGE_QUERIES } from './asking.ts';
import type { Build, Builder } from './builder.ts';
import type { Exam } from './exam.ts';
import type { Settings } from './options.ts';
import { MOST_REPEATS, medianTime, REPEAT_SHARE, timed } from './timing.ts';

/** Asks a new inverter each kind of query twice, and gives its set-up: the build, and what a first query took beyond a second. */
export function open({ inverter, seconds, clock }: Build, exam: Exam): number {
  const ranges = exam.ranges(1);
  return RANGE_QUERIES.filter((query) => offers(inverter, query)).reduce((sum, query) => {
    const ask = asker(inverter, query, exam.seed);
    const [[, first], [, second]] = [timed(clock, () => ask(ranges)), timed(clock, () => ask(ranges))];
    return first > 10 * second ? sum + first - second : sum;
  }, seconds);
}

/** The median of the set-ups that have been timed, and of as many more as the time limit allows. */
export function setUpSeconds(
  known: readonly number[],
  builder: Builder,
  exam: Exam,
  { clock, timeLimit }: Settings,
): number {
  const times = [...known];
  const deadline = clock.now() + REPEAT_SHARE * timeLimit - Math.min(...known);
  // The first build of all also compiles the code, so it never stands alone.
  while (times.length < 2 || (times.length < MOST_REPEATS && clock.now() < deadline))
    times.push(open(builder.build(), exam));
  return medianTime(times);
}
