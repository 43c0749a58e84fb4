import { CounterofferError } from '@counteroffer/core';
import { withoutSecrets } from '@counteroffer/core/internal';
import { refuseKeysInArguments } from '@counteroffer/language-models/internal';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAnalyzeCommand } from './commands/analyze.ts';
import { addBenchCommand } from './commands/bench.ts';
import { addCheckCommand } from './commands/check.ts';
import { addConvertCommand } from './commands/convert.ts';
import { addCurveCommand } from './commands/curve.ts';
import { addGenerateCommand } from './commands/generate.ts';
import { addListCommand } from './commands/list.ts';
import { addReplayCommand } from './commands/replay.ts';
import { addRunCommand } from './commands/run.ts';
import { addStrategiesCommand } from './commands/strategies.ts';
import { addTournamentCommand } from './commands/tournament.ts';
import { addTreeCommand } from './commands/tree.ts';
import { addTuneCommand } from './commands/tune.ts';
import { addWorkerCommand } from './commands/worker.ts';
import { addWorldCommand } from './commands/world.ts';
import type { Output } from './output.ts';

const COMMANDS = [
  addRunCommand,
  addAnalyzeCommand,
  addConvertCommand,
  addGenerateCommand,
  addListCommand,
  addStrategiesCommand,
  addCheckCommand,
  addBenchCommand,
  addTournamentCommand,
  addTuneCommand,
  addReplayCommand,
  addWorkerCommand,
  addTreeCommand,
  addCurveCommand,
  addWorldCommand,
];

/** Runs one command line and returns its exit code. */
export async function runCommandLine(args: readonly string[], output: Output): Promise<number> {
  const program = new Command('counteroffer')
    .description('A multi-issue negotiation engine')
    .version(manifest.version)
    .configureOutput({ writeOut: output.out, writeErr: output.err })
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program, output);
  try {
    refuseKeysInArguments(args);
    await program.parseAsync(keepSecretsForRedis(program, args), { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    // Anything else is a bug of ours, and its stack trace belongs in the report.
    if (!(error instanceof CounterofferError)) throw error;
    output.err(`error: ${error.message}\n`);
    return 1;
  }
}

/** Errors repeat arguments, so the parser gets them without passwords, and only `--redis` has its URL put back. */
function keepSecretsForRedis(program: Command, args: readonly string[]): string[] {
  program.hook('preAction', (_, command) => {
    const index = args.findLastIndex((arg) => /^--redis(=|$)/.test(arg));
    const url = args[index] === '--redis' ? args[index + 1] : args[index]?.slice('--redis='.length);
    if (command.getOptionValue('redis') !== undefined) command.setOptionValue('redis', url);
  });
  return args.map(withoutSecrets);
}
