import { expect, test } from 'vitest';
import { firstLineMissing, shellStepsOf } from './shell-steps.ts';

const block = (fence, code) => `\`\`\`${fence}\n${code}\n\`\`\`\n\n`;

test('a step has the files saved before it, and the output directly after it', () => {
  const page = [
    block('ts', 'unsaved'),
    block('ts file=a.ts', 'one'),
    block('ts standalone file=b.ts', 'apart'),
    block('sh fails', 'first'),
    block('text', 'printed'),
    block('ts', 'two'),
    block('sh skip="needs a server"', 'second'),
    'Prose.\n\n',
    block('text', 'a formula'),
  ];
  expect(shellStepsOf(page.join(''))).toEqual([
    { line: 13, script: 'first\n', files: { 'a.ts': 'one\n', 'b.ts': 'apart\n' }, fails: true, shown: 'printed\n' },
    { line: 25, script: 'second\n', files: { 'a.ts': 'one\n\ntwo\n' }, fails: false, skip: 'needs a server' },
  ]);
});

test('a block in a list is a step too', () => {
  expect(shellStepsOf('1. Run:\n\n   ```sh\n   ls\n   ```\n')).toMatchObject([{ script: 'ls\n' }]);
});

test.each([
  ['bash', 'name the language'],
  ['sh skip', 'needs a reason'],
  ['sh skipped="why"', 'the mark skipped'],
])('the fence %s is refused', (fence, message) => {
  expect(() => shellStepsOf(block(fence, 'ls'))).toThrow(message);
});

test.each([
  ['a 1.5\n…\nc (…)', undefined],
  ['c (3)\na 1.5', 'a 1.5'],
  ['a 1', 'a 1'],
  ['b\nb', 'b'],
  ['a ...', 'a ...'],
])('of the shown lines %j, %s is missing', (shown, missing) => {
  expect(firstLineMissing(shown, 'a   1.5\nb\nc (3)\n')).toBe(missing);
});
