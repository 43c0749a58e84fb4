import { expect, test } from 'vitest';
import { inheritedOptions } from './node-options.ts';

test.each([
  ['--import tsx --inspect-brk=9229 -C development', '--import tsx -C development'],
  ['--input-type module -e -1 --expose-gc', '--expose-gc'],
  ['--input-type=module --eval=run() --enable-source-maps', '--enable-source-maps'],
  ['--test --test-reporter spec --watch-path src -r ./hook.cjs -p 1', '-r ./hook.cjs'],
])('of %s, a worker gets %s', (given, kept) => {
  expect(inheritedOptions(given.split(' ')).join(' ')).toBe(kept);
});
