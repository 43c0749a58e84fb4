import { CounterofferError } from '@counteroffer/core';
import { counted, messageOf, parseDecimal, show } from '@counteroffer/core/internal';
import type { Agent, GeneratorOptions, SupplyChainGame } from '@counteroffer/markets';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { list, positiveInteger } from '../arguments.ts';
import { formatCsv } from '../csv.ts';
import type { Output } from '../output.ts';
import { writeReport } from '../report-file.ts';
import { importExport, namesModule, nameWithOptionsOf } from '../user-module.ts';
import { addRunFlags, type RunFlags, runAndShow } from './tournament-runs.ts';
import { GAME_TITLES, worldAsJson, worldAsText } from './world-report.ts';

type Setting = readonly [name: string, value: unknown];

interface WorldFlags extends RunFlags {
  readonly agents?: string[];
  readonly opponents?: string[];
  readonly game: SupplyChainGame;
  readonly days?: number;
  readonly levels?: number[];
  readonly set?: Setting[];
  readonly rule?: Setting[];
  readonly tournament?: number;
}

const TOURNAMENT_ONLY = ['repetitions', 'selfPlay', 'timeBudget', 'workers', 'memoryBudget', 'redis', 'out'];

const OWN_FLAGS = ['game', 'seed', 'rules', 'levels', 'opponents'];

const HELP = `
Your own agent is a module's export, as in ./mine.js or ./ours.js#name, or ./mine.js:margin=0.1 for a function
of options. The built-in ones are doNothing, random, nice, randDist, equalDist, greedy, greedySync,
singleAgreementAspiration, greedySingleAgreement, singleAgreementRandom, greedyStd and syncRandomStd. The options
from --repetitions to --out, but for --seed, need --tournament.

Examples:
  counteroffer world --agents ./mine.js --days 50 --report world.html
  counteroffer world --game standard --levels 4,4,4 --set cash=0.5..1 --rule horizon=5
  counteroffer world --tournament 20 --agents ./mine.js,greedy,equalDist --days 50`;

export function addWorldCommand(program: Command, output: Output): void {
  const command = program
    .command('world')
    .description('run a supply chain, or a tournament of them')
    .option('--agents <a,b>', 'the agents to score: names or modules', list)
    .option('--opponents <a,b>', "the agents of the other factories (default: the game's three)", list)
    .addOption(new Option('--game <name>', 'the rules').choices(Object.keys(GAME_TITLES)).default('oneshot'))
    .option('--days <n>', 'the number of days (default: drawn from 50 to 200)', positiveInteger)
    .option('--levels <n,n>', 'the number of factories on each level (default: drawn from 4 to 8)', counts)
    .option('--set <name=value>', 'a parameter of the generator: a value, or a range such as 1..4', setting)
    .option('--rule <name=value>', 'a rule of the game', setting)
    .option('--tournament <worlds>', 'rank the agents by playing every pair in that many worlds', positiveInteger);
  addRunFlags(command)
    .addHelpText('after', HELP)
    .action((flags: WorldFlags) => {
      if (flags.tournament !== undefined) return tournament(flags, flags.tournament, output);
      const stray = command.options.find((option) => {
        const name = option.attributeName();
        return TOURNAMENT_ONLY.includes(name) && command.getOptionValueSource(name) === 'cli';
      });
      if (stray) throw new CounterofferError('invalid-option', `${stray.long} needs --tournament.`);
      return world(flags, output);
    });
}

async function world(flags: WorldFlags, output: Output): Promise<void> {
  const { createSupplyChain, defaultAgents, generateSupplyChain } = await import('@counteroffer/markets');
  const config = generateSupplyChain({ ...generatorOf(flags), seed: flags.seed });
  const given = [...(flags.agents ?? []), ...(flags.opponents ?? [])];
  const agents = tellApart(
    [...(await loadAgents(given)), ...(flags.opponents ? [] : defaultAgents(config.game))],
    given,
  );
  const result = createSupplyChain(config, { agents, placement: 'inTurn', seed: flags.seed }).run();

  const idle = agents.filter(({ name }) => !result.scores.some(({ agent }) => agent === name));
  if (idle.length > 0) output.err(`There are too few factories for ${counted(idle.length, 'agent')}.\n`);
  output.out(
    flags.json ? worldAsJson(result, flags.seed) : flags.csv ? await formatCsv(result.factories) : worldAsText(result),
  );
  if (flags.report === undefined) return;
  const headings = { title: `${GAME_TITLES[result.game]} supply chain`, subtitle: `seed ${flags.seed}` };
  await writeReport(flags.report, (plots) => plots.worldReport(result, headings), output);
}

async function tournament(flags: WorldFlags, nWorlds: number, output: Output): Promise<void> {
  const { agents, opponents, game, days, levels, set, rule, tournament: _, ...runFlags } = flags;
  const { defaultAgents, supplyChainGame, supplyChainScenarios } = await import('@counteroffer/markets');
  const { runGames } = await import('@counteroffer/tournaments');
  if (opponents?.some(namesModule)) {
    throw new CounterofferError(
      'invalid-option',
      "A tournament's --opponents must be built in. Put modules in --agents.",
    );
  }
  const scenarios = supplyChainScenarios(nWorlds, { ...generatorOf(flags), opponents });
  const others = agents === undefined || agents.length === 1 ? defaultAgents(game).map(({ name }) => name) : [];
  const players = [...(agents ?? []), ...others.filter((name) => !agents?.includes(name))];
  const settings = `${GAME_TITLES[game]} supply chains`;
  await runAndShow(
    (options) => runGames(supplyChainGame, { ...options, players, scenarios }),
    settings,
    runFlags,
    output,
  );
}

function generatorOf({ game, days, levels, set = [], rule = [] }: WorldFlags): GeneratorOptions {
  const taken = set.find(([name]) => OWN_FLAGS.includes(name) || (name === 'nDays' && days))?.[0];
  if (taken)
    throw new CounterofferError('invalid-option', `--set cannot change ${taken}, which has an option of its own.`);
  return { ...Object.fromEntries(set), ...(days && { nDays: days }), game, levels, rules: Object.fromEntries(rule) };
}

async function loadAgents(names: readonly string[]): Promise<Agent[]> {
  const { supplyChainGame } = await import('@counteroffer/markets');
  const agents: Agent[] = [];
  for (const name of names) {
    if (!namesModule(name)) agents.push(supplyChainGame.builtInPlayer(name));
    else {
      const { value } = await importExport(name);
      try {
        agents.push(supplyChainGame.customPlayer(value));
      } catch (cause) {
        throw new CounterofferError('invalid-option', `Cannot use ${show(name)}. ${messageOf(cause)}`, { cause });
      }
    }
  }
  return agents;
}

/** Scores go by name, so a module's agent is known by its options too, and by its path if it shares its name. */
function tellApart(agents: readonly Agent[], given: readonly string[]): Agent[] {
  const modules = given.map((argument) => (namesModule(argument) ? argument : undefined));
  const names = agents.map(({ name }, at) => (modules[at] ? nameWithOptionsOf(modules[at], name) : name));
  return agents.map((agent, at) => {
    const isShared = agents.some((other, place) => other !== agent && names[place] === names[at]);
    const name = (isShared && modules[at]) || names[at]!;
    return name === agent.name ? agent : { name, create: (view) => agent.create(view) };
  });
}

function counts(text: string): number[] {
  return list(text).map(positiveInteger);
}

function setting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, name, value] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('It must be like name=value.');
  const parse = (part: string) => parseDecimal(part) ?? (part === 'true' || part === 'false' ? part === 'true' : part);
  return [...earlier, [name, value.includes('..') ? value.split('..').map(parse) : parse(value)]];
}
