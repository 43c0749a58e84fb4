// Generated scenarios as text, such as 'generated:league2024:count=50:seed=3', which stands wherever a path does.
import { CounterofferError } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  invalidOption,
  nameWithOptions,
  parseDecimal,
  parseOptions,
  show,
  showCount,
  showList,
  type TextOptions,
} from '@counteroffer/core/internal';
import { RANDOM_OPTIONS, randomScenario } from '../random-scenario.ts';
import { severalDealsGenerated } from '../reading/several-deals.ts';
import type { Scenario } from '../scenario.ts';
import { ITEM_DIVISION_OPTIONS, itemDivisionScenario } from './item-division.ts';
import { LEAGUE_2024_OPTIONS, league2024Scenario } from './league-2024.ts';

export const GENERATED = 'generated:';
/** The package of protocols has these generators. */
export const CENTRE_GENERATOR_NAMES: readonly string[] = ['jobHunt', 'targetQuantity', 'dinners'];
/** Numbers are padded to its length, so that names sort in their order whatever the count. */
const LAST_NUMBER = 9999;
/** Scores in the tables of a series, all of which are in memory at once. */
const MOST_SCORES = 5_000_000;

export interface Generator<Made = Scenario> {
  readonly name: string;
  readonly description: string;
  readonly options: readonly string[];
  create(options: TextOptions): Made;
}

export const GENERATORS: readonly Generator[] = [
  {
    name: 'random',
    description: 'Random preferences over issues of any size',
    options: RANDOM_OPTIONS,
    create: ({ issues, ...rest }) => randomScenario({ ...rest, issues: issues === undefined ? issues : sizes(issues) }),
  },
  {
    name: 'league2024',
    description: 'As in the Automated Negotiation League of 2024',
    options: LEAGUE_2024_OPTIONS,
    create: league2024Scenario,
  },
  {
    name: 'itemDivision',
    description: 'Items with private values, as in Deal or No Deal',
    options: ITEM_DIVISION_OPTIONS,
    create: itemDivisionScenario,
  },
];

/** The scenarios with `count` numbers from `first` on, of the series that a generator, its options and a seed fix. */
export interface Series<Made = Scenario> {
  readonly generator: Generator<Made>;
  readonly options: TextOptions;
  readonly seed: number;
  readonly first: number;
  readonly count: number;
}

/** Reads 'league2024:count=50', with or without 'generated:' before it. */
export function parseSeries(text: string): Series {
  if (namesCentreGenerator(text)) throw severalDealsGenerated(text);
  return parseSeriesOf(GENERATORS, text, `Those of a centre and its edges are ${showList(CENTRE_GENERATOR_NAMES)}.`);
}

/** Whether a text such as 'dinners:nEdges=2', with or without 'generated:', asks for a centre and its edges. */
export function namesCentreGenerator(text: string): boolean {
  return CENTRE_GENERATOR_NAMES.includes(partsOf(text)[0]!);
}

function partsOf(text: string): string[] {
  return text.slice(text.startsWith(GENERATED) ? GENERATED.length : 0).split(':');
}

/** `remark` ends the error at an unknown name. */
export function parseSeriesOf<Made>(
  generators: readonly Generator<Made>[],
  text: string,
  remark: string,
): Series<Made> {
  const [name, ...settings] = partsOf(text);
  const generator = generators.find((it) => it.name === name);
  if (!generator) {
    const names = showList(generators.map((it) => it.name));
    const message = `There is no generator ${show(name)}. The generators are ${names}. ${remark}`;
    throw new CounterofferError('invalid-option', message);
  }
  const given = settings.length > 0 ? parseOptions(settings.join(':'), text) : {};
  checkOptions(generator.name, given, ['count', 'first', ...generator.options]);
  const { seed = 0, first = 1, count = 1, ...options } = given;
  const whole = (key: string, value: unknown, min?: number, max?: number) =>
    checkNumber(`${name}: ${key}`, value, { integer: true, min, max });
  const start = whole('first', first, 1, LAST_NUMBER);
  const numbers = { first: start, count: whole('count', count, 1, LAST_NUMBER + 1 - start) };
  return { generator, options, seed: whole('seed', seed), ...numbers };
}

/** The scenario at this position. It has a seed of its own, such as '3-0017', which its name shows. */
export function memberOf<Made>({ generator, options, seed, first }: Series<Made>, at: number): Made {
  const number = String(first + at).padStart(String(LAST_NUMBER).length, '0');
  return generator.create({ ...options, seed: `${seed}-${number}` });
}

export function scenariosOf(series: Series): Scenario[] {
  const { count } = series;
  return Array.from({ length: count }, (_, at) => {
    const scenario = memberOf(series, at);
    const scores = scenario.profiles.length * scenario.space.issues.reduce((sum, { size }) => sum + Number(size), 0);
    if (count === 1 || count * scores <= MOST_SCORES) return scenario;
    const problem = `${showCount(count)} scenarios like ${show(scenario.name)} hold over ${showCount(MOST_SCORES)} scores.`;
    throw new CounterofferError(
      'too-large',
      `${problem} Ask for fewer at a time; the option first says where to go on.`,
    );
  });
}

/** The text that gives only the scenario at this position. */
export function textOfOne({ generator, options, seed, first }: Series, at: number): string {
  return GENERATED + nameWithOptions(generator.name, { ...options, seed, first: first + at });
}

function sizes(text: TextOptions[string]): number[] {
  const numbers = String(text)
    .split(',')
    .map((size) => parseDecimal(size.trim()));
  if (numbers.every((size) => size !== undefined)) return numbers;
  throw invalidOption('random: issues', 'a list of sizes such as 4,4,10', text);
}
