import { namesForeignAgent } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import {
  invalidOption,
  messageOf,
  nameWithOptions,
  parseOptions,
  show,
  type TextOptions,
} from '@counteroffer/core/internal';
import { namesModule, splitModuleName } from '@counteroffer/files/disk';
import { namesChatModel } from '@counteroffer/language-models/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import type { GameKind } from '../games/kind.ts';
import type { Entry } from '../node/entries.ts';
import { loadCurrentPlayer, nameOf } from '../node/module-player.ts';
import { loadProgram } from '../node/program-player.ts';
import { addressOfKind } from '../node/workers/messages.ts';
import type { WorkerPool } from '../node/workers/pool.ts';
import type { Dimension } from './dimensions.ts';

/** The errors of a module that throws, and of one that takes its worker down. */
const REFUSALS = ['invalid-option', 'unreadable-file'];

/** A strategy that takes options. */
export interface Family {
  /** What names it, without options. */
  readonly text: string;
  /** The options that it was given. */
  readonly start: TextOptions;
  /** Set if it is a function. */
  readonly make?: (options: TextOptions) => AsyncStrategy;
}

export function familyOf(strategy: unknown, dimensions: readonly Dimension[]): Family {
  if (typeof strategy === 'function') {
    const make = strategy as NonNullable<Family['make']>;
    const name = nameOf(make({}));
    if (name === undefined) throw invalidOption('What the strategy function returns', 'a strategy', make({}));
    return { text: name, start: {}, make };
  }
  if (typeof strategy !== 'string') {
    throw invalidOption('strategy', 'a name, a module or a function from options to a strategy', strategy);
  }
  for (const { name, listed = [] } of dimensions) for (const value of listed) checkWritable(name, value);
  if (namesChatModel(strategy)) {
    throw new CounterofferError(
      'unsupported',
      'A chat: strategy cannot be tuned as text. Tune a module that makes it.',
    );
  }
  if (strategy.startsWith('program:')) {
    throw new CounterofferError(
      'unsupported',
      `${show(strategy)} takes no options as text. Tune a module that makes it.`,
    );
  }
  const isForeign = namesForeignAgent(strategy);
  if (!isForeign && namesModule(strategy)) {
    const { file, wanted, options = {} } = splitModuleName(strategy);
    return { text: wanted === undefined ? file : `${file}#${wanted}`, start: options };
  }
  const parts = strategy.split(':');
  const settings = parts.splice(isForeign ? 2 : 1);
  const start = settings.length > 0 ? parseOptions(settings.join(':'), strategy) : {};
  if (!isForeign && 'name' in start) {
    throw new CounterofferError(
      'invalid-option',
      `Leave the name out of ${show(strategy)}: candidates are known by their options.`,
    );
  }
  return { text: parts.join(':'), start };
}

export function textOf({ text, start }: Family, candidate: TextOptions): string {
  return nameWithOptions(text, { ...start, ...candidate });
}

/**
 * A candidate as a player, or else why the strategy refuses it. Its code is that of the `defaults`, which has been read
 * already and must stay as it was.
 */
export async function enterCandidate(
  kind: GameKind,
  family: Family,
  candidate: TextOptions,
  { planned, address }: Entry,
  pool?: WorkerPool,
): Promise<Entry | string> {
  const [name, options] = [textOf(family, candidate), { ...family.start, ...candidate }];
  if (address && 'text' in address) {
    // A host hears its options in each game, and refuses them there.
    const own = { ...address, text: name };
    return { planned: { ...planned, name }, address: own, player: pool ? undefined : (await loadProgram(own)).player };
  }
  try {
    if (address && planned.source === 'module') {
      const found = pool
        ? await pool.identify(addressOfKind(kind), name, 0)
        : await loadCurrentPlayer(kind, name, address.code);
      const player = 'player' in found ? found.player : undefined;
      return { planned: { ...planned, name: found.name, options }, address: { ...address, options }, player };
    }
    const player = family.make ? kind.customPlayer(family.make(options)) : kind.builtInPlayer(name);
    return { planned: { ...planned, name }, player };
  } catch (error) {
    // Stopped workers or edited code say nothing about the options.
    if (address && !(error instanceof CounterofferError && REFUSALS.includes(error.code))) throw error;
    return messageOf(error);
  }
}

function checkWritable(name: string, value: TextOptions[string]): void {
  if (typeof value !== 'string') return;
  if (/^[^:,\n]+$/.test(value) && parseOptions(`${name}=${value}`, value)[name] === value) return;
  const expected = 'text that can follow its name: without commas, colons or outer spaces, and no number or boolean';
  throw invalidOption(`A value of ${name}`, expected, value);
}
