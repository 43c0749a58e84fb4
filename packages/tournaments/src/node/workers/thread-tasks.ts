import { fileURLToPath } from 'node:url';
import { CounterofferError } from '@counteroffer/core';
import { isRecord, show } from '@counteroffer/core/internal';
import { importModule, loadModule, withOptions } from '@counteroffer/files/disk';
import { parseProtocol } from '@counteroffer/protocols';
import { checkProtocol } from '@counteroffer/protocols/internal';
import type { GameKind } from '../../games/kind.ts';
import { builtInText, fixtureOf } from '../../games/plan.ts';
import { type Activity, bystander, LOADING, NOBODY, type Pulse } from '../../games/pulse.ts';
import { type Assignment, Referee } from '../../games/referee.ts';
import { storageIn } from '../memory.ts';
import { checkUnchanged } from '../module-code.ts';
import { type Identity, loadPlayer } from '../module-player.ts';
import { loadProgram } from '../program-player.ts';
import { preserveBuiltIns } from './built-ins.ts';
import {
  ANNOUNCEMENTS,
  type ExportAddress,
  type KindAddress,
  type PlayTask,
  type ProgramAddress,
  type Setup,
  type Tasks,
} from './messages.ts';
import { trackOwners } from './ownership.ts';
import { writeFully } from './write-fully.ts';

interface Tournament extends Setup {
  readonly rules: GameKind;
  readonly referee: Referee;
  /** Filled in as they are loaded. */
  readonly players: unknown[];
}

/** What a worker's thread does for the pool. */
export class ThreadTasks implements Tasks {
  readonly #pulse: Pulse;
  #tournament: Tournament | undefined;
  #ready: Promise<Tournament> | undefined;
  #isAnnouncing = false;
  #isTracking = false;
  /** Set once a module has been loaded, whose own changes, such as polyfills, are kept. */
  #restoreBuiltIns: (() => boolean) | undefined;
  #areBuiltInsAtRisk = false;

  constructor(pulse: Pulse) {
    this.#pulse = pulse;
  }

  async identify({ kind, text, player }: Parameters<Tasks['identify']>[0]): Promise<Identity> {
    const rules = await loadKind(kind);
    const { exportName, name } = await this.#loading(player, () => loadPlayer(rules, text));
    return { exportName, name };
  }

  async listExports({ text }: Parameters<Tasks['listExports']>[0]): Promise<string[]> {
    return [...(await this.#loading(0, () => importModule(text))).exports.keys()];
  }

  async identifyProgram(address: ProgramAddress): Promise<string> {
    return (await loadProgram(address)).digest;
  }

  async play({ setup, isCareful, isOverlapping, ...assignment }: PlayTask): Promise<string[]> {
    if (setup) this.#ready = this.#setUp(setup, isOverlapping);
    const { referee, addresses } = await this.#ready!;
    // With care, a player is loaded only for a game of its own, so that it can harm no other.
    await this.#loadPlayers(isCareful ? assignment.games.flatMap((game) => this.#lineupOf(game)) : addresses.keys());
    // Among overlapping games, the others' runners must be announced too.
    this.#isAnnouncing = isCareful || (isOverlapping && this.#isAnnouncing);
    // Whatever came of games in which a player changed the built-ins, they are played again with each change undone.
    const wereAtRisk = this.#areBuiltInsAtRisk;
    const isSound = () => {
      this.#areBuiltInsAtRisk ||= this.#restoreBuiltIns?.() ?? false;
      return wereAtRisk || !this.#areBuiltInsAtRisk;
    };
    try {
      const lines = await this.#playSome(referee, assignment);
      if (isSound()) return lines;
    } catch (error) {
      if (isSound()) throw error;
    }
    return this.#playSome(referee, assignment);
  }

  async #setUp(setup: Setup, isOverlapping: boolean): Promise<Tournament> {
    this.#tournament = await setUp(setup);
    if (isOverlapping) {
      // No module can be loaded beside a game.
      await this.#loadPlayers(setup.addresses.keys());
      this.#trackOwners();
      this.#pulse.overlapping = new Set();
    }
    return this.#tournament;
  }

  async #loadPlayers(needed: Iterable<number>): Promise<void> {
    const { addresses, players, rules, plan } = this.#tournament!;
    // For a program's ending. In its turns, the time budget comes first.
    const timeout = (plan.timeBudget ?? Infinity) + 60;
    for (const player of needed) {
      const address = addresses[player];
      if (!address || player in players) continue;
      if ('text' in address) players[player] = (await loadProgram(address, timeout)).player;
      else players[player] = await this.#loading(player, async () => rules.customPlayer(await loadExport(address)));
    }
  }

  async #playSome(referee: Referee, assignment: Assignment): Promise<string[]> {
    const onRunner = ({ game, runner }: Activity) => {
      if (this.#areBuiltInsAtRisk) this.#restoreBuiltIns!();
      if (this.#isAnnouncing) writeFully(ANNOUNCEMENTS, `${game} ${runner}\n`);
    };
    this.#pulse.onRunner = this.#isAnnouncing || this.#areBuiltInsAtRisk ? onRunner : undefined;
    try {
      return await referee.playSome(assignment, this.#pulse);
    } finally {
      this.#pulse.begin(NOBODY);
    }
  }

  async #loading<T>(player: number, load: () => Promise<T>): Promise<T> {
    this.#trackOwners();
    this.#pulse.begin(LOADING);
    this.#pulse.acting(bystander(player));
    try {
      return await load();
    } finally {
      this.#pulse.begin(NOBODY);
      this.#restoreBuiltIns = preserveBuiltIns();
    }
  }

  /** It slows every promise, so it is begun only where a player's code may run uncalled. */
  #trackOwners(): void {
    if (!this.#isTracking) trackOwners(this.#pulse, (game) => this.#lineupOf(game));
    this.#isTracking = true;
  }

  #lineupOf(game: number): readonly number[] {
    return game < 0 ? [] : fixtureOf(this.#tournament!.plan, game).lineup;
  }
}

async function setUp(setup: Setup): Promise<Tournament> {
  const { kind, plan, addresses, scenarios } = setup;
  const rules = await loadKind(kind);
  const players: unknown[] = [];
  for (const [at, player] of plan.players.entries()) {
    if (!addresses[at]) players[at] = rules.builtInPlayer(builtInText(player));
  }
  const referee = new Referee(rules, plan, players, scenarios);
  if (setup.protocol) referee.protocol = checkProtocol(await loadExport(setup.protocol));
  else if (plan.protocol) referee.protocol = parseProtocol(builtInText(plan.protocol));
  if (setup.memory) referee.storageFor = storageIn(setup.memory, plan);
  return { ...setup, rules, players, referee };
}

async function loadExport({ code, exportName, options }: ExportAddress): Promise<unknown> {
  try {
    return withOptions((await loadModule(code.file))[exportName], options);
  } finally {
    checkUnchanged(code);
  }
}

/** Goes by the kind's own name, since a bundler renames exports. */
async function loadKind({ module, name }: KindAddress): Promise<GameKind> {
  const loading = module.startsWith('file:') ? loadModule(fileURLToPath(module)) : import(module);
  const exports: unknown[] = Object.values(await loading);
  const kind = exports.find((value) => isRecord(value) && value.name === name && typeof value.play === 'function');
  if (kind) return kind as GameKind;
  throw new CounterofferError('invalid-option', `The kind of game ${show(name)} must be exported by ${show(module)}.`);
}
