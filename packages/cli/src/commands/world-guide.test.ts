import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { counteroffer, scratchFolder } from '../command-line.fixtures.ts';

const guide = readFileSync(new URL('../../../../docs/first-factory-agent.md', import.meta.url), 'utf8');
const blocks = [...guide.matchAll(/^```(\w+).*\n([\s\S]*?)^```$/gm)].map(([, kind, text]) => ({ kind, text }));

/** Each printed result, with the command before it and the agent as it then stands. */
const steps = blocks.flatMap(({ kind, text }, at) => {
  if (kind !== 'text') return [];
  const agent = blocks.slice(0, at).findLast((block) => block.kind === 'js').text;
  return { command: blocks[at - 1].text.trim(), agent, printed: text };
});

test.each(steps)("the guide's $command prints what the guide shows", async ({ command, agent, printed }) => {
  const file = scratchFolder({ 'mine.mjs': agent });
  const args = command.split(' ').map((word) => (/\.(mjs|html)$/.test(word) ? file(word) : word));
  // A thread could not find the package from a scratch folder.
  if (args.includes('--tournament')) args.push('--workers', '0');
  expect(await counteroffer(...args.slice(2))).toMatchObject({ code: 0, out: expect.stringContaining(printed) });
});

test('the commands of the page on market games run, and the first prints what it shows', {
  timeout: 60_000,
}, async () => {
  const page = readFileSync(new URL('../../../../docs/market-games.md', import.meta.url), 'utf8');
  const file = scratchFolder();
  const results = [];
  for (const [, command] of page.matchAll(/^npx counteroffer (.*)$/gm)) {
    const args = command.split(' ').map((word) => (/\.(json|html)$/.test(word) ? file(word) : word));
    results.push(await counteroffer(...args, ...(args.includes('--tournament') ? ['--workers', '0'] : [])));
  }
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  expect(page).toContain(`\`\`\`text\n${results[0].out}\`\`\``);
});
