import { summarize } from '@counteroffer/analysis';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { LoadOptions } from '@counteroffer/scenarios';
import { type Command, Option } from 'commander';
import type { Output } from '../output.ts';
import { writeReport } from '../report-file.ts';
import { chooseAndTell } from '../scenario-notes.ts';
import {
  addReportOptions,
  addScenarioOptions,
  CHOOSE_OTHERS,
  loadChosen,
  type ReportChoice,
} from '../scenario-options.ts';
import { parseAgreement, readSavedRun, sessionOf, strategyOf } from './analyze-input.ts';
import { analysisAsJson, analysisAsText } from './analyze-report.ts';
import { printWarnings } from './tree-input.ts';

interface AnalyzeOptions extends LoadOptions, ReportChoice {
  readonly agreement?: string;
  readonly result?: string;
  readonly frontier?: boolean;
  readonly json?: boolean;
}

export function addAnalyzeCommand(program: Command, output: Output): void {
  const command = program.command('analyze').description("find a scenario's frontier and solutions, and judge a deal");
  addScenarioOptions(command)
    .addOption(new Option('--agreement <issue=value,…>', 'judge this outcome').conflicts('result'))
    .option('--result <file>', 'judge what `run --json` printed, or a Genius log of one session; - for standard input')
    .option('--frontier', 'list every point of the frontier');
  addReportOptions(command)
    .option('--json', 'print everything as JSON')
    .action((sources: string[], options: AnalyzeOptions) => analyzeScenario(sources, options, output));
}

async function analyzeScenario(sources: readonly string[], options: AnalyzeOptions, output: Output): Promise<void> {
  const saved = options.result === undefined ? undefined : await readSavedRun(options.result);
  const chosen = options.profiles ?? saved?.parties.map(({ name }) => name);
  const loaded = await loadChosen(sources, { ...options, profiles: chosen });
  const scenario = chooseAndTell(loaded, Math.max(2, chosen?.length ?? 2), CHOOSE_OTHERS, output);
  const { profiles } = scenario;
  if (profiles.length < 2) {
    const have = chosen ? `--profiles names ${chosen.length}` : `${show(scenario.name)} has ${profiles.length}`;
    throw new CounterofferError('invalid-option', `An analysis needs two or more profiles, but ${have}.`);
  }
  const { agreement, epsilon, search } = options;
  const given = agreement === undefined ? undefined : { agreement: parseAgreement(agreement, scenario.space) };
  const warn = (message: string) => printWarnings([message], output);
  const result = saved ? sessionOf(saved, scenario, warn) : given;
  const parties = profiles.map((profile, at) => ({
    ...profile,
    strategy: saved && strategyOf(saved, profile.name, at),
  }));
  const protocol = saved && 'content' in saved ? saved.protocol : undefined;
  const summary = summarize(parties, { result, protocol, epsilon, search });

  output.out(options.json ? analysisAsJson(scenario, summary) : analysisAsText(loaded, summary, options.frontier));
  if (options.report === undefined) return;
  await writeReport(options.report, (plots) => plots.negotiationReport(summary, { title: scenario.name }), output);
}
