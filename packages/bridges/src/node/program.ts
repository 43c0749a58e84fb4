import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import type { Platform } from '../platform.ts';
import { plainPreferences } from '../preferences.ts';
import { bridgeOf, checkText, PROGRAM_OPTIONS, type ProgramOptions } from './bridge.ts';
import { strategyOf } from './bridged-strategy.ts';

const ANY_PROGRAM: Platform = {
  title: 'The protocol for programs',
  takesPartnerUfun: true,
  preferences: plainPreferences,
};

/**
 * A strategy that is played by a program in any language, which reads and writes lines of JSON. The command is a list of
 * words, and is started without a shell. One process serves many games, and none outlives this one.
 *
 * @example program(['python3', 'party.py'])
 */
export function program(command: readonly string[], options: ProgramOptions = {}): AsyncStrategy {
  checkStrayOptions('program', arguments, 2);
  checkOptions('program', options, PROGRAM_OPTIONS);
  if (!Array.isArray(command) || !command.every((word) => typeof word === 'string' && !word.includes('\0'))) {
    throw invalidOption('program: the command', "a list of words, such as ['python3', 'party.py']", command);
  }
  const [first, ...args] = command;
  const launch = { command: checkText("program: the command's first word", first), args, env: {} };
  return strategyOf(bridgeOf({ ...launch, name: command.join(' '), agent: null, platform: ANY_PROGRAM }, options));
}
