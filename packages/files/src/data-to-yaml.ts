import type { ScalarTag } from 'yaml';
import { RealNumber } from './real-number.ts';
import type { Yaml } from './yaml-package.ts';

const WIDEST_FLOW = 80;

/** Text that needs no quotes in any version of YAML. */
const PLAIN = /^(?!(y|n|yes|no|on|off|true|false|null)$|e\d)[\p{L}_$][\p{L}\p{N}_-]*( [\p{L}\p{N}_-]+)*$/iu;

/** YAML 1.1 takes `1e-7` for text. */
const numberTag: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => typeof value === 'number' || value instanceof RealNumber,
  test: /^$/,
  resolve: Number,
  stringify: ({ value }) =>
    String(value)
      .replace('Infinity', '.inf')
      .replace(/^(-?\d+)e/, '$1.0e'),
};

/** YAML that means the same in versions 1.1 and 1.2, with small lists and maps on one line. */
export function formatYamlWith({ yaml }: Yaml, data: unknown): string {
  const document = new yaml.Document(data, {
    aliasDuplicateObjects: false,
    customTags: (tags) => [numberTag, ...tags],
  });
  yaml.visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'string' && !PLAIN.test(node.value)) node.type = 'QUOTE_DOUBLE';
    },
    Collection(_, node, path) {
      node.flow = path.length > 1 && flowWidth(yaml, node) <= WIDEST_FLOW;
    },
  });
  const text = document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
  // These occur only within double quotes. YAML 1.1 takes some for line ends, and forbids the others.
  const asEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, asEscape);
}

function flowWidth(yaml: Yaml['yaml'], node: unknown): number {
  if (yaml.isScalar(node)) return String(node.value).length + 2;
  if (yaml.isPair(node))
    return yaml.isScalar(node.key) ? flowWidth(yaml, node.key) + flowWidth(yaml, node.value) : Infinity;
  if (!yaml.isCollection(node) || node.items.length > WIDEST_FLOW) return Infinity;
  return (node.items as unknown[]).reduce((width: number, item) => width + flowWidth(yaml, item), 4);
}
