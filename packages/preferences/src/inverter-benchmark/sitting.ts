import { asker, type Query, Thrown } from './asking.ts';
import { type Exam, type Mark, MISTAKES, type Question } from './exam.ts';
import type { InverterCandidate, Settings } from './options.ts';
import { medianSeconds, timed } from './timing.ts';

/** How often one kind of query went wrong in one way. */
export interface InverterMistake {
  readonly query: 'oneIn' | 'worstIn' | 'bestIn' | 'worst' | 'best';
  /** `'missed'` is `null` for a range that holds an outcome, and `'invalid'` anything but an outcome of the space. */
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

/** How an inverter did on one kind of query. */
export interface Sitting {
  readonly query: Query;
  readonly asked: number;
  /** The median for one query. */
  readonly seconds: number;
  /** One for each pass. An inverter that draws only from its `rng` gets the same each time. */
  readonly scores: readonly Score[];
  /** The questions that the first pass answered in range. */
  readonly solved: readonly Question[];
  readonly thrown: Thrown | undefined;
}

/** Asks the questions until the time is up, which also warms the inverter up, and then times asking them again. */
export function sit(inverter: InverterCandidate, query: Query, exam: Exam, settings: Settings): Sitting {
  const { clock, timeLimit } = settings;
  const questions: Question[] = [];
  const scores: Score[] = [];
  let thrown: Thrown | undefined;
  const markAll = (answers: readonly unknown[]) => {
    const marks = answers.map((answer, at) => exam.mark(query, questions[at]!, answer));
    scores.push(scoreOf(query, marks));
    thrown ??= answers.find((answer) => answer instanceof Thrown);
    return marks;
  };

  const [askFirst, firstAnswers] = [asker(inverter, query, settings), [] as unknown[]];
  const deadline = clock.now() + timeLimit / 2;
  for (const question of exam.questionsFor(query)) {
    questions.push(question);
    firstAnswers.push(askFirst(question.range));
    if (clock.now() >= deadline) break;
  }
  const firstMarks = markAll(firstAnswers);
  const seconds = medianSeconds(() => {
    const ask = asker(inverter, query, settings);
    const [answers, taken] = timed(clock, () => questions.map(({ range }) => ask(range)));
    markAll(answers);
    return taken / questions.length;
  }, settings);
  const solved = questions.filter((_, at) => isSound(firstMarks[at]));
  return { query, asked: questions.length, seconds, scores, solved, thrown };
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
