import { createRng, type Rng, type Seed } from '@counteroffer/core';
import { checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { unknownAgent } from '../../core/records/ledger.ts';
import type { Range } from '../../core/terms.ts';
import type { Agent } from '../agent.ts';
import { checkConfig, countsOf, type SupplyChainConfig } from '../config.ts';
import { FactoryView } from '../view.ts';

/** Where a factory stands in the chain. */
export type Position = 'first' | 'middle' | 'last';

const SIZES = ['nDays', 'nLevels', 'lines', 'nSuppliers', 'nConsumers', 'nCompetitors'] as const;

/** A set of places in worlds, by ranges of their sizes. */
export interface Shape extends Readonly<Record<(typeof SIZES)[number], Range>> {
  readonly position: Position;
  readonly perishable: boolean;
}

/** A world with a place for a learner. */
export interface Episode {
  readonly config: SupplyChainConfig;
  /** The id of the learner's factory. */
  readonly learner: string;
  /** The agents that the other factories draw from. */
  readonly opponents: readonly Agent[];
}

/** A family of worlds, each with a place for a learner. It fixes the size of observations and actions. */
export class WorldContext {
  /** The most lines that the learner can have. */
  readonly lines: number;
  /** The slots that suppliers are dealt into: as many as there can be fewest, but with at most two in each. */
  readonly nSupplierSlots: number;
  readonly nConsumerSlots: number;
  readonly #shapes: readonly Shape[];
  readonly #draw: (rng: Rng, episode: number) => Episode;

  /** @internal */
  constructor(shapes: readonly Shape[], draw: (rng: Rng, episode: number) => Episode) {
    this.lines = shapes.reduce((most, { lines }) => Math.max(most, lines[1]), 0);
    this.nSupplierSlots = slotsFor(shapes.map(({ nSuppliers }) => nSuppliers));
    this.nConsumerSlots = slotsFor(shapes.map(({ nConsumers }) => nConsumers));
    this.#shapes = shapes;
    this.#draw = draw;
  }

  /** One of its worlds. A seed fixes a whole series of them, which `episode` counts through. */
  generate(seed: Seed = 0, episode = 0): Episode {
    checkStrayOptions('generate', arguments, 2);
    if (!Number.isSafeInteger(episode) || episode < 0) throw invalidOption('The episode', 'a whole number', episode);
    return this.#draw(createRng(seed).stream('context').stream(episode), episode);
  }

  /** Whether an agent's place, or that of a world's learner, is one of its own. */
  fits(place: FactoryView | Pick<Episode, 'config' | 'learner'>): boolean {
    if (!(place instanceof FactoryView) && place?.config === undefined) {
      throw invalidOption('The place', "a factory's view or a { config, learner }", place);
    }
    if ('config' in place) return this.#covers(shapeOf(place));
    const { levels, level, lines, nDays, rules } = place;
    const counts = levels.map((ids) => ids.length);
    return this.#covers(exactShape(counts, level, lines, nDays, rules.perishable));
  }

  /** Whether every place of the other is one of its own. */
  contains(other: WorldContext): boolean {
    return checkContext('The other context', other).#shapes.every((shape) => this.#covers(shape));
  }

  #covers(inner: Shape): boolean {
    return this.#shapes.some(
      (outer) =>
        outer.position === inner.position &&
        outer.perishable === inner.perishable &&
        SIZES.every((size) => outer[size][0] <= inner[size][0] && inner[size][1] <= outer[size][1]),
    );
  }
}

export function checkContext(label: string, context: WorldContext): WorldContext {
  if (context instanceof WorldContext) return context;
  throw invalidOption(label, 'from worldContext or repeatingContext', context);
}

export function shapeOf({ config, learner }: Pick<Episode, 'config' | 'learner'>): Shape {
  const { perishable } = checkConfig(config);
  const factory = config.factories.find(({ id }) => id === learner);
  if (factory === undefined)
    throw unknownAgent(
      learner,
      config.factories.map(({ id }) => id),
    );
  return exactShape(countsOf(config), factory.level, factory.lines, config.nDays, perishable);
}

function exactShape(
  counts: readonly number[],
  level: number,
  lines: number,
  nDays: number,
  perishable: boolean,
): Shape {
  const only = (size = 0): Range => [size, size];
  return {
    position: level === 0 ? 'first' : level === counts.length - 1 ? 'last' : 'middle',
    perishable,
    nDays: only(nDays),
    nLevels: only(counts.length),
    lines: only(lines),
    nSuppliers: only(counts[level - 1]),
    nConsumers: only(counts[level + 1]),
    nCompetitors: only(counts[level]! - 1),
  };
}

function slotsFor(counts: readonly Range[]): number {
  const present = counts.filter(([, most]) => most > 0);
  if (present.length === 0) return 0;
  const fewest = present.reduce((least, [min]) => Math.min(least, min), Infinity);
  return present.reduce((slots, [, most]) => Math.max(slots, Math.ceil(most / 2)), fewest);
}
