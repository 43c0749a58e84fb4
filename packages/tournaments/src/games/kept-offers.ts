import { checkChoice, checkOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import type { Fixture, Plan } from './plan.ts';

const STATUSES = ['agreement', 'timedOut', 'ended', 'forfeit'] as const;

/** The games whose offers are kept: those that match something in each list that is given. */
export interface GameChoice {
  /** As the results name them, or as they were given. */
  readonly players?: readonly string[];
  readonly scenarios?: readonly string[];
  readonly statuses?: readonly (typeof STATUSES)[number][];
}

/** Checks a choice against the plan. `given` are the players as the caller named them. */
export function planChoice(choice: true | GameChoice, plan: Plan, given: readonly unknown[]): Plan['keepOffers'] {
  if (choice === true) return {};
  if (!isRecord(choice as unknown)) throw invalidOption('keepOffers', 'true, false or a choice of games', choice);
  checkOptions('keepOffers', choice, ['players', 'scenarios', 'statuses']);
  const names = plan.players.map(({ name }) => name);
  const known = {
    players: names,
    scenarios: [...new Set(plan.scenarios.flatMap(({ name, group }) => [group, name]))],
    statuses: STATUSES,
  };
  const lists = (['players', 'scenarios', 'statuses'] as const).flatMap((key) => {
    const list = choice[key];
    if (list === undefined) return [];
    if (!Array.isArray(list) || list.length === 0)
      throw invalidOption(`keepOffers.${key}`, 'a list of one or more', list);
    const items = key === 'players' ? list.map((item) => names[given.indexOf(item)] ?? item) : list;
    return [[key, items.map((item) => checkChoice(`Each of keepOffers.${key}`, item, known[key]))]];
  });
  return Object.fromEntries(lists);
}

export function keepsOffers(plan: Plan, { scenario, lineup }: Fixture, status: unknown): boolean {
  if (!plan.keepOffers) return false;
  const { players, scenarios, statuses } = plan.keepOffers;
  const { name, group } = plan.scenarios[scenario]!;
  const matches = (list: readonly unknown[] | undefined, ...facts: unknown[]) =>
    list === undefined || facts.some((fact) => list.includes(fact));
  return (
    matches(statuses, status) &&
    matches(scenarios, name, group) &&
    matches(players, ...lineup.map((player) => plan.players[player]!.name))
  );
}
