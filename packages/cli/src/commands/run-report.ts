import { describeDiscounts } from '@counteroffer/analysis/internal';
import { counted, printable, type Range, showAmount } from '@counteroffer/core/internal';
import type { NegotiationResult, Strategy } from '@counteroffer/sao';
import type { Profile, Scenario } from '@counteroffer/scenarios';
import { formatTerms, formatValue, scenarioHeading } from '../format.ts';
import { type Column, formatTable, right } from '../table.ts';

export interface RunParty extends Profile {
  readonly strategy: Strategy;
}

interface RunReport {
  readonly scenario: Scenario;
  readonly parties: readonly (Profile & { readonly strategy: { readonly name: string } })[];
  readonly limits: { readonly nSteps?: number; readonly timeLimit?: number; readonly seed: number };
  readonly result: NegotiationResult;
  readonly showOffers: boolean;
}

/** What is printed as text. */
interface Printed extends Omit<RunReport, 'limits' | 'result'> {
  readonly result: Pick<NegotiationResult, 'agreement' | 'step' | 'endedBy' | 'offers' | 'reason' | 'utilities'>;
}

/** What a party did, where it ended a run by anything but walking away. */
const DEEDS: Partial<Record<NegotiationResult['reason'], string>> = {
  waiting: 'waited too long',
  noResponse: 'gave no answer',
  fault: 'forfeited',
};

export function runAsJson({ scenario, parties, limits, result, showOffers }: RunReport): string {
  const { offers, acceptances, faults: _thrownInstead, ...end } = result;
  const report = {
    version: 1,
    scenario: scenario.name,
    parties: parties.map(({ name, file, strategy }) => ({ name, file, strategy: strategy.name })),
    selection: scenario.selection,
    nSteps: limits.nSteps ?? null,
    timeLimit: limits.timeLimit ?? null,
    seed: limits.seed,
    ...end,
    ...(showOffers && { offers, acceptances }),
  };
  return `${JSON.stringify(report)}\n`;
}

export function runAsText(report: Printed): string {
  const { scenario, result, showOffers } = report;
  const ranges = rangesOf(report);
  const sections = [
    scenarioHeading(scenario),
    showOffers && result.offers.length > 0 && offerTable(report, ranges),
    showOffers && result.offers.length > 0 && constraintNotes(report),
    verdict(report),
    partyTable(report, ranges),
  ];
  return sections.filter(Boolean).join('\n');
}

/** What it takes to repeat the run, in a line. */
export function runSettings({ nSteps, timeLimit, seed }: RunReport['limits']): string {
  const bounds = [nSteps !== undefined && counted(nSteps, 'step'), timeLimit !== undefined && `${timeLimit} s`];
  return `at most ${bounds.filter(Boolean).join(' and ')}, seed ${seed}`;
}

function offerTable({ scenario, parties, result }: Printed, ranges: readonly Range[]): string {
  const { issues } = scenario.space;
  const columns: Column[] = [
    { title: 'Step', align: 'right' },
    { title: 'From' },
    ...issues.map(({ name }) => ({ title: name })),
    ...parties.map(({ name }): Column => ({ title: `u(${name})`, align: 'right' })),
  ];
  const rows = result.offers.map(({ step, party, outcome }) => [
    String(step),
    parties[party]!.name,
    ...issues.map(({ name }) => formatValue(outcome[name]!)),
    ...parties.map(({ ufun }, at) => showAmount(ufun.evaluate(outcome), ranges[at])),
  ]);
  return formatTable(columns, rows);
}

/** Explains the utility that the table shows for an offer that breaks a private constraint. */
function constraintNotes({ parties, result }: Printed): string {
  const notes = parties.map(({ name, ufun }) => {
    const count = result.offers.filter(({ outcome }) => ufun.forbids(outcome)).length;
    return count === 0
      ? ''
      : `A private constraint of ${printable(name)} rules out ${counted(count, 'offer')}, shown below its worst outcome.\n`;
  });
  return notes.join('');
}

function verdict({ scenario, parties, result }: Printed): string {
  const { agreement, step, endedBy, offers, reason } = result;
  const progress = `in step ${step}, after ${counted(offers.length, 'offer')}`;
  if (agreement) return `Agreement ${progress}:\n${formatTerms(scenario, agreement)}`;
  if (endedBy !== null) {
    return `No agreement: ${printable(parties[endedBy]!.name)} ${DEEDS[reason] ?? 'walked away'} ${progress}.\n`;
  }
  const cause = reason === 'chance' ? 'chance ended it' : 'time ran out';
  return `No agreement: ${cause} after ${counted(step, 'step')} and ${counted(offers.length, 'offer')}.\n`;
}

function partyTable({ parties, result }: Printed, ranges: readonly Range[]): string {
  const isDiscounted = parties.some(({ ufun }) => ufun.discounts.length > 0);
  const columns: Column[] = [
    { title: 'Party' },
    { title: 'Strategy' },
    right('Reserved'),
    right('Utility'),
    ...(isDiscounted ? [{ title: 'Discount' }, right('Discounted utility')] : []),
  ];
  const rows = parties.map(({ name, strategy, ufun }, at) => {
    const amount = (utility: number) => showAmount(utility, ranges[at]);
    const undiscounted = isDiscounted ? [amount(ufun.evaluate(result.agreement)), describeDiscounts(ufun)] : [];
    return [name, strategy.name, amount(ufun.reservedValue), ...undiscounted, amount(result.utilities[at]!)];
  });
  return formatTable(columns, rows);
}

/** Of what the offers were worth, which is known without a search of the space. */
function rangesOf({ parties, result }: Printed): Range[] {
  return parties.map(({ ufun }) => {
    let [min, max] = [Infinity, -Infinity];
    for (const { outcome } of result.offers) {
      const utility = ufun.evaluate(outcome);
      [min, max] = [Math.min(min, utility), Math.max(max, utility)];
    }
    return { min, max };
  });
}
