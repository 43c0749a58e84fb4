import { asker, offers, RANGE_QUERIES } from './asking.ts';
import type { Build, Builder } from './builder.ts';
import type { Exam } from './exam.ts';
import type { Settings } from './options.ts';
import { MOST_REPEATS, medianTime, REPEAT_SHARE, timed } from './timing.ts';

/** Asks a new inverter each kind of query twice. Gives what the first took beyond the second, which was put off. */
export function open({ inverter, clock }: Build, exam: Exam): number {
  const ranges = exam.ranges(1);
  return RANGE_QUERIES.filter((query) => offers(inverter, query)).reduce((sum, query) => {
    const ask = asker(inverter, query, exam.seed);
    const [[, first], [, second]] = [timed(clock, () => ask(ranges)), timed(clock, () => ask(ranges))];
    return first > 10 * second ? sum + first - second : sum;
  }, 0);
}

/** Adds to what `open` has given, for as long as the time limit allows, until there are at least two. */
export function openMore(openings: number[], builder: Builder, exam: Exam, { clock, timeLimit }: Settings): void {
  const deadline = clock.now() + REPEAT_SHARE * timeLimit - Math.min(...builder.times);
  while (openings.length < 2 || (openings.length < MOST_REPEATS && clock.now() < deadline)) {
    openings.push(open(builder.build(), exam));
  }
}

/** By every build so far but the first, which also compiles the code. */
export function setUpSeconds(builder: Builder, openings: readonly number[]): number {
  return medianTime(builder.times.slice(1)) + medianTime(openings.slice(1));
}
