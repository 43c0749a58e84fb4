import { CounterofferError } from '@counteroffer/core';
import { checkNumber, invalidOption, isRecord, showCount } from '@counteroffer/core/internal';
import { extent, type Point } from '../numbers.ts';
import { isInterior } from './cross-validation.ts';

/** A certainty equivalent: the sure amount that is as good as a lottery of this expected utility. */
export interface Answer {
  /** `null` if the question was not answered. */
  readonly amount: number | null;
  readonly utility: number;
}

export interface ScaledAnswers {
  /** In the unit square. */
  readonly points: readonly Point[];
  readonly maxAmount: number;
}

export const MOST_ANSWERS = 1000;

export function scaleAnswers(answers: readonly Answer[]): ScaledAnswers {
  if (!Array.isArray(answers)) throw invalidOption('The answers', 'a list of { amount, utility }', answers);
  if (answers.length > MOST_ANSWERS) {
    const counts = `${showCount(answers.length)} answers, and the limit is ${showCount(MOST_ANSWERS)}`;
    throw new CounterofferError('too-large', `One curve would have ${counts}. Fit each respondent apart.`);
  }
  const given = answers.flatMap((answer, at) => pointOf(answer, `Answer ${at + 1}`));
  const [, maxAmount] = extent(given.map(([x]) => x));
  const [, maxUtility] = extent(given.map(([, y]) => y));
  // The fit takes the ends of the list for the ends of the curve, so a shuffled list is put in order.
  if (given[0]?.[1] !== maxUtility && given.at(-1)?.[1] !== maxUtility) given.sort((a, b) => a[1] - b[1]);
  const points = given.map(([x, y]): Point => [x / maxAmount, y / maxUtility]);
  if (!points.some(isInterior)) {
    throw new CounterofferError('invalid-ufun', 'There is too little data: no amount lies between 0 and the largest.');
  }
  if (maxUtility === 0) throw new CounterofferError('invalid-ufun', 'Every answer has a utility of 0.');
  return { points, maxAmount };
}

function pointOf(answer: Answer, label: string): Point[] {
  if (!isRecord(answer)) throw invalidOption(label, '{ amount, utility }', answer);
  if (answer.amount === null) return [];
  const point = [checkNumber(`${label}: amount`, answer.amount), checkNumber(`${label}: utility`, answer.utility)];
  if (point.every((number) => number >= 0)) return [point as [number, number]];
  const mend = 'To fit losses, measure amounts and utilities from the worst loss.';
  throw new CounterofferError('invalid-option', `${label} has a negative amount or utility. ${mend}`);
}
