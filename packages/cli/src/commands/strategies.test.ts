import { strategyCatalog } from '@counteroffer/sao';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addStrategiesCommand } from './strategies.ts';

async function list(...args) {
  let text = '';
  const program = new Command();
  addStrategiesCommand(program, { out: (more) => (text += more) });
  await program.parseAsync(['strategies', ...args], { from: 'user' });
  return text;
}

test('lists each strategy with its rule, traits and options', async () => {
  const text = await list();
  expect(text).toMatch(/^random +Offers and answers at random \(random\)\n +pAccept pEnd$/m);
  for (const { name } of [...strategyCatalog, { name: 'cab' }, { name: 'greedyVoter' }, { name: 'tau' }])
    expect(text).toContain(`\n${name} `);
});

test('prints the same as JSON', async () => {
  const { strategies, protocolStrategies, protocols } = JSON.parse(await list('--json'));
  expect([protocolStrategies[0].name, protocols[2].options]).toEqual(['cab', ['acceptance']]);
  expect(strategies).toHaveLength(strategyCatalog.length);
  expect(strategies).toContainEqual({
    name: 'tough',
    description: 'Insists on its best outcome',
    traits: { rational: true, random: false, monotone: true },
    options: [],
  });
});
