import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, show, showList } from '@counteroffer/core/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import { FOREIGN_PREFIXES, namesForeignAgent } from '../foreign-names.ts';
import { PLATFORMS } from '../platforms/index.ts';
import { checkText, PROGRAM_OPTIONS, type ProgramOptions } from './bridge.ts';
import { strategyOf } from './bridged-strategy.ts';
import { DEFAULT_PYTHON, hostedBridge } from './hosted-bridge.ts';
import { program } from './program.ts';

/** What `foreignAgent` takes. */
export interface ForeignAgentOptions extends ProgramOptions {
  /** The Python interpreter that has the platform. Default: 'python3', or on Windows 'python'. */
  readonly python?: string;
  /** The `java` of a JDK. Default: the one in `JAVA_HOME`, or else on the path. */
  readonly java?: string;
}

/**
 * An agent of another platform as a strategy, named as on the command line: 'negmas:<module>.<Class>',
 * 'negolog:<module>.<Class>', 'geniusweb:<module>.<Class>' or 'genius:<class>', each with any ':option=value' after it;
 * or 'program:<command>'. The platform is the one that is installed, or on `PYTHONPATH` or `CLASSPATH`.
 *
 * @example foreignAgent('negmas:negmas.sao.AspirationNegotiator', { python: '.venv/bin/python' })
 */
export function foreignAgent(text: string, options: ForeignAgentOptions = {}): AsyncStrategy {
  checkStrayOptions('foreignAgent', arguments, 2);
  checkOptions('foreignAgent', options, [...PROGRAM_OPTIONS, 'python', 'java']);
  const { python = DEFAULT_PYTHON, java = defaultJava(), ...rest } = options;
  const runtimes = { python: checkText('python', python), java: checkText('java', java) };
  if (!namesForeignAgent(checkText('foreignAgent: the agent', text))) {
    throw refusal(text, `It must start with one of ${showList(FOREIGN_PREFIXES.map((prefix) => `${prefix}:`))}`);
  }
  const [prefix = '', ...parts] = text.split(':');
  const platform = PLATFORMS.get(prefix);
  if (!platform) return program(wordsOf(text, parts.join(':'), runtimes.python), { name: text, ...rest });
  return strategyOf(hostedBridge(text, platform, runtimes[platform.runtime], rest, (mend) => refusal(text, mend)));
}

function defaultJava(): string {
  const home = process.env.JAVA_HOME;
  return home ? path.join(home, 'bin', 'java') : 'java';
}

/** Words are parted by spaces, unless they are in quotes. A script is run by its interpreter. */
function wordsOf(text: string, command: string, python: string): string[] {
  const words = Array.from(
    command.matchAll(/"([^"]*)"|'([^']*)'|\S+/g),
    ([all, double, single]) => double ?? single ?? all,
  );
  if (!words[0]) throw refusal(text, 'Write the command after the colon, as in program:party.py');
  if (/\.py$/i.test(words[0])) return [python, ...words];
  return /\.[cm]?js$/i.test(words[0]) ? [process.execPath, ...words] : words;
}

function refusal(text: string, mend: string): CounterofferError {
  return new CounterofferError('invalid-option', `${show(text)} names no foreign agent. ${mend}.`);
}
