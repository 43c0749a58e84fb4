/** The YAML packages, which are handed to the code that needs them. */
export interface Yaml {
  readonly yaml: typeof import('yaml');
  readonly jsYaml: typeof import('js-yaml');
}

/** Loading them takes longer than a negotiation, so the scenario readers and writers wait until they need them. */
export async function loadYaml(): Promise<Yaml> {
  const [yaml, jsYaml] = await Promise.all([import('yaml'), import('js-yaml')]);
  return { yaml, jsYaml };
}
