import { acceptorsOf } from '@counteroffer/analysis/internal';
import { interleaved, MOVE_VERBS, type Range, showAmount, textOfData } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Acceptance, NegotiationResult, Offer } from '@counteroffer/sao';
import type { Profile } from '@counteroffer/scenarios';
import { formatValue } from '../format.ts';
import { type Column, formatTable, right } from '../table.ts';

/** `--json` has the whole of it. */
const LONGEST_MESSAGE = 500;

/** A row for each offer and each message. Only a session with data has columns for it. Empty if nobody has moved. */
export function moveTable(
  { issues }: OutcomeSpace,
  parties: readonly Profile[],
  { offers, messages }: Pick<NegotiationResult, 'offers' | 'messages'>,
  ranges: readonly Range[],
  acceptances?: readonly Acceptance[],
): string {
  const moves = interleaved(offers, messages);
  if (moves.length === 0) return '';
  const [hasMessages, hasData] = [moves.length > offers.length, moves.some(({ data }) => data !== undefined)];
  const terms: Column[] = [
    ...issues.map(({ name }) => ({ title: name })),
    ...parties.map(({ name }) => right(`u(${name})`)),
  ];
  const answers = acceptances && answersTo(offers, acceptances, parties);
  const columns = [
    right('Step'),
    { title: 'From' },
    ...(hasMessages ? [{ title: 'Move' }] : []),
    ...terms,
    ...(answers
      ? [{ title: offers.length > 0 && offers.every(({ party }) => party < 0) ? 'Votes for' : 'Accepted by' }]
      : []),
    ...(hasData ? [{ title: 'Message' }] : []),
  ];
  const rows = moves.map((move) => [
    String(move.step),
    parties[move.party]?.name ?? 'mediator',
    ...(hasMessages ? ['outcome' in move ? 'offers' : MOVE_VERBS[move.move]] : []),
    ...('outcome' in move
      ? [
          ...issues.map(({ name }) => formatValue(move.outcome[name]!)),
          ...parties.map(({ ufun }, at) => showAmount(ufun.evaluate(move.outcome), ranges[at])),
        ]
      : terms.map(() => '')),
    ...(answers ? [answers.get(move) ?? ''] : []),
    ...(hasData ? [textOfData(move.data, LONGEST_MESSAGE).replace(/\s*\n\s*/g, ' ')] : []),
  ]);
  return formatTable(columns, rows);
}

function answersTo(
  offers: readonly Offer[],
  acceptances: readonly Acceptance[],
  parties: readonly Profile[],
): Map<object, string> {
  const names = (acceptors: readonly number[]) =>
    acceptors.length === parties.length ? 'all' : acceptors.map((party) => parties[party]!.name).join(', ');
  return new Map(acceptorsOf(offers.length, acceptances).map((acceptors, at) => [offers[at]!, names(acceptors)]));
}
