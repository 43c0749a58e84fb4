import { CounterofferError } from '@counteroffer/core';
import { didYouMean, show } from '@counteroffer/core/internal';
import type { CheckOptions } from '@counteroffer/testing';
import type { CheckReport } from '@counteroffer/testing/internal';
import { type Command, CommanderError } from 'commander';
import { list, positiveInteger, positiveNumber, seed } from '../arguments.ts';
import type { Output } from '../output.ts';
import { addProgramFlags, FOREIGN_HELP, type ProgramFlags } from '../program-flags.ts';

interface CheckFlags extends ProgramFlags {
  readonly strict?: boolean;
  readonly with?: string[];
  readonly without?: string[];
  readonly space?: string;
  readonly showUfuns?: boolean;
  readonly runs?: number;
  readonly seed: number;
  readonly replay?: string;
  readonly timeout: number;
  readonly json?: boolean;
}

/** What the thread is asked to check. */
export interface CheckTask {
  readonly argument: string;
  readonly options: CheckOptions;
  readonly flags: CheckFlags;
}

type Kit = typeof import('@counteroffer/testing/internal');

const HELP = `
A strategy is named as for run: boulware, ./mine.ts, ./others.js#name or ./mine.js:e=0.1.
${FOREIGN_HELP}
It needs no test runner, and no fast-check. The exit code is 0 if every law holds, and 1 otherwise.`;

export function addCheckCommand(program: Command, output: Output): void {
  const command = program
    .command('check')
    .description('hold a strategy to the laws of the testing kit')
    .argument('<strategy>', 'such as ./mine.ts')
    .option('--strict', 'add the laws against being too passive or too narrow')
    .option('--with <a,b>', 'laws and awkward cases to turn on, such as monotone,threeParties', list)
    .option('--without <a,b>', 'those to turn off, such as repeatable,continuous', list)
    .option('--space <scenario>', "use only this scenario's issues")
    .option('--show-ufuns', "show the strategy its partner's ufun")
    .option('--runs <n>', 'the number of scenarios (default: 500, or 200 if it answers with promises)', positiveInteger)
    .option('--seed <n>', 'fixes the scenarios', seed, 0)
    .option('--replay <token>', 'try only the scenario that a failure named')
    .option('--timeout <seconds>', 'stop a strategy that gives no answer for this long', positiveNumber, 5);
  addProgramFlags(command)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action((argument: string, flags: CheckFlags) => check(argument, flags, output));
}

async function check(argument: string, flags: CheckFlags, output: Output): Promise<void> {
  // Other commands start sooner without it.
  const kit = await import('@counteroffer/testing/internal');
  const { strict, showUfuns, runs, seed, replay, timeout } = flags;
  const options = { strict, showUfuns, runs, seed, replay, ...switchesOf(flags, kit) };
  // The build puts the thread beside this code.
  const thread = import.meta.url.endsWith('.ts') ? './check-thread-from-source.js' : './check-thread.js';
  const task: CheckTask = { argument, options, flags };
  const report = await kit.superviseCheck(new URL(thread, import.meta.url), task, { timeout, print: output.err });
  output.out(`${flags.json ? JSON.stringify({ version: 1, seed, ...report }, null, 2) : asText(report, flags, kit)}\n`);
  if (report.status !== 'passed') throw new CommanderError(1, 'failed-check', report.message);
}

function switchesOf(flags: CheckFlags, { LAWS, AWKWARD }: Kit): Pick<CheckOptions, 'laws' | 'cases'> {
  const { with: on = [], without: off = [] } = flags;
  const [laws, cases] = [Object.keys(LAWS), Object.keys(AWKWARD)];
  const refuse = (message: string) => new CounterofferError('invalid-option', message);
  for (const name of [...on, ...off]) {
    if (on.includes(name) && off.includes(name)) throw refuse(`${show(name)} is in both --with and --without.`);
    if (laws.includes(name) || cases.includes(name)) continue;
    const known = ` The laws are ${laws.join(', ')}. The cases are ${cases.join(', ')}.`;
    throw refuse(`There is no law or case ${show(name)}.${didYouMean(name, [...laws, ...cases]) || known}`);
  }
  const among = (names: string[]) =>
    Object.fromEntries([...on, ...off].filter((name) => names.includes(name)).map((name) => [name, on.includes(name)]));
  return { laws: among(laws), cases: among(cases) };
}

function asText(report: CheckReport, { strict }: CheckFlags, { LAWS }: Kit): string {
  if (report.status !== 'passed') return report.message;
  const laws = Object.entries(LAWS).filter(([name]) => report.laws.includes(name));
  const lines = laws.map(([name, says]) => `  ${says} (${name})`);
  const more = strict ? [] : ['', '--strict adds laws against being too passive or too narrow.'];
  return [report.message, '', ...lines, ...more].join('\n');
}
