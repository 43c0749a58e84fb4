// Follows the README and the manual from a bare clone, with the commands taken from their pages.
import { beforeAll, describe, expect, test } from 'vitest';
import { readManualPage } from '../../docs/manual.ts';
import { blocksOf, commitInto, emptyFolder, JOB_OFFER, README_SCRIPT } from './consumer.fixtures.ts';
import { node24 } from './node-24.fixtures.ts';

const clone = emptyFolder();
const [START, TEST, TARBALL] = blocksOf('README.md', 'sh')[0].split('\n');

/** Fills in what the pages leave to the reader. */
function filledIn(command) {
  const commit = clone.run('git', 'rev-parse', 'HEAD').trim();
  return command.replaceAll('/path/to/the/clone', clone.folder).replaceAll('COMMIT', commit);
}

beforeAll(() => {
  commitInto(clone);
  clone.shell(TARBALL);
});

// npm 12 does not run on Node 20.
describe.each([
  ['npm', 11, () => process.execPath],
  ['npm', 12, node24],
  ['pnpm', 10, () => process.execPath],
  ['pnpm', 12, node24],
])('%s %i', (tool, major, node) => {
  describe.each([
    ['the tarball', 'README.md', `\`(${tool} (install|add) .*?)\``],
    ['from git', 'installing.md', `^\\| ${tool} ${major} +\\| \`(.*?)\``],
  ])('installs %s', (_, page, pattern) => {
    const empty = emptyFolder();

    test(`as ${page} says`, () => {
      const program = empty.using(node()).run('npx', '-y', '-p', `${tool}@${major}`, '-c', `command -v ${tool}`);
      const { run, shell, write } = empty.using(node()).using(program.trim());
      expect(Number.parseInt(run(tool, '--version'), 10)).toBe(major);
      write('package.json', '{}');
      shell(filledIn(new RegExp(pattern, 'm').exec(readManualPage(page))[1]));

      write('deal.mjs', `${README_SCRIPT}\nconsole.log(result.status);`);
      expect(run('node', 'deal.mjs')).toBe('agreement\n');
      expect(JSON.parse(run('npx', '--no', 'counteroffer', 'run', JOB_OFFER, '--json')).status).toBe('agreement');
    });
  });
});

describe('the guide to testing', () => {
  const page = readManualPage('testing-strategies.md');
  const { run, shell, write } = emptyFolder();

  beforeAll(() => {
    write('package.json', '{ "type": "module" }');
    run('npm', 'install', `${clone.folder}/counteroffer.tgz`, 'jest');
  });

  test.for([
    ['jest', /Tests: +1 passed/],
    ["Node's own", /pass 1\n/],
  ])('gives the command for the runner %s', ([runner, success]) => {
    const [, source, command] = new RegExp(`^\\| ${runner} +\\| \`(.*?)\` +\\| \`(.*?)\``, 'm').exec(page);
    write(
      'haggler.test.js',
      `import assert from 'node:assert';
      import { test } from '${source}';
      import { alwaysAccept, timeBased } from 'counteroffer';
      import { checkStrategy } from 'counteroffer/testing';
      test('the laws', () => {
        checkStrategy(timeBased(), { runs: 20 });
        assert.throws(() => checkStrategy(alwaysAccept()), /irrational/);
      });`,
    );
    expect(shell(`${command} 2>&1`)).toMatch(success);
  });
});

test("on Node 24, the README's commands negotiate and test in the clone", () => {
  const { shell } = clone.using(node24());
  expect(shell(START)).toMatch(/agree/i);
  expect(shell(`NO_COLOR=1 ${TEST} packages/core README`)).toMatch(/Tests +\d+ passed/);
});
