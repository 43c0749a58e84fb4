import { CounterofferError } from '@counteroffer/core';
import { parseDecimal } from '@counteroffer/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { list } from '../arguments.ts';
import type { Output } from '../output.ts';
import { type HierarchyChoice, showHierarchy } from './tree-hierarchy.ts';
import { addTableOptions } from './tree-input.ts';
import { showUtilityTree, type UtilityTreeChoice } from './tree-utility.ts';

type TreeOptions = HierarchyChoice & UtilityTreeChoice;

const FOR_TABLES = ['name', 'samples', 'without', 'reference', 'decimal'] as const;

export function addTreeCommand(program: Command, output: Output): void {
  const command = program
    .command('tree')
    .description('rank alternatives by an objective hierarchy or a utility tree')
    .argument('<file>', 'a hierarchy in YAML or JSON, or a utility tree that ends in .ut')
    .argument('[table]', "a CSV table of a hierarchy's alternatives; - for standard input")
    .option('--set <parameter=number,…>', "override a hierarchy's parameters", settings)
    .option('--name <column>', "the column of the alternatives' names")
    .option('--samples', 'take the rows of one name for samples of an uncertain alternative')
    .option('--without <attribute,…>', 'do without these attributes; any other must have a column', list)
    .option('--reference <alternative>', 'compare the others with this one in the report')
    .addOption(new Option('--dot', 'print a utility tree for Graphviz').conflicts(['json', 'csv']))
    .option('--radar <folder>', 'write an SVG radar chart for each alternative of a utility tree');
  addTableOptions(command).action((file: string, table: string | undefined, options: TreeOptions) => {
    const refuse = (names: readonly (keyof TreeOptions)[], reason: string) => {
      const idle = names.find((name) => options[name] !== undefined);
      if (idle) throw new CounterofferError('invalid-option', `--${idle} ${reason}.`);
    };
    if (/\.ut(\.txt)?$/i.test(file)) {
      if (table !== undefined)
        throw new CounterofferError('invalid-option', 'A .ut file holds its own alternatives, and takes no table.');
      refuse(['set', ...FOR_TABLES], 'is for a hierarchy, not a .ut file');
      return showUtilityTree(file, options, output);
    }
    refuse(['dot', 'radar'], 'is for a .ut file');
    if (table === undefined) refuse([...FOR_TABLES, 'csv'], 'needs a table of alternatives');
    if (options.report === undefined) refuse(['reference'], 'needs --report');
    return showHierarchy(file, table, options, output);
  });
}

function settings(text: string, earlier: Readonly<Record<string, number>> = {}): Record<string, number> {
  const pairs = text.split(',').map((item) => {
    const [, name = '', number = ''] = /^(.+)=(.*)$/.exec(item) ?? [];
    const value = parseDecimal(number);
    if (value === undefined) throw new InvalidArgumentError('It must be a list such as risk=1.5,offset=0.1.');
    return [name.trim(), value];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}
