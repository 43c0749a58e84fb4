/// <reference types="vitepress/client" />
// Each kind of source as a call of the library, so that the worker and the script cannot differ.
import {
  itemDivisionScenario,
  league2024Scenario,
  randomScenario,
  readScenario,
  type Scenario,
  type ScenarioFile,
} from 'counteroffer/scenarios';
import candidate from '../../../examples/job-offer/candidate.xml?raw';
import domain from '../../../examples/job-offer/domain.xml?raw';
import employer from '../../../examples/job-offer/employer.xml?raw';
import supplyContract from '../../../examples/supply-contract.yaml?raw';
import { fromBase64 } from '../model/base64.ts';
import type { Source, SourceFile } from '../model/setup.ts';

const GENERATORS = { randomScenario, league2024Scenario, itemDivisionScenario };

export type Recipe =
  | { readonly call: keyof typeof GENERATORS; readonly options: { readonly seed: number } }
  | {
      readonly call: 'readScenario';
      readonly options: { readonly name?: string; readonly domain?: string };
      readonly files: readonly SourceFile[];
    };

export function recipeOf(source: Source): Recipe {
  switch (source.kind) {
    case 'jobOffer': {
      const files = Object.entries({ domain, candidate, employer }).map(([stem, text]) => ({
        name: `${stem}.xml`,
        text,
      }));
      return recipeOf({ kind: 'files', folder: 'job-offer', files });
    }
    case 'supplyContract':
      return recipeOf({ kind: 'files', files: [{ name: 'supply-contract.yaml', text: supplyContract }] });
    case 'files':
      return {
        call: 'readScenario',
        options: { ...(source.folder && { name: source.folder }), ...(source.domain && { domain: source.domain }) },
        files: source.files,
      };
    case 'random': {
      const options = {
        seed: source.seed,
        issues: Array(source.issues).fill(source.values),
        conflict: source.conflict,
      };
      return { call: 'randomScenario', options };
    }
    default:
      return { call: `${source.kind}Scenario`, options: { seed: source.seed } };
  }
}

export async function scenarioOf(recipe: Recipe): Promise<Scenario> {
  if (recipe.call !== 'readScenario') return GENERATORS[recipe.call](recipe.options);
  return readScenario(recipe.files.map(contentOf), recipe.options);
}

export function contentOf(file: SourceFile): ScenarioFile {
  return { name: file.name, content: 'text' in file ? file.text : fromBase64(file.base64) };
}
