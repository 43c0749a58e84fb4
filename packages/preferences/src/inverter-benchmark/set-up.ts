import { spreadOf } from '@counteroffer/core/internal';
import { asker, offers, RANGE_QUERIES } from './asking.ts';
import type { Builder } from './builder.ts';
import type { Exam } from './exam.ts';
import type { InverterCandidate, Range, Settings } from './options.ts';
import { clockOf } from './remote.ts';
import { MOST_REPEATS, REPEAT_SHARE, timed } from './timing.ts';

/** The time that a new inverter takes, with its set-up, to answer so many questions. */
export interface InverterCost {
  readonly questions: number;
  readonly seconds: number;
}

/** The numbers of questions after which the time is read. */
const READINGS = [1, 10, 30, 100, 200, 300, 500, 1000, 2000, 3000, 5000, 10_000];

interface Plan {
  /** What the timed query takes once the inverter has settled; `null` if it has no such query. */
  readonly querySeconds: number | null;
  /** How many to ask at most. */
  readonly questions: number;
}

/** One query of each kind, which makes an inverter build what it has put off until then. */
export function askOpeningQueries(inverter: InverterCandidate, exam: Exam): void {
  for (const query of RANGE_QUERIES) if (offers(inverter, query)) asker(inverter, query, exam.seed)(exam.ranges(1));
}

/** The medians over new builds of the set-up, and of the time to each reading that the time limit allows. */
export function timeSetUp(builder: Builder, exam: Exam, plan: Plan, settings: Settings) {
  const { clock, timeLimit } = settings;
  const deadline = clock.now() + REPEAT_SHARE * timeLimit;
  const runs: ReturnType<typeof timeOnce>[] = [];
  do runs.push(timeOnce(builder, exam, plan, settings));
  while (runs.length < MOST_REPEATS && clock.now() < deadline);
  const median = (figures: number[]) => spreadOf(figures).median;
  const costs = READINGS.filter((_, at) => runs.every(({ readings }) => at < readings.length)).map(
    (questions, at): InverterCost => ({ questions, seconds: median(runs.map(({ readings }) => readings[at]!)) }),
  );
  return { seconds: median(runs.map(({ seconds }) => seconds)), costs };
}

function timeOnce(builder: Builder, exam: Exam, plan: Plan, settings: Settings) {
  builder.release();
  const { inverter, seconds: buildSeconds } = builder.build();
  const clock = clockOf(inverter, settings.clock);
  let [seconds, readings] = [buildSeconds, [] as number[]];
  for (const query of new Set([settings.timedQuery, ...RANGE_QUERIES])) {
    if (!offers(inverter, query)) continue;
    const ask = asker(inverter, query, exam.seed);
    const time = (ranges: readonly Range[]) => timed(clock, () => ask(ranges))[1];
    const [first, second] = [time(exam.ranges(1)), time(exam.ranges(1))];
    // What a first query takes beyond a second one is set-up that was put off.
    if (first > 10 * second) seconds += first - second;
    if (query === settings.timedQuery) readings = readOn(buildSeconds + first, time, exam, plan, settings);
  }
  return { seconds, readings };
}

/** The times to the first answer and to later ones, for as long as the next reading is in reach. */
function readOn(
  first: number,
  time: (ranges: readonly Range[]) => number,
  exam: Exam,
  plan: Plan,
  { timeLimit }: Settings,
) {
  const readings = [first];
  for (const next of READINGS.slice(1)) {
    const [asked, last] = [READINGS[readings.length - 1]!, readings.at(-1)!];
    const expected = last - first + (next - asked) * (plan.querySeconds ?? 0);
    if (next > plan.questions || expected > timeLimit / 2) break;
    readings.push(last + time(exam.ranges(next).slice(asked)));
  }
  return readings;
}
