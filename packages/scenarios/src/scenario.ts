import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { ScenarioSelection } from './selection.ts';

/** One party's preferences in a scenario. */
export interface Profile<O extends Outcome = Outcome> {
  /** Where each profile has a file of its own, that file's name without its extension. */
  readonly name: string;
  /** The name of the file that it was read from, without the folder. Empty if there was none. */
  readonly file: string;
  /** With the file's reserved value and discount. */
  readonly ufun: Ufun<O>;
}

/** What there is to agree on, and the preferences of those who might negotiate it. */
export interface Scenario<O extends Outcome = Outcome> {
  readonly name: string;
  readonly space: OutcomeSpace<O>;
  readonly profiles: readonly Profile<O>[];
  /** What was chosen and what was passed over, if the scenario was read from files. */
  readonly selection?: ScenarioSelection;
}

export function frozenScenario<O extends Outcome>({ name, space, profiles }: Scenario<O>): Scenario<O> {
  return Object.freeze({ name, space, profiles: Object.freeze(profiles.map((it) => Object.freeze({ ...it }))) });
}

export function withSelection(scenario: Scenario, selection: ScenarioSelection): Scenario {
  return Object.freeze({ ...scenario, selection: Object.freeze(selection) });
}

/** The name of a scenario made by `createScenario`, and its ufuns by profile name. */
export interface ScenarioOptions<O extends Outcome> {
  /** Default: 'scenario'. */
  readonly name?: string;
  /** Each profile's ufun by its name, in party order. */
  readonly ufuns: { readonly [name: string]: Ufun<O> };
}

/**
 * A scenario of ufuns that were made in code, to save, edit or convert.
 *
 * @example createScenario(space, { name: 'supply', ufuns: { buyer, seller } })
 */
export function createScenario<O extends Outcome>(
  space: OutcomeSpace<O>,
  options: ScenarioOptions<NoInfer<O>>,
): Scenario<O> {
  checkStrayOptions('createScenario', arguments, 2);
  checkOptions('createScenario', options, ['name', 'ufuns']);
  const { name = 'scenario', ufuns } = options;
  if (!isRecord(ufuns)) throw invalidOption('createScenario: ufuns', 'an object keyed by profile name', ufuns);
  const scenario = { name, space, profiles: Object.entries(ufuns).map(([name, ufun]) => ({ name, file: '', ufun })) };
  checkScenario('createScenario', scenario);
  return frozenScenario(scenario);
}

export function checkScenario(owner: string, scenario: Scenario): void {
  if (!Array.isArray(scenario?.profiles))
    throw invalidOption(`${owner}: the scenario`, '{ name, space, profiles }', scenario);
  checkSpace(owner, scenario.space);
  for (const named of [scenario, ...scenario.profiles]) {
    if (typeof named?.name !== 'string') throw invalidOption(`${owner}: a name`, 'a string', named?.name);
  }
  for (const { name, ufun } of scenario.profiles) {
    checkUfun(owner, ufun);
    if (ufun.space.equals(scenario.space)) continue;
    throw new CounterofferError(
      'invalid-option',
      `${owner}: the ufun of ${show(name)} is not over the scenario's space.`,
    );
  }
}
