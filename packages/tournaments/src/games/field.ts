import { z } from 'zod';

const players = z.array(z.int().nonnegative()).min(1);

export const fieldSchema = z.object({ entrants: players, opponents: players, hasOwnGames: z.boolean() });

/**
 * Entrants and the fixed opponents that they meet, by index; a player may be both. Only games against an opponent count
 * toward a player's scores, and only those who meet every opponent are ranked, so all are measured alike.
 */
export type Field = z.infer<typeof fieldSchema>;

/** Those who meet every opponent, in the order of the players. */
export function rankedPlayers({ entrants, opponents, hasOwnGames }: Field): number[] {
  return [...new Set([...entrants, ...(hasOwnGames ? opponents : [])])].sort((a, b) => a - b);
}

/** Each ranked player with each opponent, in both seats. */
export function fieldLineups(field: Field): number[][] {
  const lineups = rankedPlayers(field).flatMap((player) =>
    field.opponents.flatMap((opponent) => [
      [player, opponent],
      [opponent, player],
    ]),
  );
  return [...new Map(lineups.map((lineup) => [lineup.join(), lineup])).values()];
}
