import { readFileSync } from 'node:fs';
import { timeBased } from 'counteroffer';
import { expect, test } from 'vitest';
import { testLaws } from '../packages/protocols/src/laws.fixtures.ts';
import { shortlist } from './examples/shortlist-protocol.ts';
import { readManualPage } from './manual.ts';

testLaws("the guide's protocol", shortlist, { strategy: timeBased() });

test('the guide shows that very protocol', () => {
  const example = readFileSync(new URL('examples/shortlist-protocol.ts', import.meta.url), 'utf8');
  expect(readManualPage('own-protocol.md')).toContain(example);
});
