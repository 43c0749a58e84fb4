// The nodes that look up a combination of levels: discrete and conditional.
import { show, showList } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { didYouMean } from '../../names.ts';
import type { Row } from '../definition.ts';
import { attributesBelow, type Behaviour, levelIn, type Reading, type Run, sketchOf, type Use } from '../node.ts';
import { either, listOf, readEndNode } from './fields.ts';

interface Case<T> {
  readonly levels: readonly string[];
  readonly result: T;
}

export function discrete({ name, field, numberAt }: Reading): Behaviour {
  const attributes = readAttributes(field);
  const cases =
    either(field, 'values', 'cases') === 'cases'
      ? readCases(field, attributes, 'value', numberAt)
      : Array.from(field.get('values').fields(), ([level, value]) => ({ levels: [level], result: numberAt(value) }));
  if (cases.length === 0) throw field.get('values').error('is empty.');
  if (cases[0]!.levels.length !== attributes.length) throw field.error('has several attributes, so it needs "cases".');
  const { uses, find, isRepeated, unmatched } = lookup(name, attributes, cases);
  return {
    uses,
    score(row, run) {
      const levels = attributes.map((attribute) => levelIn(row, attribute));
      if (levels.includes('')) return Number.NaN;
      const value = find(levels);
      if (value === undefined) return unmatched(levels, run);
      return isRepeated(levels) ? run.drop(name, 'several cases match', () => showList(levels)) : value;
    },
    draw: () => ({
      kind: 'levels',
      axis: attributes.join(', '),
      levels: cases.map(({ levels, result }) => ({ label: levels.join(', '), value: result })),
    }),
  };
}

export function conditional(reading: Reading): Behaviour {
  const { name, field } = reading;
  const attributes = readAttributes(field);
  const cases = readCases(field, attributes, 'node', (node) => readEndNode(node, reading));
  const { uses, find, unmatched } = lookup(name, attributes, cases);
  const inputs = cases.map(({ result }) => result);
  const needed = attributesBelow({ uses, inputs });
  return {
    uses,
    inputs,
    score(row: Row, run: Run) {
      if (run.absent.size > 0 && needed.some((attribute) => run.absent.has(attribute))) return Number.NaN;
      const levels = attributes.map((attribute) => levelIn(row, attribute));
      const branch = find(levels);
      if (branch) return branch.score(row, run);
      return levels.includes('') ? Number.NaN : unmatched(levels, run);
    },
    draw: () => ({
      kind: 'panels',
      panels: cases.map(({ levels, result }) => ({
        label: levels.map((level, at) => `${attributes[at]} is ${level || 'missing'}`).join(', '),
        sketch: sketchOf(result),
      })),
    }),
  };
}

function readAttributes(field: Field): string[] {
  const key = either(field, 'attribute', 'attributes');
  return (key === 'attribute' ? [field.get(key)] : listOf(field.get(key), 1)).map((item) => item.text());
}

function readCases<T>(field: Field, attributes: readonly string[], key: string, read: (field: Field) => T): Case<T>[] {
  return listOf(field.get('cases'), 1).map((item) => {
    const when = item.only(['when', key]).get('when');
    const levels = (when.isList ? when.items() : [when]).map((level) =>
      String(level.isList || level.isMap ? level.value() : (level.scalar ?? '')),
    );
    if (levels.length !== attributes.length) throw when.error(`must have a level for each of ${showList(attributes)}.`);
    return { levels, result: read(item.get(key)) };
  });
}

function lookup<T>(name: string, attributes: readonly string[], cases: readonly Case<T>[]) {
  const keyOf = (levels: readonly string[]) => (levels.length === 1 ? levels[0]! : JSON.stringify(levels));
  const [results, repeated] = [new Map<string, T>(), new Set<string>()];
  for (const { levels, result } of cases) {
    if (results.has(keyOf(levels))) repeated.add(keyOf(levels));
    else results.set(keyOf(levels), result);
  }
  const uses = attributes.map((attribute, at) => ({ attribute, levels: cases.map(({ levels }) => levels[at]!) }));
  const reason = `no case matches ${showList(attributes)}`;

  function describe(levels: readonly string[]): string {
    const stray = levels.findIndex((level, at) => !uses[at]!.levels.includes(level));
    const hint = stray < 0 ? '' : didYouMean(levels[stray]!, uses[stray]!.levels);
    return levels.map((level) => show(level)).join(', ') + (hint && `.${hint}`);
  }
  return {
    uses: uses as readonly Use[],
    find: (levels: readonly string[]) => results.get(keyOf(levels)),
    isRepeated: (levels: readonly string[]) => repeated.size > 0 && repeated.has(keyOf(levels)),
    unmatched: (levels: readonly string[], run: Run) => run.drop(name, reason, () => describe(levels)),
  };
}
