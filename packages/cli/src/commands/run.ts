import { summarize } from '@counteroffer/analysis';
import { namesForeignAgent } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { namesChatModel } from '@counteroffer/language-models/internal';
import { negotiate, negotiateAsync, type Strategy, strategyCatalog } from '@counteroffer/sao';
import type { LoadOptions, Scenario } from '@counteroffer/scenarios';
import type { Command } from 'commander';
import { list, positiveInteger, positiveNumber, seed } from '../arguments.ts';
import type { Output } from '../output.ts';
import { addProgramFlags, FOREIGN_HELP, type ProgramFlags } from '../program-flags.ts';
import { PROTOCOL_HELP } from '../protocol-flags.ts';
import { writeReport } from '../report-file.ts';
import { chooseAndTell } from '../scenario-notes.ts';
import {
  addReportOptions,
  addScenarioOptions,
  CHOOSE_OTHERS,
  loadChosen,
  type ReportChoice,
} from '../scenario-options.ts';
import { checkAlternating, loadStrategy, tellUsage } from '../strategies.ts';
import { formatTable } from '../table.ts';
import { namesModule, withPlaceIn } from '../user-module.ts';
import { areOfCentres, CENTRE_HELP } from './centre-flags.ts';
import { judgementAsText } from './run-judgement.ts';
import { type RunParty, runAsJson, runAsText, runSettings } from './run-report.ts';

const DEFAULT_STEPS = 1000;

interface RunOptions extends LoadOptions, ReportChoice, ProgramFlags {
  readonly strategies?: string[];
  readonly protocol?: string[];
  readonly steps?: number;
  readonly timeLimit?: number;
  readonly seed: number;
  readonly showNames?: boolean;
  readonly showUfuns?: boolean;
  readonly offers: boolean;
  readonly json?: boolean;
}

export function addRunCommand(program: Command, output: Output): void {
  const command = program.command('run').description('negotiate a scenario once');
  addScenarioOptions(command)
    .option('--strategies <a,b>', 'one for each party, or one for all (default: boulware)', list)
    .option('--protocol <name>', 'a built-in one or a module (default: alternating offers)', list)
    .option('--steps <n>', `the most steps (default: ${DEFAULT_STEPS}, unless there is a time limit)`, positiveInteger)
    .option('--time-limit <seconds>', 'the most seconds', positiveNumber)
    .option('--seed <n>', 'fixes every random draw', seed, 0)
    .option('--show-names', "tell each party the names of the others' strategies")
    .option('--show-ufuns', "show each party the others' ufuns, without their reserved values")
    .option('--no-offers', 'leave out the offers and messages');
  addReportOptions(addProgramFlags(command))
    .option('--json', 'print the result as JSON')
    .addHelpText('after', strategyHelp)
    .action((sources: string[], options: RunOptions) => run(sources, options, output));
}

function strategyHelp(): string {
  const rows = strategyCatalog.map(({ name, description, options }) => [name, description, options.join(' ')]);
  const table = formatTable([{ title: 'Strategy' }, { title: 'Rule' }, { title: 'Options' }], rows);
  return `\n${table}\nOptions follow a colon: --strategies timeBased:curve=2:stochastic=true,micro\nYour own is a module's export: --strategies ./mine.js,./others.js#name\nIf that is a function, it is handed the options: --strategies ./mine.js:e=0.1\n${FOREIGN_HELP}\n${PROTOCOL_HELP}\n${CENTRE_HELP}`;
}

async function run(sources: readonly string[], options: RunOptions, output: Output): Promise<void> {
  if (await areOfCentres(sources)) return (await import('./run-centre.ts')).runCentre(sources, options, output);
  const protocol =
    options.protocol &&
    (await (await import('./run-protocol.ts')).runProtocol(options.protocol, options.strategies, output));
  const names = protocol?.strategies ?? options.strategies ?? ['boulware'];
  if (!protocol) await checkAlternating(names);
  const strategies = await Promise.all(names.map((it) => loadStrategy(it, options)));
  const nParties = options.profiles?.length ?? Math.max(2, strategies.length);
  const scenario = chooseAndTell(await loadChosen(sources, options), Math.max(2, nParties), CHOOSE_OTHERS, output);
  const parties = seat(scenario, protocol ? strategies.map(protocol.seat) : strategies, nParties);
  const needsSteps = protocol?.needsSteps || (options.timeLimit === undefined && protocol?.needsDeadline !== false);
  const limits = {
    nSteps: options.steps ?? (needsSteps ? DEFAULT_STEPS : undefined),
    timeLimit: options.timeLimit,
    seed: options.seed,
  };
  const { showNames, showUfuns } = options;
  // Agents that learn know a partner by its strategy, whose name a party without one goes by.
  const seats = parties.map(({ name, ufun, strategy }) => ({ name: showNames ? undefined : name, ufun, strategy }));
  const session = { ...limits, showNames, showUfuns, parties: seats };
  // Only a user's own strategy, a program or a model can answer with promises.
  const modules = [...names, ...(options.protocol ?? [])].filter(namesModule);
  const isAsync = modules.length > 0 || names.some((it) => namesForeignAgent(it) || namesChatModel(it));
  const play = async () => protocol?.play(session, isAsync) ?? (isAsync ? negotiateAsync(session) : negotiate(session));
  const result = await play()
    .catch(withPlaceIn(modules))
    .finally(() => tellUsage(strategies, output));
  const report = { scenario, protocol: protocol?.name, parties, limits, result, showOffers: options.offers };
  output.out(options.json ? runAsJson(report) : runAsText(report));
  if (!options.json) output.out(`\n${judgementAsText({ ...scenario, profiles: parties }, result.agreement, options)}`);
  if (options.report === undefined) return;
  const summary = summarize(parties, {
    result,
    protocol: protocol?.name,
    epsilon: options.epsilon,
    search: options.search,
  });
  const headings = { title: scenario.name, subtitle: runSettings(limits) };
  await writeReport(options.report, (plots) => plots.negotiationReport(summary, headings), output);
}

function seat({ name, profiles }: Scenario, strategies: readonly Strategy[], nParties: number): RunParty[] {
  const refuse = (message: string) => new CounterofferError('invalid-option', message);
  if (nParties < 2) throw refuse('--profiles needs two or more. A profile may be named twice.');
  if (profiles.length < nParties) {
    throw refuse(
      `${nParties} parties need as many profiles, but ${show(name)} has ${profiles.length}. ` +
        'To use one twice, name it twice in --profiles.',
    );
  }
  if (strategies.length !== 1 && strategies.length !== nParties) {
    throw refuse(`--strategies has ${strategies.length} for ${nParties} profiles. Give one for each, or one for all.`);
  }
  return profiles.map((profile, at) => ({ ...profile, strategy: strategies[at] ?? strategies[0]! }));
}
