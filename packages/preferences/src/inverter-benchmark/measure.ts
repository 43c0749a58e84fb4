import type { Outcome } from '@counteroffer/core';
import { messageOf } from '@counteroffer/core/internal';
import { asker, offers, QUERIES } from './asking.ts';
import type { Exam } from './exam.ts';
import type { InverterCandidate, InverterFactory, Settings } from './options.ts';
import type { SetUp } from './set-up.ts';
import { type InverterMistake, isSound, mean, type Score, type Sitting, sit } from './sitting.ts';

const DIVERSITY_RANGES = 10;
const DIVERSITY_DRAWS = 10;

/**
 * What was measured of one inverter on one problem. A figure is `null` where it cannot be had. Shares and errors are
 * those of the kind of query on which the inverter does worst.
 */
export interface InverterFigures {
  /** The median seconds to build the inverter, with any work that it puts off until its first query. */
  readonly setupSeconds: number | null;
  /** The median seconds of one `oneIn`. */
  readonly querySeconds: number | null;
  /** The median seconds of one `worstIn`. */
  readonly worstInSeconds: number | null;
  /** The memory that the built inverter holds on to, within 100 kB or 5%. Only Node can tell it. */
  readonly bytes: number | null;
  /** How many ranges `oneIn` was asked before the time limit. */
  readonly queries: number | null;
  /** The share of queries that got a valid outcome in their range, leaving out `null` where none is known there. */
  readonly answered: number | null;
  /** The share of the answers other than `null` that were valid outcomes in their range. */
  readonly inRange: number | null;
  /** How far answers were from the exact ones on average, as a share of the way from worst to best. A mistake is 1. */
  readonly meanError: number | null;
  readonly maxError: number | null;
  /** The share of issues on which two draws from one range differ, on average: 0 if they are always the same. */
  readonly diversity: number | null;
}

export function measure(factory: InverterFactory, exam: Exam, setUp: SetUp, settings: Settings) {
  const { inverter, seconds, bytes } = setUp.measure(factory, exam);
  const sittings = QUERIES.filter((query) => offers(inverter, query)).map((query) =>
    sit(inverter, query, exam, settings),
  );
  const one = sittings[0]!;
  const figures: InverterFigures = {
    setupSeconds: seconds,
    querySeconds: one.seconds,
    worstInSeconds: sittings.find(({ query }) => query === 'worstIn')?.seconds ?? null,
    bytes,
    queries: one.asked,
    answered: extremeOf(sittings, 'answered', Math.min),
    inRange: extremeOf(sittings, 'inRange', Math.min),
    meanError: errorOf(sittings, 'meanError', exam),
    maxError: errorOf(sittings, 'maxError', exam),
    diversity: diversityOf(inverter, one, exam, settings),
  };
  const thrown = sittings.find((sitting) => sitting.thrown)?.thrown;
  return { ...figures, error: thrown ? messageOf(thrown.error) : null, mistakes: sittings.flatMap(mistakesOf) };
}

type Figure = Exclude<keyof Score, 'mistakes'>;

function extremeOf(sittings: readonly Sitting[], figure: Figure, pick: typeof Math.min): number | null {
  const values = sittings.flatMap(({ scores }) => scores.flatMap((score) => score[figure] ?? []));
  return values.length > 0 ? pick(...values) : null;
}

/** An error of 0 is claimed only where the ends of ranges were asked for, and checked against exact answers. */
function errorOf(sittings: readonly Sitting[], figure: Figure, exam: Exam): number | null {
  if (sittings.length === 1) return null;
  const error = extremeOf(sittings, figure, Math.max);
  const isChecked = sittings.some(({ query, solved }) => (query === 'worstIn' || query === 'bestIn') && solved[0]);
  return error === 0 && !(exam.isExact && isChecked) ? null : error;
}

/** Those of the worst pass. */
function mistakesOf({ scores }: Sitting): readonly InverterMistake[] {
  return scores.reduce((a, b) => ((b.answered ?? 1) < (a.answered ?? 1) ? b : a)).mistakes;
}

function diversityOf(inverter: InverterCandidate, one: Sitting, exam: Exam, settings: Settings): number | null {
  const { issues } = exam.ufun.space;
  const difference = (a: Outcome, b: Outcome) =>
    issues.filter(({ name }) => a[name] !== b[name]).length / issues.length;
  const draw = asker(inverter, 'oneIn', settings, 'diversity');
  // A slow inverter draws from fewer ranges.
  const affordable = Math.ceil(settings.timeLimit / (one.seconds * DIVERSITY_DRAWS));
  return mean(
    one.solved.slice(0, Math.min(DIVERSITY_RANGES, affordable)).flatMap((question) => {
      const draws = Array.from({ length: DIVERSITY_DRAWS }, () => draw(question.range));
      const sound = draws.filter((answer): answer is Outcome => isSound(exam.mark('oneIn', question, answer)));
      return sound.flatMap((a, at) => sound.slice(at + 1).map((b) => difference(a, b)));
    }),
  );
}
