// The last lines of a run as text: how good its end was, and which deal would have been better.
import { type Analysis, analyze, type FrontierOptions, type Judgement } from '@counteroffer/analysis';
import { betterDeal } from '@counteroffer/analysis/internal';
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { printable, showAmount } from '@counteroffer/core/internal';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Scenario } from '@counteroffer/scenarios';
import { formatTerms, formatUtility } from '../format.ts';

/** Up to these numbers of outcomes, even a frontier that holds them all is found without a long wait. */
const MOST_OUTCOMES = { twoParties: 500_000, moreParties: 10_000 };
const SHORT_SEARCH = { search: true, evaluations: 20_000 };

/** Judges an agreement among all of the scenario's profiles, or the lack of one. */
export function judgementAsText(scenario: Scenario, agreement: Outcome | null, asked: FrontierOptions): string {
  const ufuns = scenario.profiles.map(({ ufun }) => ufun);
  try {
    return describe(scenario, agreement, analyze(ufuns, frontierOptions(scenario, asked)));
  } catch (error) {
    // The negotiation itself has succeeded.
    if (!(error instanceof CounterofferError)) throw error;
    return `The result is not judged. ${printable(error.message)}\n`;
  }
}

function frontierOptions({ space, profiles }: Scenario, { epsilon, search }: FrontierOptions): FrontierOptions {
  if (epsilon !== undefined || search) return { epsilon, search };
  const most = profiles.length === 2 ? MOST_OUTCOMES.twoParties : MOST_OUTCOMES.moreParties;
  return isCountable(space) && space.cardinality <= most ? {} : SHORT_SEARCH;
}

function describe(scenario: Scenario, agreement: Outcome | null, analysis: Analysis): string {
  const { frontier, stakes, exact } = analysis;
  const { profiles } = scenario;
  const judgement = analysis.judge(agreement);
  const better = betterDeal(frontier, stakes, judgement.utilities);
  const lines = agreement ? [standing(judgement, exact, better !== null)] : [];
  if (better) {
    const worths = profiles.map(({ name }, at) => `${showAmount(better.utilities[at]!, stakes[at])} to ${name}`);
    const heading = agreement ? 'A better deal' : 'A deal was to be had, and';
    const terms = formatTerms(scenario, better.outcome).trimEnd();
    lines.push(`${heading} is worth ${printable(worths.join(', '))}:`, terms);
  } else if (!agreement) {
    lines.push(
      `No outcome ${exact ? 'is' : 'was found that is'} better than no deal for one party and as good for the rest.`,
    );
  }
  if (profiles.some(({ ufun }) => ufun.discounts.length > 0)) lines.push('This leaves discounts aside.');
  if (!exact) lines.push('The frontier is approximate. `counteroffer analyze` looks further.');
  return `${lines.join('\n')}\n`;
}

function standing({ rational, distance }: Judgement, exact: boolean, isDominated: boolean): string {
  if (!rational) return 'For some party, the deal is worse than none.';
  if (isDominated) return `The deal is ${formatUtility(distance.pareto)} from the Pareto frontier.`;
  if (!exact) return 'No deal was found that is better for one party and as good for the rest.';
  const nash = distance.nash === 0 ? 'at' : `${formatUtility(distance.nash)} from`;
  return `The deal is on the Pareto frontier, ${nash} the Nash point: no party can gain unless another loses.`;
}
