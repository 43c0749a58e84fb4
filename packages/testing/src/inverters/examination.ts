import { checkBoolean, checkNumber, invalidOption } from '@counteroffer/core/internal';
import type { CustomInverter, Ufun } from '@counteroffer/preferences';
import { Breach, type Law } from './laws.ts';
import { LONGEST_WALK, put, type Query, type Question, showKnown, showQuestion, unlessThrown } from './questions.ts';
import { type Known, type Range, Reference } from './reference.ts';

export type Factory = (ufun: Ufun) => CustomInverter;

/** Walks are long, so they are taken through this many of the ranges. */
const WALKED_RANGES = 8;
/** Every so many questions are put again. */
const REPEAT_EVERY = 5;

/** One inverter, held to the laws on one ufun. Each method throws the first `Breach` that it finds. */
export class Examination {
  readonly #ufun: Ufun;
  readonly #reference: Reference;
  readonly #inverter: CustomInverter;
  readonly #errorBound: number;
  readonly #asked: [Question, Known[]][] = [];

  constructor(factory: Factory, ufun: Ufun) {
    this.#ufun = ufun;
    this.#reference = new Reference(ufun);
    this.#inverter = build(factory, ufun);
    const { exact = false, errorBound = Infinity } = this.#inverter;
    checkNumber("checkInverter: the inverter's errorBound", errorBound, { min: 0, infinite: true });
    this.#errorBound = checkBoolean("checkInverter: the inverter's exact", exact) ? 0 : errorBound;
  }

  checkAnswers(): void {
    for (const [at, range] of this.#reference.ranges(this.#errorBound).entries()) {
      for (const seed of [2 * at, 2 * at + 1]) this.#checkSingle({ query: 'oneIn', range, seed }, range);
      for (const query of this.#offered('worstIn', 'bestIn')) this.#checkSingle({ query, range }, range);
      if (at >= WALKED_RANGES) continue;
      for (const query of this.#offered('descending', 'ascending')) this.#checkWalk({ query, range }, range);
    }
    for (const query of this.#offered('best', 'worst')) this.#checkExtreme({ query });
  }

  /** Puts earlier questions again, the last first, to this inverter or to another of the same ufun. */
  checkSame(law: Law, when: string, inverter = this.#inverter): void {
    const keysOf = (answer: Known[]) => JSON.stringify(answer.map(({ outcome }) => this.#ufun.space.key(outcome)));
    for (const [question, first] of this.#asked.filter((_, at) => at % REPEAT_EVERY === 0).reverse()) {
      const second = put(inverter, this.#ufun, question);
      if (keysOf(first) === keysOf(second)) continue;
      const at = Math.max(
        0,
        first.findIndex((known, place) => keysOf([known]) !== keysOf(second.slice(place, place + 1))),
      );
      throw breach(law, question, `It gives ${showKnown(first[at])} at first, and ${showKnown(second[at])} ${when}`);
    }
  }

  #checkSingle(question: Question, range: Range): void {
    const [answer] = this.#ask(question, range);
    const sure = this.#reference.inside(range, this.#errorBound);
    if (sure.length === 0) return;
    if (!answer) throw breach('answered', question, `It gives null, but ${this.#claim} ${showKnown(sure[0])}`);
    if (question.query === 'worstIn') this.#checkNear('nearest', question, answer, sure[0]!, -1);
    if (question.query === 'bestIn') this.#checkNear('nearest', question, answer, sure.at(-1)!, 1);
  }

  #checkWalk(question: Question, range: Range): void {
    const walked = this.#ask(question, range);
    const side = question.query === 'descending' ? 1 : -1;
    const keys = new Set<number | string>();
    for (const [at, known] of walked.entries()) {
      if (keys.size === keys.add(this.#ufun.space.key(known.outcome)).size) {
        throw breach('walks', question, `It repeats ${showKnown(known)}`);
      }
      if (at > 0 && side * (known.utility - walked[at - 1]!.utility) > this.#reference.rounding) {
        throw breach('walks', question, `It gives ${showKnown(known)}, after ${showKnown(walked[at - 1])}`);
      }
    }
    if (!this.#inverter.exact || !this.#reference.isComplete) return;
    const reached = walked.length < LONGEST_WALK ? -Infinity : side * walked.at(-1)!.utility + this.#reference.rounding;
    const skipped = this.#reference
      .inside(range, 0)
      .find(({ outcome, utility }) => side * utility > reached && !keys.has(this.#ufun.space.key(outcome)));
    if (skipped) throw breach('walks', question, `It claims to be exact, but leaves out ${showKnown(skipped)}`);
  }

  #checkExtreme(question: Question): void {
    const side = question.query === 'best' ? 1 : -1;
    const [answer] = put(this.#inverter, this.#ufun, question) as [Known];
    this.#checkNear('extremes', question, answer, this.#reference.known.at(side > 0 ? -1 : 0)!, side);
    for (const [earlier, given] of this.#asked) {
      const beyond = given.find(({ utility }) => side * (utility - answer.utility) > this.#reference.rounding);
      if (!beyond) continue;
      const problem = `It gives ${showKnown(answer)}, but ${showQuestion(earlier)} gives ${showKnown(beyond)}`;
      throw breach('extremes', question, problem);
    }
    this.#asked.push([question, [answer]]);
  }

  #checkNear(law: Law, question: Question, answer: Known, right: Known, side: number): void {
    if (side * (right.utility - answer.utility) <= this.#errorBound + this.#reference.rounding) return;
    throw breach(law, question, `It gives ${showKnown(answer)}, but ${this.#claim} ${showKnown(right)}`);
  }

  #ask(question: Question, [low, high]: Range): Known[] {
    const answer = put(this.#inverter, this.#ufun, question);
    const { rounding } = this.#reference;
    const outside = answer.find(({ utility }) => utility < low - rounding || utility > high + rounding);
    if (outside) throw breach('inRange', question, `It gives ${showKnown(outside)}`);
    this.#asked.push([question, answer]);
    return answer;
  }

  #offered(...queries: Query[]): Query[] {
    return queries.filter((query) => this.#inverter[query] !== undefined);
  }

  get #claim(): string {
    const claim = this.#errorBound === 0 ? 'to be exact' : `an error bound of ${this.#errorBound}`;
    return `it claims ${claim}, and there is`;
  }
}

export function build(factory: Factory, ufun: Ufun): CustomInverter {
  const inverter = unlessThrown(
    () => '',
    () => factory(ufun),
  );
  if (typeof inverter?.oneIn === 'function') return inverter;
  if (inverter instanceof Promise) inverter.catch(() => {});
  throw invalidOption('checkInverter: what the factory returns', 'an object with oneIn', inverter);
}

function breach(law: Law, question: Question, problem: string): Breach {
  return new Breach(law, showQuestion(question), `${problem}.`);
}
