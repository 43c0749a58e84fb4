import { checkChoice, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import {
  type Content,
  FILE_OPTIONS,
  Field,
  type FileOptions,
  formatJson,
  parseJson,
  textOf,
} from '@counteroffer/files';
import { formatYaml, parseYaml } from '@counteroffer/files/yaml';
import { checkHierarchy, Hierarchy, KEYS } from './hierarchy.ts';

const VERSION = 1;
/** Keys whose values are text, even if spelt as `2024`. */
const TEXT_KEYS = ['name', 'attribute', 'attributes'];

/** Reads a hierarchy from YAML or JSON. The file holds a definition as `hierarchy` takes it, and `hierarchy: 1`. */
export function parseHierarchy(content: Content, options: FileOptions = {}): Hierarchy {
  checkStrayOptions('parseHierarchy', arguments, 2);
  checkOptions('parseHierarchy', options, FILE_OPTIONS);
  const { file = 'The hierarchy', encoding } = options;
  const text = textOf(content, file, encoding, true);
  const isJson = /\.json$/i.test(file) || /^\s*\{\s*"/.test(text);
  const root = new Field(file, isJson ? parseJson(text, file) : parseYaml(text, file, () => '1.2'));
  const version = root.isMap && root.find('hierarchy');
  if (!version) throw root.error(`has no "hierarchy: ${VERSION}", so this is not a hierarchy's file.`);
  if (version.number() !== VERSION) {
    throw version.error(`is version ${version.number()}, and only ${VERSION} can be read.`, 'unsupported');
  }
  return new Hierarchy(root.only(['hierarchy', ...KEYS]), () => undefined);
}

/** How `formatHierarchy` writes. */
export interface FormatHierarchyOptions {
  /** Default: 'yaml'. */
  readonly format?: 'yaml' | 'json';
}

/** The text of a hierarchy's file, with the present values of its parameters. Functions cannot be written. */
export function formatHierarchy(hierarchy: Hierarchy, options: FormatHierarchyOptions = {}): string {
  checkStrayOptions('formatHierarchy', arguments, 2);
  checkHierarchy('formatHierarchy', hierarchy);
  checkOptions('formatHierarchy', options, ['format']);
  const format = checkChoice('formatHierarchy: format', options.format ?? 'yaml', ['yaml', 'json']);

  /** The keys of a table are levels, and may be any words. */
  function dataOf(field: Field, isText = false, isTable = false): unknown {
    if (hierarchy.functionAt(field)) throw field.error('is a function, which a file cannot hold.', 'unsupported');
    if (field.isList) return field.items().map((item) => dataOf(item, isText));
    if (!field.isMap) return isText ? field.text() : (field.scalar ?? null);
    const isName = (key: string) => !isTable && TEXT_KEYS.includes(key) && field.find(key) !== undefined;
    return new Map([...field.fields()].map(([key, item]) => [key, dataOf(item, isName(key), key === 'values')]));
  }

  const { parameters, source } = hierarchy;
  const data = {
    hierarchy: VERSION,
    ...(Object.keys(parameters).length > 0 && { parameters }),
    root: dataOf(source.get('root')),
  };
  return format === 'json' ? formatJson(data) : formatYaml(data);
}
