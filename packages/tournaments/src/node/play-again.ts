import { isDeepStrictEqual } from 'node:util';
import { CounterofferError } from '@counteroffer/core';
import { invalidOption, show } from '@counteroffer/core/internal';
import { namesModule } from '@counteroffer/files/disk';
import { GameSet } from '../games/game-set.ts';
import type { GameScenario } from '../games/kind.ts';
import { builtInText, type Fixture, nameInGames, type Plan, type PlannedPlayer } from '../games/plan.ts';
import { parseRecord } from '../games/record.ts';
import { negotiationGame } from '../negotiation/game.ts';
import { chooseWorkers } from './arrange.ts';
import { type Entry, enterPlayers, type ProtocolEntry } from './entries.ts';
import type { RunOptions } from './options.ts';
import type { ProgramSettings } from './program-settings.ts';
import { enterProtocol } from './protocol-entry.ts';
import { type PlayedGame, playedGame } from './read-results.ts';
import { playLocally } from './run-games.ts';
import { WorkerPool } from './workers/pool.ts';

interface Options extends Pick<RunOptions, 'workers' | 'memoryBudget'>, ProgramSettings {
  readonly strategies?: readonly unknown[];
  readonly protocol?: unknown;
}

/** Plays one negotiation of a plan, with its seed and budgets, and keeps its offers. `changes` are in words. */
export async function playAgain(
  stored: Plan,
  { scenario, lineup, repetition }: Fixture,
  content: Pick<GameScenario, 'data' | 'object'>,
  { strategies = [], protocol: givenProtocol, workers, memoryBudget, python, agentOutput }: Options,
): Promise<{ game: PlayedGame; changes: string[] }> {
  if (!Array.isArray(strategies)) throw invalidOption('strategies', 'a list', strategies);
  const seated = [...new Set(lineup)];
  const players = seated.map((player) => stored.players[player]!);
  // Nothing but the catalogue is run on a file's word.
  const builtIn = players.filter(({ source }) => source === 'builtIn').map(builtInText);
  const given = [...new Set([...strategies, ...builtIn])];
  if (given.length === 0) refuseMissing(players[0]!);
  const scenarios = [stored.scenarios[scenario]!];
  const protocol = stored.protocol && (await protocolFor(stored.protocol, givenProtocol));
  const choice = chooseWorkers(negotiationGame, {
    protocol,
    players: given,
    scenarios: [{ ...scenarios[0]!, ...content }],
    workers,
    memoryBudget,
  });
  const pool = choice.workers > 0 ? new WorkerPool({ ...choice, workers: 1 }) : undefined;
  try {
    const found = await enterPlayers(negotiationGame, given, pool, { python, agentOutput });
    const entries = players.map((player) => entryFor(player, found));
    // The seeds are made of names and the repetition, so this plan's last game is the one.
    const { field: _, ...terms } = stored;
    const lineups = [lineup.map((player) => seated.indexOf(player))];
    const aliases = seated.map((player) => nameInGames(stored, player));
    const plan = { ...terms, players, aliases, scenarios, lineups, repetitions: repetition + 1, keepOffers: {} };
    const played = new GameSet(plan.repetitions);
    for (let game = 0; game < repetition; game++) played.add(game);
    const lines: string[] = [];
    const arrangement = {
      plan,
      entries,
      protocol,
      scenarios: [content.object ?? JSON.parse(JSON.stringify(content.data))],
    };
    await playLocally(negotiationGame, arrangement, { played, deliver: (more) => lines.push(...more) }, pool);
    const changes = [
      ...players
        .filter((player, at) => !isSame(player, entries[at]!))
        .map(({ name }) => `${show(name)} has changed since.`),
      ...(protocol && !isSame(stored.protocol!, protocol) ? [`${show(protocol.planned.name)} has changed since.`] : []),
      ...(plan.memory ? ['The players start without what they had learnt by then.'] : []),
    ];
    return { game: playedGame(plan, parseRecord(plan, lines[0]!)!), changes };
  } finally {
    await pool?.close();
  }
}

async function protocolFor(stored: PlannedPlayer, given: unknown): Promise<ProtocolEntry> {
  if (stored.source === 'builtIn' && !namesModule(builtInText(stored))) return enterProtocol(builtInText(stored));
  const entry = given === undefined ? undefined : await enterProtocol(given);
  if (entry?.planned.name === stored.name && entry.planned.source === stored.source) return entry;
  const message = `The game's offers were not kept, and playing it again needs ${show(stored.name)} as the protocol.`;
  throw new CounterofferError('invalid-option', message);
}

/** The same code under whatever name, or else its namesake. */
function entryFor(player: PlannedPlayer, found: readonly Entry[]): Entry {
  const namesake = () => found.find(({ planned }) => planned.name === player.name && planned.source === player.source);
  return found.find((entry) => isSame(player, entry)) ?? namesake() ?? refuseMissing(player);
}

function isSame(player: PlannedPlayer, { planned }: Entry): boolean {
  if (player.source !== 'module' || planned.source !== 'module') return isDeepStrictEqual(player, planned);
  // Release 1.0.0 stored no imports.
  return isDeepStrictEqual({ imports: planned.imports, ...player, name: planned.name }, planned);
}

function refuseMissing({ name }: PlannedPlayer): never {
  const message = `The game's offers were not kept, and playing it again needs ${show(name)} among the strategies.`;
  throw new CounterofferError('invalid-option', message);
}
