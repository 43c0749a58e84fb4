import type { Scenario } from 'counteroffer/scenarios';
import { identifyFolder, isPart, surveyFiles } from '../internals.ts';
import type { Source, SourceFile } from '../model/setup.ts';
import { contentOf, type Recipe, recipeOf, scenarioOf } from './recipe.ts';

export interface Loaded {
  readonly recipe: Recipe;
  readonly scenario: Scenario;
  /** The files that each head a scenario, if there is a choice. */
  readonly domains: readonly string[];
}

/** Where the library would refuse files of several domains, this takes the first that can be played. */
export async function load(source: Source): Promise<Loaded> {
  if (source.kind !== 'files') return read(source, []);
  const domains = await domainsIn(source.files);
  if (domains.length < 2) return read(source, []);
  if (source.domain !== undefined) return read(source, domains);
  for (const domain of domains) {
    const loaded = await read({ ...source, domain }, domains).catch(() => undefined);
    if (loaded && loaded.scenario.profiles.length > 1) return loaded;
  }
  // None can be played, and the first will show why.
  return read({ ...source, domain: domains[0] }, domains);
}

async function read(source: Source, domains: readonly string[]): Promise<Loaded> {
  const recipe = recipeOf(source);
  return { recipe, scenario: await scenarioOf(recipe), domains };
}

async function domainsIn(files: readonly SourceFile[]): Promise<string[]> {
  const found = await identifyFolder(files.map(contentOf));
  const formats = new Set(found.filter(isPart).map(({ format }) => format));
  // With a format and a list of profiles, a survey refuses nothing. That is left to the reading.
  return [...formats]
    .flatMap((format) => surveyFiles({ label: '', kind: 'folder' }, found, { format, profiles: [] }).groups)
    .flatMap(({ domain, profiles }) =>
      domain && (domain.role === 'whole' || profiles.length > 0) ? [domain.name] : [],
    );
}
