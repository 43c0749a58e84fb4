import { counted, printable } from '@counteroffer/core/internal';
import type { ProtocolComparison, ProtocolResult } from '@counteroffer/tournaments';
import { formatUtility } from '../format.ts';
import { formatTable, right } from '../table.ts';
import { faults, formatP, margin, scoreCells, titleOf } from './tournament-report.ts';
import type { ResultForms } from './tournament-runs.ts';

const SHOWN = ['agreementRate', 'paretoOptimality', 'nashOptimality', 'advantage', 'offers'] as const;

export const COMPARISON: ResultForms<ProtocolComparison> = {
  csvFile: 'protocols.csv',
  text: (result) =>
    [
      `${counted(result.games, 'game')} in ${counted(result.scenarios.length, 'scenario')}\n`,
      overview(result),
      differences(result),
      result.protocols.map(faultsUnder).join(''),
    ]
      .filter(Boolean)
      .join('\n'),
  records: ({ protocols }) =>
    protocols.map(({ name, nSteps, faults, scores, tournament: { protocol, games } }) => ({
      ...{ name, protocol, nSteps: stepsOf(nSteps), games, faults },
      ...scoreCells(scores),
    })),
  page: (plots, result, subtitle) => plots.protocolReport(result, { subtitle }),
};

function stepsOf(nSteps: ProtocolResult['nSteps']): string {
  return [nSteps ?? []].flat().join('..');
}

function overview({ protocols, scenarios }: ProtocolComparison): string {
  const table = formatTable(
    [{ title: 'Protocol' }, ...['Steps', ...SHOWN.flatMap((score) => [titleOf(score), '±']), 'Faults'].map(right)],
    protocols.map(({ name, nSteps, scores, faults }) => [
      name,
      stepsOf(nSteps) || 'any',
      ...SHOWN.flatMap((score) => [formatUtility(scores[score].mean), margin(scores[score])]),
      String(faults),
    ]),
  );
  const isApproximate = protocols[0]!.tournament.scenarios.some((it) => it.isApproximate);
  return [
    table,
    'Pareto and Nash are 1 less the scaled distance from the frontier and from the Nash point.\n',
    scenarios.length > 1 ? '± is the 95% margin over scenarios.\n' : 'Margins and tests need two or more scenarios.\n',
    isApproximate ? 'Some frontiers are approximate; --json says which.\n' : '',
  ].join('');
}

function differences({ protocols, differences }: ProtocolComparison): string {
  if (differences.every(({ p }) => p === null)) return '';
  const table = formatTable(
    [{ title: `Against ${protocols[0]!.name}` }, { title: 'Score' }, ...['Difference', '±', 'p'].map(right)],
    differences.map(({ name, score, difference, adjustedP }) => [
      name,
      titleOf(score),
      formatUtility(difference.mean),
      margin(difference),
      formatP(adjustedP),
    ]),
  );
  return `${table}p is for a paired test over scenarios, with Holm's correction.\n`;
}

function faultsUnder({ tournament }: ProtocolResult): string {
  return tournament.faults.length > 0 ? `Under ${printable(tournament.protocol!)}:\n${faults(tournament)}` : '';
}
