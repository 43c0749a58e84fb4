// A game is fixed by its terms, scenario, players and repetition, whatever else its tournament holds.
import { existsSync, readdirSync, renameSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CounterofferError } from '@counteroffer/core';
import { isRecord, printable } from '@counteroffer/core/internal';
import { accessingSync, makeFolder, syncFolder } from '@counteroffer/files/disk';
import type { GameSet } from '../games/game-set.ts';
import { keepsOffers } from '../games/kept-offers.ts';
import { countGames, fixtureOf, type Plan, type PlannedPlayer } from '../games/plan.ts';
import type { GameRecord } from '../games/record.ts';
import { RESULTS_FILE, readStretches, storedPlan } from './results-format.ts';
import { checkSamePlan, differenceOf, differenceOfTerms } from './same-plan.ts';

const EARLIER = 'earlier';
const EARLIER_FILE = /^games-(\d+)\.jsonl$/;

/** Where the same field has met other entrants on the same terms, or ones that may be others, moves the results aside. */
export async function makeWayForEntrants(folder: string, plan: Plan): Promise<void> {
  const stored = plan.field && !plan.memory ? await storedPlan(folder) : undefined;
  if (!stored?.field) return;
  const hasObject = plan.players.some(({ source }) => source === 'object');
  if (!hasObject && differenceOf(stored, plan) === undefined) return;
  checkSamePlan(folder, withOpponentsOnly(stored), withOpponentsOnly(plan));
  const earlier = path.join(folder, EARLIER);
  accessingSync('write to', earlier, () => {
    makeFolder(earlier);
    renameSync(path.join(folder, RESULTS_FILE), path.join(earlier, `games-${(numbersIn(earlier)[0] ?? 0) + 1}.jsonl`));
    syncFolder(earlier);
  });
}

function withOpponentsOnly({ field, keepOffers: _, ...plan }: Plan): Plan {
  return { ...plan, players: field!.opponents.map((player) => plan.players[player]!), lineups: [] };
}

/** The files that were moved aside in a folder, the latest first. */
export function earlierFiles(folder: string): string[] {
  const earlier = path.join(folder, EARLIER);
  return numbersIn(earlier).map((number) => path.join(earlier, `games-${number}.jsonl`));
}

function numbersIn(earlier: string): number[] {
  const names = existsSync(earlier) ? accessingSync('read', earlier, () => readdirSync(earlier)) : [];
  return names.flatMap((name) => EARLIER_FILE.exec(name)?.slice(1).map(Number) ?? []).sort((a, b) => b - a);
}

/** Refuses a file none of whose games could serve, since whoever named it expects some to. */
export async function checkReusable(file: string, plan: Plan): Promise<void> {
  for await (const { plan: stored } of readStretches(file)) {
    const difference = differenceOfTerms(stored, plan);
    if (difference === undefined) return;
    throw new CounterofferError('invalid-option', printable(`Cannot reuse the games of "${file}": ${difference}.`));
  }
}

/** Delivers the lines of those missing games that a file holds, under their numbers in this plan. */
export async function reuseGames(
  file: string,
  plan: Plan,
  played: GameSet,
  deliver: (lines: readonly string[]) => void,
): Promise<void> {
  let renumber: Renumbering | undefined;
  for await (const { plan: stored, records } of readStretches(file)) {
    if (!renumber) {
      if (differenceOfTerms(stored, plan) !== undefined) return;
      renumber = renumbering(stored, plan);
      if (!holdsMissing(stored, renumber, played)) return;
    }
    const renumbered = records.map((record) => ({ ...record, game: renumber!(record.game) }));
    const wanted = renumbered.filter((record) => record.game >= 0 && !lacksOffers(plan, record));
    deliver(wanted.map((record) => JSON.stringify(record)));
  }
}

/** From a stored game's number to that of the same game in another plan, or to -1. */
type Renumbering = (game: number) => number;

function renumbering(stored: Plan, wanted: Plan): Renumbering {
  const players = stored.players.map((player) => wanted.players.findIndex((other) => areSame(player, other)));
  const scenarios = indices(stored.scenarios, wanted.scenarios, ({ name, digest }) => digest + name);
  const seatings = stored.lineups.map((lineup) => lineup.map((player) => players[player]!));
  const lineups = indices(seatings, wanted.lineups, String);
  return (game) => {
    const pairing = Math.floor(game / stored.repetitions);
    const [scenario, lineup] = [scenarios[Math.floor(pairing / lineups.length)]!, lineups[pairing % lineups.length]!];
    const repetition = game % stored.repetitions;
    if (scenario < 0 || lineup < 0 || repetition >= wanted.repetitions) return -1;
    return (scenario * wanted.lineups.length + lineup) * wanted.repetitions + repetition;
  };
}

/** For each item, the index of the one among the others that has its key, or -1. */
function indices<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): number[] {
  const known = new Map(others.map((other, at) => [keyOf(other), at]));
  return items.map((item) => known.get(keyOf(item)) ?? -1);
}

/** Of an object only the name is stored, which does not show that it is unchanged. */
function areSame(stored: PlannedPlayer, wanted: PlannedPlayer): boolean {
  return stored.source !== 'object' && isDeepStrictEqual({ imports: {}, ...stored }, { imports: {}, ...wanted });
}

function holdsMissing(stored: Plan, renumber: Renumbering, played: GameSet): boolean {
  for (let game = countGames(stored) - 1; game >= 0; game--) {
    const number = renumber(game);
    if (number >= 0 && !played.has(number)) return true;
  }
  return false;
}

function lacksOffers(plan: Plan, { game, details }: GameRecord): boolean {
  return isRecord(details) && !details.offers && keepsOffers(plan, fixtureOf(plan, game), details.status);
}
