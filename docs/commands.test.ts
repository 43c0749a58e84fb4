// Holds the manual's commands to the real flags, also in the blocks that no test can run.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { beforeAll, expect, test, vi } from 'vitest';
import { counteroffer } from '../packages/cli/src/command-line.fixtures.ts';
import { manualPages } from './manual.ts';
import { shellStepsOf } from './shell-steps.ts';

const ROOT = path.dirname(import.meta.dirname);

/** What follows each `counteroffer`, up to a pipe, a redirection, a comment or the next command. */
function commandsOf(script) {
  const calls = script
    .replaceAll('\\\n', ' ')
    .matchAll(/(?<=^|\s)counteroffer ((?:'[^']*'|"[^"]*"|[^\n|&;<>#]|(?<=\S)#)*)/g);
  return [...calls].map(([, command]) => command.trim());
}

function parse(command) {
  const words = execFileSync('bash', ['-fc', `printf '%s\\n' ${command}`], { encoding: 'utf8' });
  return counteroffer(...words.trimEnd().split('\n'));
}

// Commands are parsed, and then do nothing.
beforeAll(() => {
  const register = Command.prototype.action;
  const action = vi.spyOn(Command.prototype, 'action').mockImplementation(function () {
    return register.call(this, () => {});
  });
  return () => action.mockRestore();
});

const commands = manualPages(ROOT).flatMap((page) =>
  shellStepsOf(readFileSync(path.join(ROOT, page), 'utf8'))
    .flatMap(({ script, fails }) => (fails ? [] : commandsOf(script)))
    .map((command) => [page, command]),
);

test.each(commands)('%s: counteroffer %s', async (_, command) => {
  expect(await parse(command)).toMatchObject({ code: 0, err: '' });
});

test('every command of a script is found, and a wrong flag is refused', async () => {
  const found = commandsOf("A=1 npx counteroffer run x \\\n--stepz 3 | counteroffer bench './a|b.js' c#d > e # f");
  expect(found).toEqual(['run x  --stepz 3', "bench './a|b.js' c#d"]);
  expect((await parse(found[0])).err).toContain("unknown option '--stepz'");
});
