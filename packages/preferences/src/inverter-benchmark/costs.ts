import { asker } from './asking.ts';
import type { Builder } from './builder.ts';
import type { Exam } from './exam.ts';
import type { Settings } from './options.ts';
import { MOST_REPEATS, medianTime, REPEAT_SHARE, timed } from './timing.ts';

/** The time that a new inverter takes, with its set-up, to answer so many queries. */
export interface InverterCost {
  readonly queries: number;
  readonly seconds: number;
}

/** The numbers of queries after which the time is read. */
const READINGS = [1, 10, 30, 100, 200, 300, 500, 1000, 2000, 3000, 5000, 10_000];

interface Plan {
  /** What the timed query takes once the inverter has settled. */
  readonly querySeconds: number;
  /** How many to ask at most. */
  readonly queries: number;
}

/** The median over new builds of the time to each reading that the time limit allows. */
export function costsOf(builder: Builder, exam: Exam, plan: Plan, settings: Settings): InverterCost[] {
  const { clock, timeLimit } = settings;
  const deadline = clock.now() + REPEAT_SHARE * timeLimit;
  const runs: number[][] = [];
  do runs.push(readingsOf(builder, exam, plan, settings));
  while (runs.length < MOST_REPEATS && clock.now() < deadline);
  return READINGS.filter((_, at) => runs.every((readings) => at < readings.length)).map((queries, at) => ({
    queries,
    seconds: medianTime(runs.map((readings) => readings[at]!)),
  }));
}

function readingsOf(builder: Builder, exam: Exam, plan: Plan, { timedQuery, timeLimit }: Settings): number[] {
  const { inverter, seconds, clock } = builder.build();
  const ask = asker(inverter, timedQuery, exam.seed);
  const readings: number[] = [];
  for (const [at, next] of READINGS.entries()) {
    const [asked, last] = [READINGS[at - 1] ?? 0, readings.at(-1) ?? seconds];
    const isOutOfReach = at > 0 && last - readings[0]! + (next - asked) * plan.querySeconds > timeLimit / 2;
    if (next > plan.queries || isOutOfReach) break;
    const ranges = exam.ranges(next).slice(asked);
    readings.push(last + timed(clock, () => ask(ranges))[1]);
  }
  return readings;
}
