import { namesForeignAgent } from '@counteroffer/bridges/internal';
import { printable } from '@counteroffer/core/internal';
import { namesChatModel } from '@counteroffer/language-models/internal';
import type { GameKind } from '@counteroffer/tournaments';
import type { Command } from 'commander';
import { list, positiveInteger } from '../arguments.ts';
import type { Output } from '../output.ts';
import { addProgramFlags, type ProgramFlags } from '../program-flags.ts';
import { parseBuiltIn } from '../strategies.ts';
import { namesModule } from '../user-module.ts';
import { GAMES } from './world-games.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

interface WorkerFlags extends ProgramFlags {
  readonly redis: string;
  readonly strategies?: string[];
  readonly protocol?: string[];
  readonly workers?: number;
  readonly concurrency?: number;
  readonly memoryBudget?: number;
}

const HELP = `
A worker runs the built-in strategies, protocols and agents and whatever is named here, and never code or paths from the queue.
Its release, its modules and what they import must be the same as the tournament's. It serves until it is interrupted.

Example:
  counteroffer worker --redis redis://127.0.0.1:6379 --strategies ./mine.js`;

export function addWorkerCommand(program: Command, output: Output): void {
  const command = program
    .command('worker')
    .description('play the games of tournaments that are run with --redis')
    .requiredOption('--redis <url>', 'the Redis server')
    .option(
      '--strategies <a,b>',
      'the modules of strategies or agents, foreign agents and programs that it may run',
      list,
    )
    .option('--protocol <a,b>', 'the modules of protocols that it may run', list)
    .option('--workers <n>', 'processes (default: one for each core)', positiveInteger)
    .option('--concurrency <n>', 'games under way at once in each, for players that wait (default: 1)', positiveInteger)
    .option('--memory-budget <megabytes>', 'that one player may take in one game (default: 512)', positiveInteger);
  addProgramFlags(command)
    .addHelpText('after', HELP)
    .action((flags: WorkerFlags) => serve(flags, output));
}

async function serve({ strategies = [], protocol = [], ...options }: WorkerFlags, output: Output): Promise<void> {
  const { centreGame, negotiationGame, startWorker } = await import('@counteroffer/tournaments');
  const markets = await Promise.all(Object.values(GAMES).map((game) => game.load({})));
  const otherKinds = [centreGame, ...new Set(markets.map(({ kind }) => kind))];
  // A tournament's own list can be pasted here, so built-in names are checked and passed over.
  const modules = strategies.filter((name) => namesForeignAgent(name) || namesChatModel(name) || namesModule(name));
  for (const name of strategies) {
    if (!modules.includes(name) && !otherKinds.some((kind) => isBuiltIn(name, kind))) await parseBuiltIn(name);
  }
  const { parseProtocol } = await import('@counteroffer/protocols');
  for (const name of protocol) namesModule(name) ? modules.push(name) : parseProtocol(name);
  let latest = '';
  const onError = ({ message }: Error) => {
    if (message !== latest) output.err(`${printable(message)}\n`);
    latest = message;
  };
  const worker = await startWorker({
    ...options,
    modules,
    kinds: [negotiationGame, ...otherKinds],
    onError,
  });
  output.err('Ready for games.\n');
  await interruption();
  await worker.close();
}

function isBuiltIn(name: string, kind: Pick<GameKind, 'builtInPlayer'>): boolean {
  try {
    kind.builtInPlayer(name);
    return true;
  } catch {
    return false;
  }
}

/** Only the first signal is caught, so a second one ends the process at once. */
function interruption(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}
