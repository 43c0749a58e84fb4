import path from 'node:path';
import { checkFunction, checkNumber, invalidOption, isRecord, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import type { Data } from '@counteroffer/sao';
import type { Platform } from '../platform.ts';
import type { Launch } from './connection.ts';

/** Loading a platform takes seconds, however quickly its agent must then answer. */
const LEAST_START_SECONDS = 60;

/** How a party in another process is run. */
export interface ProgramOptions {
  /** The strategy's name. Default: the text or command that it was made from. */
  readonly name?: string;
  /** Handed to the program at the start of each game, and by a host to its agent. Default: none. */
  readonly options?: Readonly<Record<string, Data>>;
  /** The seconds for one answer, after which the process is killed. To start, it has at least 60. Default: 60. */
  readonly timeout?: number;
  /** The most processes of this command that play at once. Further sessions wait, off the clock. Default: 4. */
  readonly processes?: number;
  /** Default: the current folder. */
  readonly cwd?: string;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Hears what the program prints. Default: nobody, but for its last lines in the error if it crashes. */
  readonly onOutput?: (text: string) => void;
}

export const PROGRAM_OPTIONS = ['name', 'options', 'timeout', 'processes', 'cwd', 'env', 'onOutput'] as const;

/** A party in another process, once its options are checked. */
export interface Bridge extends Required<Pick<ProgramOptions, 'name' | 'options' | 'timeout' | 'processes'>> {
  readonly agent: string | null;
  readonly platform: Platform;
  readonly launch: Launch;
  readonly startTimeout: number;
  readonly onOutput: ProgramOptions['onOutput'];
}

type Defaults = Pick<Bridge, 'name' | 'agent' | 'platform'> & Omit<Launch, 'cwd'>;

export function bridgeOf({ agent, platform, command, args, ...defaults }: Defaults, given: ProgramOptions): Bridge {
  const { name = defaults.name, options = {}, timeout = 60, processes = 4, cwd = '.', env = {}, onOutput } = given;
  for (const [label, text] of Object.entries({ name, cwd })) checkText(label, text);
  if (!isRecord(options)) throw invalidOption('options', 'an object of plain data', options);
  if (!isRecord(env) || Object.values(env).some((value) => typeof value !== 'string')) {
    // Its values may be secrets.
    throw invalidOption('env', 'an object of texts', typeof env);
  }
  return {
    name,
    agent,
    platform,
    options: structuredClone(options),
    launch: {
      command,
      args,
      cwd: path.resolve(cwd),
      env: { ...defaults.env, ...env },
      explainStart: defaults.explainStart,
    },
    timeout: checkNumber('timeout', timeout, { above: 0, infinite: true }),
    startTimeout: Math.max(timeout, LEAST_START_SECONDS),
    processes: checkNumber('processes', processes, POSITIVE_INTEGER),
    onOutput: onOutput === undefined ? undefined : checkFunction('onOutput', onOutput),
  };
}

export function checkText(label: string, text: unknown): string {
  if (typeof text !== 'string' || text === '' || text.includes('\0')) throw invalidOption(label, 'some text', text);
  return text;
}
