import { describeDiscounts } from '@counteroffer/analysis/internal';
import { counted, printable, type Range, showAmount } from '@counteroffer/core/internal';
import type { NegotiationResult, Strategy } from '@counteroffer/sao';
import type { Profile, Scenario } from '@counteroffer/scenarios';
import { formatTerms, scenarioHeading } from '../format.ts';
import { jsonLine } from '../json-line.ts';
import { type Column, formatTable, right } from '../table.ts';
import { moveTable } from './move-table.ts';

export interface RunParty extends Profile {
  readonly strategy: Strategy;
}

interface RunReport {
  readonly scenario: Scenario;
  /** Only if one was named. */
  readonly protocol?: string;
  readonly parties: readonly (Profile & { readonly strategy: { readonly name: string } })[];
  readonly limits: { readonly nSteps?: number; readonly timeLimit?: number; readonly seed: number };
  readonly result: NegotiationResult;
  readonly showOffers: boolean;
}

/** What is printed as text. */
interface Printed extends Omit<RunReport, 'limits' | 'result'> {
  readonly result: Pick<
    NegotiationResult,
    'agreement' | 'step' | 'endedBy' | 'offers' | 'messages' | 'reason' | 'utilities'
  > &
    Partial<Pick<NegotiationResult, 'acceptances'>>;
}

/** What a party did, where it ended a run by anything but walking away. */
const DEEDS: Partial<Record<NegotiationResult['reason'], string>> = {
  waiting: 'waited too long',
  noResponse: 'gave no answer',
  fault: 'forfeited',
};

/** Why a run ended that no party ended, where that was not time. */
const CAUSES: typeof DEEDS = {
  chance: 'chance ended it',
  noResponse: 'the offers ran out',
  walkedAway: 'the protocol ended it',
};

export function runAsJson({ scenario, protocol, parties, limits, result, showOffers }: RunReport): string {
  const { offers, acceptances, messages, faults: _thrownInstead, ...end } = result;
  const report = {
    version: 1,
    scenario: scenario.name,
    protocol,
    parties: parties.map(({ name, file, strategy }) => ({ name, file, strategy: strategy.name })),
    selection: scenario.selection,
    nSteps: limits.nSteps ?? null,
    timeLimit: limits.timeLimit ?? null,
    seed: limits.seed,
    ...end,
    ...(showOffers && { offers, acceptances, messages }),
  };
  return jsonLine(report);
}

export function runAsText(report: Printed): string {
  const { scenario, protocol, result, showOffers } = report;
  const ranges = rangesOf(report);
  const sections = [
    scenarioHeading(scenario, protocol),
    showOffers &&
      moveTable(
        scenario.space,
        report.parties,
        result,
        ranges,
        protocol === undefined ? undefined : result.acceptances,
      ),
    showOffers && result.offers.length > 0 && constraintNotes(report),
    verdict(report),
    partyTable(report, ranges),
  ];
  return sections.filter(Boolean).join('\n');
}

/** What it takes to repeat the run, in a line. */
export function runSettings({ nSteps, timeLimit, seed }: RunReport['limits']): string {
  const bounds = [nSteps !== undefined && counted(nSteps, 'step'), timeLimit !== undefined && `${timeLimit} s`];
  const deadline = bounds.some(Boolean) ? `at most ${bounds.filter(Boolean).join(' and ')}` : 'no deadline';
  return `${deadline}, seed ${seed}`;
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
  const cause = CAUSES[reason] ?? 'time ran out';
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
