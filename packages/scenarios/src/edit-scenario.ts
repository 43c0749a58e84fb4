import { checkFunction, checkStrayOptions, checkSynchronous, isRecord } from '@counteroffer/core/internal';
import { type Draft, Immer } from 'immer';
import type { ScenarioData } from './native/data.ts';
import { dataField, readNative } from './native/read-scenario.ts';
import { scenarioToData } from './native/to-data.ts';
import { checkScenario, frozenScenario, type Scenario } from './scenario.ts';

// What a recipe inserts stays the caller's, so it must not be frozen.
const { produce } = new Immer({ autoFreeze: false });

/**
 * A changed copy of a scenario. The recipe edits an immer draft of its data, which is checked afterwards.
 * While the `issues` stay the same, untouched ufuns are shared with the original, and so are their inverters.
 *
 * @example editScenario(scenario, (draft) => { draft.profiles[0].reservedValue = 0.5; })
 */
export function editScenario(scenario: Scenario, recipe: (draft: Draft<ScenarioData>) => unknown): Scenario {
  checkStrayOptions('editScenario', arguments, 2);
  checkScenario('editScenario', scenario);
  checkFunction('editScenario: the recipe', recipe);
  const before = scenarioToData(scenario);
  const after = produce(before, (draft) => {
    const result = checkSynchronous('editScenario: the result of the recipe', recipe(draft));
    // The result of a recipe such as `(draft) => draft.profiles.reverse()` is no replacement.
    if (!isRecord(result) || !('counteroffer' in result)) return;
    // Copied in, since immer refuses a replacement from a recipe that also changed its draft.
    for (const key of Object.keys(draft)) if (!(key in result)) Reflect.deleteProperty(draft, key);
    Object.assign(draft, result);
  });
  if (after === before) return scenario;

  const keepsSpace = after.issues !== undefined && after.issues === before.issues && after.outcomes === undefined;
  const untouched =
    Array.isArray(after.profiles) && after.profiles.map((it) => scenario.profiles[before.profiles.indexOf(it)]?.ufun);
  const kept = keepsSpace && { space: scenario.space, ufuns: untouched || [] };
  const edited = readNative(dataField(after), { name: scenario.name, file: '', ...kept });
  const fileOf = (name: string) => scenario.profiles.find((profile) => profile.name === name)?.file ?? '';
  return frozenScenario({ ...edited, profiles: edited.profiles.map((it) => ({ ...it, file: fileOf(it.name) })) });
}
