// What every command that runs a tournament shares, whatever the kind of game.
import path from 'node:path';
import type { RunOptions, TournamentResult } from '@counteroffer/tournaments';
import { type Command, Option } from 'commander';
import { positiveInteger, positiveNumber, seed, wholeNumber } from '../arguments.ts';
import { formatCsv } from '../csv.ts';
import type { Output } from '../output.ts';
import { showProgress } from '../progress.ts';
import { htmlFile, type Plots, writeReport } from '../report-file.ts';
import { usageLine } from '../strategies.ts';
import { rankingRecords, tournamentAsText } from './tournament-report.ts';

export interface RunFlags extends Omit<RunOptions, 'onProgress' | 'onUsage' | 'signal'> {
  readonly report?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function addRunFlags(command: Command, timeBudget = '10, or 3600 with a chat: strategy'): Command {
  return command
    .option('--repetitions <n>', 'how often each game is played (default: 1)', positiveInteger)
    .option('--seed <n>', 'fixes every random draw', seed, 0)
    .option('--no-self-play', 'leave out the games in which a player meets itself')
    .option(
      '--time-budget <seconds>',
      `for one player in one game, which it then forfeits (default: ${timeBudget})`,
      secondsOrNone,
    )
    .option(
      '--workers <n>',
      'processes, or 0 to play unprotected in this one (default: one for each core)',
      wholeNumber,
    )
    .option('--memory-budget <megabytes>', 'that one player may take in one game (default: 512)', positiveInteger)
    .option('--redis <url>', 'let "counteroffer worker" processes play the games')
    .option('--out <folder>', 'keep the games, the ranking and a report there; the same command resumes')
    .option('--report <file.html>', 'also write a self-contained page with figures', htmlFile)
    .option('--json', 'print the result as JSON')
    .addOption(new Option('--csv', 'print the ranking as CSV').conflicts('json'));
}

export function secondsOrNone(text: string): number {
  return /^(none|infinity)$/i.test(text) ? Infinity : positiveNumber(text);
}

/** How a kind of result is printed and written. */
export interface ResultForms<Result> {
  readonly csvFile: string;
  text(result: Result): string;
  records(result: Result): object[];
  page(plots: Plots, result: Result, subtitle: string): string;
}

export const RANKING: ResultForms<TournamentResult> = {
  csvFile: 'ranking.csv',
  text: tournamentAsText,
  records: rankingRecords,
  page: (plots, result, subtitle) => plots.tournamentReport(result, { subtitle }),
};

/**
 * Runs a tournament under a progress bar, then prints and writes its results. `settings` describes it in the report.
 * `facts` are printed with the JSON, but not saved.
 */
export function runAndShow(
  play: (options: RunOptions) => Promise<TournamentResult>,
  settings: string,
  flags: RunFlags,
  output: Output,
  facts?: object,
): Promise<void> {
  return runAndShowAs(RANKING, play, settings, flags, output, facts);
}

export async function runAndShowAs<Result extends object>(
  forms: ResultForms<Result>,
  play: (options: RunOptions) => Promise<Result>,
  settings: string,
  { report, json, csv, ...options }: RunFlags,
  output: Output,
  facts: object = {},
): Promise<void> {
  const result = await withProgress(play, withoutUnused(options, output), output);
  const asJson = (more?: object) => `${JSON.stringify({ version: 1, seed: options.seed, ...result, ...more })}\n`;
  const asCsv = await formatCsv(forms.records(result));
  output.out(json ? asJson(facts) : csv ? asCsv : forms.text(result));

  const subtitle = [settings, `seed ${options.seed}`].filter(Boolean).join(' · ');
  const writePage = (file: string) => writeReport(file, (plots) => forms.page(plots, result, subtitle), output);
  if (report !== undefined) await writePage(report);
  if (options.out === undefined) return;
  await writeReport(path.join(options.out, 'result.json'), () => asJson(), output);
  await writeReport(path.join(options.out, forms.csvFile), () => asCsv, output);
  await writePage(path.join(options.out, 'report.html'));
}

/** So that adding --redis is enough to move a command to other machines. */
function withoutUnused(options: RunOptions, output: Output): RunOptions {
  const { workers, concurrency, memoryBudget, ...rest } = options;
  if (options.redis === undefined || (workers ?? concurrency ?? memoryBudget) === undefined) return options;
  output.err(
    'With --redis, --workers, --concurrency and --memory-budget have no effect here: each worker has its own.\n',
  );
  return rest;
}

async function withProgress<T>(play: (options: RunOptions) => Promise<T>, options: RunOptions, output: Output) {
  if (options.workers === 0) output.err('With --workers 0, a player that hangs or crashes stops the tournament.\n');
  const progress = await showProgress(output);
  let hasStarted = false;
  const onProgress: RunOptions['onProgress'] = ({ done, total }) => {
    if (!hasStarted && done > 0) output.err(`Resuming: ${done} of ${total} games are done.\n`);
    if (!hasStarted && done < total && options.redis)
      output.err('Handing the games to "counteroffer worker" processes; without one, this waits.\n');
    hasStarted = true;
    progress.update(done, total);
  };
  const usageLines: string[] = [];
  try {
    return await play({ ...options, onProgress, onUsage: (name, usage) => usageLines.push(usageLine(name, usage)) });
  } finally {
    progress.stop();
    for (const line of usageLines) output.err(line);
  }
}
