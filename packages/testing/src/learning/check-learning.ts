import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkFunction, checkStrayOptions, invalidOption, show } from '@counteroffer/core/internal';
import { invert } from '@counteroffer/preferences';
import { type AsyncStrategy, defineStrategy, type OpponentModel, type Strategy } from '@counteroffer/sao';
import { drive, driveAsync, type Procedure, together } from '../play/drive.ts';
import { type Marks, markLesson } from './lesson.ts';
import { type CheckLearningOptions, learningPlanOf } from './options.ts';
import { failureOf, type LearningReport, reportOf } from './verdict.ts';

/** Sessions that are awaited side by side. A strategy may start a process for each. */
const ASYNC_BATCH = 6;

/**
 * Plays an opponent model, or a strategy that publishes `estimate()`, against partners whose preferences are known.
 * It throws unless the estimate ranks their outcomes better than the baseline does, and better than before any offer.
 *
 * @example checkLearning(frequencyModel())
 */
export function checkLearning<O extends Outcome = Outcome>(
  learner: OpponentModel | Strategy<O>,
  options: CheckLearningOptions = {},
): LearningReport {
  checkStrayOptions('checkLearning', arguments, 2);
  return drive('checkLearning', check('checkLearning', learner as unknown as Strategy, options, false));
}

/** As `checkLearning`, for a strategy that answers with promises. */
export async function checkLearningAsync<O extends Outcome = Outcome>(
  learner: AsyncStrategy<O>,
  options: CheckLearningOptions = {},
): Promise<LearningReport> {
  checkStrayOptions('checkLearningAsync', arguments, 2);
  return driveAsync(check('checkLearningAsync', learner as unknown as Strategy, options, true));
}

function* check(
  owner: string,
  learner: OpponentModel | Strategy,
  options: CheckLearningOptions,
  canAwait: boolean,
): Procedure<LearningReport> {
  if (typeof learner?.create !== 'function') {
    const expected = 'an opponent model or a strategy, such as frequencyModel() with its parentheses';
    throw invalidOption(`${owner}: the first argument`, expected, learner);
  }
  const plan = learningPlanOf(owner, options);
  const name = 'name' in learner ? learner.name : undefined;
  const strategy = asStrategy(learner, name ?? 'opponent model');
  const marks: Marks[] = [];
  while (marks.length < plan.runs) {
    const length = Math.min(canAwait ? ASYNC_BATCH : 1, plan.runs - marks.length);
    const lessons = Array.from({ length }, (_, at) => plan.lessonAt(marks.length + at));
    marks.push(...(yield* together(lessons.map((lesson) => markLesson(strategy, lesson, plan.baseline, canAwait)))));
  }
  const failure = failureOf(name === undefined ? 'The opponent model' : show(name), marks, plan);
  if (failure !== undefined) throw new CounterofferError('failed-check', failure);
  return reportOf(marks);
}

/** Only what `create` returns tells a model from a strategy. A model sits in a party that insists on its best outcome. */
function asStrategy(learner: OpponentModel | Strategy, name: string): Strategy {
  return defineStrategy(name, (context) => {
    const made = learner.create(context);
    if (typeof made !== 'object' || made === null || 'propose' in made || 'then' in made) return made as never;
    for (const method of ['observe', 'evaluate'] as const) checkFunction(`A model's ${method}`, made[method]);
    return {
      propose: () => invert(context.ufun).best(),
      respond: () => 'reject',
      onPartnerOffer: ({ outcome }, time) => made.observe(outcome, time),
      estimate: () => made,
    };
  });
}
