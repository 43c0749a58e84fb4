import { CounterofferError } from '@counteroffer/core';
import { parseDecimal } from '@counteroffer/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { list, positiveInteger } from '../arguments.ts';
import { jsonFile } from '../report-file.ts';
import { addRunFlags, type RunFlags } from './tournament-runs.ts';
import { GAME_NAMES, GAMES, type GameName, type Presets } from './world-games.ts';

type Setting = readonly [name: string, value: unknown];

export interface WorldFlags extends RunFlags, Presets {
  readonly agents?: string[];
  readonly opponents?: string[];
  readonly game?: GameName;
  readonly days?: number;
  readonly levels?: number[];
  readonly set?: Setting[];
  readonly rule?: Setting[];
  readonly config?: string;
  readonly saveConfig?: string;
  readonly tournament?: number;
}

const OPEN_MARKET_YEAR = 2019;
const PRESETS = ['year', 'league', 'track', 'generator'] as const;
const TOURNAMENT_ONLY = ['track', 'repetitions', 'selfPlay', 'timeBudget', 'workers', 'memoryBudget', 'redis', 'out'];
const OWN_FLAGS = ['game', 'seed', 'rules', 'levels', 'opponents', 'config'];

export function addWorldFlags(command: Command): Command {
  const drawing = ['days', 'levels', 'set', 'league', 'generator'];
  command
    .option('--agents <a,b>', 'the agents to score: names or modules', list)
    .option('--opponents <a,b>', "the agents of the other factories (default: the game's)", list)
    .addOption(new Option('--game <name>', 'the rules (default: "oneshot")').choices(GAME_NAMES))
    .option('--year <year>', "factory-game: that year's rules, opponents and ranking (default: 2020)", positiveInteger)
    .option('--league [year]', 'factory-game, open-market: league play; a year does what --year does', positiveInteger)
    .addOption(
      new Option('--track <name>', 'factory-game: one factory a player, or three').choices(['standard', 'collusion']),
    )
    .addOption(
      new Option('--generator <name>', 'open-market: the shape of production (default: "chain")').choices([
        'chain',
        'random',
      ]),
    )
    .option(
      '--days <n>',
      'the number of days (default: drawn from 50 to 200, or in an open market 100)',
      positiveInteger,
    )
    .option('--levels <n,n>', "the number of factories on each level (default: the generator's)", counts)
    .option('--set <name=value>', 'a parameter of the generator: a value, or a range such as 1..4', setting)
    .option('--rule <name=value>', 'a rule of the game; null lifts a limit', setting)
    .addOption(
      new Option('--config <file.json>', 'play the world in this file, which names its game').conflicts(drawing),
    )
    .addOption(
      new Option('--save-config <file.json>', 'write the world, without its agents')
        .argParser(jsonFile)
        .conflicts('tournament'),
    )
    .option('--tournament <worlds>', 'rank the agents by playing every pair in that many worlds', positiveInteger);
  return addRunFlags(command, '10');
}

/** As typed. */
export interface TypedWorldFlags extends Omit<WorldFlags, 'league'> {
  readonly league?: true | number;
}

/** Reads `--league 2021`, which is how `tournament` spells it, as `--league --year 2021`. */
export function withLeagueYear({ league, ...flags }: TypedWorldFlags): WorldFlags {
  if (typeof league !== 'number') return { ...flags, league };
  const year = flags.game === 'open-market' ? OPEN_MARKET_YEAR : (flags.year ?? league);
  if (league !== year)
    throw new CounterofferError('invalid-option', `--league is ${league}, but the rules are those of ${year}.`);
  return { ...flags, league: true, ...(flags.game === 'factory-game' && { year: year as Presets['year'] }) };
}

/** Refuses a flag that would have no effect. */
export function checkFlags(command: Command, game: GameName, flags: WorldFlags): void {
  for (const name of PRESETS) {
    if (flags[name] === undefined || GAMES[game].presets.includes(name)) continue;
    const owners = GAME_NAMES.filter((other) => GAMES[other].presets.includes(name));
    throw new CounterofferError('invalid-option', `--${name} is for --game ${owners.join(' or ')}, not for ${game}.`);
  }
  if (flags.tournament !== undefined) return;
  const stray = command.options.find((option) => {
    const name = option.attributeName();
    return TOURNAMENT_ONLY.includes(name) && command.getOptionValueSource(name) === 'cli';
  });
  if (stray) throw new CounterofferError('invalid-option', `${stray.long} needs --tournament.`);
}

/** The options of the game's generator. */
export function generatorOf(game: GameName, flags: WorldFlags): object {
  const { year, league, generator, days, levels, set = [] } = flags;
  const own = [...OWN_FLAGS, ...GAMES[game].presets, ...(days ? ['nDays'] : [])];
  const taken = set.find(([name]) => own.includes(name))?.[0];
  if (taken)
    throw new CounterofferError('invalid-option', `--set cannot change ${taken}, which has an option of its own.`);
  const given = Object.entries({ year, league, generator, nDays: days, levels }).filter(([, value]) => value);
  return { ...Object.fromEntries([...set, ...given]), rules: Object.fromEntries(flags.rule ?? []) };
}

function counts(text: string): number[] {
  return list(text).map(positiveInteger);
}

function setting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, name, value] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('It must be like name=value.');
  const parse = (part: string) => parseDecimal(part) ?? (/^(true|false|null)$/.test(part) ? JSON.parse(part) : part);
  return [...earlier, [name, value.includes('..') ? value.split('..').map(parse) : parse(value)]];
}

export function runFlagsOf(flags: WorldFlags): RunFlags {
  const { agents, opponents, game, days, levels, set, rule, config, saveConfig, tournament, ...rest } = flags;
  const { year, league, track, generator, ...runFlags } = rest;
  return runFlags;
}
