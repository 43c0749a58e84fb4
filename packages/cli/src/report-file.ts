import path from 'node:path';
import { printable } from '@counteroffer/core/internal';
import { accessing, replaceFiles } from '@counteroffer/files/disk';
import { InvalidArgumentError } from 'commander';
import type { Output } from './output.ts';

export type Plots = typeof import('@counteroffer/plots');

/** Parses the value of `--report`. Asking for the extension keeps a slip from overwriting a scenario's file. */
export function htmlFile(text: string): string {
  if (!/\.html?$/i.test(text)) throw new InvalidArgumentError('It must end in .html.');
  return text;
}

export function svgFile(text: string): string {
  if (!/\.svg$/i.test(text)) throw new InvalidArgumentError('It must end in .svg.');
  return text;
}

export function jsonFile(text: string): string {
  if (!/\.json$/i.test(text)) throw new InvalidArgumentError('It must end in .json.');
  return text;
}

/** Writes a page whole or not at all. The plots are loaded only now, since that takes longer than most commands. */
export async function writeReport(file: string, draw: (plots: Plots) => string, output: Output): Promise<void> {
  await writeText(file, draw(await import('@counteroffer/plots')), output);
}

export async function writeText(file: string, content: string, output: Output): Promise<void> {
  await accessing('write', file, () => replaceFiles(path.dirname(file), [{ name: path.basename(file), content }]));
  output.err(`Wrote ${printable(file)}\n`);
}
