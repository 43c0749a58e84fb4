import { createRng, type Outcome, type Rng } from '@counteroffer/core';
import { extremes } from '../../extremes.ts';
import type { Range } from '../../inverter-benchmark/options.ts';
import type { Ufun } from '../../ufun.ts';
import { NarrowingInverter } from '../narrowing-inverter.ts';
import type { Direction } from '../primitives.ts';
import type { Chance } from '../range-hash.ts';
import { CheckedAnswers, type Scale, type WrongAnswers } from './checked-answers.ts';
import type { CustomInverter } from './custom-inverter.ts';

/**
 * A user's inverter, with its answers checked and the queries that it lacks derived. It promises nothing, whatever the
 * other claims: strategies take `exact` to mean that a walk lists every outcome, which draws cannot ensure.
 */
export class CompletedInverter<O extends Outcome> extends NarrowingInverter<O> {
  readonly #given: CustomInverter;
  readonly #answers: CheckedAnswers<O>;
  readonly #scale: Scale;

  constructor(ufun: Ufun<O>, given: CustomInverter, name: string, wrongAnswers: WrongAnswers) {
    const answers = new CheckedAnswers(ufun.allowedValuation, name, wrongAnswers);
    super(ufun.allowedValuation, ...extremesOf(ufun, given, answers), { name, exact: false });
    this.#given = given;
    this.#answers = answers;
    this.#scale = { rounding: this.rounding, width: this.max() - this.min() };
  }

  protected find(low: number, high: number, chance: Chance): O | null {
    const rng = isRng(chance) ? chance : createRng(chance.next());
    return this.#answers.inRange('oneIn', [low, high], this.#scale, (range) => this.#given.oneIn(range, { rng }));
  }

  override lowest(low: number, high: number): O | null {
    return this.#given.worstIn ? this.#ask('worstIn', low, high) : super.lowest(low, high);
  }

  override highest(low: number, high: number): O | null {
    return this.#given.bestIn ? this.#ask('bestIn', low, high) : super.highest(low, high);
  }

  override walk(low: number, high: number, direction: Direction): IterableIterator<O> {
    const query = direction === 'down' ? 'descending' : 'ascending';
    if (!this.#given[query]) return super.walk(low, high, direction);
    return this.#givenWalk(query, [Math.max(low, this.min()), Math.min(high, this.max())]);
  }

  #ask(query: 'worstIn' | 'bestIn', low: number, high: number): O | null {
    const ask = (range: Range) => this.#given[query]!(range);
    return this.within(low, high, (from, to) => this.#answers.inRange(query, [from, to], this.#scale, ask));
  }

  *#givenWalk(query: 'descending' | 'ascending', range: Range): IterableIterator<O> {
    if (range[0] > range[1]) return;
    const side = query === 'ascending' ? 1 : -1;
    let reached = -Infinity;
    for (const answer of this.#given[query]!([...range])) {
      const outcome = this.#answers.outcome(answer, query, range);
      if (outcome === null) continue;
      const utility = this.valuation.utility(outcome);
      if (!this.#answers.isNear(utility, range, this.#scale)) this.#answers.outside(query, range, outcome);
      else if (side * utility < reached - this.rounding) this.#answers.outside(query, range, outcome, 'out of order');
      else if (utility >= range[0] && utility <= range[1]) {
        reached = Math.max(reached, side * utility);
        yield outcome;
      }
    }
  }
}

/** The inverter's own extremes if it has them. Otherwise the ufun's, among whose ties it gets to choose. */
function extremesOf<O extends Outcome>(
  ufun: Ufun<O>,
  given: CustomInverter,
  answers: CheckedAnswers<O>,
): [worst: O, best: O] {
  const utilityOf = (outcome: O) => ufun.allowedValuation.utility(outcome);
  const extreme = (query: 'worst' | 'best') => {
    const own = answers.outcome(given[query]?.(), query);
    if (own !== null) return own;
    const { [query]: known, min, max } = extremes(ufun);
    const utility = utilityOf(known);
    const scale = { rounding: 4 * Number.EPSILON * Math.abs(utility), width: max - min };
    const ask = (range: Range) => given.oneIn(range, { rng: createRng(query) });
    return answers.inRange('oneIn', [utility, utility], scale, ask) ?? known;
  };
  const [worst, best] = [extreme('worst'), extreme('best')];
  if (utilityOf(worst) <= utilityOf(best)) return [worst, best];
  answers.wrong('best', undefined, `an outcome worth ${utilityOf(best)}, less than the worst at ${utilityOf(worst)}`);
  return [extremes(ufun).worst, extremes(ufun).best];
}

function isRng(chance: Chance): chance is Rng {
  return 'stream' in chance;
}
