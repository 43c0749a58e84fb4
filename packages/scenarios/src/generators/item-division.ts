import { createRng, type Rng, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { affineValue, linearAdditive } from '@counteroffer/preferences';
import { frozenScenario, type Scenario } from '../scenario.ts';
import { drawValuePair } from './item-values.ts';
import { numbered } from './numbered.ts';

/** The seed and the size of an `itemDivisionScenario`. */
export interface ItemDivisionOptions {
  /** Default: 0. */
  readonly seed?: Seed;
  /** The number of kinds of item, from 2 to 100. Default: 3. */
  readonly kinds?: number;
  /** The number of items in all, from one of each kind to 1,000. Default: twice the kinds, give or take one. */
  readonly items?: number;
  /**
   * What all the items are worth to each party, from one point for each to 10,000. Default: 10 or, if there may be
   * more than 10 items, two points for each.
   */
  readonly total?: number;
  /** What no deal is worth to each party, in points. Default: 0. */
  readonly reservedValue?: number;
}

export const ITEM_DIVISION_OPTIONS = ['seed', 'kinds', 'items', 'total', 'reservedValue'] as const;
const NAMES = ['books', 'hats', 'balls'];

/**
 * Two parties divide a pool of items, as in Deal or No Deal (Lewis et al. 2017). An outcome says how many of each
 * kind the first party gets, and the second gets the rest. Utilities are whole points, and a ufun's weights are its
 * party's values of one item. Every kind is worth something to one party, and some kind to both.
 */
export function itemDivisionScenario(options: ItemDivisionOptions = {}): Scenario {
  checkStrayOptions('itemDivisionScenario', arguments, 1);
  checkOptions('itemDivisionScenario', options, ITEM_DIVISION_OPTIONS);
  const { seed = 0, kinds = 3, items, reservedValue = 0 } = options;
  if (typeof seed !== 'string') checkNumber('itemDivisionScenario: seed', seed);
  checkNumber('itemDivisionScenario: kinds', kinds, { integer: true, min: 2, max: 100 });
  if (items !== undefined) checkNumber('itemDivisionScenario: items', items, { integer: true, min: kinds, max: 1000 });
  const mostItems = items ?? 2 * kinds + 1;
  const { total = mostItems > 10 ? 2 * mostItems : 10 } = options;
  const totalLabel = `itemDivisionScenario: total, for up to ${mostItems} items,`;
  checkNumber(totalLabel, total, { integer: true, min: mostItems, max: 10_000 });
  checkNumber('itemDivisionScenario: reservedValue', reservedValue, { infinite: true });

  const rng = createRng(seed).stream('itemDivision');
  const { counts, values } = drawPool(kinds, items ?? mostItems - rng.int(3), total, rng);
  const names = counts.map((_, kind) => (kinds <= NAMES.length ? NAMES[kind]! : numbered('item', kind, kinds)));
  const byName = <T>(list: readonly T[]) => Object.fromEntries(names.map((name, kind) => [name, list[kind]!]));
  const space = outcomeSpace(byName(counts.map((count) => integer(0, count))));
  const profiles = values.map((weights, party) => {
    const received = counts.map((count) => affineValue(party === 0 ? { slope: 1 } : { slope: -1, bias: count }));
    const ufun = linearAdditive(space, { values: byName(received), weights: byName(weights), reservedValue });
    return { name: numbered('party', party, 2), file: '', ufun };
  });
  return frozenScenario({ name: `itemDivision-${seed}`, space, profiles });
}

/** Some pools cannot be worth the total. One with a single item of some kind always can, so this ends. */
function drawPool(kinds: number, items: number, total: number, rng: Rng) {
  for (;;) {
    const cuts = new Set([0, items]);
    while (cuts.size <= kinds) cuts.add(rng.int(items));
    const ends = [...cuts].sort((a, b) => a - b);
    const counts = ends.slice(1).map((end, kind) => end - ends[kind]!);
    const values = drawValuePair(counts, total, rng);
    if (values) return { counts, values };
  }
}
