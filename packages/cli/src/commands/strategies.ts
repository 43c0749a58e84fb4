import { type CatalogEntry, strategyCatalog } from '@counteroffer/sao';
import type { Command } from 'commander';
import type { Output } from '../output.ts';
import { formatTable } from '../table.ts';

interface Listed extends Pick<CatalogEntry, 'name' | 'description' | 'options'> {
  readonly traits?: CatalogEntry['traits'];
}

type Lists = Readonly<Record<'strategies' | 'protocolStrategies' | 'protocols', readonly Listed[]>>;

export function addStrategiesCommand(program: Command, output: Output): void {
  program
    .command('strategies')
    .description('list the built-in strategies and protocols')
    .option('--json', 'print the list as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const { protocolCatalog: protocols } = await import('@counteroffer/protocols');
      const { namedStrategies: protocolStrategies } = await import('@counteroffer/protocols/internal');
      const lists = { strategies: strategyCatalog, protocolStrategies, protocols };
      output.out(json ? asJson(lists) : asText(lists));
    });
}

function asJson(lists: Lists): string {
  const plain = ({ name, description, traits, options }: Listed) => ({ name, description, traits, options });
  const entries = Object.entries(lists).map(([key, list]) => [key, list.map(plain)]);
  return `${JSON.stringify({ version: 1, ...Object.fromEntries(entries) }, null, 2)}\n`;
}

function asText({ strategies, protocolStrategies, protocols }: Lists): string {
  return [
    tableOf('Strategy', 'Rule, traits and options', strategies),
    'Options follow a colon, as in timeBased:curve=2:stochastic=true\n',
    tableOf('For --protocol', 'Rule, traits and options', protocolStrategies),
    tableOf('Protocol', 'Rule and options', protocols),
  ].join('\n');
}

function tableOf(kind: string, about: string, list: readonly Listed[]): string {
  const rows = list.flatMap(({ name, description, traits, options }) => {
    const held = Object.entries(traits ?? {}).flatMap(([trait, holds]) => (holds ? [trait] : []));
    const rule = [name, held.length > 0 ? `${description} (${held.join(', ')})` : description];
    return options.length > 0 ? [rule, ['', `  ${options.join(' ')}`]] : [rule];
  });
  return formatTable([{ title: kind }, { title: about }], rows);
}
