import { parseDecimal, parseOptions } from '@counteroffer/core/internal';
import type { OptionRange, TuningOptions } from '@counteroffer/tournaments';
import { InvalidArgumentError } from 'commander';
import { list } from '../arguments.ts';

type Vary = TuningOptions['vary'];

const SCALES = new Map([
  ['int', 'integer'],
  ['log', 'log'],
]);

/** Reads `name=low..high`, with any of `:int` and `:log`, or `name=a,b`. Given again, it adds an option. */
export function variedOption(text: string, earlier: Vary = {}): Vary {
  const [, name, values] = /^\s*(\w+)\s*=(.+)$/s.exec(text) ?? [];
  if (name === undefined || values === undefined) {
    throw new InvalidArgumentError('It must be an option and its values, as in curve=0.5..8 or stochastic=false,true.');
  }
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`The option ${name} is varied twice.`);
  const isRange = values.includes('..') && !values.includes(',');
  const readValue = (item: string) => parseOptions(`${name}=${item}`, text)[name]!;
  if (!isRange && values.includes(':')) throw new InvalidArgumentError('A listed value cannot hold a colon.');
  return { ...earlier, [name]: isRange ? range(values) : list(values).map(readValue) };
}

function range(text: string): OptionRange {
  const [bounds = '', ...scales] = text.split(':').map((part) => part.trim());
  const [min, max, ...more] = bounds.split('..').map(parseDecimal);
  if (min === undefined || max === undefined || more.length > 0 || bounds.includes('...') || min >= max) {
    throw new InvalidArgumentError('A range must run from low to high, as 0.5..8 does.');
  }
  if (!scales.every((scale) => SCALES.has(scale))) {
    throw new InvalidArgumentError('Only :int and :log may follow a range.');
  }
  return { min, max, ...Object.fromEntries(scales.map((scale) => [SCALES.get(scale), true])) };
}

/** One number below 1 is a share, and anything else names scenarios. */
export function shareOrNames(text: string, earlier?: number | readonly string[]): number | string[] {
  const share = parseDecimal(text);
  const isShare = share !== undefined && share < 1;
  if (earlier !== undefined && (isShare || typeof earlier === 'number')) {
    throw new InvalidArgumentError('Give one share, or names.');
  }
  return isShare ? share : list(text, earlier as readonly string[] | undefined);
}
