import { CounterofferError, type Outcome } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { type ChoicesOf, FULL_TERMS, type FullTerms, spaceOf } from '../../core/negotiation/term-choices.ts';
import { ISSUES, MOST_COMBINATIONS } from '../trade/calls.ts';

const MOST_KEPT = 4096;

/** One space for all calls with the same issues, so that its outcomes are made once. */
export class CallSpaces {
  readonly #resolution: number;
  readonly #kept = new Map<string, OutcomeSpace<FullTerms>>();

  constructor(resolution: number) {
    this.#resolution = resolution;
  }

  /** For checked issues. Throws if they are too many. */
  of(issues: ChoicesOf<FullTerms>): OutcomeSpace<FullTerms> {
    const key = JSON.stringify(ISSUES.map((name) => issues[name]));
    let space = this.#kept.get(key);
    if (space === undefined) {
      space = checkCombinations(spaceOf(issues, FULL_TERMS, this.#resolution));
      if (this.#kept.size === MOST_KEPT) this.#kept.clear();
      this.#kept.set(key, space);
    }
    return space;
  }
}

function checkCombinations<O extends Outcome>(space: OutcomeSpace<O>): OutcomeSpace<O> {
  const count = Number(space.cardinality) / space.issue('unitPrice').size;
  if (count <= MOST_COMBINATIONS && space.cardinality <= Number.MAX_SAFE_INTEGER) return space;
  const excess =
    count > MOST_COMBINATIONS
      ? `Apart from price, this call has ${showCount(Math.round(count))} outcomes, and the limit is ${showCount(MOST_COMBINATIONS)}.`
      : `This call has ${showCount(space.cardinality)} outcomes, which are too many to number.`;
  throw new CounterofferError('too-large', `${excess} Narrow its issues.`);
}
