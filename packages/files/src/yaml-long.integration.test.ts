import { limits } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { AWKWARD } from './awkward-text.fixtures.ts';
import { formatYaml, parseYaml } from './yaml.ts';
import { checkYamlSize } from './yaml-size.ts';
import { LONGEST_SHORT_YAML } from './yaml-to-nodes.ts';

const parse = (text) => parseYaml(text, 'a.yaml', (keys) => (keys.includes('type') ? '1.1' : '1.2'));
const lengthened = (text) => `${text}\n#${'-'.repeat(LONGEST_SHORT_YAML)}`;

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.constantFrom(...AWKWARD, 'a - b', 'a, b', 'type', null), fc.double({ noNaN: true })),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.array(fc.tuple(tie('data'), tie('data')), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
}));
const written = fc.tuple(data, fc.constantFrom(undefined, 'block', 'flow')).map(([it, style]) =>
  style
    ? stringify(it, {
        collectionStyle: style,
        blockQuote: false,
        lineWidth: 0,
        doubleQuotedAsJSON: true,
        defaultStringType: 'QUOTE_DOUBLE',
      })
    : formatYaml(it),
);

const withoutLines = (node) => JSON.stringify(node, (key, value) => (key === 'line' ? undefined : value));

test('a long file means what a short one does', () => {
  fc.assert(
    fc.property(written, (text) => {
      expect(withoutLines(parse(lengthened(text)))).toBe(withoutLines(parse(text)));
    }),
  );
});

test.each([
  '',
  'a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\nc: *a\n---\n',
  'a: yes\nb: [type]',
  'a: yes\nb:\ntype: !!python/tuple\n- !!str 1\n- ! 2',
  'a: [\n  1, # one\n  2\n]\nb:\n  c: {\n    d: "]"\n  }',
  "a: it's\n  long\nb: 'it''s [\n  long'",
])('%j has the same values and lines in a long file', (text) => {
  expect(parse(lengthened(text))).toMatchObject(text ? parse(text) : { value: null });
});

test.each([
  ['a: 1\nb: !!python/name:os.getcwd x', 'line 2: the tag "tag:yaml.org,2002:python/name:os.getcwd" cannot be read'],
  ['a: 1\n---\na: 2', 'a second YAML document starts here'],
  ['a: 1\nb: c: d\ne: 2', 'line 2: this is not YAML'],
  ['a: 1\nb: { c: 0,6 }', 'line 2: "0,6" is not a number'],
  [`${'- '.repeat(1000)}a`, 'more than 64 deep'],
  ['['.repeat(1000), 'more than 64 deep'],
  [`[&a 1${', *a'.repeat(101)}]`, 'more than 100 aliases'],
  [`a: "${'b'.repeat(8e6)}"`, 'more than 8,000,000 characters'],
  ['\n'.repeat(4_000_000), 'more than 4,000,000 lines'],
])('a long file is refused: %#', (text, message) => {
  expect(() => parse(lengthened(text))).toThrow(message);
});

test.each([
  ['- a - b, c # d: e\n', 1],
  ['-\n', 1],
  ['- a: "b: [c, d]"\n', 3],
  ['- [a, [], {b: c, d}, e: f,]\n', 11],
  ['- ? [a, b]\n  : &c !!str d\n', 5],
])('the nodes of %j are counted exactly before they are parsed', (item, nodes) => {
  const filled = (count) => `${item.repeat(3)}${'- '.repeat(count - 1 - 3 * nodes)}`;
  expect(() => checkYamlSize(filled(limits.fileNodes), 'a')).not.toThrow();
  expect(() => checkYamlSize(filled(limits.fileNodes + 1), 'a')).toThrow('more than 2,000,000 keys and values');
});
