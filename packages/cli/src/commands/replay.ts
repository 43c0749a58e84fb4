import { summarize } from '@counteroffer/analysis';
import { CounterofferError } from '@counteroffer/core';
import { isRecord, printable } from '@counteroffer/core/internal';
import { listScenarios } from '@counteroffer/scenarios';
import type { Replay, ReplayOptions } from '@counteroffer/tournaments';
import type { Command } from 'commander';
import { list, positiveInteger, wholeNumber } from '../arguments.ts';
import { jsonLine } from '../json-line.ts';
import type { Output } from '../output.ts';
import { addProgramFlags } from '../program-flags.ts';
import { writeReport } from '../report-file.ts';
import { addFolderOptions, addReportOptions, type FolderChoice, type ReportChoice } from '../scenario-options.ts';
import { formatTable, right } from '../table.ts';
import { judgementAsText } from './run-judgement.ts';
import { runAsText } from './run-report.ts';
import { describeLimits } from './tournament-flags.ts';

interface ReplayFlags extends Partial<Omit<ReplayOptions, 'scenarios'>>, FolderChoice, ReportChoice {
  readonly offers: boolean;
  readonly json?: boolean;
}

const HELP = `
A game whose offers were kept is shown as it went. Any other is played again, and a difference is pointed out.

Examples:
  counteroffer replay results
  counteroffer replay results scenarios/* --game 17 --strategies ./mine.js --report game.html`;

export function addReplayCommand(program: Command, output: Output): void {
  const command = program
    .command('replay')
    .description("show one of a tournament's negotiations, or list them")
    .argument('<results>', "a tournament's --out folder, or its results file")
    .argument('[scenarios...]', "the tournament's, or just that of the game")
    .option('--game <number>', 'the game to show (default: list them all)', wholeNumber)
    .option(
      '--strategies <a,b>',
      'the modules or foreign agents that are its players, if it has to be played again',
      list,
    )
    .option('--protocol <module>', "the tournament's, if that was a module and the game has to be played again")
    .option('--workers <n>', '0 to play unprotected in this process', wholeNumber)
    .option('--memory-budget <megabytes>', 'that one player may take (default: 512)', positiveInteger)
    .option('--no-offers', 'leave out the offers and messages');
  addReportOptions(addProgramFlags(addFolderOptions(command)))
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action((results: string, sources: string[], flags: ReplayFlags) =>
      flags.game === undefined
        ? listGames(results, flags, output)
        : replay(results, sources, flags.game, flags, output),
    );
}

async function listGames(results: string, { json, report }: ReplayFlags, output: Output): Promise<void> {
  if (report !== undefined) throw new CounterofferError('invalid-option', '--report needs --game.');
  const { readGames } = await import('@counteroffer/tournaments');
  const games = [];
  for await (const { game, scenario, players, repetition, details, offers } of readGames(results)) {
    const status = isRecord(details) && typeof details.status === 'string' ? details.status : null;
    games.push({ game, scenario, players, repetition, status, isKept: offers !== undefined });
  }
  games.sort((a, b) => a.game - b.game);
  if (json) return output.out(`${JSON.stringify({ version: 1, games })}\n`);
  const columns = [right('Game'), ...['Scenario', 'Players', 'Status', 'Offers'].map((title) => ({ title }))];
  const rows = games.map((it) => [
    `${it.game}`,
    it.scenario,
    it.players.join(', '),
    it.status ?? '',
    it.isKept ? 'kept' : '',
  ]);
  output.out(formatTable(columns, rows));
}

async function replay(
  results: string,
  sources: readonly string[],
  game: number,
  flags: ReplayFlags,
  output: Output,
): Promise<void> {
  const { strategies, workers, memoryBudget, python, agentOutput, domain, format, report, epsilon, search } = flags;
  await (await import('@counteroffer/tournaments/internal')).checkReplayable(results);
  if (sources.length === 0) {
    throw new CounterofferError(
      'invalid-option',
      "Name the game's scenario after the results, which hold only its digest.",
    );
  }
  const { replayGame } = await import('@counteroffer/tournaments');
  const { scenarios } = await listScenarios(sources, { domain, format });
  const replayed = await replayGame(results, {
    game,
    scenarios,
    strategies,
    protocol: flags.protocol,
    workers,
    memoryBudget,
    python,
    agentOutput,
  });
  output.out(flags.json ? asJson(replayed, flags.offers) : asText(replayed, flags));
  if (report === undefined) return;
  const summary = summarize(replayed.parties, {
    result: replayed.result,
    protocol: replayed.protocol,
    epsilon,
    search,
  });
  const headings = { title: replayed.game.scenario, subtitle: remarks(replayed).join(' ') };
  await writeReport(report, (plots) => plots.negotiationReport(summary, headings), output);
}

function asJson(
  { game, parties, limits, result: { offers, acceptances, messages, ...end }, ...rest }: Replay,
  showOffers: boolean,
): string {
  const { offers: _, acceptances: __, messages: ___, ...stored } = game;
  const seats = parties.map(({ name, file, strategy }) => ({ name, file, strategy: strategy.name }));
  const report = {
    version: 1,
    game: stored,
    ...rest,
    parties: seats,
    ...limits,
    ...end,
    ...(showOffers && { offers, acceptances, messages }),
  };
  return jsonLine(report);
}

function asText(replayed: Replay, flags: ReplayFlags): string {
  const { game, protocol, parties, result } = replayed;
  const scenario = { name: game.scenario, space: parties[0]!.ufun.space, profiles: parties };
  const lines = remarks(replayed).map((line) => `${printable(line)}\n`);
  const run = runAsText({ scenario, protocol, parties, result, showOffers: flags.offers });
  return [run, judgementAsText(scenario, result.agreement, flags), lines.join('')].join('\n');
}

function accuracies({ players, scores }: Replay['game']): string[] {
  if (scores[0]?.accuracy === undefined) return [];
  return [
    `Accuracy of estimates: ${scores.map(({ accuracy }, seat) => `${players[seat]} ${accuracy!.toFixed(3)}`).join(', ')}.`,
  ];
}

function remarks({ game, isKept, differences, limits, result }: Replay): string[] {
  const how = isKept ? 'from its kept offers' : `played again${differences.length === 0 ? ', to the same end' : ''}`;
  return [
    `Game ${game.game} (${describeLimits(limits) || 'no deadline'}), ${how}.`,
    ...accuracies(game),
    ...differences,
    ...result.faults.map(({ seat, cause, message }) => `Fault of ${game.players[seat]} (${cause}). ${message}`),
  ];
}
