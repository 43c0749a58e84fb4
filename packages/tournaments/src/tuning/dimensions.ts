import { CounterofferError } from '@counteroffer/core';
import {
  checkBoolean,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
  show,
  type TextOptions,
} from '@counteroffer/core/internal';

/** A number is rounded to about this share of its range, so that it can be read. */
const RESOLUTION = 0.005;

export type OptionValue = TextOptions[string];

/** The numbers from `min` to `max`, both included. */
export interface OptionRange {
  readonly min: number;
  readonly max: number;
  /** Only whole numbers. Default: false. */
  readonly integer?: boolean;
  /** Searches by ratios, so that 1 to 10 gets as much attention as 10 to 100. Default: false. */
  readonly log?: boolean;
}

/** For each option, a range or a list of values. */
export type VariedOptions = Readonly<Record<string, OptionRange | readonly OptionValue[]>>;

/** An option to vary, with its values laid out on places from 0 to 1. */
export interface Dimension {
  readonly name: string;
  /** How many values it has. */
  readonly size: number;
  /** Set for a list, whose neighbours need not be alike. */
  readonly listed?: readonly OptionValue[];
  valueAt(place: number): OptionValue;
  /** `undefined` for a value that it does not have. */
  placeOf(value: OptionValue | undefined): number | undefined;
}

export function dimensionsOf(vary: VariedOptions): Dimension[] {
  if (!isRecord(vary) || Object.keys(vary).length === 0) {
    throw invalidOption('vary', 'one or more options, as in { curve: { min: 1, max: 9 } }', vary);
  }
  return Object.entries(vary).map(([name, values]) => {
    if (!/^\w+$/.test(name)) throw invalidOption("An option's name", 'made of letters, digits and _', name);
    if (Array.isArray(values)) return listDimension(name, values);
    if (isRecord(values)) return rangeDimension(name, values as OptionRange);
    throw invalidOption(`The values of ${name}`, 'a list or { min, max }', values);
  });
}

/** Every combination of values, unless there are more than `most`. */
export function gridOf(dimensions: readonly Dimension[], most: number): TextOptions[] | undefined {
  if (dimensions.reduce((count, { size }) => count * size, 1) > most) return undefined;
  const extend = (grid: TextOptions[], { name, size, listed, valueAt }: Dimension) => {
    const values = listed ?? Array.from({ length: size }, (_, at) => Number(valueAt(0)) + at);
    return grid.flatMap((options) => values.map((value) => ({ ...options, [name]: value })));
  };
  return dimensions.reduce(extend, [{}]);
}

function listDimension(name: string, listed: readonly OptionValue[]): Dimension {
  const size = listed.length;
  const isPlain = (value: unknown) => typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (size < 2 || new Set(listed).size < size || ![...listed].every(isPlain)) {
    throw invalidOption(`The values of ${name}`, 'two or more distinct numbers, texts or booleans', listed);
  }
  return {
    name,
    size,
    listed,
    valueAt: (place) => listed[Math.min(size - 1, Math.floor(place * size))]!,
    placeOf: (value) => (listed.includes(value!) ? (listed.indexOf(value!) + 0.5) / size : undefined),
  };
}

function rangeDimension(name: string, range: OptionRange): Dimension {
  checkOptions(`The range of ${name}`, range, ['min', 'max', 'integer', 'log']);
  const integer = checkBoolean(`${name}: integer`, range.integer ?? false);
  const log = checkBoolean(`${name}: log`, range.log ?? false);
  const min = checkNumber(`${name}: min${log ? ', on a log scale,' : ''}`, range.min, {
    integer,
    above: log ? 0 : undefined,
  });
  const max = checkNumber(`${name}: max`, range.max, { integer, above: min });
  const [scale, unscale] = log ? [Math.log, Math.exp] : [Number, Number];
  // The first and last whole numbers get as much room as the others.
  const margin = integer ? 0.5 : 0;
  const [start, width] = [scale(min - margin), scale(max + margin) - scale(min - margin)];
  if (!(width > 0 && width < Infinity)) {
    throw new CounterofferError('invalid-option', `The range of ${name}, ${show([min, max])}, cannot be divided.`);
  }
  return {
    name,
    size: integer ? max - min + 1 : Infinity,
    valueAt(place) {
      if (place <= 0 || place >= 1) return place <= 0 ? min : max;
      const value = unscale(start + place * width);
      const rounded = integer ? Math.round(value) : roundedTo(RESOLUTION * width * (log ? value : 1), value);
      return Math.min(max, Math.max(min, rounded)) + 0;
    },
    placeOf: (value) =>
      typeof value === 'number' && value >= min && value <= max ? (scale(value) - start) / width : undefined,
  };
}

function roundedTo(step: number, value: number): number {
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1;
  return digits >= 1 ? Number(value.toPrecision(Math.min(17, digits))) : 0;
}
