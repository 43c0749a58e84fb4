import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scenarioFromData } from '../browser.ts';
import { EXAMPLES } from '../scenarios.fixtures.ts';
import { EVERY_KIND } from './every-kind.fixtures.ts';

// The published schema and the reader are written apart. These tests hold them together from both sides.

const schema = JSON.parse(readFileSync(new URL('../../scenario.schema.json', import.meta.url), 'utf8'));
const fitsSchema = new Ajv({ strictTypes: false }).compile(schema);

const triangle = { kind: 'triangular', start: 0, peak: 0.5, end: 1, scale: 2, bias: 1 };
const DOCUMENTS = [
  EVERY_KIND,
  {
    $schema: 'a',
    counteroffer: 1,
    outcomes: [{ a: 1 }],
    profiles: [{ name: 'b', kind: 'probabilistic', utilities: [[{ a: 1 }, 0.5]] }],
  },
  {
    counteroffer: 1,
    issues: [{ name: 'a', kind: 'continuous', min: 0, max: 1 }],
    profiles: [{ name: 'b', reservedValue: '-Infinity', values: { a: triangle } }],
  },
  parse(readFileSync(new URL('../../../release/samples/scenario-v2.yaml', import.meta.url), 'utf8')),
  parse(readFileSync(new URL('supply-contract.yaml', EXAMPLES), 'utf8')),
].map((data) => JSON.parse(JSON.stringify(data)));

function complaintAbout(data) {
  try {
    scenarioFromData(data);
    return undefined;
  } catch (error) {
    expect(error.name).toBe('CounterofferError');
    return error.message;
  }
}

/** Every value within, with the path to it. */
function* walk(data, path = []) {
  yield [path, data];
  if (typeof data === 'object') for (const [key, item] of Object.entries(data)) yield* walk(item, [...path, key]);
}

const changeAt = (data, path, change) =>
  produce(data, (draft) => void change(path.reduce((it, key) => it[key], draft)));
const inSchema = (keyword) => [...walk(schema)].filter(([path]) => path.at(-1) === keyword).map(([, it]) => it);

test.each(DOCUMENTS)('both accept document %#', (data) => {
  expect([fitsSchema(data), complaintAbout(data)]).toEqual([true, undefined]);
});

test('the documents use every key and kind that the schema has', () => {
  const used = new Set(DOCUMENTS.flatMap((data) => [...walk(data)].flatMap(([path, value]) => [path.at(-1), value])));
  const named = [...inSchema('properties').flatMap(Object.keys), ...inSchema('const')];
  expect(named.filter((word) => !used.has(word))).toEqual([]);
});

test('the reader knows the same keys and choices as the schema, at every place', () => {
  const sets = [...inSchema('properties').map(Object.keys), ...inSchema('enum')];
  const known = new Set([...sets.flat(), ...inSchema('const')]);
  const offered = new Set();
  for (const data of DOCUMENTS) {
    for (const [path, value] of walk(data)) {
      if (typeof value !== 'object' || Array.isArray(value)) continue;
      for (const key of ['stray', ...Object.keys(value).filter((key) => typeof value[key] === 'string')]) {
        const complaint = complaintAbout(changeAt(data, path, (map) => Object.assign(map, { [key]: 'stray' })));
        const [, words] =
          /(?:The keys are|(?:kind|factor|aggregate|pays|combine) must be one of) (.*")(?:\.|, but)/.exec(complaint) ??
          [];
        for (const word of JSON.parse(`[${words?.replace(/, but is.*/, '') ?? ''}]`)) offered.add(word);
      }
    }
  }
  expect([...offered].sort()).toEqual([...known].filter((word) => !/^([12]|-?Infinity)$/.test(word)).sort());
});

test.each(DOCUMENTS)(
  'after any one change to document %#, the reader accepts nothing that the schema refuses',
  (data) => {
    for (const [path] of walk(data)) {
      const key = path.at(-1);
      if (key === undefined) continue;
      const changes = [
        (parent) => (Array.isArray(parent) ? parent.splice(key, 1) : delete parent[key]),
        ...['stray', -1, [], { stray: 1 }].map((value) => (parent) => Object.assign(parent, { [key]: value })),
      ];
      for (const changed of changes.map((change) => changeAt(data, path.slice(0, -1), change))) {
        if (!fitsSchema(changed)) expect(complaintAbout(changed), path.join('.')).toBeDefined();
      }
    }
  },
);
