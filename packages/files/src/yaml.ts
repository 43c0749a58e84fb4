// An entry point for callers that cannot wait for `loadYaml`. Importing it loads the YAML packages at once.
import * as jsYaml from 'js-yaml';
import * as yaml from 'yaml';
import type { DataNode } from './data-node.ts';
import { formatYamlWith } from './data-to-yaml.ts';
import type { YamlVersion } from './yaml-scalars.ts';
import { parseYamlWith } from './yaml-to-nodes.ts';

export function parseYaml(text: string, file: string, versionOf: (keys: string[]) => YamlVersion): DataNode {
  return parseYamlWith({ yaml, jsYaml }, text, file, versionOf);
}

export function formatYaml(data: unknown): string {
  return formatYamlWith({ yaml, jsYaml }, data);
}
