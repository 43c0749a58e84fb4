import type { Outcome } from '@counteroffer/core';
import { messageOf } from '@counteroffer/core/internal';
import { asker, offers, QUERIES, type Query } from './asking.ts';
import type { Builder } from './builder.ts';
import { costsOf, type InverterCost } from './costs.ts';
import type { Exam } from './exam.ts';
import { lateWork } from './late-work.ts';
import type { InverterCandidate, Settings } from './options.ts';
import { open, openMore, setUpSeconds } from './set-up.ts';
import { type InverterMistake, isSound, mean, type Score, type Sitting, sit } from './sitting.ts';
import { REPEAT_SHARE } from './timing.ts';
import type { Scales } from './weighing.ts';

/** About as many as one negotiation asks. */
const SESSION_QUESTIONS = 100;
const DIVERSITY_RANGES = 10;
const DIVERSITY_DRAWS = 10;

/**
 * What was measured of one inverter on one problem. A figure is `null` where it cannot be had. Shares and errors are
 * those of the kind of query on which the inverter does worst, `allIn` apart.
 */
export interface InverterFigures {
  /** The median seconds to build the inverter, with any work that it puts off until queries come. */
  readonly setupSeconds: number | null;
  /** The median seconds of one `oneIn`. */
  readonly querySeconds: number | null;
  /** The median seconds of one `worstIn`. */
  readonly worstInSeconds: number | null;
  /** The memory that the inverter holds once that work is done, within 100 kB or 5%. Only Node can tell it. */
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

/** What else is measured of one inverter on one problem. */
export interface InverterCostFigures {
  /** The median seconds from the call of the factory to the first answer to `timedQuery`. */
  readonly firstAnswerSeconds: number | null;
  /** The same to the hundredth answer, each on a new range; `null` if that is past the time limit. */
  readonly hundredthAnswerSeconds: number | null;
  /** The part of `setupSeconds` that the inverter put off until after its first queries. */
  readonly lateSeconds: number | null;
  /** The median seconds of one `allIn`, on a range of up to 32 outcomes. */
  readonly allInSeconds: number | null;
  /** The time from the call of the factory to further answers. */
  readonly costs: readonly InverterCost[];
}

export function measure(builder: Builder, exam: Exam, scales: Scales, settings: Settings) {
  const openings: number[] = [];
  const { bytes, ...build } = scales.weigh(builder, (built) => openings.push(open(built, exam)));
  const { inverter } = build;
  const sittings = QUERIES.filter((query) => offers(inverter, query) && exam.questionsFor(query).length > 0).map(
    (query) => sit(build, query, exam, settings),
  );
  const one = sittings[0]!;
  const secondsOf = (query: Query) => sittings.find((sitting) => sitting.query === query)?.seconds ?? null;
  const diversity = diversityOf(inverter, one, exam, settings);

  openMore(openings, builder, exam, settings);
  const late = lateWork(builder, sittings, setUpSeconds(builder, openings), exam);
  const querySeconds = secondsOf(settings.timedQuery);
  // Past a session's queries, the cost of an inverter without late work is a straight line.
  const queries = late ? Infinity : SESSION_QUESTIONS;
  const costs = querySeconds === null ? [] : costsOf(builder, exam, { querySeconds, queries }, settings);
  const costOf = (queries: number) => costs.find((cost) => cost.queries === queries)?.seconds ?? null;

  // An inverter that holds a sample cannot list a range, which says nothing about its single answers.
  const single = sittings.filter(({ query }) => query !== 'allIn');
  const figures: InverterFigures = {
    setupSeconds: setUpSeconds(builder, openings) + (late?.seconds ?? 0),
    querySeconds: one.seconds,
    worstInSeconds: secondsOf('worstIn'),
    bytes: late && bytes !== null ? scales.weigh(builder, late.provoke).bytes : bytes,
    queries: one.asked,
    answered: extremeOf(single, 'answered', Math.min),
    inRange: extremeOf(single, 'inRange', Math.min),
    meanError: errorOf(single, 'meanError', exam),
    maxError: errorOf(single, 'maxError', exam),
    diversity,
  };
  const costFigures: InverterCostFigures = {
    firstAnswerSeconds: costOf(1),
    hundredthAnswerSeconds: costOf(SESSION_QUESTIONS),
    lateSeconds: late?.seconds ?? 0,
    allInSeconds: secondsOf('allIn'),
    costs,
  };
  const thrown = sittings.find((sitting) => sitting.thrown)?.thrown;
  const error = thrown ? messageOf(thrown.error) : null;
  return { ...figures, error, mistakes: sittings.flatMap(mistakesOf), ...costFigures };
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
  const draw = asker(inverter, 'oneIn', exam.seed, 'diversity');
  // A slow inverter draws from fewer ranges.
  const affordable = Math.ceil((REPEAT_SHARE * settings.timeLimit) / (one.seconds * DIVERSITY_DRAWS));
  return mean(
    one.solved.slice(0, Math.min(DIVERSITY_RANGES, affordable)).flatMap((question) => {
      const draws = draw(Array(DIVERSITY_DRAWS).fill(question.range));
      const sound = draws.filter((answer): answer is Outcome => isSound(exam.mark('oneIn', question, answer)));
      return sound.flatMap((a, at) => sound.slice(at + 1).map((b) => difference(a, b)));
    }),
  );
}
