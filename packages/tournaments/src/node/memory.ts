// Each player has a folder, and games are played one at a time by number. Before a game, its players' folders are copied
// aside. A game that is begun again, because its worker or the whole run was lost, starts from that copy.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { counted, printable } from '@counteroffer/core/internal';
import { accessingSync } from '@counteroffer/files/disk';
import type { GameSet } from '../games/game-set.ts';
import { fixtureOf, type Plan } from '../games/plan.ts';

const COPY = /^\.before-(\d+)$/;
const COPYING = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
const REMOVING = { recursive: true, force: true };
const LONGEST_NAME = 60;

/** Lends the folder that holds the players' own: the one in `out`, or else a temporary one. */
export async function withMemory(
  out: string | undefined,
  played: GameSet,
  use: (memory: string) => Promise<void>,
): Promise<void> {
  if (out !== undefined) return use(checkInStep(path.resolve(out, 'memory'), played));
  const memory = accessingSync('write to', tmpdir(), () => mkdtempSync(path.join(tmpdir(), 'counteroffer-memory-')));
  try {
    await use(memory);
  } finally {
    rmSync(memory, REMOVING);
  }
}

/** What players have learnt cannot be unlearnt, so the stored games must be just those that they remember. */
function checkInStep(memory: string, played: GameSet): string {
  accessingSync('write to', memory, () => mkdirSync(memory, { recursive: true }));
  const latest = Math.max(-1, ...copiesIn(memory));
  const hasGap = !played.missing(0, played.size).next().done;
  if (!hasGap && (latest === played.size || latest === played.size - 1)) return memory;
  const message =
    `"${memory}" holds what the players had learnt after ${counted(latest + 1, 'game')}, ` +
    'and those are not the games in the results file. Play the tournament anew, in another folder.';
  throw new CounterofferError('invalid-file', printable(message));
}

/** Gives a function that readies the folders for a game, and returns them by seat. */
export function storageIn(memory: string, plan: Plan): (game: number) => string[] {
  // The number keeps apart names that a disk would not.
  const names = plan.players.map(({ name }, at) => `${at + 1}-${name.replace(/[^\w-]+/g, '_').slice(0, LONGEST_NAME)}`);
  return (game) => {
    const seated = fixtureOf(plan, game).lineup.map((player) => names[player]!);
    accessingSync('write to', memory, () => begin(memory, game, new Set(seated)));
    return seated.map((name) => path.join(memory, name));
  };
}

function begin(memory: string, game: number, names: ReadonlySet<string>): void {
  const copies = copiesIn(memory);
  const copyOf = (number: number) => path.join(memory, `.before-${number}`);
  if (copies.includes(game)) replace(memory, copyOf(game), names);
  else {
    const scratch = path.join(memory, '.copying');
    rmSync(scratch, REMOVING);
    replace(scratch, memory, names);
    renameSync(scratch, copyOf(game));
  }
  for (const older of copies) if (older !== game) rmSync(copyOf(older), REMOVING);
}

function replace(target: string, source: string, names: ReadonlySet<string>): void {
  for (const name of names) {
    mkdirSync(path.join(source, name), { recursive: true });
    rmSync(path.join(target, name), REMOVING);
    cpSync(path.join(source, name), path.join(target, name), COPYING);
  }
}

function copiesIn(memory: string): number[] {
  return readdirSync(memory).flatMap((name) => COPY.exec(name)?.slice(1).map(Number) ?? []);
}
