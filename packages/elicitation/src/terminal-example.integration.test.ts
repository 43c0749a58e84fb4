import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test } from 'vitest';

/** Runs the example, and types what `answer` makes of each prompt; `undefined` ends the input. */
async function converse(answer) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'docs/examples/ask-in-the-terminal.ts'], {
    cwd: path.join(import.meta.dirname, '../../..'),
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    const prompt = /Is the ([a-z ]+) at (\d+) a month worth more than ([\d.]+)\? $/.exec(output);
    if (prompt === null) return;
    const line = answer(prompt[1], Number(prompt[2]), Number(prompt[3]));
    output += `${line}\n`;
    if (line === undefined) child.stdin.end();
    else child.stdin.write(`${line}\n`);
  });
  const [code] = await once(child, 'close');
  return { code, output };
}

test.concurrent.each(['loft', 'studio'])('the example rents the %s for someone who likes only that', async (liked) => {
  let typed = 0;
  const { code, output } = await converse((flat, rent, cut) => {
    if (typed++ === 0) return 'maybe';
    return (flat === liked ? 90 : 35) - (rent - 900) / 10 > cut ? ' Yes' : 'n';
  });
  expect(code).toBe(0);
  expect(output).toContain('maybe\nPlease type yes, no or skip.');
  expect(output).toContain(`Agreed on the ${liked}`);
  expect(output).toContain(`Questions: ${typed - 1}, costing ${(typed - 1) / 2}.`);
});

test.concurrent('the end of the input calls the example off', async () => {
  const { code, output } = await converse(() => undefined);
  expect([code, output.trim().split('\n').at(-1)]).toEqual([0, 'Called off, with no deal.']);
});
