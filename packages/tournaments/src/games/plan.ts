import { show } from '@counteroffer/core/internal';
import { z } from 'zod';
import { fieldLineups, fieldSchema } from './field.ts';

/** Of what passes through Redis. */
export const FORMAT_VERSION = 1;
/** One bit is kept for each game. */
export const MOST_GAMES = 1_000_000_000;

const name = z.string();
const count = z.int().positive();
const names = z.array(name).optional();

const playerSchema = z.discriminatedUnion('source', [
  /** Its name is the text that makes it, unless that text gives it another. */
  z.object({ source: z.literal('builtIn'), name, text: z.string().optional() }),
  /** A module is known by its content and that of its imports, and never by its path. Release 1.0.0 stored no imports. */
  z.object({
    source: z.literal('module'),
    name,
    digest: z.string(),
    imports: z.record(name, z.string()).optional(),
    /** For the function that it exports. */
    options: z.record(name, z.union([z.string(), z.number(), z.boolean()])).optional(),
  }),
  /** A foreign agent or a program, whose name is the text that names it. */
  z.object({ source: z.literal('program'), name, digest: z.string() }),
  z.object({ source: z.literal('object'), name }),
]);

export const planSchema = z
  .object({
    kind: z.object({ name, version: z.number() }),
    scores: z.array(name).min(1),
    players: z.array(playerSchema).min(1),
    scenarios: z
      .array(z.object({ name, group: name, digest: z.string(), roundedDigest: z.string().optional() }))
      .min(1),
    lineups: z.array(z.array(z.int().nonnegative()).min(1)).min(1),
    repetitions: count,
    seed: z.string(),
    timeBudget: z.number().positive().nullable(),
    settings: z.unknown(),
    /** Of negotiations that name one. It is known as a player is. */
    protocol: playerSchema.optional(),
    field: fieldSchema.optional(),
    /** By player, its name in seeds and before its partners. Players who share one meet the same luck. */
    aliases: names,
    /** Players keep what they learn, so games are played one at a time, by number. */
    memory: z.literal(true).optional(),
    keepOffers: z.object({ players: names, scenarios: names, statuses: names }).optional(),
  })
  .refine(({ players, lineups }) => lineups.every((lineup) => lineup.every((player) => player < players.length)))
  .refine(({ field, lineups }) => !field || JSON.stringify(fieldLineups(field)) === JSON.stringify(lineups))
  .refine(({ scenarios, lineups, repetitions }) => scenarios.length * lineups.length * repetitions <= MOST_GAMES);

/** All that decides a tournament's results, as plain data. */
export type Plan = z.infer<typeof planSchema>;
export type PlannedPlayer = Plan['players'][number];

/** What a kind of game makes a built-in player from. */
export function builtInText(player: PlannedPlayer): string {
  return (player.source === 'builtIn' && player.text) || player.name;
}

/** Where a game stands in the plan. */
export interface Fixture {
  readonly scenario: number;
  /** The players' indices, by seat. */
  readonly lineup: readonly number[];
  readonly repetition: number;
}

export function countGames({ scenarios, lineups, repetitions }: Plan): number {
  return scenarios.length * lineups.length * repetitions;
}

/** Games are numbered scenario by scenario, so that a worker seldom has to prepare another. */
export function fixtureOf({ lineups, repetitions }: Plan, game: number): Fixture {
  const pairing = Math.floor(game / repetitions);
  return {
    scenario: Math.floor(pairing / lineups.length),
    lineup: lineups[pairing % lineups.length]!,
    repetition: game % repetitions,
  };
}

/** Made of names and not of numbers, so that adding a player or a scenario changes no other game. */
export function seedsOf(plan: Plan, { scenario, lineup, repetition }: Fixture): { seed: string; scenarioSeed: string } {
  const scenarioSeed = JSON.stringify([plan.seed, plan.scenarios[scenario]!.name, repetition]);
  return { seed: scenarioSeed + JSON.stringify(lineup.map((player) => nameInGames(plan, player))), scenarioSeed };
}

export function nameInGames({ players, aliases }: Plan, player: number): string {
  return aliases?.[player] ?? players[player]!.name;
}

/** A game as a message names it. */
export function describeGame(plan: Plan, game: number): string {
  const { scenario, lineup } = fixtureOf(plan, game);
  const players = lineup.map((player) => show(plan.players[player]!.name));
  return `the game of ${players.join(' and ')} in ${show(plan.scenarios[scenario]!.name)}`;
}

/** Every ordered pair of players. */
export function roundRobin(nPlayers: number, selfPlay: boolean): number[][] {
  const players = Array.from({ length: nPlayers }, (_, player) => player);
  return players.flatMap((a) => players.filter((b) => selfPlay || a !== b).map((b) => [a, b]));
}
