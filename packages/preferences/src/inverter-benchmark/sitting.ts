import { asker, type Query, Thrown } from './asking.ts';
import type { Build } from './builder.ts';
import { type Exam, type Mark, MISTAKES, type Question } from './exam.ts';
import type { Settings } from './options.ts';
import { MOST_REPEATS, medianTime, REPEAT_SHARE, timed } from './timing.ts';

/** Passes whose times differ by this factor did different work. */
export const SLOWER = 3;

/** How often one kind of query went wrong in one way. */
export interface InverterMistake {
  readonly query: 'oneIn' | 'worstIn' | 'bestIn' | 'worst' | 'best' | 'allIn';
  /**
   * `'missed'` is `null` for a range that holds an outcome, or a list that lacks one. `'invalid'` is anything but an
   * outcome of the space, or for `allIn` an array of different ones.
   */
  readonly kind: 'missed' | 'outOfRange' | 'invalid' | 'thrown';
  readonly count: number;
  /** How many such queries were asked. */
  readonly asked: number;
}

/** The marks of one pass over the questions. A figure is `null` if no answer bears on it. */
export interface Score {
  readonly answered: number | null;
  readonly inRange: number | null;
  readonly meanError: number | null;
  readonly maxError: number | null;
  readonly mistakes: readonly InverterMistake[];
}

/** The first `count` questions, asked in a row. */
export interface Pass {
  readonly count: number;
  /** For one question. */
  readonly seconds: number;
}

/** How an inverter did on one kind of query. */
export interface Sitting {
  readonly query: Query;
  readonly asked: number;
  /** The median for one query, once the inverter has settled. */
  readonly seconds: number;
  readonly passes: readonly Pass[];
  /** One for each pass. An inverter that draws only from its `rng` gets the same each time. */
  readonly scores: readonly Score[];
  /** The questions that the first pass answered in range. */
  readonly solved: readonly Question[];
  readonly thrown: Thrown | undefined;
}

/** Asks the questions until the time is up, which also warms the inverter up, and then times asking them again. */
export function sit({ inverter, clock }: Build, query: Query, exam: Exam, settings: Settings): Sitting {
  const questions: Question[] = [];
  const scores: Score[] = [];
  let thrown: Thrown | undefined;
  const markAll = (answers: readonly unknown[]) => {
    const marks = answers.map((answer, at) => exam.mark(query, questions[at]!, answer));
    scores.push(scoreOf(query, marks));
    thrown ??= answers.find((answer) => answer instanceof Thrown);
    return marks;
  };

  const [askFirst, firstAnswers] = [asker(inverter, query, exam.seed), [] as unknown[]];
  const deadline = clock.now() + settings.timeLimit / 2;
  const [, firstSeconds] = timed(clock, () => {
    for (const question of exam.questionsFor(query)) {
      questions.push(question);
      firstAnswers.push(askFirst([question.range])[0]);
      if (clock.now() >= deadline) break;
    }
  });
  const firstMarks = markAll(firstAnswers);
  const ranges = questions.map(({ range }) => range);
  const askAgain = (count: number): Pass => {
    const [ask, asked] = [asker(inverter, query, exam.seed), ranges.slice(0, count)];
    const [answers, taken] = timed(clock, () => ask(asked));
    // Shares are of all the questions, however few there was time to ask again.
    markAll([...answers, ...firstAnswers.slice(count)]);
    return { count, seconds: taken / count };
  };
  const timing = timePasses({ count: ranges.length, seconds: firstSeconds / ranges.length }, askAgain, settings);
  const solved = questions.filter((_, at) => isSound(firstMarks[at]));
  return { query, asked: questions.length, ...timing, scores, solved, thrown };
}

function timePasses(first: Pass, askAgain: (count: number) => Pass, { clock, timeLimit }: Settings) {
  const passes = [first];
  const budget = REPEAT_SHARE * timeLimit;
  if (first.count * first.seconds > budget) {
    // Beside so much work, warming up is nothing. The first pass stands, unless a few questions show it to be untypical.
    const sample = askAgain(Math.ceil(budget / 4 / first.seconds));
    passes.push(sample);
    if (SLOWER * sample.seconds > first.seconds) return { passes, seconds: first.seconds };
  }
  const [start, deadline] = [passes.length, clock.now() + budget];
  // A pass that stalls has done work that was put off, and only the next one tells what that bought.
  const hasStalled = () => passes.at(-1)!.seconds > SLOWER * passes.at(-2)!.seconds;
  do passes.push(askAgain(first.count));
  while ((passes.length < start + MOST_REPEATS && clock.now() < deadline) || hasStalled());
  const times = passes.slice(start).map(({ seconds }) => seconds);
  return { passes, seconds: medianTime(times.filter((seconds) => seconds <= SLOWER * times.at(-1)!)) };
}

export function isSound(mark: Mark | undefined): boolean {
  return mark !== undefined && mark.mistake === undefined;
}

export function mean(values: readonly number[]): number | null {
  return values.length > 0 ? values.reduce((a, b) => a + b) / values.length : null;
}

function scoreOf(query: Query, all: readonly (Mark | undefined)[]): Score {
  const marks = all.filter((mark) => mark !== undefined);
  const given = marks.filter(({ mistake }) => mistake !== 'missed' && mistake !== 'thrown');
  const errors = marks.map(({ error }) => error);
  return {
    answered: mean(marks.map((mark) => Number(isSound(mark)))),
    inRange: mean(given.map((mark) => Number(isSound(mark)))),
    meanError: mean(errors),
    maxError: errors.length > 0 ? errors.reduce((a, b) => Math.max(a, b)) : null,
    mistakes: MISTAKES.flatMap((kind) => {
      const count = marks.filter(({ mistake }) => mistake === kind).length;
      return count > 0 ? [{ query, kind, count, asked: all.length }] : [];
    }),
  };
}
