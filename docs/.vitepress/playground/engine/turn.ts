// All that is told while a person plays. Only their own ufun is read here.

import { extremes, type NamedIssue, type Outcome, type State, type Value } from 'counteroffer';
import { messageOf } from '../internals.ts';
import { PERSON, type Setup } from '../model/setup.ts';
import { type Appraisal, type IssueField, MOST_CHOICES, type ScenarioFacts, type TurnView } from '../model/view.ts';
import { type Game, outcomeOf, seatParties } from './game.ts';

export function turnView({ setup, parties, session }: Game, state: State, scenario: ScenarioFacts): TurnView {
  const seat = setup.players.indexOf(PERSON);
  const { ufun } = parties[seat]!;
  const { best, min, max } = extremes(ufun);
  const valuesOf = (outcome: Outcome) => ufun.space.issues.map(({ name }) => outcome[name]!);
  const offers = session.offers.map(({ party, outcome }) => ({
    party,
    values: valuesOf(outcome),
    utility: ufun.evaluate(outcome),
  }));
  const isOpen = state.offer !== null && state.proposer !== seat;
  return {
    kind: 'turn',
    scenario,
    seat,
    step: state.step,
    fields: ufun.space.issues.map(fieldOf),
    own: { min, max, reservedValue: ufun.reservedValue },
    draft: offers.findLast(({ party }) => party === seat)?.values ?? valuesOf(best),
    offers,
    payoffs: { accept: isOpen ? ufun.evaluate(state.offer, state) : null, end: ufun.evaluate(null, state) },
    isDiscounted: ufun.discounts.length > 0,
    canOffer: seat === 0 || state.step < setup.nSteps - 1,
  };
}

export async function appraise(setup: Setup, draft: readonly Value[]): Promise<Appraisal> {
  const { ufun } = (await seatParties(setup)).parties[setup.players.indexOf(PERSON)]!;
  const worth = (values: readonly Value[]) => {
    try {
      const outcome = outcomeOf(ufun.space, values);
      return {
        utility: ufun.evaluate(outcome),
        problem: ufun.forbids(outcome) ? 'It breaks a constraint of yours.' : null,
      };
    } catch (error) {
      return { utility: null, problem: messageOf(error) };
    }
  };
  const alternatives = ufun.space.issues.map(fieldOf).map((field, at) => {
    const choices = 'values' in field && field.values.length <= MOST_CHOICES ? field.values : [];
    return choices.map((value) => worth(draft.with(at, value)).utility);
  });
  return { ...worth(draft), alternatives };
}

function fieldOf(issue: NamedIssue): IssueField {
  const { name, min, max, step, kind } = issue;
  if (step === undefined && 'values' in issue) return { name, values: issue.values };
  // No file and no generator gives the one kind of issue that may lack bounds.
  return { name, min: min!, max: max!, step: step ?? (kind === 'integer' ? 1 : 'any') };
}
