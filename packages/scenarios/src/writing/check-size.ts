import { CounterofferError, limits } from '@counteroffer/core';
import { show, showCount } from '@counteroffer/core/internal';
import { checkDepth } from '@counteroffer/files';
import type { ScenarioFile } from '../files.ts';
import type { Scenario } from '../scenario.ts';
import { THIN } from './refusal.ts';

// No file is written that is past the limits of the readers.

export function checkNodes(root: unknown, scenario: Scenario): void {
  let count = 0;
  function visit(data: unknown, depth: number): void {
    count++;
    if (typeof data !== 'object' || data === null) return;
    checkDepth(depth, { file: 'The file to write' });
    const items = data instanceof Map ? [...data.keys(), ...data.values()] : Object.values(data);
    // The keys of a record count too.
    if (!Array.isArray(data) && !(data instanceof Map)) count += items.length;
    for (const item of items) visit(item, depth + 1);
  }
  visit(root, 1);
  checkLimit('The file', count, 'keys and values', limits.fileNodes, scenario);
}

export function checkBytes({ name, content }: ScenarioFile<string>, scenario: Scenario): void {
  checkLimit(show(name), new TextEncoder().encode(content).length, 'bytes', limits.fileBytes, scenario);
}

function checkLimit(file: string, size: number, unit: string, limit: number, { space, profiles }: Scenario): void {
  if (size <= limit) return;
  // Only a table of outcomes shrinks in step with the space.
  const isTable = profiles.some(({ ufun }) => ufun.kind === 'mapping' || ufun.kind === 'probabilistic');
  const fitting = Number(((0.9 * Number(space.cardinality) * limit) / size).toPrecision(2));
  const advice = isTable && fitting >= 10 && fitting < limit ? ` Try ${fitting}.` : '';
  const sizes = `${showCount(size)} ${unit}, and the limit is ${showCount(limit)}`;
  throw new CounterofferError('too-large', `${file} would have ${sizes}. ${THIN}${advice}`);
}
