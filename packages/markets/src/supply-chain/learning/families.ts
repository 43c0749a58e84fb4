import { CounterofferError } from '@counteroffer/core';
import {
  checkChoice,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  POSITIVE_INTEGER,
} from '@counteroffer/core/internal';
import { checkAgents } from '../../core/agents/agents.ts';
import { type Drawn, drawInteger, rangeOf } from '../../core/generation/drawn.ts';
import { factoryId } from '../../core/generation/level-prices.ts';
import { type Range, WHOLE } from '../../core/terms.ts';
import type { Agent } from '../agent.ts';
import { niceAgent } from '../agents/baselines.ts';
import { defaultAgents } from '../agents/catalog.ts';
import { generateSupplyChain } from '../generator/generate.ts';
import { type GeneratorOptions, settingsOf } from '../generator/options.ts';
import { rulesOf } from '../rules.ts';
import { type Episode, type Position, type Shape, shapeOf, WorldContext } from './context.ts';

/** What sets the families apart. Partner counts apply on the sides where the learner has partners. */
interface Place {
  /** Default: any. */
  readonly position?: Position;
  /** Default: `nFactories`. */
  readonly nSuppliers?: Drawn;
  /** Default: `nFactories`. */
  readonly nConsumers?: Drawn;
  /** Default: one fewer than `nFactories`. */
  readonly nCompetitors?: Drawn;
}

/** Changes to a family. `nDays` is 20 to 200 unless the family is 'competition'. */
export interface ContextOptions extends Place, Omit<GeneratorOptions, 'seed' | 'levels'> {
  /** Default: the game's three built-in opponents. */
  readonly opponents?: readonly Agent[];
}

const against = (position: Position, partners: Range, nCompetitors: Range): ContextOptions => ({
  position,
  nSuppliers: partners,
  nConsumers: partners,
  nCompetitors,
});

const FAMILIES = {
  general: {},
  competition: { nDays: [50, 200] },
  fixedPartners: { position: 'first', nSuppliers: 4, nConsumers: 4, nCompetitors: 3 },
  limitedPartners: { nSuppliers: [4, 8], nConsumers: [4, 8] },
  supplier: { position: 'first' },
  strongSupplier: against('first', [6, 8], [3, 4]),
  balancedSupplier: against('first', [5, 6], [4, 5]),
  weakSupplier: against('first', [4, 5], [5, 7]),
  consumer: { position: 'last' },
  strongConsumer: against('last', [6, 8], [3, 4]),
  balancedConsumer: against('last', [5, 6], [4, 5]),
  weakConsumer: against('last', [4, 5], [5, 7]),
  middleman: { position: 'middle', nLevels: 3 },
  monopoly: { nCompetitors: 0 },
  onePerLevel: { nFactories: 1 },
  utopia: { nCompetitors: 0 },
} satisfies Record<string, ContextOptions>;

/** A strong factory has fewer factories on its own level than partners, and a weak one more. */
export type ContextFamily = keyof typeof FAMILIES;

/** A family of generated worlds. */
export function worldContext(family: ContextFamily = 'general', options: ContextOptions = {}): WorldContext {
  checkStrayOptions('worldContext', arguments, 2);
  checkChoice('The family', family, Object.keys(FAMILIES));
  const merged: ContextOptions = { nDays: [20, 200], ...FAMILIES[family], ...options };
  const {
    position,
    nSuppliers,
    nConsumers,
    nCompetitors,
    opponents: given,
    nLevels,
    nFactories,
    ...generator
  } = merged;
  for (const name of ['seed', 'levels']) {
    if (name in generator) throw new CounterofferError('invalid-option', `worldContext has no option "${name}".`);
  }
  const settings = settingsOf({ ...generator, nLevels, nFactories });
  const opponents = checkAgents(
    'opponents',
    given ?? (family === 'utopia' ? [niceAgent()] : defaultAgents(settings.game)),
  );
  const [fewest, most] = settings.nFactories;
  const sizes = {
    perishable: rulesOf(settings.game, generator.rules).perishable,
    nDays: settings.nDays,
    lines: settings.lines,
    nLevels: settings.nLevels,
    nSuppliers: rangeOf('nSuppliers', nSuppliers ?? settings.nFactories, POSITIVE_INTEGER),
    nConsumers: rangeOf('nConsumers', nConsumers ?? settings.nFactories, POSITIVE_INTEGER),
    nCompetitors: rangeOf('nCompetitors', nCompetitors ?? [fewest - 1, most - 1], WHOLE),
  };
  const shapes = shapesAt(position, sizes);

  return new WorldContext(shapes, (rng) => {
    const shape = rng.pick(shapes);
    const levels = Array.from({ length: drawInteger(rng, shape.nLevels) }, () => drawInteger(rng, settings.nFactories));
    const last = levels.length - 1;
    const level = shape.position === 'middle' ? drawInteger(rng, [1, last - 1]) : shape.position === 'first' ? 0 : last;
    levels[level] = drawInteger(rng, shape.nCompetitors) + 1;
    if (level > 0) levels[level - 1] = drawInteger(rng, shape.nSuppliers);
    if (level < last) levels[level + 1] = drawInteger(rng, shape.nConsumers);
    const config = generateSupplyChain({ ...generator, levels, seed: rng.next() });
    return { config, learner: factoryId(level, rng.int(levels[level]!)), opponents };
  });
}

function shapesAt(position: Position | undefined, sizes: Omit<Shape, 'position'>): Shape[] {
  const [fewest, most] = sizes.nLevels;
  const all: Shape[] = [
    { ...sizes, position: 'first', nSuppliers: [0, 0] },
    { ...sizes, position: 'last', nConsumers: [0, 0] },
  ];
  if (most > 2) all.push({ ...sizes, position: 'middle', nLevels: [Math.max(3, fewest), most] });
  if (position === undefined) return all;
  checkChoice('position', position, ['first', 'middle', 'last']);
  if (position === 'middle' && most < 3) throw invalidOption('nLevels', 'at least 3 for a middle position', most);
  return all.filter((shape) => shape.position === position);
}

/** What `repeatingContext` takes besides its worlds. */
export interface RepeatingOptions {
  /** Default: 'inOrder'. */
  readonly order?: 'inOrder' | 'random';
}

/** A family of stored worlds. Those without opponents get their game's. */
export function repeatingContext(
  episodes: readonly (Omit<Episode, 'opponents'> & Partial<Episode>)[],
  options: RepeatingOptions = {},
): WorldContext {
  checkStrayOptions('repeatingContext', arguments, 2);
  checkOptions('repeatingContext', options, ['order']);
  const order = checkChoice('order', options.order ?? 'inOrder', ['inOrder', 'random']);
  if (!Array.isArray(episodes) || episodes.length === 0) throw invalidOption('The episodes', 'one or more', episodes);
  for (const episode of episodes) checkOptions('An episode', episode, ['config', 'learner', 'opponents']);
  const shapes = episodes.map(shapeOf);
  const stored = episodes.map(({ config, learner, opponents = defaultAgents(config.game) }) => ({
    config,
    learner,
    opponents: checkAgents<Agent>('opponents', opponents),
  }));
  return new WorldContext(shapes, (rng, episode) =>
    order === 'random' ? rng.pick(stored) : stored[episode % stored.length]!,
  );
}
