import { counted, printable, showList } from '@counteroffer/core/internal';
import type { Estimate, TuningResult, TuningRound } from '@counteroffer/tournaments';
import { formatUtility } from '../format.ts';
import { formatTable, right } from '../table.ts';

const MOST_DROPPED_SHOWN = 3;

export function roundAsText({ name, candidates, games, leader, gain }: TuningRound): string {
  const size = `${counted(candidates, 'candidate')}, ${counted(games, 'game')}`;
  return `${printable(`${name}: ${size}; ${signed(gain)} for ${leader}`)}\n`;
}

/** The last line is the winner alone, for a script to take. */
export function tuningAsText(result: TuningResult): string {
  const { rankedBy, winner, defaults, gain, tunedOn, heldOut, candidates, games } = result;
  const row = (title: string, { mean, interval }: Estimate, format = formatUtility) => [
    title,
    format(mean),
    interval?.map((bound) => format(bound)).join(' to ') ?? '',
  ];
  const isTuned = winner.strategy !== defaults.strategy;
  const rows = isTuned
    ? [row('Winner', winner.score), row('Defaults', defaults.score), row('Gain', gain, signed)]
    : [row('Defaults', defaults.score)];
  return [
    `${counted(candidates, 'candidate')} in ${counted(tunedOn.length, 'scenario')}; ${counted(games, 'game')} in all\n`,
    troubles(result),
    `In ${counted(heldOut.length, 'held-out scenario')} (${showList(heldOut, printable)}):\n` +
      formatTable([{ title: '' }, right(rankedBy), { title: '95% interval' }], rows) +
      (isTuned ? verdict(gain) : 'No candidate beat the defaults.\n'),
    `${printable(winner.strategy)}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}

function verdict({ interval }: Estimate): string {
  if (!interval) return 'Intervals need two or more held-out scenarios.\n';
  if (interval[0] > 0) return '';
  return interval[1] < 0 ? 'Here the winner does worse than the defaults.\n' : 'The gain may be chance.\n';
}

function troubles({ dropped, faults }: TuningResult): string {
  const shown = dropped.slice(0, MOST_DROPPED_SHOWN);
  const rest = dropped.length > shown.length ? '; --json lists them all' : '';
  const lines = [
    ...(dropped.length > 0 ? [`Dropped ${counted(dropped.length, 'candidate')}${rest}:`] : []),
    ...shown.map(
      ({ strategy, cause, message }) => `  ${strategy} ${cause === 'fault' ? 'forfeited' : 'was refused'}. ${message}`,
    ),
    ...faults.map(({ name, count, message }) => `${name} forfeited ${counted(count, 'game')}. ${message}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function signed(gain: number): string {
  return `${gain >= 0 ? '+' : ''}${formatUtility(gain)}`;
}
