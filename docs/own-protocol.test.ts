import { readFileSync } from 'node:fs';
import { timeBased } from 'counteroffer';
import { expect, test } from 'vitest';
import { testLaws } from '../packages/protocols/src/laws.fixtures.ts';
import { shortlist } from './examples/shortlist-protocol.ts';

testLaws("the guide's protocol", shortlist, { strategy: timeBased() });

test('the guide shows that very protocol', () => {
  const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');
  expect(read('own-protocol.md')).toContain(read('examples/shortlist-protocol.ts'));
});
