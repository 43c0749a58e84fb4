// What `run` says of a centre's sessions: as text, as JSON and for a page.
import { summarize } from '@counteroffer/analysis';
import { counted, printable } from '@counteroffer/core/internal';
import type { CentreResult, CentreScenario } from '@counteroffer/protocols';
import type { Strategy } from '@counteroffer/sao';
import { formatUtility, formatValue } from '../format.ts';
import { jsonLine } from '../json-line.ts';
import type { ReportChoice } from '../scenario-options.ts';
import { formatTable, right } from '../table.ts';

interface CentreRun {
  readonly scenario: CentreScenario;
  /** The centre's, and then each edge's. */
  readonly strategies: readonly Strategy[];
  readonly result: CentreResult;
}

export function asText({ scenario: { name, centre, edges }, strategies, result }: CentreRun): string {
  const rows = result.sessions.map(({ agreement, step, status, utilities }, at) => {
    const { name, ufun } = edges[at]!;
    const terms =
      agreement && ufun.space.issues.map((issue) => `${issue.name}: ${formatValue(agreement[issue.name]!)}`);
    const deal = terms?.join(', ') ?? (status === 'timedOut' ? 'none: time ran out' : 'none: a party ended it');
    return [
      name,
      strategies[at + 1]!.name,
      deal,
      String(step),
      ...[ufun.reservedValue, utilities[1]!, utilities[0]!].map(formatUtility),
    ];
  });
  const columns = [
    ...['Edge', 'Strategy', 'Deal'].map((title) => ({ title })),
    ...['Step', 'Reserved', 'Utility', 'Centre so far'].map(right),
  ];
  const [utility, reserved] = [result.utilities[0]!, centre.ufun.reservedValue].map(formatUtility);
  return [
    `${printable(name)}: a centre and ${counted(edges.length, 'edge')}\n`,
    formatTable(columns, rows),
    `${printable(`The centre, ${centre.name} (${strategies[0]!.name}),`)} gets ${utility}. Its reserved value is ${reserved}.\n`,
  ].join('\n');
}

export function asJson(
  { scenario: { name, centre, edges, notes }, strategies, result }: CentreRun,
  { nSteps, timeLimit, seed }: { nSteps?: number; timeLimit?: number; seed: number },
  showOffers: boolean,
): string {
  const { deals, utilities } = result;
  const parties = [centre, ...edges].map(({ name }, at) => ({ name, strategy: strategies[at]!.name }));
  const sessions = result.sessions.map(({ offers, acceptances, messages, faults: _thrownInstead, ...end }) =>
    showOffers ? { ...end, offers, acceptances, messages } : end,
  );
  const settings = { nSteps: nSteps ?? null, timeLimit: timeLimit ?? null, seed };
  return jsonLine({ version: 1, scenario: name, parties, notes, ...settings, deals, utilities, sessions });
}

/** Of each session, with the centre on its side ufun. */
export function summariesOf({ scenario: { centre, edges }, strategies, result }: CentreRun, choice: ReportChoice) {
  return edges.map((edge, at) => {
    const parties = [
      { name: centre.name, ufun: centre.ufun.sideUfun(result.deals.slice(0, at)), strategy: strategies[0]! },
      { ...edge, strategy: strategies[at + 1]! },
    ];
    return summarize(parties, { result: result.sessions[at]!, epsilon: choice.epsilon, search: choice.search });
  });
}
