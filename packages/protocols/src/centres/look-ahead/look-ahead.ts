import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption, PROBABILITY } from '@counteroffer/core/internal';
import { invert, mapping, type Ufun } from '@counteroffer/preferences';
import { type AsyncStrategy, dealmaker, type NegotiatorContext, type Strategy } from '@counteroffer/sao';
import { nameOf } from '@counteroffer/sao/internal';
import { type CentreView, centreOf } from '../centre-view.ts';
import { Forecast } from './forecast.ts';

/** For the first forecast. Where that cannot be kept, the later ones share as much again. */
const BUDGET = 300_000;
/** Past this many outcomes, an edge's own ufun is much faster to invert than a function of it. */
const MOST_REVALUED = 10_000;

/** What `lookAhead` takes. */
export interface LookAheadOptions<Inner = Strategy> {
  /** What does the bargaining, as the centre and as an edge. Default: `dealmaker()`. */
  readonly strategy?: Inner;
  /** How much it hopes of a later session: the best of this many random outcomes. At least 1. Default: 3. */
  readonly choices?: number;
  /** The chance that the later edges give no deal at all. At 1, it is greedy. Default: 0.1. */
  readonly doubt?: number;
  /** Default: 'lookAhead'. */
  readonly name?: string;
}

/**
 * A centre that values each deal, and no deal, by the utility that it can expect to end with once all later edges have
 * had their turn. Another strategy bargains by those values. In any other seat, it is that strategy.
 *
 * The forecast goes backwards over what the deals can add up to. Of a later edge with more than 64 outcomes, it takes
 * 64 at random. Past 300,000 pairs of a running total and an outcome, it keeps evenly spread totals and interpolates;
 * for 'dinners' and 'function', it then goes by the utility so far. Under 'max' or 'linear', an edge of more than
 * 10,000 outcomes is bargained with by its own ufun with a raised reserved value, so that additive ufuns invert fast.
 */
export function lookAhead(options?: LookAheadOptions): Strategy;
/** Around a strategy that may answer with promises. */
export function lookAhead(options: LookAheadOptions<AsyncStrategy>): AsyncStrategy;
export function lookAhead(options: LookAheadOptions<AsyncStrategy> = {}): AsyncStrategy {
  checkStrayOptions('lookAhead', arguments, 1);
  checkOptions('lookAhead', options, ['strategy', 'choices', 'doubt', 'name']);
  const { strategy = dealmaker() } = options;
  if (typeof strategy?.create !== 'function') throw invalidOption('lookAhead: strategy', 'a strategy', strategy);
  const choices = checkNumber('lookAhead: choices', options.choices ?? 3, { min: 1 });
  const doubt = checkNumber('lookAhead: doubt', options.doubt ?? 0.1, PROBABILITY);
  return Object.freeze({
    name: nameOf('lookAhead', options),
    create(context: NegotiatorContext) {
      const centre = centreOf(context);
      return strategy.create(centre ? { ...context, ufun: plannedUfun(context, centre, choices, doubt) } : context);
    },
  });
}

function plannedUfun(context: NegotiatorContext, centre: CentreView, choices: number, doubt: number): Ufun {
  const { ufun, edge, deals, memory } = centre;
  const { definition, spaces } = ufun;
  const isLarge = context.space.cardinality > MOST_REVALUED;
  if (edge === spaces.length - 1 && !(isLarge && definition.kind === 'max')) return context.ufun;
  // Each deal adds to the mean whatever the others are. Only the first also gives up the reserved value.
  if (definition.kind === 'linear' && deals.some((deal) => deal !== null)) return definition.ufuns[edge]!;

  let forecast = memory.get(Forecast) as Forecast<Outcome> | undefined;
  if (!forecast?.isComplete || memory.get(lookAhead) !== choices) {
    const budget = forecast ? BUDGET / spaces.length : BUDGET;
    forecast = new Forecast(ufun, deals, { choices, budget, rng: context.rng.stream('forecast') });
    memory.set(Forecast, forecast).set(lookAhead, choices);
  }
  const hoped = forecast.after(deals);
  const expected = (deal: Outcome | null) => (1 - doubt) * hoped(deal) + doubt * context.ufun.evaluate(deal);
  if (isLarge && 'ufuns' in definition) return reservedAtGain(definition.ufuns[edge]!, expected) ?? context.ufun;
  return mapping(context.space, { utilities: expected, reservedValue: expected(null) });
}

/** The ufun, with a reserved value from which on a deal raises the forecast. There is none if even the best lowers it. */
function reservedAtGain(own: Ufun, expected: (deal: Outcome | null) => number): Ufun | undefined {
  const [inverter, without] = [invert(own), expected(null)];
  if (expected(inverter.best()) < without) return undefined;
  let [low, high] = [inverter.min(), inverter.max()];
  for (let round = 0; round < 20; round++) {
    const middle = (low + high) / 2;
    if (expected(inverter.closest(middle)) <= without) low = middle;
    else high = middle;
  }
  return own.withReservedValue(high);
}
