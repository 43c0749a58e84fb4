// What the tree and curve commands share.
import { printable } from '@counteroffer/core/internal';
import { type Command, Option } from 'commander';
import type { Output } from '../output.ts';
import { htmlFile } from '../report-file.ts';

export interface OutputChoice {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly report?: string;
}

export function addTableOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--decimal <mark>', "the table's decimal mark, if its numbers leave that open").choices([
        'point',
        'comma',
      ]),
    )
    .option('--encoding <name>', 'the code page of files that are neither Unicode nor Windows-1252')
    .option('--report <file.html>', 'write a page with the figures', htmlFile)
    .addOption(new Option('--csv', 'print the results as CSV').conflicts('json'))
    .option('--json', 'print everything as JSON');
}

export function printWarnings(warnings: readonly string[], output: Output): void {
  for (const warning of warnings) output.err(`warning: ${printable(warning)}\n`);
}

export function asJson(data: object): string {
  return `${JSON.stringify({ version: 1, ...data }, null, 2)}\n`;
}
