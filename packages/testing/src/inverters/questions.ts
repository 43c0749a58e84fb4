import { createRng } from '@counteroffer/core';
import { messageOf, show } from '@counteroffer/core/internal';
import type { CustomInverter, Ufun } from '@counteroffer/preferences';
import { showOutcome } from '../play/text.ts';
import { Breach } from './laws.ts';
import type { Known, Range } from './reference.ts';

export type Query = 'oneIn' | 'worstIn' | 'bestIn' | 'best' | 'worst' | 'descending' | 'ascending';

export interface Question {
  readonly query: Query;
  readonly range?: Range;
  /** Of the stream that `oneIn` is given. */
  readonly seed?: number;
}

/** How far a walk is followed. */
export const LONGEST_WALK = 30;

/** Puts a question, and gives the outcomes of its answer: none for `null`, and the start of a walk. */
export function put(inverter: CustomInverter, ufun: Ufun, question: Question): Known[] {
  const answers = unlessThrown(showQuestion.bind(null, question), () => answersTo(inverter, question));
  return answers.map((answer) => {
    const outcome = ufun.allowed.resolve(answer);
    if (typeof outcome !== 'string') return { outcome, utility: ufun.evaluate(outcome) };
    const problem = answer instanceof Promise ? 'a promise, but must answer at once' : `${show(answer)}: ${outcome}`;
    if (answer instanceof Promise) answer.catch(() => {});
    throw new Breach('validAnswers', showQuestion(question), `It gives ${problem}.`);
  });
}

function answersTo(inverter: CustomInverter, { query, range, seed = 0 }: Question): unknown[] {
  if (query === 'best' || query === 'worst') return [inverter[query]!()];
  const copy: Range = [...range!];
  if (query === 'descending' || query === 'ascending') {
    const walked = [];
    // An inverter may hand out one object again and again, changed.
    for (const outcome of inverter[query]!(copy)) if (walked.push({ ...outcome }) === LONGEST_WALK) break;
    return walked;
  }
  const answer = query === 'oneIn' ? inverter.oneIn(copy, { rng: createRng(seed) }) : inverter[query]!(copy);
  return answer === null || answer === undefined ? [] : [answer];
}

export function unlessThrown<T>(query: () => string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Breach('noExceptions', query(), `It throws: ${messageOf(cause)}`, { cause });
  }
}

export function showQuestion({ query, range, seed = 0 }: Question): string {
  const rng = query === 'oneIn' ? `, { rng: createRng(${seed}) }` : '';
  return `${query}(${range ? `[${range.join(', ')}]` : ''}${rng})`;
}

export function showKnown(known: Known | undefined): string {
  return known ? `${showOutcome(known.outcome)}, worth ${known.utility}` : 'null';
}
